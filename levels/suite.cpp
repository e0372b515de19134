#include "levels/suite.h"

#include "levels/puzzlescript/files.h"
#include "support/text.h"

namespace levelsmith {

constexpr std::string_view kDrawnGoal = "goal ";

bool is_suite(const Notes& header) {
  return find_note(header, "Format") == kSuiteFormat;
}

std::string title_of(const Notes& header) {
  return find_note(header, "Collection").value_or(find_note(header, "Title").value_or(""));
}

Variant variant_of(const Notes& header) {
  Variant variant;
  if (find_note(header, "Game") == "puzzlescript") {
    if (const std::optional<std::string> text = find_note(header, "Rules"))
      variant.script = puzzlescript::script_for(*text);
    return variant;
  }
  const std::string rules = lower_case(find_note(header, "Rules").value_or(""));
  variant.diagonal = rules == "diagonal";
  if (rules == "blank-first" || rules == "spiral") variant.tile_goal = rules;
  if (rules.starts_with(kDrawnGoal) && consists_of(rules.substr(kDrawnGoal.size()), "0123456789 /"))
    variant.tile_goal = rules.substr(kDrawnGoal.size());
  return variant;
}

Notes notes_of(const Variant& variant) {
  if (variant.script) return {{"Rules", puzzlescript::text_for(*variant.script)}};
  if (!variant.tile_goal.empty())
    return {{"Rules", std::string(is_letter(variant.tile_goal[0]) ? "" : kDrawnGoal) + variant.tile_goal}};
  return variant.diagonal ? Notes{{"Rules", "diagonal"}} : Notes{};
}

Notes with_variant(Notes header, const Variant& variant) {
  if (variant == variant_of(header)) return header;
  std::erase_if(header, [](const Note& note) { return lower_case(note.key) == "rules"; });
  if (variant.script && !find_note(header, "Game")) header.push_back({"Game", "puzzlescript"});
  for (Note& note : notes_of(variant)) header.push_back(std::move(note));
  return header;
}

std::optional<std::string> unreadable_format(const Notes& header) {
  std::optional<std::string> format = find_note(header, "Format");
  if (format && format->starts_with("levelsmith-suite") && !is_suite(header)) return format;
  // Outside a suite, such a note is someone's prose.
  const std::string rules = find_note(header, "Rules").value_or("");
  if (is_suite(header) && !rules.empty() && rules != "blank-last" && variant_of(header) == Variant{})
    return "Rules: " + rules;
  return std::nullopt;
}

}  // namespace levelsmith
