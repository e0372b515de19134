#include "studio/keep/splicing.h"

#include <algorithm>

#include "support/text.h"

namespace levelsmith::studio {
namespace {

// Above its board, a level has its title, the notes stacked on that, and whatever is not part of the level
// before.
std::int64_t first_line_of(const std::vector<std::string_view>& lines, const Level& level,
                           const Level* before, const Game& game) {
  std::optional<KeptWords> earlier;
  if (before) earlier.emplace(write_in(formats().front(), game, {}, {before, 1}).bytes, game.rules());
  std::int64_t first = level.row_lines.at(0) - 1;
  bool lacks_title = !level.title.empty();
  for (std::int64_t at = first - 1; at >= (before ? before->row_lines.back() : 0); --at) {
    if (trim(lines.at(at)).empty()) continue;
    const bool is_title =
        std::exchange(lacks_title, false) && lines[at].find(level.title) != std::string_view::npos;
    const auto is_there = [&](const Note& note) { return trim(note.text(), " ;") == trim(lines[at], " ;"); };
    const bool is_stacked = at + 1 == first && std::ranges::any_of(level.notes, is_there);
    if (!is_title && !is_stacked && !(earlier && earlier->lost_from(lines[at]))) break;
    first = at;
  }
  return first;
}

}  // namespace

Splicer::Splicer(std::string_view text, const Game& game, std::span<const Level> levels) : game_(&game) {
  const std::vector<std::string_view> lines = split(text, '\n');
  for (std::size_t i = levels.size(); i-- > 0;) {
    const auto start =
        lines.at(first_line_of(lines, levels[i], i > 0 ? &levels[i - 1] : nullptr, game)).data() -
        text.data();
    pieces_[levels[i].row_lines[0]] = {levels[i].title,
                                       std::string(text.substr(std::min<std::size_t>(start, text.size())))};
    text = text.substr(0, start);
  }
  opening_ = text;
}

bool Splicer::keeps(const Level& level) const {
  const auto piece = level.row_lines.empty() ? pieces_.end() : pieces_.find(level.row_lines[0]);
  return piece != pieces_.end() && piece->second.title == level.title;
}

std::string Splicer::text_of(std::span<const Level> levels, const Format& format) const {
  std::string text = opening_;
  for (const Level& level : levels) {
    while (&level != levels.data() && !text.ends_with("\n\n")) text += '\n';
    if (keeps(level)) {
      text += pieces_.at(level.row_lines[0]).text;
      continue;
    }
    const std::string written = write_in(format, *game_, {}, {&level, 1}).bytes;
    if (!text.empty() && !text.ends_with("\n\n")) text += '\n';
    text += written.substr(written.starts_with("Game: ") ? written.find("\n\n") + 2 : 0);
  }
  return text;
}

}  // namespace levelsmith::studio
