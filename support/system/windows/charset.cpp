#include "support/system/charset.h"

#include <windows.h>

#include <array>
#include <map>

#include "support/text.h"

namespace levelsmith {
namespace {

// The numbers of Microsoft's "Code Page Identifiers". These four it converts only for .NET.
constexpr UINT kUtf16Little = 1200;
constexpr UINT kUtf16Big = 1201;
constexpr UINT kUtf32Little = 12000;
constexpr UINT kUtf32Big = 12001;

std::optional<UINT> code_page_named(std::string_view encoding) {
  static const std::map<std::string_view, UINT> named{{"utf8", CP_UTF8},
                                                      {"utf16", kUtf16Little},
                                                      {"utf16le", kUtf16Little},
                                                      {"utf16be", kUtf16Big},
                                                      {"utf32", kUtf32Little},
                                                      {"utf32le", kUtf32Little},
                                                      {"utf32be", kUtf32Big},
                                                      {"gb18030", 54936},
                                                      {"euccn", 936},
                                                      {"big5", 950},
                                                      {"eucjp", 20932},
                                                      {"euckr", 949},
                                                      {"uhc", 949},
                                                      {"sjis", 932},
                                                      {"koi8r", 20866},
                                                      {"koi8u", 21866},
                                                      {"tis620", 874},
                                                      {"iso885911", 874},
                                                      {"latin2", 28592},
                                                      {"latin9", 28605},
                                                      {"macintosh", 10000},
                                                      {"maccyrillic", 10007},
                                                      {"maccentraleurope", 10029}};
  std::string name = lower_case(encoding);
  std::erase_if(name, [](char c) { return is_one_of(c, "-_ "); });
  if (named.contains(name)) return named.at(name);
  for (const auto& [opening, first] :
       {std::pair<std::string_view, UINT>{"windows", 0}, {"cp", 0}, {"ibm", 0}, {"iso8859", 28590}}) {
    const std::optional<UINT> number =
        name.starts_with(opening) ? parse_number<UINT>(name.substr(opening.size())) : std::nullopt;
    if (number) return first + *number;
  }
  return std::nullopt;
}

bool append_as_utf8(std::wstring_view character, std::string& text) {
  std::array<char, 8> bytes{};
  const int length =
      WideCharToMultiByte(CP_UTF8, WC_ERR_INVALID_CHARS, character.data(), static_cast<int>(character.size()),
                          bytes.data(), static_cast<int>(bytes.size()), nullptr, nullptr);
  text.append(bytes.data(), length);
  return length > 0;
}

// Windows cannot say where a text went wrong, so this goes a character at a time.
class CodePage : public Charset {
 public:
  explicit CodePage(UINT page) : page_(page) {
    unit_ = page == kUtf16Little || page == kUtf16Big ? 2 : page == kUtf32Little || page == kUtf32Big ? 4 : 1;
    if (CPINFO facts{}; unit_ == 1 && GetCPInfo(page, &facts)) longest_ = facts.MaxCharSize;
  }

  bool is_known() const { return unit_ > 1 || IsValidCodePage(page_); }

  bool convert(std::string_view& bytes, std::string& text) override {
    for (std::size_t length = unit_; length <= bytes.size();) {
      if (const std::wstring character = widened(bytes.substr(0, length)); append_as_utf8(character, text)) {
        bytes.remove_prefix(length);
        length = unit_;
      } else if ((length += unit_) > longest_) {
        return false;
      }
    }
    return true;
  }

 private:
  // Empty if the bytes are no whole character.
  std::wstring widened(std::string_view bytes) const {
    std::wstring wide(2, 0);
    if (unit_ == 1) {
      wide.resize(MultiByteToWideChar(page_, MB_ERR_INVALID_CHARS, bytes.data(),
                                      static_cast<int>(bytes.size()), wide.data(), 2));
      return wide;
    }
    wide.clear();
    for (; !bytes.empty(); bytes.remove_prefix(unit_)) {
      const bool is_big = page_ == kUtf16Big || page_ == kUtf32Big;
      char32_t code = 0;
      for (std::size_t i = 0; i < unit_; ++i)
        code = code << 8 | static_cast<unsigned char>(bytes[is_big ? i : unit_ - 1 - i]);
      if (code > 0x10ffff) return {};
      if (code > 0xffff) wide += static_cast<wchar_t>(0xd800 + ((code - 0x10000) >> 10));
      wide += static_cast<wchar_t>(code > 0xffff ? 0xdc00 + (code & 0x3ff) : code);
    }
    return wide;
  }

  UINT page_;
  std::size_t unit_;
  std::size_t longest_ = 4;
};

}  // namespace

std::unique_ptr<Charset> Charset::open(const std::string& encoding) {
  const std::optional<UINT> page = code_page_named(encoding);
  if (!page) return nullptr;
  if (CodePage charset(*page); charset.is_known()) return std::make_unique<CodePage>(charset);
  // Without the four-byte characters of GB 18030, GBK is the same.
  return *page == code_page_named("gb18030") ? open("cp936") : nullptr;
}

}  // namespace levelsmith
