#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "gen/design/unit.h"
#include "gen/run/spool.h"

namespace levelsmith {

// Every unit that a run has committed, in order. On disk under a name it is the run's checkpoint: it only
// grows, and each unit ends in a checksum, so whenever the process is killed all but a torn last unit can be
// read back.
class Journal {
 public:
  struct Entry {
    std::uint64_t turn = 0;
    UnitResult result;
    std::vector<Spool::Place> places;  // Of the result's levels.
  };

  // One that vanishes with the process.
  Journal() = default;
  // A checkpoint: a new one, or with `resume` the one that is there. Throws InputError if another run has it
  // open.
  Journal(std::string path, const Notes& header, bool resume);

  // The header of the checkpoint at `path`, if there is one. Throws InputError if the file is something else.
  static std::optional<Notes> header_at(const std::string& path);

  // Visits the units that were there when it was opened.
  void replay(const std::function<void(const Entry&)>& visit) const;
  Entry append(std::uint64_t turn, UnitResult result);

  // Replaces a checkpoint, all at once, by one under `header` whose units have passed through `revise`.
  static void rewrite(const std::string& path, const Notes& header,
                      const std::function<void(UnitResult&)>& revise);
  Spool& spool() { return spool_; }
  void remove();

 private:
  Spool open_checkpoint(const Notes& header, bool resume) const;
  // Returns the length of what is whole.
  std::int64_t scan(const std::function<void(const Entry&)>& visit) const;

  std::string path_;
  Spool spool_;
};

}  // namespace levelsmith
