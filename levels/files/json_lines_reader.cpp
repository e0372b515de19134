#include <fmt/format.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "levels/files/json_lines.h"
#include "levels/limits.h"
#include "levels/suite.h"
#include "support/error.h"
#include "support/text.h"

namespace levelsmith {
namespace {

using OrderedJson = nlohmann::ordered_json;

template <class Keys>
Notes notes_in(const OrderedJson& object, const Keys& keys) {
  Notes notes;
  for (const std::string_view key : keys) {
    const OrderedJson value = object.value(lower_case(key), OrderedJson());
    if (!value.is_null())
      notes.push_back(
          {std::string(key), value.is_string() ? printable(value.get<std::string>()) : value.dump()});
  }
  return notes;
}

OrderedJson parse_object(std::string_view line) {
  // The library's time grows with the square of the fields and objects.
  constexpr int kMostFields = 20'000;
  constexpr int kMostValues = 1'000'000;
  int fields = 0;
  int values = 0;
  const auto keep_limits = [&](int depth, OrderedJson::parse_event_t event, OrderedJson&) {
    if (depth > kMaxGroupDepth)
      throw InputError(fmt::format("nested past the limit of {} deep", kMaxGroupDepth));
    fields += event == OrderedJson::parse_event_t::key || event == OrderedJson::parse_event_t::object_start;
    if (fields > kMostFields || ++values > kMostValues)
      throw InputError(
          fmt::format("past the limit of {} fields or {} values in a line", kMostFields, kMostValues));
    return true;
  };
  return OrderedJson::parse(line, keep_limits, false);
}

Notes listed_notes(const OrderedJson& list) {
  Notes notes;
  for (const OrderedJson& note : list)
    notes.push_back({printable(note.at(0).get<std::string>()), printable(note.at(1).get<std::string>())});
  return notes;
}

bool names(const OrderedJson& game, const Rules& rules) {
  return game.is_string() && lower_case(trim(game.get<std::string>())) == rules.name();
}

Level read_fields(OrderedJson& object, const Rules& rules, std::int64_t line) {
  Level level;
  for (std::string& row : object["board"].get<Rows>()) add_row(level, std::move(row), line, rules);
  if (!object["title"].is_null()) level.title = trim(printable(object["title"].get<std::string>()));
  if (!object["game"].is_null() && !names(object["game"], rules)) {
    level.damage = Defect{fmt::format("it is marked as a level of {}, not of {}",
                                      printable(object["game"].get<std::string>()), rules.name())};
  }
  level.notes = notes_in(object, kLevelKeys);
  if (object["estimated"] == true) level.notes.push_back({"Estimated", "yes"});
  std::ranges::move(listed_notes(object["notes"]), std::back_inserter(level.notes));
  const auto heading_in = [](const OrderedJson& holder, const char* field) {
    return printable(holder.value(field, ""));
  };
  if (!object["solution"].is_null())
    level.records.push_back({object["solution"].get<std::string>(), true, line,
                             heading_in(object, "solution_heading"), listed_notes(object["solution_notes"])});
  for (const OrderedJson& record : object["other_moves"]) {
    level.records.push_back({record.at("moves").get<std::string>(), record.at("solves").get<bool>(), line,
                             heading_in(record, "heading"),
                             listed_notes(record.value("notes", OrderedJson()))});
  }
  return level;
}

Level level_in(OrderedJson object, const Rules& rules, std::int64_t line) {
  if (!object.is_object()) return unreadable_level("this line is not a whole JSON object", line);
  if (!object["board"].is_array() || object["board"].empty())
    return unreadable_level("there is no \"board\" with rows in it", line);
  try {
    return read_fields(object, rules, line);
  } catch (const OrderedJson::exception& error) {
    return unreadable_level(fmt::format("a field has the wrong type: {}", error.what()), line);
  }
}

class JsonLinesReader : public LevelReader {
 public:
  JsonLinesReader(LineReader lines, std::span<const Rules* const> games)
      : lines_(std::move(lines)), rules_(games.front()) {
    skip_blank_lines();
    const Line& line = *lines_.peek();
    try {
      OrderedJson first = parse_object(line.text);
      if (!first.is_object() || !first.contains("board"))
        throw InputError("this JSON is not JSON Lines: one object a line, with a \"board\"");
      const auto named =
          std::ranges::find_if(games, [&](const Rules* game) { return names(first["game"], *game); });
      if (named != games.end()) rules_ = *named;
      header_ =
          first.contains("file_notes") ? listed_notes(first["file_notes"]) : notes_in(first, kHeaderKeys);
      if (!first.contains("file_notes") && find_note(header_, "Grader"))
        header_.insert(header_.begin(), {"Format", std::string(kSuiteFormat)});
    } catch (const InputError& error) {
      lines_.refuse(line.number, error.what());
    } catch (const OrderedJson::exception&) {
      lines_.refuse(line.number, "\"file_notes\" is not a list of pairs of texts");
    }
  }

  const Rules& rules() const override { return *rules_; }
  const Notes& header() const override { return header_; }

  std::optional<Level> next() override {
    skip_blank_lines();
    const std::optional<Line> line = lines_.next();
    if (!line) return std::nullopt;
    try {
      Level level = level_in(parse_object(line->text), *rules_, line->number);
      level.index = ++levels_read_;
      return level;
    } catch (const InputError& error) {
      lines_.refuse(line->number, error.what());
    }
  }

 private:
  void skip_blank_lines() {
    while (lines_.peek() && trim(lines_.peek()->text).empty()) lines_.next();
  }

  LineReader lines_;
  const Rules* rules_;
  Notes header_;
  std::int64_t levels_read_ = 0;
};

}  // namespace

Level from_json_line(std::string_view line, const Rules& rules) {
  return level_in(OrderedJson::parse(line), rules, 0);
}

std::unique_ptr<LevelReader> read_json_lines(LineReader lines, std::span<const Rules* const> games) {
  return std::make_unique<JsonLinesReader>(std::move(lines), games);
}

}  // namespace levelsmith
