#pragma once

#include "core/files/level_output.h"
#include "core/files/level_source.h"

namespace levelsmith::core {

// Writes the levels of one or more files of a game to an output, under the first file's header.
class JoinedOutput {
 public:
  JoinedOutput(const Output& output, const Settings& settings, Host& host)
      : output_(output, host), settings_(settings), host_(host) {}

  // Throws InputError for an entry that no output could hold.
  static void check(const Entry& entry);

  // Throws InputError for an entry that is an error, or that the output cannot hold.
  void write(Entry entry);
  void commit();

 private:
  LevelOutput output_;
  const Settings& settings_;
  Host& host_;
  std::shared_ptr<const Origin> first_;
  std::shared_ptr<const Origin> latest_;
  std::optional<std::string> other_author_;  // Of the latest file, if the first has another.
  std::int64_t written_ = 0;
};

}  // namespace levelsmith::core
