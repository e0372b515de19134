#include "levels/files/encoding.h"

#include <uchardet.h>

#include <algorithm>
#include <array>

#include "support/text.h"

namespace levelsmith {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view kReplacement = "\ufffd";

bool is_high(char c) {
  return (c & 0x80) != 0;
}

// What files that go by these names really hold.
std::string widened(const std::string& encoding) {
  const std::string name = lower_case(encoding);
  if (is_western(name)) return "WINDOWS-1252";
  if (name == "gb2312" || name == "gbk") return "GB18030";
  return name == "shift_jis" || name == "shift-jis" ? "CP932" : encoding;
}

std::optional<std::string> decoded_cleanly(std::string_view sample, const std::string& encoding) {
  std::optional<Decoder> decoder = encoding.empty() ? std::nullopt : Decoder::open(encoding);
  std::string text;
  return decoder && decoder->decode_all(sample, text) ? std::optional(text) : std::nullopt;
}

std::string by_statistics(std::string_view sample) {
  const std::unique_ptr<uchardet, void (*)(uchardet_t)> detector(uchardet_new(), uchardet_delete);
  uchardet_handle_data(detector.get(), sample.data(), sample.size());
  uchardet_data_end(detector.get());
  return uchardet_get_charset(detector.get());
}

// Accents sit in Latin words, and signs stand alone; other scripts make whole words of high bytes.
bool looks_latin(std::string_view sample) {
  constexpr std::string_view kRareInLatin = "\x81\x82\x83\x88\x89\x8b\x90\x98\x9b";
  for (std::size_t at = 0; at < sample.size(); ++at) {
    const std::size_t start = at;
    for (; at < sample.size() && is_high(sample[at]); ++at) {
      if (is_one_of(sample[at], kRareInLatin)) return false;
    }
    const bool in_word =
        (start > 0 && is_letter(sample[start - 1])) || (at < sample.size() && is_letter(sample[at]));
    if (at - start > (in_word ? 3 : 1)) return false;
  }
  return true;
}

// From Greek to Thai.
bool has_other_alphabet(std::string_view text) {
  return std::ranges::any_of(text, [](unsigned char c) { return c >= 0xce && c <= 0xe0; });
}

// Its small letters are the last 32 codes, which Chinese seldom uses.
bool looks_cyrillic(std::string_view sample) {
  return std::ranges::count_if(sample, [](unsigned char c) { return c >= 0xe0; }) * 3 >
         std::ranges::count_if(sample, is_high) * 2;
}

bool is_mostly_utf8(std::string_view sample) {
  int balance = 0;
  for (std::size_t at = 0; at < sample.size();
       at += std::max<std::size_t>(1, utf8_length(sample.substr(at)))) {
    if (is_high(sample[at])) balance += utf8_length(sample.substr(at)) > 0 ? 1 : -3;
  }
  return balance >= 0;
}

}  // namespace

std::optional<Decoder> Decoder::open(const std::string& encoding) {
  std::unique_ptr<Charset> charset = Charset::open(widened(encoding));
  if (!charset) return std::nullopt;
  const std::string name = lower_case(encoding);
  if (name.starts_with("utf-32")) return Decoder(std::move(charset), 4);
  return Decoder(std::move(charset), name.starts_with("utf-16") ? 2 : 1);
}

bool Decoder::decode(std::string_view& bytes, std::string& text) {
  bool clean = true;
  while (!bytes.empty() && !charset_->convert(bytes, text)) {
    text += kReplacement;
    bytes.remove_prefix(std::min(unit_, bytes.size()));
    clean = false;
  }
  return clean;
}

bool Decoder::decode_all(std::string_view bytes, std::string& text) {
  const bool clean = decode(bytes, text);
  charset_->finish(text);
  text.append(bytes.empty() ? "" : kReplacement);
  return clean && bytes.empty();
}

bool is_western(std::string_view encoding) {
  std::string name = lower_case(encoding);
  std::erase_if(name, [](char c) { return is_one_of(c, "-_ "); });
  return std::ranges::count(
             std::array{"iso88591", "88591", "latin1", "usascii", "ascii", "ansi", "windows1252", "cp1252"},
             name) > 0;
}

bool is_utf8(std::string_view bytes) {
  while (!bytes.empty()) {
    const std::size_t length = is_high(bytes[0]) ? utf8_length(bytes) : 1;
    if (length == 0) return false;
    bytes.remove_prefix(length);
  }
  return true;
}

std::optional<std::string> wide_encoding(std::string_view opening) {
  for (const auto& [mark, encoding] : {std::pair{"\xff\xfe\0\0"sv, "UTF-32LE"},
                                       {"\0\0\xfe\xff"sv, "UTF-32BE"},
                                       {"\xff\xfe"sv, "UTF-16LE"},
                                       {"\xfe\xff"sv, "UTF-16BE"}}) {
    if (opening.starts_with(mark)) return encoding;
  }
  std::array<std::size_t, 2> zeros{};
  for (std::size_t i = 0; i < opening.size(); ++i) zeros[i % 2] += opening[i] == 0;
  const auto [few, many] = std::minmax(zeros[0], zeros[1]);
  if (many * 4 <= opening.size() || few * 8 > many) return std::nullopt;
  return zeros[1] == many ? "UTF-16LE" : "UTF-16BE";
}

std::optional<std::string> declared_encoding(std::string_view opening) {
  opening = trim(opening, " \t\r\n");
  if (!opening.starts_with("<?xml")) return std::nullopt;
  const std::string_view declaration = opening.substr(0, opening.find("?>"));
  const std::size_t key = declaration.find("encoding");
  if (key == std::string_view::npos) return std::nullopt;
  const std::string_view value = trim(declaration.substr(key + 8), " =\"'");
  const std::string name(value.substr(0, value.find_first_of("\"'")));
  const auto opens_name = [&](std::string_view form) { return lower_case(name).starts_with(form); };
  if (name.empty() || std::ranges::any_of(std::array{"utf", "ucs", "unicode", "iso-10646"}, opens_name))
    return std::nullopt;
  return name;
}

// Level files often have only a few words to go by, and on so few the statistics are not to be trusted alone.
Guess guess_encoding(std::string_view sample) {
  constexpr std::ptrdiff_t kEnoughForStatistics = 40;
  if (is_mostly_utf8(sample)) return {"UTF-8"};
  const bool enough = std::ranges::count_if(sample, is_high) >= kEnoughForStatistics;
  const std::string likely = by_statistics(sample);
  const std::optional<std::string> likely_text = decoded_cleanly(sample, likely);
  const bool is_likely_multibyte =
      std::ranges::count(std::array{"SHIFT_JIS", "GB18030", "BIG5", "EUC-JP", "EUC-KR", "UHC"}, likely) > 0;
  if (looks_latin(sample)) return {enough && likely_text ? likely : "WINDOWS-1252"};
  if (likely_text && (is_likely_multibyte || (enough && has_other_alphabet(*likely_text))))
    return {likely, is_likely_multibyte};
  if (looks_cyrillic(sample)) return {"WINDOWS-1251"};
  if (decoded_cleanly(sample, "EUC-CN")) return {"GB18030", true};
  // Its half-width letters fill the range that most other code pages use, and real text seldom has them.
  const std::optional<std::string> japanese = decoded_cleanly(sample, "CP932");
  if (japanese && japanese->find("\xef\xbd") == std::string::npos &&
      japanese->find("\xef\xbe") == std::string::npos)
    return {"SHIFT_JIS", true};
  return {likely_text ? likely : "WINDOWS-1252"};
}

}  // namespace levelsmith
