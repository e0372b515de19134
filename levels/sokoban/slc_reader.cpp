#include <fmt/format.h>

#include <algorithm>
#include <pugixml.hpp>
#include <utility>

#include "levels/files/annotations.h"
#include "levels/files/xml_cutter.h"
#include "levels/sokoban/notation.h"
#include "levels/sokoban/rules.h"
#include "levels/sokoban/slc.h"
#include "support/text.h"

namespace levelsmith::sokoban {
namespace {

pugi::xml_parse_result parse(pugi::xml_document& document, const std::string& text) {
  return document.load_buffer(text.data(), text.size(), pugi::parse_default | pugi::parse_ws_pcdata,
                              pugi::encoding_utf8);
}

std::string text_in(pugi::xml_node element) {
  std::string text;
  for (const pugi::xml_node child : element.children()) text += child.value();
  return text;
}

void add_note(Notes& notes, const char* key, std::string_view value) {
  const std::string text = printable(join(split(value, '\n'), " "));
  if (!trim(text).empty()) notes.push_back({key, std::string(trim(text))});
}

class SlcReader : public LevelReader {
 public:
  explicit SlcReader(TextSource source) : cutter_(std::move(source)) {
    std::string opening;
    while (advance() && piece_->tag != "Level") append(opening);
    if (!piece_) cutter_.source().refuse({}, "no level found: this XML has no <Level>");
    // Left open, it fails to parse only at its end, and what came before is there.
    pugi::xml_document document;
    parse(document, opening + "\n");
    const pugi::xml_node root = document.document_element();
    add_note(header_, "Collection", text_in(root.child("Title")));
    add_note(header_, "Author", root.child("LevelCollection").attribute("Copyright").value());
    add_note(header_, "Variant", root.child("LevelCollection").attribute("Variant").value());
    for (const char* key : {"Email", "Url"}) add_note(header_, key, text_in(root.child(key)));
    const std::string description = text_in(root.child("Description"));
    for (const std::string_view line : split(description, '\n')) {
      if (!trim(line).empty()) header_.push_back(note_in(line));
    }
  }

  const Rules& rules() const override { return sokoban::rules(); }
  const Notes& header() const override { return header_; }

  std::optional<Level> next() override {
    for (; piece_ && piece_->tag != "Level"; advance()) {
      if (piece_->tag == "L") cutter_.source().refuse(piece_->line, "a row stands outside any <Level>");
      is_closed_ = is_closed_ || piece_->tag == "/LevelCollection" || piece_->tag == "/SokobanLevels";
    }
    if (!piece_ && !is_closed_)
      cutter_.source().refuse(cutter_.line(), "the file is cut short: the collection is not closed");
    if (!piece_) return std::nullopt;
    const std::int64_t line = piece_->line;
    Level level = level_in(read_element(), line);
    level.index = ++levels_read_;
    for (const Notes& notes : {level.notes, header_}) {
      if (!level.damage) level.damage = find_foreign_mark(notes, rules(), {});
    }
    return level;
  }

 private:
  bool advance() { return (piece_ = cutter_.next()).has_value(); }

  void append(std::string& text) const {
    if ((text += piece_->text).size() > kMaxElementBytes)
      cutter_.source().refuse(piece_->line, kElementTooLarge);
  }

  // One that is not closed ends where the next begins.
  std::string read_element() {
    std::string element;
    is_closed_ = false;
    for (bool ended = false; piece_ && !ended; advance()) {
      if (!element.empty() && (piece_->tag == "Level" || piece_->tag == "/LevelCollection")) break;
      append(element);
      ended = piece_->tag == "/Level" || (piece_->tag == "Level" && piece_->text.ends_with("/>"));
    }
    return element;
  }

  Level level_in(const std::string& element, std::int64_t line) const {
    auto locate = [&, counted = std::ptrdiff_t{0}](std::ptrdiff_t offset) mutable {
      offset = std::clamp(offset, counted, std::ssize(element));
      return line +=
             std::count(element.begin() + std::exchange(counted, offset), element.begin() + offset, '\n');
    };
    pugi::xml_document document;
    const pugi::xml_parse_result parsed = parse(document, element);
    const pugi::xml_node node = document.document_element();
    Level level;
    if (!parsed)
      level = unreadable_level(fmt::format("its XML is malformed: {}", lower_case(parsed.description())),
                               locate(parsed.offset));
    for (const pugi::xml_node child : parsed ? node.children() : pugi::xml_node().children()) {
      if (child.type() == pugi::node_element && child.name() == std::string_view("L")) {
        add_drawn_row(level, text_in(child), locate(child.offset_debug()));
      } else if (child.type() == pugi::node_element) {
        add_note(level.notes, child.name(), text_in(child));
      }
    }
    while (parsed && !level.rows.empty() && level.rows.back().empty()) {
      level.rows.pop_back();
      level.row_lines.pop_back();
    }
    if (level.rows.empty()) level = unreadable_level("the level has no rows", line);
    level.title = trim(printable(node.attribute("Id").value()));
    add_note(level.notes, "Author", node.attribute("Copyright").value());
    add_note(level.notes, "Variant", node.attribute("Variant").value());
    return level;
  }

  void add_drawn_row(Level& level, const std::string& drawn, std::int64_t line) const {
    // In text formats a bar ends a row, so at either end it stands for nothing.
    const std::string_view row = trim(drawn, "|");
    if (row.size() != drawn.size()) cutter_.source().warn(line, "a stray '|' is passed over");
    if (level.rows.empty() && trim(row).empty()) return;
    try {
      add_row(level, plain_row(row), line, rules());
    } catch (const InputError& error) {
      cutter_.source().refuse(line, error.what());
    }
  }

  XmlCutter cutter_;
  std::optional<XmlCutter::Piece> piece_;
  Notes header_;
  bool is_closed_ = false;
  std::int64_t levels_read_ = 0;
};

}  // namespace

bool is_slc(std::string_view opening) {
  opening = trim(opening, " \t\n");
  return std::ranges::any_of(
      std::array{"<?xml", "<!DOCTYPE Sokoban", "<!--", "<SokobanLevels", "<LevelCollection"},
      [&](std::string_view start) { return opening.starts_with(start); });
}

std::unique_ptr<LevelReader> read_slc(TextSource source) {
  return std::make_unique<SlcReader>(std::move(source));
}

}  // namespace levelsmith::sokoban
