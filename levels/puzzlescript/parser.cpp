#include "levels/puzzlescript/parser.h"

#include <fmt/format.h>

#include <numeric>

#include "levels/puzzlescript/colours.h"
#include "levels/puzzlescript/names.h"
#include "levels/puzzlescript/rule_compiler.h"
#include "support/text.h"

namespace levelsmith::puzzlescript {
namespace {

// The switches and settings that change only how a game looks, sounds or takes keys.
constexpr std::string_view kIdleSettings =
    "title author homepage text_color key_repeat_interval again_interval flickscreen zoomscreen youtube "
    "norepeat_action debug verbose_logging throttle_movement noundo norestart scanline";
constexpr std::size_t kSpriteSize = 5;

std::size_t name_length(std::string_view text) {
  return std::ranges::find_if(
             text, [](char c) { return !is_letter(c) && !is_digit(c) && c != '_' && (c & 0x80) == 0; }) -
         text.begin();
}

class Parser {
 public:
  Parser(const Sections& sections, const Source& source) : sections_(sections), source_(source) {}

  Script parse() {
    script_.source = sections_.text + (sections_.has("levels") ? "" : "\nLEVELS\n");
    script_.title = credit_in(sections_, "title");
    script_.author = credit_in(sections_, "author");
    read_section("", &Parser::read_setting);
    script_.backdrop = colour_named(backdrop_, palette_).value_or(script_.backdrop);
    for (const CodeLine& line : sections_.lines_of("objects")) read_object_line(line);
    read_section("legend", &Parser::read_definition);
    read_section("collisionlayers", &Parser::read_layer);
    settle_objects();
    compile_rules(sections_.lines_of("rules"), names_, source_, script_);
    read_section("winconditions", &Parser::read_win_condition);
    return std::move(script_);
  }

 private:
  enum class Awaited { kName, kColours, kSprite };

  [[noreturn]] void refuse(std::string_view cause) const { source_.refuse(line_, printable(cause)); }

  void read_section(std::string_view name, void (Parser::*read)(const CodeLine&)) {
    for (const CodeLine& line : sections_.lines_of(name)) {
      line_ = line.number;
      if (!line.code.empty()) (this->*read)(line);
    }
  }

  void read_setting(const CodeLine& line) {
    const std::vector<std::string> words = words_in(folded(line.lead));
    const std::string key = words[0].substr(0, std::max<std::size_t>(1, name_length(words[0])));
    const std::string value = words.size() > 1 ? words[1] : "";
    if (key == "realtime_interval")
      refuse("realtime_interval makes this a game in real time, which has no verdict");
    if (key == "run_rules_on_level_start") {
      script_.runs_rules_on_start = true;
    } else if (key == "require_player_movement") {
      script_.requires_movement = true;
    } else if (key == "noaction") {
      script_.has_action_key = false;
    } else if (key == "background_color") {
      backdrop_ = value;
    } else if (key == "color_palette") {
      if (!is_palette(value)) refuse(fmt::format("PuzzleScript has no palette '{}'", value));
      palette_ = value;
    } else if (std::ranges::count(split(kIdleSettings, ' '), key) == 0) {
      refuse(fmt::format("PuzzleScript's prelude has no '{}'; its forks are not read", words[0]));
    }
  }

  const Meaning& meaning_of(const std::string& name) const {
    const auto found = names_.find(name);
    if (found == names_.end()) refuse(fmt::format("'{}' is not defined", name));
    return found->second;
  }

  void define(std::string_view written, Meaning meaning) {
    const std::string name = folded(written);
    const bool is_symbol = characters_of(name).size() == 1 && meaning.sort != Meaning::Sort::kProperty;
    if (names_.size() == kMostNames) refuse(fmt::format("past the limit of {} names", kMostNames));
    if (const auto earlier = names_.find(name); earlier != names_.end()) {
      if (earlier->second.objects == meaning.objects && earlier->second.sort == meaning.sort) return;
      if (characters_of(name).size() > 1 || earlier->second.sort == Meaning::Sort::kProperty)
        refuse(fmt::format("'{}' is defined twice", written));
      return source_.warn(line_, printable(fmt::format("'{}' is defined twice; the first counts", written)));
    }
    if (is_symbol) script_.legend.push_back({std::string(written), name, meaning.objects});
    if (meaning.sort == Meaning::Sort::kAggregate) aggregate_lines_.emplace_back(name, line_);
    script_.names.emplace_back(name, meaning.kind());
    names_[name] = std::move(meaning);
  }

  void read_object_line(const CodeLine& line) {
    line_ = line.number;
    if (line.is_blank) awaited_ = Awaited::kName;
    if (line.code.empty()) return;
    if (awaited_ == Awaited::kColours) return read_colours(line.code);
    const bool has_pixels = awaited_ == Awaited::kSprite && (is_digit(line.code[0]) || line.code[0] == '.');
    if (has_pixels) return read_pixels(join(words_in(line.code), ""));
    const std::size_t length = name_length(line.code);
    if (length == 0)
      return source_.warn(line_, "this is no name of an object, and a sprite has only five rows");
    if (script_.objects.size() == kMostObjects)
      refuse(fmt::format("past the limit of {} objects", kMostObjects));
    const Meaning object{Meaning::Sort::kObject, {static_cast<int>(script_.objects.size())}};
    const std::string name = line.code.substr(0, length);
    if (names_.contains(folded(name))) refuse(fmt::format("'{}' is defined twice", name));
    script_.objects.push_back({name});
    object_lines_.push_back(line_);
    define(name, object);
    for (const std::string& alias : words_in(line.code.substr(length))) define(alias, object);
    awaited_ = Awaited::kColours;
  }

  void read_colours(std::string_view code) {
    std::string spread;
    for (const char c : lower_case(code)) spread += c == '#' ? " #" : std::string{c};
    for (const std::string& word : words_in(spread)) {
      const std::optional<std::string> colour = colour_named(word, palette_);
      if (!colour) refuse(fmt::format("'{}' is no colour for {}", word, script_.objects.back().name));
      script_.objects.back().colours.push_back(*colour);
    }
    awaited_ = Awaited::kSprite;
  }

  void read_pixels(std::string row) {
    Object& object = script_.objects.back();
    if (!consists_of(row, ".0123456789"))
      refuse(fmt::format("the sprite of {} may have only digits and dots", object.name));
    if (row.size() != kSpriteSize) source_.warn(line_, "a sprite is five wide and five high");
    row.resize(kSpriteSize, '.');
    for (const char pixel : row) {
      if (pixel != '.' && pixel - '0' >= std::ssize(object.colours))
        refuse(fmt::format("{} has no colour {}", object.name, pixel));
    }
    object.sprite.push_back(std::move(row));
    if (object.sprite.size() == kSpriteSize) awaited_ = Awaited::kName;
  }

  void read_definition(const CodeLine& line) {
    const std::size_t sign = line.code.find('=');
    const std::vector<std::string> name = words_in(line.code.substr(0, sign));
    const std::vector<std::string> words = words_in(folded(line.code.substr(sign + 1)));
    if (sign == std::string::npos || name.size() != 1 || words.size() % 2 == 0)
      refuse("a line of the legend is 'A = B', 'A = B and C' or 'A = B or C'");
    if (words.size() == 1) return define(name[0], meaning_of(words[0]));
    Meaning joined{words[1] == "and" ? Meaning::Sort::kAggregate : Meaning::Sort::kProperty, {}};
    for (std::size_t i = 0; i < words.size(); i += 2) {
      if (i > 0 && (words[i - 1] != words[1] || (words[1] != "and" && words[1] != "or")))
        refuse("the names must be joined all by 'and', or all by 'or'");
      const Meaning& part = meaning_of(words[i]);
      if (part.sort != Meaning::Sort::kObject && part.sort != joined.sort)
        refuse(fmt::format("'{}' cannot be part of this, as it is not made with '{}'", words[i], words[1]));
      // Of two copies of a rule the later one counts, so an object keeps its last place.
      std::erase_if(joined.objects, [&](int object) { return is_among(object, part.objects); });
      joined.objects.insert(joined.objects.end(), part.objects.begin(), part.objects.end());
    }
    define(name[0], std::move(joined));
  }

  // An object that is named in several layers lies in the last.
  void read_layer(const CodeLine& line) {
    if (script_.layers.size() == kMostLayers) refuse(fmt::format("past the limit of {} layers", kMostLayers));
    for (const std::string& word : words_in(folded(line.code), ",")) {
      const Meaning& meaning = meaning_of(word);
      if (meaning.sort == Meaning::Sort::kAggregate)
        refuse(fmt::format("'{}' is made with 'and', so it lies in no one layer", word));
      for (const int object : meaning.objects)
        script_.objects[object].layer = static_cast<int>(script_.layers.size());
    }
    script_.layers.emplace_back();
  }

  void settle_objects() {
    for (const char* name : {"player", "background"}) {
      if (!names_.contains(name)) source_.refuse({}, fmt::format("the game defines no '{}'", name));
    }
    script_.player = names_["player"].kind();
    script_.background = names_["background"].objects[0];
    for (int object = 0; object < std::ssize(script_.objects); ++object) {
      line_ = object_lines_[object];
      const Object& known = script_.objects[object];
      if (known.layer == kNothing) refuse(fmt::format("{} is in no collision layer", known.name));
      if (known.colours.empty()) refuse(fmt::format("{} has no colour", known.name));
      script_.layers[known.layer].push_back(object);
    }
    for (const auto& [name, line] : aggregate_lines_) {
      line_ = line;
      std::vector<bool> is_taken(script_.layers.size());
      for (const int object : names_[name].objects) {
        if (is_taken[script_.layer_of(object)])
          refuse(fmt::format("'{}' joins two objects of one layer", name));
        is_taken[script_.layer_of(object)] = true;
      }
    }
  }

  void read_win_condition(const CodeLine& line) {
    using Quantifier = WinCondition::Quantifier;
    const std::vector<std::string> words = words_in(folded(line.lead));
    const bool is_known = words[0] == "all" || words[0] == "no" || words[0] == "some" || words[0] == "any";
    if (!is_known || (words.size() != 2 && (words.size() != 4 || words[2] != "on")))
      refuse("a win condition is 'all', 'some' or 'no', a name, and perhaps 'on' and another name");
    Kind anything{Objects(script_.objects.size())};
    std::iota(anything.objects.begin(), anything.objects.end(), 0);
    script_.win_conditions.push_back({words[0] == "all"  ? Quantifier::kAll
                                      : words[0] == "no" ? Quantifier::kNo
                                                         : Quantifier::kSome,
                                      meaning_of(words[1]).kind(),
                                      words.size() == 4 ? meaning_of(words[3]).kind() : anything});
  }

  const Sections& sections_;
  const Source& source_;
  Script script_;
  Names names_;
  std::int64_t line_ = 0;
  std::string palette_{kUsualPalette};
  std::string backdrop_;
  Awaited awaited_ = Awaited::kName;
  std::vector<std::int64_t> object_lines_;
  std::vector<std::pair<std::string, std::int64_t>> aggregate_lines_;
};

}  // namespace

Script parse_script(const Sections& sections, const Source& source) {
  return Parser(sections, source).parse();
}

std::string credit_in(const Sections& sections, std::string_view key) {
  for (const CodeLine& line : sections.lines_of("")) {
    const std::string_view text = trim(line.text);
    if (!line.code.empty() && lower_case(text.substr(0, text.find_first_of(kBlanks))) == key)
      return printable(trim(text.substr(key.size())));
  }
  return "";
}

}  // namespace levelsmith::puzzlescript
