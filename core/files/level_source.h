#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "core/settings.h"
#include "gen/game.h"
#include "levels/files/level_reader.h"
#include "levels/tiles/paired_goals.h"

namespace levelsmith::core {

// What the levels of one file share.
struct Origin {
  std::string file;
  const Game* game = nullptr;
  Notes header;
  Variant variant;  // As the options or the header have it.
};

// A level, or in its place the reason why the rest of a file cannot be used.
struct Entry {
  std::shared_ptr<const Origin> origin;
  Level level;
  std::string error;
  bool is_chosen = true;

  // "FILE:LINE" of the level's first row.
  std::string place() const;
};

// Streams the chosen levels of several files. One that cannot be used does not stop the others.
class LevelSource {
 public:
  // No positions means all levels.
  LevelSource(std::vector<std::string> files, Settings settings, Host& host,
              std::vector<Range> positions = {});

  // From now on it gives the levels that are not chosen too.
  void keep_others() { keeps_others_ = true; }

  std::optional<Entry> next();

 private:
  std::shared_ptr<const Origin> origin_of(const std::string& file) const;
  std::optional<Level> next_level();
  std::optional<Entry> next_in_file();

  std::vector<std::string> files_;
  std::vector<const Rules*> rules_;
  Settings settings_;
  Host& host_;
  std::vector<Range> positions_;
  bool keeps_others_ = false;
  std::size_t files_opened_ = 0;
  std::unique_ptr<LevelReader> reader_;
  std::shared_ptr<const Origin> origin_;
  std::int64_t levels_seen_ = 0;
  tiles::PairWatch pairs_;
};

// The one board of a file, which may lack pieces. Throws InputError if there are more.
Entry read_single_level(const std::string& file, Settings settings, Host& host);

}  // namespace levelsmith::core
