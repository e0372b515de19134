#include <algorithm>
#include <nlohmann/json.hpp>
#include <utility>

#include "levels/files/json_lines.h"
#include "levels/notation/text_detection.h"
#include "levels/records/fields.h"
#include "levels/suite.h"
#include "support/text.h"

namespace levelsmith {
namespace {

OrderedJson value_of(const std::string& text) {
  const OrderedJson number =
      OrderedJson::parse(consists_of(text, "-0123456789.") ? text : "", nullptr, false);
  return number.is_number() && number.dump() == text ? number : OrderedJson(text);
}

OrderedJson pairs_of(const Notes& notes) {
  OrderedJson pairs = OrderedJson::array();
  for (const Note& note : notes) pairs.push_back(OrderedJson::array({note.key, note.value}));
  return pairs;
}

class JsonLinesWriter : public LevelWriter {
 public:
  JsonLinesWriter(const Collection& collection, OutputFile& file) : collection_(collection), file_(file) {}
  void write(const Level& level) override { file_.write(to_json_line(collection_, level)); }

 private:
  const Collection& collection_;
  OutputFile& file_;
};

class JsonArrayWriter : public LevelWriter {
 public:
  JsonArrayWriter(const Collection& collection, OutputFile& file) : collection_(collection), file_(file) {
    file_.write("[");
  }

  void write(const Level& level) override {
    file_.write(std::exchange(is_first_, false) ? "\n" : ",\n");
    file_.write(trim_right(to_json_line(collection_, level), "\n"));
  }

  void finish() override { file_.write("\n]\n"); }

 private:
  const Collection& collection_;
  OutputFile& file_;
  bool is_first_ = true;
};

// Every line has those rules, and they are long.
bool holds_script(const Note& note, const Notes& header) {
  return note.key == "Rules" && find_note(header, "Game") == "puzzlescript";
}

// A generated suite goes without, so that all its lines have the same fields.
bool needs_file_notes(const Notes& header) {
  return std::ranges::any_of(header, [&](const Note& note) {
    const bool is_suites =
        note.key == "Format" || note.key == "Options" || std::ranges::count(kHeaderKeys, note.key) > 0;
    return note.key != "Game" && !holds_script(note, header) && !(is_suites && is_suite(header));
  });
}

}  // namespace

std::string to_json_line(const Collection& collection, const Level& level) {
  OrderedJson object{{"index", level.index},
                     {"title", level.title},
                     {"game", collection.rules->name()},
                     {"board", level.rows}};
  if (collection.options.notation) set_board(object, level.rows, *collection.options.notation);
  for (const MoveRecord& record : level.records) {
    if (record.claims_to_solve && !object.contains("solution")) {
      object["solution"] = record.moves;
      if (!record.heading.empty()) object["solution_heading"] = record.heading;
      if (!record.notes.empty()) object["solution_notes"] = pairs_of(record.notes);
    } else {
      object["other_moves"].push_back({{"moves", record.moves}, {"solves", record.claims_to_solve}});
      if (!record.heading.empty()) object["other_moves"].back()["heading"] = record.heading;
      if (!record.notes.empty()) object["other_moves"].back()["notes"] = pairs_of(record.notes);
    }
  }
  for (const Note& note : level.notes) {
    const std::string field = lower_case(note.key);
    if (std::ranges::count(kLevelKeys, note.key) > 0 && !object.contains(field)) {
      object[field] = note.key == "Author" ? OrderedJson(note.value) : value_of(note.value);
    } else if (note == Note{"Estimated", "yes"}) {
      object[field] = true;
    } else if (note.key == "Lower bound" && is_suite(collection.header) && !object.contains("lower_bound")) {
      object["lower_bound"] = value_of(note.value);
    } else if (note != Note{"Game", std::string(collection.rules->name())}) {
      object["notes"].push_back(OrderedJson::array({note.key, note.value}));
    }
  }
  const std::string optimum = find_note(level.notes, "Optimal").value_or(collection.optimum);
  if (is_suite(collection.header) && object.contains(optimum)) {
    object["status"] = "solvable";
    object["optimal"] = optimum;
    if (collection.optimum != "cost" && !object.contains("cost") && object.contains("moves"))
      object["cost"] = OrderedJson(object["moves"]);
  }
  if (object.contains("lower_bound") && !object.contains("optimal"))
    object.update({{"status", "solvable"}, {"optimal", nullptr}});
  for (const std::string_view key : kHeaderKeys) {
    if (const auto value = find_note(collection.header, key)) object[lower_case(key)] = value_of(*value);
  }
  if (level.index == 1 && needs_file_notes(collection.header)) {
    Notes notes = collection.header;
    std::erase_if(notes, [&](const Note& note) { return holds_script(note, collection.header); });
    object["file_notes"] = pairs_of(notes);
  }
  return object.dump(-1, ' ', false, OrderedJson::error_handler_t::replace) + "\n";
}

Level from_json_line(std::string_view line) {
  return level_in_record(OrderedJson::parse(line), 0, {}).value();
}

void set_board(OrderedJson& object, const Rows& board, const SokobanNotation& notation) {
  const std::vector<Cells> grid = notation.cells_of(board);
  OrderedJson rows = notation.is_matrix() ? OrderedJson::array() : OrderedJson(notation.lines_of(board));
  for (std::size_t row = 0; notation.is_matrix() && row < grid.size(); ++row) {
    OrderedJson& numbers = rows.emplace_back(OrderedJson::array());
    for (const std::string& cell : grid[row]) numbers.push_back(parse_number<int>(cell).value());
  }
  object["board"] = std::move(rows);
  object["legend"] = legend_note_for(*notation.legend());
  if (notation.legend()->name != "letslogic") return;
  // Its programs take the board as one string.
  std::string map;
  for (const Cells& row : grid) map += join(row, "");
  object.update({{"width", grid[0].size()}, {"height", grid.size()}, {"map", map}});
}

std::unique_ptr<LevelWriter> open_json_array(const Collection& collection, OutputFile& file) {
  return std::make_unique<JsonArrayWriter>(collection, file);
}

std::unique_ptr<LevelWriter> open_json_lines(const Collection& collection, OutputFile& file) {
  return std::make_unique<JsonLinesWriter>(collection, file);
}

}  // namespace levelsmith
