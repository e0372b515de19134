#include "play/show/sheet.h"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <map>

#include "levels/suite.h"
#include "play/show/assets.h"
#include "support/text.h"

namespace levelsmith::play {
namespace {

constexpr int kCell = 64;
constexpr int kCardWidth = 200;
constexpr int kCardHeight = 244;
constexpr int kGap = 14;
constexpr int kPadding = 12;

using Art = decltype(Picture::own_art);

// The same frame and patterns as play/web/board_view.js draws.
std::string draw_board(Picture picture, Art& own_art) {
  own_art.merge(picture.own_art);
  constexpr int kMargin = 12;
  std::map<std::string, std::string> outlines;
  Cell first = picture.ground.front().cell;
  Cell last = first;
  for (const auto& [art, cell, label] : picture.ground) {
    outlines[art] += fmt::format("M{} {}h64v64h-64z", cell.column * kCell, cell.row * kCell);
    first.column = std::min(first.column, cell.column);
    last = {cell.row, std::max(last.column, cell.column)};
  }
  std::string frame;
  std::string inside;
  for (const auto& [art, outline] : outlines) {
    frame += outline;
    inside += fmt::format(R"svg(<path d="{}" fill="url(#{})"/>)svg", outline, art);
  }
  for (const auto& [art, cell, label] : picture.sprites) {
    const int x = cell.column * kCell;
    const int y = cell.row * kCell;
    inside += fmt::format(R"(<use xlink:href="#{}" x="{}" y="{}"/>)", art, x, y);
    if (label.empty()) continue;
    inside +=
        fmt::format(R"(<text x="{}" y="{}" font-size="{}" font-weight="700" text-anchor="middle">{}</text>)",
                    x + 32, y + 39, label.size() > 2 ? 19 : 26, label);
  }
  return fmt::format(
      R"(<svg x="{0}" y="{0}" width="{1}" height="{1}" viewBox="{2} {3} {4} {5}">)"
      R"(<path d="{6}" fill="#33405a" stroke="#33405a" stroke-width="14" stroke-linejoin="round"/>{7}</svg>)",
      kPadding, kCardWidth - 2 * kPadding, first.column * kCell - kMargin, first.row * kCell - kMargin,
      (last.column - first.column + 1) * kCell + 2 * kMargin,
      (last.row - first.row + 1) * kCell + 2 * kMargin, frame, inside);
}

// SVG does not wrap or clip text. Scripts of three bytes a letter and more are about twice as wide.
std::string shortened(std::string_view text, int room) {
  std::size_t end = 0;
  while (end < text.size() && room > 0) {
    const std::size_t length = std::max<std::size_t>(1, utf8_length(text.substr(end)));
    room -= length > 2 ? 2 : 1;
    end += length;
  }
  return escape_markup(text.substr(0, end)) + (end < text.size() ? "…" : "");
}

std::string draw_grade(const Exhibit& level) {
  std::string caption = level.defect ? "invalid" : std::string(level.grade ? name_of(*level.grade) : "");
  if (level.difficulty && !level.defect) caption += " " + *level.difficulty;
  std::string drawn = fmt::format(R"(<text x="{}" y="{}" font-size="13" fill="#5f6878">{}</text>)", kPadding,
                                  kCardHeight - 14, shortened(trim(caption), 15));
  for (std::size_t pip = 0; level.grade && pip < kGrades.size(); ++pip) {
    drawn += fmt::format(R"(<circle cx="{}" cy="{}" r="3.5" stroke="#5f6878" fill="{}"/>)",
                         kCardWidth - 60 + 11 * pip, kCardHeight - 18,
                         kGrades[pip] <= *level.grade ? "#5f6878" : "none");
  }
  return drawn;
}

std::string draw_card(const Collection& collection, const Exhibit& level, Art& own_art) {
  return fmt::format(
      R"(<title>{}</title><rect width="{}" height="{}" rx="14" fill="#fff" stroke="#ddd6c6"/>{})"
      R"(<text x="{}" y="{}" font-size="15" font-weight="700">{}</text>{})",
      escape_markup(level.title + (level.defect ? ": " + *level.defect : "")), kCardWidth, kCardHeight,
      level.defect
          ? ""
          : draw_board(collection.rules->picture(level.board, variant_of(collection.header)), own_art),
      kPadding, kCardHeight - 34, shortened(level.title, 18), draw_grade(level));
}

}  // namespace

std::string make_sheet(const Collection& collection, std::span<const Exhibit> levels) {
  const int count = static_cast<int>(levels.size());
  const int columns =
      count <= 25 ? std::clamp(count, 1, 5) : 10 * static_cast<int>(std::ceil(std::sqrt(count) / 20));
  const std::string title = title_of(collection.header);
  const int top = title.empty() ? kGap : 56;
  const int width = kGap + columns * (kCardWidth + kGap);
  const int height = top + (count + columns - 1) / columns * (kCardHeight + kGap);
  const std::size_t definitions = artwork.find("<defs>");
  std::string sheet = fmt::format(
      R"(<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" width="{0}" height="{1}" )"
      R"(viewBox="0 0 {0} {1}" font-family="system-ui, sans-serif" fill="#222b3c">{2})"
      R"(<rect width="{0}" height="{1}" fill="#faf7f0"/><text x="{3}" y="37" font-size="22" font-weight="700">{4}</text>)"
      "\n",
      width, height, artwork.substr(definitions, artwork.rfind("</svg>") - definitions), kGap,
      shortened(title, width / 15));
  Art own_art;
  for (int i = 0; i < count; ++i) {
    sheet +=
        fmt::format("<g transform=\"translate({} {})\">{}</g>\n", kGap + i % columns * (kCardWidth + kGap),
                    top + i / columns * (kCardHeight + kGap), draw_card(collection, levels[i], own_art));
  }
  for (const auto& [name, art] : own_art) sheet += fmt::format("<defs>{}</defs>\n", art);
  return sheet + "</svg>\n";
}

}  // namespace levelsmith::play
