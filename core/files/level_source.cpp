#include "core/files/level_source.h"

#include <fmt/format.h>

#include <algorithm>

#include "levels/suite.h"
#include "levels/tiles/rules.h"
#include "support/error.h"
#include "support/text.h"

namespace levelsmith::core {

std::string Entry::place() const {
  return fmt::format("{}:{}", origin->file, level.row_lines[0]);
}

LevelSource::LevelSource(std::vector<std::string> files, Settings settings, Host& host,
                         std::vector<Range> positions)
    : files_(std::move(files)),
      rules_(rules_for(settings.game)),
      settings_(std::move(settings)),
      host_(host),
      positions_(std::move(positions)) {
  if (settings_.expected.describes_sokoban() && std::ranges::count(rules_, &games().front()->rules()) == 0)
    throw InputError(fmt::format("{} does not apply to {}", settings_.sokoban_option(), settings_.game));
}

std::shared_ptr<const Origin> LevelSource::origin_of(const std::string& file) const {
  return std::make_shared<Origin>(Origin{file, &game_named(reader_->rules().name()), reader_->header(),
                                         settings_.variant_for(reader_->header())});
}

std::optional<Level> LevelSource::next_level() {
  if (&reader_->rules() != &tiles::rules()) {
    std::optional<Level> level = reader_->next();
    if (&reader_->rules() != &origin_->game->rules()) origin_ = origin_of(origin_->file);
    return level;
  }
  if (!settings_.pairs_goals) {
    std::optional<Level> level = reader_->next();
    const bool knows_goal =
        settings_.variant || !origin_->variant.tile_goal.empty() || is_suite(origin_->header);
    if (level) pairs_.see(*level);
    if (!level && pairs_.suspects_pairs() && !knows_goal)
      host_.inform(
          origin_->file +
          ": each board is taken as a task of its own; if every second one is a goal, give --goal paired");
    return level;
  }
  std::optional<tiles::Task> task = tiles::read_task(*reader_);
  if (!task) return std::nullopt;
  if (task->goal != origin_->variant.tile_goal) {
    Origin own = *origin_;
    own.variant.tile_goal = task->goal;
    own.header = with_variant(own.header, own.variant);
    origin_ = std::make_shared<Origin>(std::move(own));
  }
  return std::move(task->start);
}

std::optional<Entry> LevelSource::next_in_file() {
  const int last = positions_.empty() ? 0 : std::ranges::max(positions_, {}, &Range::high).high;
  while (levels_seen_ < last || positions_.empty() || keeps_others_) {
    std::optional<Level> level = next_level();
    if (!level && levels_seen_ >= last) break;
    if (!level) {
      throw InputError(fmt::format("{}: --level asks for {}, but the file has {}", origin_->file, last,
                                   counted(levels_seen_, "level")));
    }
    ++levels_seen_;
    const bool is_chosen = positions_.empty() || std::ranges::any_of(positions_, [&](Range range) {
                             return range.contains(levels_seen_);
                           });
    if (is_chosen || keeps_others_) return Entry{origin_, std::move(*level), "", is_chosen};
  }
  return std::nullopt;
}

std::optional<Entry> LevelSource::next() {
  try {
    while (reader_ || files_opened_ < files_.size()) {
      if (!reader_) {
        const std::string& file = files_[files_opened_++];
        reader_ = open_levels(host_.open(file, settings_.read_options(host_)), rules_, settings_.expected);
        origin_ = origin_of(file);
        levels_seen_ = 0;
        pairs_ = {};
      }
      if (std::optional<Entry> entry = next_in_file()) return entry;
      reader_.reset();
    }
    return std::nullopt;
  } catch (const InputError& error) {
    reader_.reset();
    return Entry{nullptr, {}, error.what()};
  }
}

Entry read_single_level(const std::string& file, Settings settings, Host& host) {
  settings.expected.is_map = true;
  LevelSource source({file}, std::move(settings), host);
  Entry entry = source.next().value();
  if (!entry.error.empty()) throw InputError(entry.error);
  if (const std::optional<Entry> second = source.next()) {
    if (!second->error.empty()) throw InputError(second->error);
    throw InputError(second->place() + ": a second board; give a file with one");
  }
  if (entry.level.damage)
    throw InputError(fmt::format("{}: {}", file, entry.level.locate(*entry.level.damage)));
  return entry;
}

}  // namespace levelsmith::core
