#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "levels/limits.h"
#include "levels/records/sources.h"
#include "support/error.h"
#include "support/text.h"

namespace levelsmith {
namespace {

// Each value that could be a level is parsed whole. Any other list or object is entered.
class JsonDocument : public RecordSource {
 public:
  JsonDocument(TextSource source, IsRecord is_record)
      : source_(std::move(source)), is_record_(std::move(is_record)) {}

  const TextSource& text() const override { return source_; }

  std::size_t other_values() const override { return other_values_; }

  std::optional<Record> next(std::span<const NotationPtr> notations) override {
    while (skip(open_.empty() ? " \t\n,`" : " \t\n,")) {
      const bool closes = is_one_of(source_.waiting()[0], "]}");
      std::optional<Record> record = closes ? leave() : read_member(notations);
      if (!record) continue;
      for (Open& outer : open_) outer.has_level = true;
      return record;
    }
    if (!open_.empty())
      source_.refuse(line_, fmt::format("the file is cut short: what opens on line {} is not closed",
                                        open_.back().line));
    return std::nullopt;
  }

 private:
  struct Open {
    char closer;
    std::int64_t line;
    bool lists_levels;  // By its name, or as the outermost list.
    bool has_level = false;
  };

  // Reads on until the byte at `position` is there, if it can.
  bool reaches(std::size_t position) {
    while (source_.waiting().size() <= position) {
      if (!source_.read_more()) return false;
    }
    return true;
  }

  void take(std::size_t bytes) {
    line_ += std::ranges::count(source_.waiting().substr(0, bytes), '\n');
    source_.take(bytes);
  }

  bool skip(std::string_view blanks) {
    while (reaches(0) && is_one_of(source_.waiting()[0], blanks)) take(1);
    return reaches(0);
  }

  std::size_t end_of_string(std::size_t start) {
    std::size_t at = start + 1;
    for (; reaches(at) && source_.waiting()[at] != '"'; at += source_.waiting()[at] == '\\' ? 2 : 1) {
      if (at - start > kMaxLineBytes)
        source_.refuse(line_, fmt::format("a text is past the limit of {} bytes", kMaxLineBytes));
    }
    return std::min(at + 1, source_.waiting().size());
  }

  std::size_t length_of_scalar() {
    constexpr std::size_t kLongestWord = 400;
    if (source_.waiting()[0] == '"') return end_of_string(0);
    reaches(kLongestWord);
    return std::min({source_.waiting().find_first_of(" \t\n,]}", 1), source_.waiting().size(), kLongestWord});
  }

  // Nothing for a list with an object in it, an object without a key for a board, or anything too long.
  std::optional<std::size_t> length_of_possible_level() {
    constexpr std::size_t kLongestBoard = 1 << 20;
    const bool is_object = source_.waiting()[0] == '{';
    bool has_key = is_object && is_record_;
    int depth = 0;
    for (std::size_t at = 0; at < (has_key ? kMaxLineBytes : kLongestBoard) && reaches(at); ++at) {
      const char c = source_.waiting()[at];
      if (c == '"') {
        const std::size_t start = std::exchange(at, end_of_string(at) - 1);
        has_key = has_key || (is_object && depth == 1 && at > start &&
                              is_board_key(source_.waiting().substr(start + 1, at - start - 1)));
      }
      if (c == '{' && !is_object) break;
      depth += is_one_of(c, "[{") - is_one_of(c, "]}");
      if (depth == 0) return has_key || !is_object ? std::optional(at + 1) : std::nullopt;
    }
    return std::nullopt;
  }

  std::string read_key() {
    const std::size_t length = length_of_scalar();
    const OrderedJson key = parse_json(source_.waiting().substr(0, source_.waiting()[0] == '"' ? length : 0));
    take(length);
    if (!key.is_string() || !skip(" \t\n") || source_.waiting()[0] != ':') refuse_syntax(0);
    take(1);
    if (!skip(" \t\n")) refuse_syntax(0);
    return printable(key.get<std::string>());
  }

  [[noreturn]] void refuse_syntax(std::size_t ahead) {
    take(ahead);
    source_.refuse(line_, "this is not well-formed JSON");
  }

  std::optional<Record> read_member(std::span<const NotationPtr> notations) {
    const std::string key = !open_.empty() && open_.back().closer == '}' ? read_key() : "";
    const bool is_scalar = !is_one_of(source_.waiting()[0], "[{");
    const std::optional<std::size_t> length = is_scalar ? length_of_scalar() : length_of_possible_level();
    if (std::optional<OrderedJson> value = length ? parse_whole(*length) : std::nullopt) {
      std::optional<Level> level = level_in_record(*value, line_, notations);
      if (!level && is_record_ && is_record_(*value)) level = unreadable_level("it has no board", line_);
      if (level && level->title.empty()) level->title = key;
      // A board in no known notation must not fall apart into its rows.
      const bool is_leaf = is_scalar || lines_of_board(*value, {});
      if (!level && is_leaf && (expects_level() || (follows_level() && is_drawing(*value))))
        level = unreadable_level("this is no board in a known legend; see --legend", line_);
      if (level || is_leaf) take(*length);
      if (level) return Record{std::move(*level), std::move(*value)};
      other_values_ += is_leaf;
      if (is_leaf) return std::nullopt;
    }
    if (std::ssize(open_) == kMaxGroupDepth)
      source_.refuse(line_, fmt::format("nested past the limit of {} deep", kMaxGroupDepth));
    const bool is_list = source_.waiting()[0] == '[';
    open_.push_back({is_list ? ']' : '}', line_, is_list && (open_.empty() || lower_case(key) == "levels")});
    take(1);
    return std::nullopt;
  }

  // Gives nothing for a value that is past the limits of one level, and so must hold several levels.
  std::optional<OrderedJson> parse_whole(std::size_t length) {
    std::size_t fault_at = 0;
    OrderedJson value;
    try {
      value = parse_json(source_.waiting().substr(0, length), &fault_at);
    } catch (const InputError&) {
      return std::nullopt;
    }
    if (value.is_discarded()) refuse_syntax(std::max<std::size_t>(fault_at, 1) - 1);
    return value;
  }

  // Among levels, a member without a board keeps its position, and is reported.
  bool expects_level() const {
    return !open_.empty() && open_.back().closer == ']' &&
           (open_.back().lists_levels || open_.back().has_level);
  }

  bool follows_level() const { return !open_.empty() && open_.back().has_level; }

  // Rows of one length, which a list of names or a description hardly has.
  static bool is_drawing(const OrderedJson& value) {
    const Rows rows = lines_of_board(value, {}).value_or(Rows{});
    return rows.size() > 2 &&
           std::ranges::count(rows, rows[0].size(), &std::string::size) == std::ssize(rows);
  }

  std::optional<Record> leave() {
    if (open_.empty() || open_.back().closer != source_.waiting()[0]) refuse_syntax(0);
    take(1);
    const Open left = open_.back();
    open_.pop_back();
    if (left.has_level || !expects_level()) return std::nullopt;
    return Record{
        unreadable_level(R"(it has no board, under a key such as "board", "grid" or "map")", left.line)};
  }

  TextSource source_;
  IsRecord is_record_;
  std::int64_t line_ = 1;
  std::size_t other_values_ = 0;
  std::vector<Open> open_;
};

}  // namespace

std::unique_ptr<RecordSource> open_json_document(TextSource source, IsRecord is_record) {
  return std::make_unique<JsonDocument>(std::move(source), std::move(is_record));
}

}  // namespace levelsmith
