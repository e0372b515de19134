#include "levels/files/line_reader.h"

#include <fmt/format.h>

#include <utility>

#include "levels/limits.h"

namespace levelsmith {
namespace {

constexpr std::string_view kTooMuchText = "past the limit of 64 MiB of text around one level";

}  // namespace

LineReader::LineReader(std::deque<Line> lines) : source_(TextSource::from_memory("")) {
  for (Line& line : lines) keep(std::move(line));
}

void LineReader::filter_by(std::unique_ptr<LineFilter> filter) {
  filter_ = std::move(filter);
  waiting_bytes_ = 0;
  for (Line& line : std::exchange(waiting_, {})) admit(std::move(line));
}

void LineReader::admit(Line line) {
  if (!filter_) return keep(std::move(line));
  filter_->feed(line, [this](Line made) { keep(std::move(made)); });
}

void LineReader::keep(Line line) {
  if ((waiting_bytes_ += line.text.size() + sizeof(Line)) > kMaxTextBytes) refuse(line.number, kTooMuchText);
  waiting_.push_back(std::move(line));
}

bool LineReader::read_line() {
  const std::int64_t number = lines_read_ + 1;
  std::size_t end = std::string_view::npos;
  for (std::size_t searched = 0; end == std::string_view::npos;) {
    const std::string_view text = source_.waiting();
    end = text.find('\n', searched);
    if (text.substr(0, end).find('\0', searched) != std::string_view::npos)
      refuse(number, "a zero byte: this is not a text file");
    if (std::min(end, text.size()) > kMaxLineBytes)
      refuse(number, fmt::format("the line is past the limit of {} bytes", kMaxLineBytes));
    searched = text.size();
    if (end == std::string_view::npos && !source_.read_more()) break;
  }
  if (source_.waiting().empty()) return false;
  const std::string_view text = source_.waiting().substr(0, end);
  admit({std::string(text), ++lines_read_});
  source_.take(text.size() + (end == std::string_view::npos ? 0 : 1));
  return true;
}

const Line* LineReader::peek(std::size_t ahead) {
  while (waiting_.size() <= ahead) {
    if (!read_line()) return nullptr;
  }
  return &waiting_[ahead];
}

std::optional<Line> LineReader::next() {
  if (!peek()) return std::nullopt;
  Line line = std::move(waiting_.front());
  waiting_.pop_front();
  waiting_bytes_ -= line.text.size() + sizeof(Line);
  return line;
}

void TextAllowance::count(const Line& line, const LineReader& lines) {
  constexpr std::size_t kKeepingALine = 128;
  if ((bytes_ += line.text.size() + kKeepingALine) > kMaxTextBytes) lines.refuse(line.number, kTooMuchText);
}

}  // namespace levelsmith
