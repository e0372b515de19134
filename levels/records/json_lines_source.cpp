#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "levels/files/line_reader.h"
#include "levels/limits.h"
#include "levels/records/sources.h"
#include "support/error.h"
#include "support/text.h"

namespace levelsmith {
namespace {

// A broken line costs only its own level.
class JsonLines : public RecordSource {
 public:
  explicit JsonLines(TextSource source) : lines_(std::move(source)) {}

  const TextSource& text() const override { return lines_.source(); }

  std::size_t other_values() const override {
    return other_values_ + (within_line_ ? within_line_->other_values() : 0);
  }

  std::optional<Record> next(std::span<const NotationPtr> notations) override {
    if (std::optional<Record> inner = next_within_line(notations)) return inner;
    while (lines_.peek() && trim(lines_.peek()->text).empty()) lines_.next();
    std::optional<Line> line = lines_.next();
    if (!line) return std::nullopt;
    const bool is_first = std::exchange(number_, line->number) == 0;
    OrderedJson value;
    try {
      value = parse_json(line->text);
    } catch (const InputError& error) {
      lines_.refuse(number_, error.what());
    }
    if (!value.is_object() && is_first) lines_.refuse(number_, "this line is not a whole JSON object");
    if (!value.is_object()) return Record{unreadable_level("this line is not a whole JSON object", number_)};
    if (std::optional<Level> level = level_in_record(value, number_, notations))
      return Record{std::move(*level), std::move(value)};
    within_line_ = open_json_document(TextSource::from_memory(std::move(line->text)));
    if (std::optional<Record> inner = next_within_line(notations)) return inner;
    if (is_first && !value.contains("board")) return std::nullopt;
    return Record{unreadable_level("there is no \"board\" with rows in it", number_)};
  }

 private:
  std::optional<Record> next_within_line(std::span<const NotationPtr> notations) {
    std::optional<Record> record = within_line_ ? within_line_->next(notations) : std::nullopt;
    if (!record) {
      other_values_ = other_values();
      within_line_.reset();
    }
    if (record) std::ranges::fill(record->level.row_lines, number_);
    return record;
  }

  LineReader lines_;
  std::int64_t number_ = 0;
  std::size_t other_values_ = 0;
  std::unique_ptr<RecordSource> within_line_;
};

// Of the line that opens a block of code in Markdown, as chat programs give JSON.
std::size_t fence_length(std::string_view opening) {
  return opening.starts_with("```") ? std::min(opening.find('\n'), opening.size()) : 0;
}

}  // namespace

bool is_json(std::string_view opening) {
  opening = trim(opening.substr(fence_length(opening)), " \t\n[");
  return opening.starts_with('{') && trim(opening.substr(1), " \t\n").starts_with('"');
}

std::unique_ptr<RecordSource> open_json(TextSource source, IsRecord is_record) {
  // A longer first line is a whole document, unless it has a board of its own.
  constexpr std::size_t kLongLine = 1 << 16;
  constexpr std::size_t kOpening = 1 << 10;
  while (source.waiting().size() < kLongLine && source.read_more()) {
  }
  if (const std::size_t fence = fence_length(source.waiting()); fence > 0) {
    source.take(fence);
    return open_json_document(std::move(source), std::move(is_record));
  }
  const std::string_view opening = trim(source.waiting().substr(0, kLongLine), " \t\n");
  const std::string_view line = trim(opening.substr(0, opening.find('\n')));
  const std::string_view start = line.substr(0, std::min(line.find('['), kOpening));
  const bool is_cut = line.size() == opening.size() && source.waiting().size() >= kLongLine;
  const bool is_lines =
      line.starts_with('{') &&
      (is_cut ? start.find("\"board\"") != std::string_view::npos
              : line.ends_with('}') && std::ranges::count(line, '{') <= std::ranges::count(line, '}'));
  return is_lines ? std::make_unique<JsonLines>(std::move(source))
                  : open_json_document(std::move(source), std::move(is_record));
}

OrderedJson parse_json(std::string_view text, std::size_t* fault_at) {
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
  try {
    return OrderedJson::parse(text, keep_limits);
  } catch (const OrderedJson::parse_error& error) {
    if (fault_at != nullptr) *fault_at = std::min(error.byte, text.size());
  } catch (const OrderedJson::exception&) {
    // A number is out of range.
  }
  return OrderedJson::value_t::discarded;
}

}  // namespace levelsmith
