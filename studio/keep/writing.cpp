#include "studio/keep/writing.h"

#include <fmt/format.h>

#include <algorithm>

#include "levels/files/losses.h"
#include "support/text.h"

namespace levelsmith::studio {
namespace {

std::vector<std::string> words_of(std::string_view text) {
  std::string spaced = lower_case(text);
  const auto is_ascii = [](char c) { return static_cast<unsigned char>(c) < 0x80; };
  std::ranges::replace_if(
      spaced, [&](char c) { return is_ascii(c) && !is_letter(c) && !is_digit(c); }, ' ');
  const std::vector<std::string_view> words = split(spaced, ' ');
  return {words.begin(), words.end()};
}

}  // namespace

Written write_in(const Format& format, const Game& game, const Notes& header, std::span<const Level> levels) {
  Written written;
  if (std::ssize(levels) > format.most_levels)
    throw InputError(fmt::format("the {} format holds up to {} levels", format.name, format.most_levels));
  OutputFile file([&](std::string_view piece) { written.bytes += piece; }, std::string(format.name));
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

KeptWords::KeptWords(std::string_view written, const Rules& rules)
    : rules_(rules), words_{"", "title", "solution", "level"} {
  std::ranges::move(words_of(written), std::inserter(words_, words_.end()));
}

std::optional<std::string> KeptWords::lost_from(std::string_view line) const {
  // SLC's opening, and the sizes that follow from its boards.
  const auto opens_with = [&](std::string_view opening) { return trim(line).starts_with(opening); };
  const bool has_sizes = opens_with("<LevelCollection") || opens_with("<Level ");
  if (rules_.fit(line) == RowFit::kCertain || rules_.is_moves(line) ||
      std::ranges::any_of(std::array{"<?xml", "<!DOCTYPE", "<SokobanLevels"}, opens_with))
    return std::nullopt;
  for (const std::string& word : words_of(line)) {
    const bool is_size =
        has_sizes && (word == "maxwidth" || word == "maxheight" || parse_number<std::uint8_t>(word));
    if (!words_.contains(word) && !is_size) return word;
  }
  return std::nullopt;
}

}  // namespace levelsmith::studio
