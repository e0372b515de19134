#include "levels/notation/source_code.h"

#include <algorithm>
#include <nlohmann/json.hpp>
#include <utility>

#include "levels/limits.h"
#include "levels/notation/layout.h"
#include "support/text.h"

namespace levelsmith {
namespace {

bool is_word_letter(char c) {
  return is_letter(c) || is_digit(c) || c == '_';
}

class SourceCode : public LineFilter {
 public:
  void feed(const Line& line, const Emit& emit) override {
    emit_ = &emit;
    number_ = line.number;
    has_cells_ = has_code_ = false;
    for (std::string_view rest = line.text; !rest.empty();) rest = scan(rest);
    if (!closer_.empty() && closer_ != "*/") end_line_in_string();
    const bool is_gap = trim(line.text).empty() && closer_.empty();
    if (is_gap || (has_code_ && !has_cells_)) put("");
  }

 private:
  // An open bracket. It is a row if it holds nothing but cells.
  struct List {
    std::vector<std::pair<std::int64_t, Cells>> lines{};
    std::size_t cells = 0;
    bool is_flat = true;
    int rows = 0;
  };

  void put(std::string_view text, std::optional<std::int64_t> number = {}) const {
    (*emit_)({std::string(text), number.value_or(number_)});
  }

  // Takes something off the front, and returns the rest.
  std::string_view scan(std::string_view rest) {
    if (closer_ == "*/") {
      const std::size_t end = rest.find(closer_);
      if (end == std::string_view::npos) return "";
      closer_ = "";
      return rest.substr(end + 2);
    }
    if (!closer_.empty()) return scan_string(rest);
    for (const std::string_view comment : {"#", "//", "--", ";;"}) {
      if (rest.starts_with(comment)) return "";
    }
    constexpr std::array<std::pair<std::string_view, std::string_view>, 8> kOpeners{{{"/*", "*/"},
                                                                                     {"R\"(", ")\""},
                                                                                     {R"(""")", R"(""")"},
                                                                                     {"'''", "'''"},
                                                                                     {"`", "`"},
                                                                                     {"\"", "\""},
                                                                                     {"'", "'"},
                                                                                     {"@\"", "\""}}};
    for (const auto& [opener, closer] : kOpeners) {
      if (!rest.starts_with(opener)) continue;
      closer_ = closer;
      may_span_lines_ = opener != "\"" && opener != "'";
      string_rows_ = 0;
      return rest.substr(opener.size());
    }
    if (is_one_of(rest[0], "[({")) open_list();
    if (is_one_of(rest[0], "])}")) close_list();
    if (const std::size_t length = take_scalar(rest); length > 0) return rest.substr(length);
    const bool is_number = is_digit(rest[0]) || rest.starts_with("...") ||
                           (rest[0] == '-' && rest.size() > 1 && is_digit(rest[1]));
    if (!is_number && !is_word_letter(rest[0])) return rest.substr(1);
    const auto* end = std::find_if_not(rest.begin() + 1, rest.end(), [&](char c) {
      return is_word_letter(c) || (is_number && is_one_of(c, ".+"));
    });
    const std::string_view word(rest.begin(), end);
    if (is_number || word.size() == 1 || word == "None" || word == "null") {
      add_cell(word);
    } else {
      has_code_ = true;
      if (!lists_.empty()) lists_.back().is_flat = false;
    }
    return rest.substr(word.size());
  }

  // From version 2, NumPy prints a list's cell as np.int64(5). Returns its length, or 0 if there is none.
  std::size_t take_scalar(std::string_view rest) {
    constexpr std::size_t kLongest = 40;
    if (!rest.starts_with("np.") && !rest.starts_with("numpy.") && !rest.starts_with("tensor(")) return 0;
    rest = rest.substr(0, kLongest);
    const std::size_t opening = rest.find('(');
    const std::size_t closing = rest.find(')', opening);
    if (closing == std::string_view::npos) return 0;
    const std::string_view cell = rest.substr(opening + 1, closing - opening - 1);
    const bool is_symbol =
        cell.size() > 2 && cell.front() == '\'' && utf8_length(cell.substr(1)) + 2 == cell.size();
    if (!is_symbol && !parse_number<double>(cell)) return 0;
    add_cell(is_symbol ? cell.substr(1, cell.size() - 2) : cell);
    return closing + 1;
  }

  std::string_view scan_string(std::string_view rest) {
    if (rest.starts_with(closer_)) {
      rest.remove_prefix(std::exchange(closer_, "").size());
      end_string(trim(rest).starts_with(':'));
      return rest;
    }
    if (rest[0] != '\\') {
      text_ += rest[0];
      return rest.substr(1);
    }
    constexpr std::size_t kCodeEscape = 6;  // \u221a
    if (rest.size() >= kCodeEscape && rest[1] == 'u') {
      // A character beyond the first 65,536 takes two.
      const std::size_t length = is_one_of(rest[2], "dD") && rest.substr(kCodeEscape).starts_with("\\u")
                                     ? 2 * kCodeEscape
                                     : kCodeEscape;
      const auto decoded =
          nlohmann::json::parse("\"" + std::string(rest.substr(0, length)) + "\"", nullptr, false);
      if (decoded.is_string()) {
        text_ += decoded.get<std::string>();
        return rest.substr(length);
      }
    }
    if (rest.size() == 1) {
      is_continued_ = true;
    } else if (rest[1] == 'n') {
      end_string_row();
    } else if (rest[1] != 'r') {
      text_ += rest[1] == 't' ? '\t' : rest[1];
    }
    return rest.substr(std::min<std::size_t>(2, rest.size()));
  }

  void end_string_row() {
    put(std::exchange(text_, ""));
    ++string_rows_;
    has_cells_ = true;
    if (lists_.empty()) return;
    lists_.back().is_flat = false;
    ++lists_.back().rows;
  }

  void end_line_in_string() {
    if (std::exchange(is_continued_, false)) return;
    if (may_span_lines_) return end_string_row();
    closer_ = "";  // It was an apostrophe.
    text_.clear();
  }

  void end_string(bool is_key) {
    if (string_rows_ == 0 && (is_key || text_.empty())) return text_.clear();
    if (string_rows_ == 0 && utf8_length(text_) == text_.size()) return add_cell(std::exchange(text_, ""));
    if (!trim(text_).empty()) end_string_row();
    text_.clear();
    if (string_rows_ > 1) put("");
  }

  void add_cell(std::string_view cell) {
    if (lists_.empty()) return;
    List& list = lists_.back();
    if (!list.is_flat || ++list.cells > std::size_t{kMaxSide + 1} * (kMaxSide + 1)) return;
    if (list.lines.empty() || list.lines.back().first != number_) list.lines.emplace_back(number_, Cells{});
    list.lines.back().second.emplace_back(cell);
    has_cells_ = true;
  }

  void open_list() {
    if (!lists_.empty()) lists_.back().is_flat = false;
    if (lists_.size() == kMaxGroupDepth) lists_.erase(lists_.begin());  // Only the innermost matter.
    lists_.emplace_back();
  }

  void close_list() {
    if (lists_.empty()) return;
    List list = std::move(lists_.back());
    lists_.pop_back();
    // A pair by itself is more likely a size or a place.
    if (list.is_flat && list.cells >= (lists_.empty() ? 3U : 2U)) put_cells(list);
    if (list.rows > 1) put("");
    if (list.rows == 1 && !lists_.empty()) ++lists_.back().rows;
  }

  // One list may hold a whole board, a row a line; but NumPy also wraps a long row.
  void put_cells(List& list) {
    const auto is_like_first = [&](const auto& line) {
      return line.second.size() == list.lines[0].second.size();
    };
    const bool is_board = std::ranges::all_of(list.lines, is_like_first) && list.lines[0].second.size() > 1 &&
                          (list.lines.size() > 2 || lists_.empty());
    Cells row;
    for (const auto& [number, cells] : list.lines) {
      row.insert(row.end(), cells.begin(), cells.end());
      if (!is_board && number != list.lines.back().first) continue;
      put(join_cells(std::exchange(row, {}), Layout::kBracketed), number);
      ++list.rows;
    }
    has_cells_ = true;
  }

  const Emit* emit_ = nullptr;
  std::int64_t number_ = 0;
  bool has_cells_ = false;  // In this line.
  bool has_code_ = false;
  std::vector<List> lists_;
  std::string_view closer_;  // Of the string or comment that is open.
  bool may_span_lines_ = false;
  bool is_continued_ = false;
  std::string text_;
  int string_rows_ = 0;
};

}  // namespace

std::unique_ptr<LineFilter> unwrap_source_code() {
  return std::make_unique<SourceCode>();
}

}  // namespace levelsmith
