#include "levels/data/answer.h"

#include <fmt/format.h>

#include <algorithm>
#include <span>

#include "levels/data/answer_text.h"
#include "levels/data/chat.h"
#include "levels/data/loose_json.h"
#include "support/error.h"
#include "support/text.h"

namespace levelsmith {
namespace {

// Marks stand within marks, as JSON does in a tag, but not without end.
constexpr int kDeepestMark = 8;

// One part that cannot be read spoils the whole.
void append_part(Answer& whole, const Answer& part) {
  if (!whole.is_readable()) return;
  if (!part.is_readable()) whole = part;
  whole.actions.insert(whole.actions.end(), part.actions.begin(), part.actions.end());
  if (whole.actions.size() > kMostAnswerMoves) throw InputError("");
}

// {"direction": "up", "count": 3} is not one move.
std::optional<std::string> find_unread_count(const OrderedJson& step) {
  constexpr std::array kHarmless{"step",   "step_number", "index", "id",  "turn",
                                 "reward", "confidence",  "row",   "col", "column"};
  for (const auto& field : step.items()) {
    const OrderedJson& value = field.value();
    const bool is_number =
        value.is_number() || (value.is_string() && is_whole_number(value.get<std::string>()));
    const std::string key = lower_case(field.key());
    if (is_number && key != "action" && key != "move" && key != "direction" &&
        std::ranges::count(kHarmless, key) == 0)
      return printable(field.key().substr(0, 40));
  }
  return std::nullopt;
}

class AnswerReader {
 public:
  AnswerReader(const Rules& rules, const Rows& rows, const ActionScheme* scheme)
      : rules_(rules), rows_(rows), scheme_(scheme) {}

  Answer from_value(const OrderedJson& given, bool joins, int depth) const {
    if (depth > kDeepestMark) return Answer::unclear();
    if (const std::optional<std::vector<ChatTurn>> chat = turns_of_chat(given))
      return from_chat(*chat, joins, depth);
    if (given.is_string()) return from_reply(given.get_ref<const std::string&>(), joins, depth).answer;
    if (given.is_number_integer()) return read_moves(given.dump(), rules_, rows_, scheme_);
    if (given.is_object()) return from_object(given, joins, depth);
    return given.is_array() && !given.empty() ? from_list(given, joins, depth) : Answer::unclear();
  }

 private:
  struct Reading {
    Answer answer;
    bool is_marked = false;
  };

  Answer from_list(const OrderedJson& list, bool joins, int depth) const {
    if (list.size() == 1) return from_value(list[0], joins, depth + 1);
    Answer steps;
    std::vector<ChatTurn> parts;
    std::string text;
    for (const OrderedJson& part : list) {
      if (list[0].is_object()) {
        append_part(steps, from_value(part, false, depth + 1));
      } else if (part.is_string() || part.is_number_integer()) {
        text += parts.emplace_back(ChatTurn{true, part.is_string() ? part.get<std::string>() : part.dump()})
                    .text +
                "\n";
      } else {
        return Answer::unclear();
      }
    }
    if (list[0].is_object())
      return joins || are_steps(list)
                 ? steps
                 : Answer::unreadable("the list holds several answers; --turns joins them");
    if (Answer plain = read_moves(lower_case(text), rules_, rows_, scheme_); !plain.is_unclear) return plain;
    return joins ? from_chat(parts, true, depth) : from_reply(text, false, depth).answer;
  }

  // Objects that each name one move are steps. Any others may be several tries.
  static bool are_steps(const OrderedJson& list) {
    return std::all_of(list.begin(), list.end(), [](const OrderedJson& one) {
      return std::ranges::any_of(std::span(kAnswerKeys).last(kStepKeys),
                                 [&](std::string_view key) { return !field_of(one, key).is_null(); });
    });
  }

  Answer from_object(const OrderedJson& object, bool joins, int depth) const {
    std::optional<Answer> found;
    Answer failure = Answer::unclear();
    for (std::size_t i = 0; i < kAnswerKeys.size(); ++i) {
      const OrderedJson& value = field_of(object, kAnswerKeys[i]);
      const bool is_step = i >= kAnswerKeys.size() - kStepKeys;
      // "moves": 12 counts them.
      if (value.is_null() || (i >= kConclusiveKeys && !is_step && value.is_number())) continue;
      Answer answer = from_value(value, joins, depth + 1);
      if (i < kConclusiveKeys) return answer;
      if (!answer.is_readable()) {
        if (failure.is_unclear) failure = std::move(answer);
        continue;
      }
      if (const auto count = is_step ? find_unread_count(object) : std::nullopt)
        return Answer::unreadable(
            fmt::format("the number under \"{}\" beside a move is not understood", *count));
      if (found && found->actions != answer.actions)
        return Answer::unreadable("the object's fields hold different answers");
      found = std::move(answer);
    }
    for (const char* key : {"response", "result", "output", "content", "text"}) {
      if (!found && !field_of(object, key).is_null())
        return from_value(field_of(object, key), joins, depth + 1);
    }
    return found.value_or(failure);
  }

  Answer from_chat(std::vector<ChatTurn> turns, bool joins, int depth) const {
    std::erase_if(turns, [](const ChatTurn& turn) { return !turn.is_assistant; });
    if (turns.empty()) return Answer::unreadable("the chat has no turn of the assistant");
    std::vector<Reading> readings;
    for (const ChatTurn& turn : std::span(turns).last(joins ? turns.size() : 1)) {
      if (!turn.fault.empty()) return Answer::unreadable(turn.fault);
      // Within one of several turns, a later answer corrects an earlier.
      readings.push_back(from_reply(turn.text, joins && turns.size() == 1, depth));
    }
    if (readings.size() == 1) {
      readings[0].answer.follows_others = readings[0].answer.follows_others || turns.size() > 1;
      return readings[0].answer;
    }
    const bool has_marks = std::ranges::any_of(readings, &Reading::is_marked);
    Answer whole;
    for (const Reading& reading : readings) {
      // Where answers are marked, a turn of plain prose makes no move.
      if (!has_marks || reading.is_marked || !reading.answer.is_unclear) append_part(whole, reading.answer);
    }
    return whole;
  }

  Reading from_reply(std::string_view text, bool joins, int depth) const {
    const Reply reply(text);
    const bool spans_thoughts = joins || !action_tags_in(reply.conclusion()).marks.empty();
    const std::string_view said = spans_thoughts ? reply.spoken : reply.conclusion();
    const std::vector<Marking> markings = markings_in(said, joins);
    Answer answer = read_moves(said, rules_, rows_, scheme_);
    for (std::size_t i = 0; i < markings.size() && answer.is_unclear; ++i)
      answer = from_marking(markings[i], joins, depth);
    return {std::move(answer), !markings.empty()};
  }

  Answer from_marking(const Marking& marking, bool joins, int depth) const {
    const std::span<const Marking::Mark> marks(marking.marks);
    Answer whole;
    for (const Marking::Mark& mark : joins || marking.are_steps ? marks : marks.last(1))
      append_part(whole, from_mark(mark, depth));
    whole.follows_others = !joins && !marking.are_steps && marks.size() > 1 &&
                           from_mark(marks[marks.size() - 2], depth).is_readable();
    return whole;
  }

  Answer from_mark(const Marking::Mark& mark, int depth) const {
    for (const std::string& passage : mark) {
      if (Answer answer = read_moves(passage, rules_, rows_, scheme_); !answer.is_unclear) return answer;
    }
    // A label's passages overlap, and hold no other mark, or that would have been taken first.
    if (mark.size() != 1 || depth >= kDeepestMark) return Answer::unclear();
    const std::vector<std::string_view> spans = json_spans_in(mark[0]);
    if (spans.size() == 1 && spans[0] == trim(mark[0], " \t\r\n"))
      return from_value(parse_loose_json(spans[0]), false, depth + 1);
    return from_reply(mark[0], false, depth + 1).answer;
  }

  const Rules& rules_;
  const Rows& rows_;
  const ActionScheme* scheme_;
};

}  // namespace

Answer read_answer(const OrderedJson& given, const Rules& rules, const Rows& rows, const ActionScheme* scheme,
                   bool joins_turns) {
  try {
    return AnswerReader(rules, rows, scheme).from_value(given, joins_turns, 0);
  } catch (const InputError&) {
    return Answer::unreadable(fmt::format("the answer is past the limit of {} moves", kMostAnswerMoves));
  }
}

}  // namespace levelsmith
