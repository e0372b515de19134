#include "levels/files/line_reader.h"

#include <fmt/format.h>

#include "levels/limits.h"

namespace levelsmith {
namespace {

constexpr std::string_view kTooMuchText = "past the limit of 64 MiB of text around one level";

}  // namespace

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
  if ((waiting_bytes_ += text.size()) > kMaxTextBytes) refuse(number, kTooMuchText);
  waiting_.push_back({std::string(text), ++lines_read_});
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
  waiting_bytes_ -= line.text.size();
  return line;
}

void TextAllowance::count(const Line& line, const LineReader& lines) {
  constexpr std::size_t kKeepingALine = 128;
  if ((bytes_ += line.text.size() + kKeepingALine) > kMaxTextBytes) lines.refuse(line.number, kTooMuchText);
}

}  // namespace levelsmith
