#include "levels/files/text_source.h"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <utility>

#include "levels/limits.h"
#include "support/error.h"
#include "support/system/paths.h"
#include "support/text.h"

namespace levelsmith {
namespace {

constexpr std::string_view kFileTooLarge = "the file is past the limit of 1 GiB";
constexpr char kLatinHardSpace = '\xa0';

// Each with its ending.
template <class Visit>
void for_each_line(std::string_view bytes, Visit visit) {
  while (!bytes.empty()) {
    const std::size_t length = std::min(bytes.find_first_of("\r\n"), bytes.size() - 1) + 1;
    visit(bytes.substr(0, length));
    bytes.remove_prefix(length);
  }
}

// True of a board that was pasted from the web and saved in any Windows code page.
bool is_ascii_but_for_hard_spaces(std::string_view line) {
  return std::ranges::all_of(line, [](char c) { return (c & 0x80) == 0 || c == kLatinHardSpace; });
}

}  // namespace

TextSource::TextSource(const std::string& path, ReadOptions options)
    : name_(path), options_(std::move(options)), file_(path == "-" ? File(stdin) : open_file(path, "rb")) {
  std::error_code error;
  if (const auto size = size_of_file(path, error); !error && size > kMaxFileBytes) refuse({}, kFileTooLarge);
  read_bytes();
  choose_encoding();
}

TextSource TextSource::from_memory(std::string bytes, std::string name, ReadOptions options) {
  TextSource source;
  source.name_ = std::move(name);
  source.options_ = std::move(options);
  source.bytes_ = std::move(bytes);
  source.choose_encoding();
  return source;
}

std::string TextSource::placed(std::optional<std::int64_t> line, std::string_view message) const {
  return line ? fmt::format("{}:{}: {}", name_, *line, message) : fmt::format("{}: {}", name_, message);
}

void TextSource::refuse(std::optional<std::int64_t> line, std::string_view cause) const {
  throw InputError(placed(line, cause));
}

void TextSource::warn(std::optional<std::int64_t> line, std::string_view message) const {
  options_.warn(placed(line, message));
}

void TextSource::inform(std::string_view message) const {
  if (!message.empty()) options_.inform(placed({}, message));
}

bool TextSource::read_bytes() {
  constexpr std::size_t kPieceBytes = 1 << 16;
  if (!file_) return false;
  const std::size_t kept = bytes_.size();
  bytes_.resize(kept + kPieceBytes);
  bytes_.resize(kept + std::fread(&bytes_[kept], 1, kPieceBytes, file_.get()));
  if (std::ferror(file_.get()) != 0) throw_file_error(name_, "read");
  if ((bytes_read_ += bytes_.size() - kept) > kMaxFileBytes) refuse({}, kFileTooLarge);
  if (bytes_.size() - kept < kPieceBytes) file_.reset();
  return true;
}

void TextSource::choose_encoding() {
  const std::string_view opening = std::string_view(bytes_).substr(0, 4096);
  if (!options_.encoding.empty()) {
    known_ = Decoder::open(options_.encoding);
    if (!known_)
      throw InputError(
          fmt::format("--encoding: '{}' is unknown; see iconv -l", printable(options_.encoding)));
  } else if (const std::optional<std::string> wide = wide_encoding(opening)) {
    known_ = Decoder::open(*wide);
  } else if (const std::optional<std::string> declared = declared_encoding(opening)) {
    // Editors save UTF-8 under a declaration of Latin-1, and real Latin-1 is all but never valid UTF-8.
    std::optional<Decoder>& decoder = is_western(*declared) ? guessed_ : known_;
    decoder = Decoder::open(*declared);
    if (!decoder) warn(1, fmt::format("the encoding '{}' is unknown", printable(*declared)));
  }
}

bool TextSource::read_more() {
  text_.erase(0, std::exchange(taken_, 0));
  for (const std::size_t before = text_.size(); text_.size() == before;) {
    if (!file_ && bytes_.empty()) return false;
    append_tidily(decode_some(!file_));
    read_bytes();
  }
  return true;
}

std::string TextSource::decode_some(bool is_last) {
  std::string text;
  std::string_view rest = bytes_;
  if (known_ && is_last) {
    known_->decode_all(std::exchange(rest, ""), text);
  } else if (known_) {
    known_->decode(rest, text);
  } else {
    // Whole lines if there are any; else as far as a byte that is never part of a longer character.
    std::size_t end = is_last ? rest.size() - 1 : rest.find_last_of("\r\n");
    if (end == std::string_view::npos) end = rest.find_last_of(" <>\",");
    end = std::min(end, rest.size() - 1) + 1;
    text = decode_lines(rest.substr(0, end));
    rest.remove_prefix(end);
  }
  bytes_ = std::string(rest);
  return text;
}

void TextSource::guess_from(std::string_view bytes) {
  std::string sample;
  int valid_lines = 0;
  int invalid_lines = 0;
  for_each_line(bytes, [&](std::string_view line) {
    if (is_ascii_but_for_hard_spaces(line)) return;
    ++(is_utf8(line) ? valid_lines : invalid_lines);
    if (!is_utf8(line)) sample += line;
  });
  if (sample.empty()) return;
  const Guess guess = guess_encoding(sample);
  guessed_ = Decoder::open(guess.encoding);
  // A short line in an East Asian code page can be valid UTF-8 by chance.
  trusts_utf8_ = !guess.is_multibyte || valid_lines > invalid_lines;
  warn({},
       fmt::format("not clean UTF-8, and read as {}; if titles look wrong, give --encoding", guess.encoding));
}

std::string TextSource::decode_lines(std::string_view bytes) {
  if (trusts_utf8_ && is_utf8(bytes)) return std::string(bytes);
  if (!guessed_) guess_from(bytes);
  std::string text;
  for_each_line(bytes, [&](std::string_view line) {
    if (is_ascii_but_for_hard_spaces(line)) {
      std::ranges::replace_copy(line, std::back_inserter(text), kLatinHardSpace, ' ');
    } else if (!guessed_ || (trusts_utf8_ && is_utf8(line))) {
      text += line;
    } else {
      // Apart from its ending, which a cut-off character must not take with it.
      const std::string_view content = trim_right(line, "\r\n");
      guessed_->decode_all(content, text);
      text += line.substr(content.size());
    }
  });
  return text;
}

void TextSource::append_tidily(std::string_view text) {
  // Byte-order marks go wherever they are, since files get joined end to end.
  constexpr std::array<std::pair<std::string_view, std::string_view>, 8> kStandIns{{{"\u00a0", " "},
                                                                                    {"\u2007", " "},
                                                                                    {"\u202f", " "},
                                                                                    {"\ufeff", ""},
                                                                                    {"\u200b", ""},
                                                                                    {"\u0085", "\n"},
                                                                                    {"\u2028", "\n"},
                                                                                    {"\u2029", "\n"}}};
  constexpr char kDosEndOfFile = '\x1a';
  for (std::size_t at = 0; at < text.size(); ++at) {
    const char c = text[at];
    // "\r\r\n" is one ending that was converted twice, so a second "\r" waits for what follows it.
    const int returns = std::exchange(carriage_returns_, c == '\r' ? std::min(carriage_returns_ + 1, 2) : 0);
    if (returns == 2 && c != '\n') text_ += '\n';
    if (c == '\r' || c == '\n') {
      if (returns == 0) text_ += '\n';
    } else if ((c & 0xc0) == 0xc0) {
      const auto* odd = std::ranges::find_if(
          kStandIns, [&](const auto& pair) { return text.substr(at).starts_with(pair.first); });
      text_ += odd == kStandIns.end() ? text.substr(at, 1) : odd->second;
      at += odd == kStandIns.end() ? 0 : odd->first.size() - 1;
    } else if (c != kDosEndOfFile && c != '\f') {
      text_ += c;
    }
  }
}

}  // namespace levelsmith
