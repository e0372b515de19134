#pragma once

#include "cli/input/level_source.h"
#include "cli/output/level_output.h"

namespace levelsmith::cli {

// Writes the levels of one or more files of a game to an open output, under the first file's header.
class JoinedOutput {
 public:
  JoinedOutput(LevelOutput& output, const CommonOptions& common) : output_(output), common_(common) {}

  // Throws InputError for an entry that no output could hold.
  static void check(const Entry& entry);

  // Throws InputError for an entry that is an error, or that the output cannot hold.
  void write(Entry entry);
  void commit();

 private:
  LevelOutput& output_;
  const CommonOptions& common_;
  std::shared_ptr<const Origin> first_;
  std::shared_ptr<const Origin> latest_;
  std::optional<std::string> other_author_;  // Of the latest file, if the first has another.
  std::int64_t written_ = 0;
};

}  // namespace levelsmith::cli
