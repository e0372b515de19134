#pragma once

#include <optional>
#include <string>

#include "core/host.h"
#include "gen/run/journal.h"

namespace levelsmith::core {

// The checkpoint that a run keeps beside its output, until the output is complete.
class Checkpoint {
 public:
  // Throws InputError if `resume` is asked for an output that is no file.
  Checkpoint(const std::string& output, bool resume, Host& host);

  bool is_kept() const { return !path_.empty(); }
  // The seed of the run that is being resumed.
  std::optional<std::uint64_t> seed() const;

  // These throw InputError, naming the difference, if the run being resumed had another header.
  // Whether that run had already written its `levels`.
  bool is_finished(const Notes& header, std::int64_t levels) const;
  // A checkpoint of another version is first made this one's, which can throw LimitReached.
  Journal open(const Game& game, const Request& request, Budget& budget) const;

 private:
  void upgrade(const Game& game, const Request& request, const Notes& header, Budget& budget) const;

  Host& host_;
  std::string output_;
  std::string path_;
  bool resume_;
  std::optional<Notes> interrupted_;  // The header of a checkpoint to resume.
  std::optional<Notes> written_;      // Without one, that of a suite at the output.
};

}  // namespace levelsmith::core
