#include "levels/data/answer_text.h"

#include <fmt/format.h>

#include <algorithm>

#include "levels/data/answer_labels.h"
#include "levels/data/loose_json.h"
#include "levels/data/move_words.h"
#include "support/text.h"

namespace levelsmith {
namespace {

constexpr std::size_t kAbsent = std::string_view::npos;

// The last may lack its closing tag, where that was the model's stop sequence.
Marking tags_in(std::string_view text, std::string_view name, bool are_steps = false) {
  const std::string opening = fmt::format("<{}>", name);
  const std::string closing = fmt::format("</{}>", name);
  Marking tags{{}, are_steps};
  for (std::size_t at = text.find(opening); at != kAbsent;) {
    const std::size_t start = at + opening.size();
    at = text.find(opening, start);
    const std::string_view rest = text.substr(start, at - start);
    const std::size_t length = rest.find(closing);
    const bool is_only_named = trim(rest, " `").starts_with("tag") || (at != kAbsent && !are_steps);
    if (length == kAbsent && is_only_named) continue;
    tags.marks.push_back({std::string(rest.substr(0, length))});
    tags.end = start + tags.marks.back()[0].size();
  }
  return tags;
}

Marking boxes_in(std::string_view text) {
  constexpr std::string_view kOpening = "\\boxed{";
  Marking boxes;
  for (std::size_t& at = boxes.end; text.find(kOpening, at) != kAbsent;) {
    at = text.find(kOpening, at) + kOpening.size();
    std::string inside;
    for (int depth = 1; at < text.size() && (depth += (text[at] == '{') - (text[at] == '}')) > 0;) {
      const bool is_command = text[at] == '\\';
      inside += is_command || is_one_of(text[at], "{}") ? ' ' : text[at];
      const std::size_t start = ++at;
      while (is_command && at < text.size() && is_letter(text[at])) ++at;
      const std::string_view command = text.substr(start, at - start);
      constexpr std::array kArrows{std::pair{"leftarrow", "\u2190"}, std::pair{"uparrow", "\u2191"},
                                   std::pair{"rightarrow", "\u2192"}, std::pair{"downarrow", "\u2193"}};
      for (const auto& [name, arrow] : kArrows) inside += command == name ? arrow : "";
    }
    boxes.marks.push_back({std::move(inside)});
  }
  return boxes;
}

Marking json_answers_in(std::string_view text) {
  Marking objects;
  for (const std::string_view span : json_spans_in(text)) {
    const auto has_key = [&](std::string_view key) {
      return span.find(fmt::format("\"{}\"", key)) != kAbsent ||
             span.find(fmt::format("'{}'", key)) != kAbsent;
    };
    if (std::ranges::none_of(kAnswerKeys, has_key)) continue;
    objects.marks.push_back({std::string(span)});
    objects.end = span.data() + span.size() - text.data();
  }
  return objects;
}

// Moves in brackets, as TextArena asks for. If they are scattered over the prose, some may be only thoughts.
Marking bracketed_moves_in(std::string_view text, bool joins_marks) {
  constexpr std::size_t kLongest = std::string_view("[right]").size();
  Marking runs;
  for (std::size_t at = text.find('['); at != kAbsent; at = text.find('[', at + 1)) {
    const std::size_t length = text.substr(at, kLongest).find(']');
    if (length == kAbsent || !is_one_move(text.substr(at + 1, length - 1))) continue;
    if (runs.marks.empty() || !consists_of(text.substr(runs.end, at - runs.end), " \t\r\n,"))
      runs.marks.push_back({""});
    runs.marks.back()[0] += text.substr(at, length + 1);
    runs.end = at + length + 1;
  }
  if (runs.marks.size() > 1 && !joins_marks) runs.marks = {{}};
  return runs;
}

Marking first_with_marks(std::initializer_list<Marking> kinds) {
  const auto* found = std::ranges::find_if(kinds, [](const Marking& kind) { return !kind.marks.empty(); });
  return found == kinds.end() ? Marking{} : *found;
}

}  // namespace

Reply::Reply(std::string_view text) {
  const std::string lowered = lower_case(text);
  bool is_thinking = false;
  for (std::size_t at = 0; at < lowered.size();) {
    const std::string_view rest = std::string_view(lowered).substr(at);
    const auto skip = [&](std::initializer_list<std::string_view> tags) {
      const auto* tag =
          std::ranges::find_if(tags, [&](std::string_view one) { return rest.starts_with(one); });
      if (tag != tags.end()) at += tag->size();
      return tag != tags.end();
    };
    if (rest[0] == '<' && skip({"</think>", "</thinking>"})) {
      // The opening tag was in the prompt.
      if (!is_thinking && last_thought == 0) spoken.clear();
      is_thinking = false;
      last_thought = spoken.append("\n").size();
    } else if (rest[0] == '<' && skip({"<think>", "<thinking>", "<think "})) {
      is_thinking = true;
    } else if (rest[0] != '<' ||
               !skip({"<|im_end|>", "<|endoftext|>", "<|eot_id|>", "<end_of_turn>", "</s>", "<eos>"})) {
      if (!is_thinking) spoken += rest[0];
      ++at;
    }
  }
}

Marking action_tags_in(std::string_view text) {
  return first_with_marks({tags_in(text, "action", true), tags_in(text, "move", true)});
}

std::vector<Marking> markings_in(std::string_view text, bool joins_marks) {
  const Marking json = json_answers_in(text);
  // A mark within a JSON answer belongs to its reasoning, or is found when its field is read.
  const auto outside_json = [&](const Marking& kind) {
    const bool is_inside = kind.end < json.end && kind.end > json.end - json.marks.back()[0].size();
    return is_inside ? Marking{} : kind;
  };
  if (Marking tags = outside_json(tags_in(text, "answer")); !tags.marks.empty()) return {std::move(tags)};
  std::vector<Marking> markings;
  const Marking exact = first_with_marks({outside_json(boxes_in(text)), tags_in(text, "final_answer"),
                                          outside_json(action_tags_in(text)), tags_in(text, "actions"),
                                          tags_in(text, "moves"), json, tags_in(text, "solution")});
  if (!exact.marks.empty()) {
    // A reply may correct itself with a label.
    markings = {joins_marks ? Marking{} : answer_labels_in(text.substr(exact.end), true), exact};
  } else if (Marking labels = answer_labels_in(text, false); !labels.marks.empty()) {
    markings = {std::move(labels)};
  } else {
    markings = {step_labels_in(text), closing_label_in(text), code_blocks_in(text),
                bracketed_moves_in(text, joins_marks)};
  }
  std::erase_if(markings, [](const Marking& kind) { return kind.marks.empty(); });
  return markings;
}

}  // namespace levelsmith
