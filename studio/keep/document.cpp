#include "studio/keep/document.h"

#include <fmt/format.h>

#include <algorithm>
#include <filesystem>
#include <set>

#include "gen/run/suite_notes.h"
#include "levels/files/losses.h"
#include "levels/suite.h"
#include "play/show/formats.h"
#include "support/text.h"

namespace levelsmith::studio {
namespace {

std::vector<std::string> words_of(std::string_view text) {
  std::string spaced = lower_case(text);
  std::ranges::replace_if(
      spaced, [](char c) { return c >= 0 && !is_letter(c) && !is_digit(c); }, ' ');
  std::vector<std::string> words;
  for (const std::string_view word : split(spaced, ' ')) {
    if (!word.empty()) words.emplace_back(word);
  }
  return words;
}

// A reader passes over what it does not know, such as the other fields of a record or the rules of a
// PuzzleScript game. That shows as words which writing the levels again does not bring back.
std::optional<std::string> find_loss(TextSource source, const Written& again, const Rules& rules) {
  const std::vector<std::string> written = words_of(again.bytes + " title solution level");
  const std::set<std::string> kept(written.begin(), written.end());
  while (source.read_more()) {
  }
  int number = 0;
  for (const std::string_view line : split(source.waiting(), '\n')) {
    ++number;
    if (rules.fit(line) == RowFit::kCertain || rules.is_moves(line)) continue;
    for (const std::string& word : words_of(line)) {
      if (!kept.contains(word))
        return fmt::format("saving would lose '{}' on its line {}", printable(word.substr(0, 40)), number);
    }
  }
  return std::nullopt;
}

// The formats that a file of this name can be saved in, the plainest first.
std::vector<const Format*> formats_for(const std::string& path) {
  const Format* text = &formats().front();
  for (const Format* format : play::all_formats()) {
    if (!lower_case(path).ends_with(format->extension)) continue;
    if (format->name == "xsb") return {format, text};
    const bool is_read_back = format == text || format->name == "slc" || format->name.starts_with("json");
    return is_read_back ? std::vector{format} : std::vector<const Format*>{};
  }
  return has_foreign_extension(path) ? std::vector<const Format*>{} : std::vector{text};
}

void read_levels(TextSource source, const Opening& opening, Document& document) {
  const std::unique_ptr<LevelReader> reader =
      open_levels(std::move(source), rules_for(opening.game), opening.expected);
  document.game = &game_named(reader->rules().name());
  document.header = reader->header();
  while (std::optional<Level> level = reader->next()) {
    if (document.levels.size() == kMostShelved)
      throw InputError(
          fmt::format("{}: past the limit of {} levels on a shelf; convert --level can take out a part",
                      opening.path, kMostShelved));
    if (level->damage)
      document.obstacle = "a level in it cannot be read whole: " + level->locate(*level->damage);
    document.levels.push_back(std::move(*level));
  }
}

}  // namespace

std::optional<std::string> bytes_of(const std::string& path) {
  constexpr std::uintmax_t kMostBytes = 256 << 20;
  std::error_code error;
  if (path.empty() || (!std::filesystem::exists(path, error) && !error)) return std::nullopt;
  const std::uintmax_t size = std::filesystem::file_size(path, error);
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
    : game(opening.game.empty() ? games().front() : &game_named(opening.game)) {
  const bool is_new = !bytes || trim(*bytes, " \t\r\n").empty();
  const auto source = [&] { return TextSource::from_memory(*bytes, opening.path, {opening.encoding}); };
  if (is_new) {
    header = suite_header(*game, opening.variant.value_or(Variant{}), {});
  } else {
    read_levels(source(), opening, *this);
  }
  variant = opening.variant.value_or(variant_of(header));
  if (variant != variant_of(header)) {
    take_note(header, "Rules");
    std::ranges::copy(notes_of(variant), std::back_inserter(header));
  }
  if (opening.path.empty()) obstacle = "the studio was started without a file";
  if (!obstacle.empty()) return;
  obstacle = "the studio saves only as sok, xsb, slc, json and jsonl";
  for (const Format* candidate : formats_for(opening.path)) {
    try {
      const Written again = write_in(*candidate, *game, is_new ? Notes{} : header, levels);
      obstacle = is_new ? "" : find_loss(source(), again, game->rules()).value_or(again.warning);
    } catch (const InputError& error) {
      obstacle = error.what();
    }
    if (!obstacle.empty()) continue;
    format = candidate;
    return;
  }
  if (is_new) throw InputError(fmt::format("{}: {}", opening.path, obstacle));
}

Written write_in(const Format& format, const Game& game, const Notes& header, std::span<const Level> levels) {
  Written written;
  const auto take = [](void* bytes, const char* piece, std::size_t size) {
    static_cast<std::string*>(bytes)->append(piece, size);
    return static_cast<ssize_t>(size);
  };
  File stream(fopencookie(&written.bytes, "w", {nullptr, take, nullptr, nullptr}));
  if (!stream) throw std::bad_alloc();
  if (std::ssize(levels) > format.most_levels)
    throw InputError(fmt::format("the {} format holds up to {} levels", format.name, format.most_levels));
  OutputFile file(std::move(stream), std::string(format.name));
  const Collection collection{&game.rules(), header, std::string(name_of(game.engine().metrics().front()))};
  const std::unique_ptr<LevelWriter> writer = format.open(collection, file);
  Losses losses(format);
  losses.add(header);
  for (const Level& level : levels) {
    try {
      losses.add(level);
      writer->write(level);
    } catch (const UnfitLevel& error) {
      throw InputError(fmt::format("level {}{}: {}", level.index,
                                   level.title.empty() ? "" : " (" + level.title + ")", error.what()));
    }
  }
  writer->finish();
  file.commit();
  written.warning = writer->warning().empty() ? losses.text() : writer->warning();
  return written;
}

}  // namespace levelsmith::studio
