#include "studio/keep/document.h"

#include <fmt/format.h>

#include <algorithm>

#include "gen/run/suite_notes.h"
#include "levels/puzzlescript/script.h"
#include "levels/suite.h"
#include "play/show/formats.h"
#include "studio/keep/verdicts.h"
#include "support/system/paths.h"
#include "support/text.h"

namespace levelsmith::studio {
namespace {

// The formats that a file of this name can be saved in, the plainest first.
std::vector<const Format*> formats_for(const std::string& path, bool has_own_rules = false) {
  const Format* text = &formats().front();
  for (const Format* format : play::all_formats()) {
    if (!lower_case(path).ends_with(format->extension)) continue;
    if (format->name == "xsb") return {format, text};
    const bool is_read_back = format == text || (has_own_rules && format->name == "puzzlescript") ||
                              format->name == "slc" || format->name.starts_with("json");
    return is_read_back ? std::vector{format} : std::vector<const Format*>{};
  }
  return has_foreign_extension(path) ? std::vector<const Format*>{} : std::vector{text};
}

bool says_the_same(const Level& first, const Level& second) {
  const auto is_same = [](const MoveRecord& one, const MoveRecord& other) {
    return one.moves == other.moves && one.notes == other.notes;
  };
  return first.title == second.title && first.notes == second.notes &&
         std::ranges::equal(first.records, second.records, is_same);
}

}  // namespace

std::optional<std::string> bytes_of(const std::string& path) {
  constexpr std::uintmax_t kMostBytes = 256 << 20;
  std::error_code error;
  const std::uintmax_t size = size_of_file(path, error);
  if (path.empty() || error == std::errc::no_such_file_or_directory || error == std::errc::not_a_directory)
    return std::nullopt;
  if (error) throw InputError(fmt::format("{}: cannot read it as a file: {}", path, error.message()));
  if (size > kMostBytes)
    throw InputError(fmt::format("{}: past the studio's limit of {} MiB", path, kMostBytes >> 20));
  const File file = open_file(path, "rb");
  std::string bytes(size, '\0');
  bytes.resize(std::fread(bytes.data(), 1, size, file.get()));
  if (std::ferror(file.get()) != 0) throw_file_error(path, "read");
  return bytes;
}

Document::Document(const Opening& opening, const std::optional<std::string>& bytes)
    : path_(opening.path), game_(opening.game.empty() ? games().front() : &game_named(opening.game)) {
  std::string text;
  if (bytes && !trim(*bytes, " \t\r\n").empty()) {
    read(TextSource::from_memory(*bytes, path_, {opening.encoding}), opening);
    TextSource source = TextSource::from_memory(*bytes, path_, {opening.encoding});
    while (source.read_more()) {
    }
    text = source.waiting();
    has_carriage_returns_ = bytes->find("\r\n") != std::string::npos;
  } else {
    header_ = suite_header(*game_, opening.variant.value_or(Variant{}), {});
  }
  variant_ = opening.variant.value_or(variant_of(header_));
  // New levels follow the game's own.
  if (variant_.script && variant_.script->levels.empty()) {
    puzzlescript::Script script = *variant_.script;
    std::ranges::copy_if(levels_, std::back_inserter(script.levels),
                         [](const Level& level) { return !level.damage; });
    variant_.script = std::make_shared<puzzlescript::Script>(std::move(script));
  }
  if (variant_ != variant_of(header_)) {
    take_note(header_, "Rules");
    std::ranges::copy(notes_of(variant_), std::back_inserter(header_));
  }
  if (path_.empty()) {
    obstacle_ = "the studio was started without a file";
    return;
  }
  choose_format(text);
  if (text.empty() && format_ == nullptr) throw InputError(fmt::format("{}: {}", path_, obstacle_));
  if (!text.empty() && !variant_.script) try_splicing(text);
  if (format_ != nullptr || splicer_) obstacle_.clear();
}

void Document::read(TextSource source, const Opening& opening) {
  const std::unique_ptr<LevelReader> reader =
      open_levels(std::move(source), rules_for(opening.game), opening.expected);
  game_ = &game_named(reader->rules().name());
  header_ = reader->header();
  while (std::optional<Level> level = reader->next()) {
    if (levels_.size() == kMostShelved)
      throw InputError(
          fmt::format("{}: past the limit of {} levels on a shelf; convert --level can take out a part",
                      path_, kMostShelved));
    levels_.push_back(std::move(*level));
  }
}

void Document::choose_format(const std::string& text) {
  const auto find_loss = [&](const Format& format) -> std::string {
    const Written again = write_in(format, *game_, text.empty() ? Notes{} : header_, levels_);
    const KeptWords kept(again.bytes, game_->rules());
    int number = 0;
    for (const std::string_view line : split(text, '\n')) {
      ++number;
      if (const std::optional<std::string> word = kept.lost_from(line))
        return fmt::format("saving would lose '{}' on its line {}", printable(word->substr(0, 40)), number);
    }
    const auto damaged =
        std::ranges::find_if(levels_, [&](const Level& level) { return level.damage && !variant_.script; });
    return damaged == levels_.end()
               ? again.warning
               : "a level in it cannot be read whole: " + damaged->locate(*damaged->damage);
  };
  obstacle_ = "the studio saves only as sok, xsb, slc, json and jsonl";
  for (const Format* candidate : formats_for(path_, variant_.script != nullptr)) {
    try {
      obstacle_ = find_loss(*candidate);
    } catch (const InputError& error) {
      obstacle_ = error.what();
    }
    if (!obstacle_.empty()) continue;
    format_ = candidate;
    return;
  }
}

// It suits a file that can take one more level in the plain symbols.
void Document::try_splicing(const std::string& text) {
  if (std::ranges::count(formats_for(path_), &formats().front()) == 0) return;
  std::vector<Level> trial = levels_;
  trial.push_back({"Trial", levels_.at(0).rows, {}, {}, 1, {}, {}});
  try {
    splicer_.emplace(text, *game_, levels_);
    if (spliced(trial)) return;
  } catch (const InputError&) {
    // A level cannot be written as text.
  }
  splicer_.reset();
}

std::optional<std::string> Document::spliced(std::span<const Level> levels) const {
  std::string bytes;
  for (const char c : splicer_->text_of(levels, format_ != nullptr ? *format_ : formats().front()))
    bytes.append(c == '\n' && has_carriage_returns_, '\r') += c;
  return find_misread(bytes, levels, true) ? std::nullopt : std::optional(bytes);
}

std::optional<std::size_t> Document::find_misread(const std::string& bytes, std::span<const Level> levels,
                                                  bool is_spliced) const {
  std::size_t place = 0;
  try {
    const std::unique_ptr<LevelReader> reader = open_levels(TextSource::from_memory(bytes), rules_for(""));
    if (&reader->rules() != &game_->rules() || (is_spliced && reader->header() != header_)) return 0;
    for (; place < levels.size(); ++place) {
      const Level again = reader->next().value_or(Level{});
      if (without_margin(game_->rules(), again.rows) != without_margin(game_->rules(), levels[place].rows))
        return place;
      if (is_spliced && splicer_->keeps(levels[place]) && !says_the_same(again, levels[place])) return place;
    }
    return reader->next() ? std::optional(place - 1) : std::nullopt;
  } catch (const InputError&) {
    return std::min(place, levels.size() - 1);
  }
}

std::string Document::bytes_with(std::span<const Level> levels) const {
  if (!obstacle_.empty()) throw InputError(obstacle_);
  if (levels.empty()) throw InputError("there is no level to save");
  if (const std::optional<std::string> bytes = splicer_ ? spliced(levels) : std::nullopt) return *bytes;
  if (format_ == nullptr)
    throw InputError(
        fmt::format("{} would not be read back as the shelf has it; export the levels instead", path_));
  std::string bytes = write_in(*format_, *game_, header_, levels).bytes;
  if (const std::optional<std::size_t> place = find_misread(bytes, levels, false))
    throw InputError(
        fmt::format("level {} would not be read back as it is drawn; close its outline", *place + 1));
  return bytes;
}

}  // namespace levelsmith::studio
