#include <fmt/format.h>

#include <array>

#include "levels/puzzlescript/written_rule.h"
#include "support/text.h"

namespace levelsmith::puzzlescript {
namespace {

// In the order of Prefix.
constexpr std::array<std::string_view, 18> kPrefixWords{
    "left", "up", "right", "down",       "action",   "stationary", "",       "no",       ">",
    "v",    "<",  "^",     "horizontal", "vertical", "orthogonal", "moving", "parallel", "perpendicular"};
// In the order of Command's flags.
constexpr std::array<std::string_view, 5> kCommandWords{"again", "cancel", "restart", "win", "checkpoint"};

std::vector<std::string> tokens_in(std::string_view code) {
  std::string spread;
  for (std::size_t i = 0; i < code.size(); ++i) {
    const std::size_t length = code.substr(i, 2) == "->" ? 2 : is_one_of(code[i], i == 0 ? "+[]|" : "[]|");
    spread += length == 0 ? std::string{code[i]} : fmt::format(" {} ", code.substr(i, length));
    i += length == 2;
  }
  return words_in(folded(spread));
}

bool is_sound(std::string_view word) {
  return word.starts_with("sfx") && parse_number<unsigned>(word.substr(3)).value_or(11) <= 10;
}

class RuleParser {
 public:
  RuleParser(const CodeLine& line, const Names& names, const Source& source)
      : line_(line.number), names_(names), source_(source), tokens_(tokens_in(line.lead)) {}

  std::optional<WrittenRule> parse() {
    const auto arrow = std::ranges::find(tokens_, "->");
    if (arrow != tokens_.end() &&
        std::count(tokens_.begin(), arrow, "[") > std::count(tokens_.begin(), arrow, "]"))
      return leave_out("its arrow stands inside brackets");
    while (peek() != "[") read_modifier(take());
    if (rule_.directions.empty()) rule_.directions = {kUp, kDown, kLeft, kRight};
    if (rule_.is_late && rule_.is_rigid) refuse("a late rule cannot be rigid");
    const Side before = read_side(false);
    if (take() != "->") refuse("a rule needs an arrow, and can have no comment inside it");
    const Side after = read_side(true);
    if (!peek().empty()) refuse("a rule has only one arrow");
    rule_.replaces = !after.empty();
    if (before.size() != after.size() && (rule_.replaces || !has_command_))
      return leave_out("its two sides differ in their number of patterns");
    for (std::size_t i = 0; i < before.size(); ++i) pair_up(before[i], rule_.replaces ? after[i] : before[i]);
    return std::move(rule_);
  }

 private:
  using Row = std::vector<std::vector<Term>>;
  using Side = std::vector<Row>;

  [[noreturn]] void refuse(std::string_view cause) const { source_.refuse(line_, printable(cause)); }

  std::nullopt_t leave_out(std::string_view cause) const {
    source_.warn(line_, fmt::format("PuzzleScript leaves this rule out, as {}", cause));
    return std::nullopt;
  }

  std::string_view peek() const { return next_ < tokens_.size() ? std::string_view(tokens_[next_]) : ""; }
  std::string_view take() {
    const std::string_view token = peek();
    if (token == "random" || token == "randomdir")
      refuse(fmt::format("'{}' makes this a game of chance, which has no verdict", token));
    ++next_;
    return token;
  }

  static std::optional<Prefix> prefix_named(std::string_view word) {
    const auto* found = std::ranges::find(kPrefixWords, word);
    if (word.empty() || found == kPrefixWords.end()) return std::nullopt;
    return static_cast<Prefix>(found - kPrefixWords.begin());
  }

  void read_modifier(std::string_view word) {
    const Prefix prefix = prefix_named(word).value_or(Prefix::kNone);
    std::vector<Direction>& directions = rule_.directions;
    const std::size_t before = directions.size();
    if (prefix <= Prefix::kDown) directions.push_back(static_cast<Direction>(prefix));
    if (prefix == Prefix::kVertical || prefix == Prefix::kOrthogonal)
      directions.insert(directions.end(), {kUp, kDown});
    if (prefix == Prefix::kHorizontal || prefix == Prefix::kOrthogonal)
      directions.insert(directions.end(), {kLeft, kRight});
    if (word == "late") {
      rule_.is_late = true;
    } else if (word == "rigid") {
      rule_.is_rigid = true;
    } else if (word == "+" && next_ == 1) {
      rule_.joins_group = true;
    } else if (word.empty()) {
      refuse("a rule needs a pattern in square brackets");
    } else if (directions.size() == before) {
      refuse(fmt::format("'{}' cannot open a rule in PuzzleScript; its forks are not read", word));
    }
  }

  bool read_command(std::string_view word) {
    const auto* found = std::ranges::find(kCommandWords, word);
    if (names_.contains(word) || (found == kCommandWords.end() && word != "message" && !is_sound(word)))
      return false;
    if (found != kCommandWords.end()) rule_.commands |= 1U << (found - kCommandWords.begin());
    if (word == "message") next_ = tokens_.size();
    return has_command_ = true;
  }

  Side read_side(bool is_right) {
    Side side;
    while (!peek().empty() && peek() != "->") {
      const std::string_view word = take();
      if (word == "[") {
        side.push_back(read_row(is_right));
      } else if (names_.contains(word) || prefix_named(word) || word == "|" || word == "rigid") {
        source_.warn(line_, printable(fmt::format("'{}' does nothing outside the brackets", word)));
      } else if (!is_right || !read_command(word)) {
        refuse(is_right ? fmt::format("PuzzleScript has no command '{}'; its forks are not read", word)
                        : fmt::format("'{}' cannot stand before the arrow", word));
      }
    }
    return side;
  }

  Row read_row(bool is_right) {
    Row row(1);
    std::vector<Term> further_parts;  // Of aggregates. The official engine puts them at the cell's end.
    while (true) {
      std::string_view word = take();
      if (word == "]" || word == "|") {
        row.back().insert(row.back().end(), further_parts.begin(), further_parts.end());
        further_parts.clear();
        if (word == "]") return row;
        row.emplace_back();
      } else if (word == "...") {
        row.back().push_back({Prefix::kEllipsis});
      } else if (word.empty() || word == "[" || word == "->") {
        refuse("a square bracket is not closed");
      } else if (word == "rigid" && !names_.contains(word)) {
        source_.warn(line_, "'rigid' does nothing inside the brackets");
      } else if (!is_right || !read_command(word)) {
        const Prefix prefix = prefix_named(word).value_or(Prefix::kNone);
        if (prefix != Prefix::kNone) word = take();
        const std::vector<Term> terms = terms_of(prefix, word);
        row.back().push_back(terms[0]);
        further_parts.insert(further_parts.end(), terms.begin() + 1, terms.end());
      }
    }
  }

  std::vector<Term> terms_of(Prefix prefix, std::string_view word) const {
    const auto found = names_.find(word);
    if (prefix_named(word) || word.empty() || is_one_of(word[0], "[]|"))
      refuse(fmt::format("a name must follow '{}'", kPrefixWords[static_cast<int>(prefix)]));
    if (found == names_.end()) refuse(fmt::format("'{}' is not defined", word));
    if (rule_.is_late && prefix != Prefix::kNone && prefix != Prefix::kNo)
      refuse("a late rule can have no movement");
    const Meaning& meaning = found->second;
    if (meaning.sort == Meaning::Sort::kAggregate && prefix == Prefix::kNo)
      refuse(fmt::format("'no' cannot go with '{}', which is made with 'and'", word));
    if (meaning.sort == Meaning::Sort::kProperty && prefix != Prefix::kNo)
      return {{prefix, kNothing, &meaning}};
    std::vector<Term> terms;
    for (const int object : meaning.objects) terms.push_back({prefix, object});
    return terms;
  }

  void pair_up(const Row& before, const Row& after) {
    if (before.size() != after.size())
      refuse("a pattern and its replacement differ in their number of cells");
    const auto has_ellipsis = [&](const std::vector<Term>& cell) {
      const bool has_one = std::ranges::count(cell, Prefix::kEllipsis, &Term::prefix) > 0;
      if (has_one && cell.size() > 1) refuse("an ellipsis needs a cell of its own");
      return has_one;
    };
    std::vector<WrittenCell>& pattern = rule_.patterns.emplace_back();
    for (std::size_t i = 0; i < before.size(); ++i) {
      if (has_ellipsis(before[i]) != has_ellipsis(after[i]))
        refuse("an ellipsis must stand on both sides, in the same place");
      if (has_ellipsis(before[i]) && (i == 0 || i + 1 == before.size()))
        refuse("an ellipsis cannot open or end a pattern");
      if (has_ellipsis(before[i]) && pattern.back().is_ellipsis()) continue;
      pattern.push_back({before[i], rule_.replaces ? after[i] : std::vector<Term>{}});
    }
    if (std::ranges::count_if(pattern, &WrittenCell::is_ellipsis) > 2)
      refuse("a pattern can have only two ellipses");
  }

  std::int64_t line_;
  const Names& names_;
  const Source& source_;
  std::vector<std::string> tokens_;
  std::size_t next_ = 0;
  WrittenRule rule_;
  bool has_command_ = false;
};

}  // namespace

std::optional<WrittenRule> parse_rule(const CodeLine& line, const Names& names, const Source& source) {
  return RuleParser(line, names, source).parse();
}

}  // namespace levelsmith::puzzlescript
