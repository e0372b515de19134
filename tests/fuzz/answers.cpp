// What score reads. An input is an answer sheet, or after "reply " the text of one answer, for a board of
// each game. After "turns " the marked answers are joined, and after "field " the answer is in "reply.text".

#include <algorithm>
#include <map>
#include <utility>

#include "levels/data/answer.h"
#include "levels/data/answer_sheet.h"
#include "levels/data/attempt.h"
#include "levels/data/chat.h"
#include "levels/records/record_notation.h"
#include "support/error.h"
#include "support/text.h"
#include "tests/fuzz/fuzz.h"

namespace levelsmith::testing {
namespace {

struct Puzzle {
  const Rules& rules;
  Rows rows;
  Variant variant;
};

bool take_mark(std::string_view& input, std::string_view mark) {
  const bool is_there = input.starts_with(mark);
  if (is_there) input.remove_prefix(mark.size());
  return is_there;
}

void check_attempt(const Puzzle& puzzle, const std::vector<Action>& actions, Blocked blocked) {
  const auto& [rules, rows, variant] = puzzle;
  const Attempt attempt = play_actions(rules, rows, variant, actions, blocked, [](std::int64_t) {});
  const Replay plain = rules.replay(rows, attempt.made.moves_played, variant);
  insist(plain.is_legal() && plain.moves == attempt.made.moves && plain.pushes == attempt.made.pushes,
         "the moves that were made are legal, and rightly counted");
  const bool is_forfeited = blocked == Blocked::kLose && attempt.first_illegal;
  insist(attempt.made.wins() == (plain.wins() && !is_forfeited), "an answer wins as the plain rules say");
  insist(std::ssize(attempt.places) == plain.moves && std::ranges::is_sorted(attempt.places) &&
             (attempt.places.empty() || attempt.places.back() <= std::ssize(actions)),
         "every move has its place in the answer");
  if (plain.moves == 0) return;
  const Answer again = read_answer("<answer>" + plain.moves_played + "</answer>", rules, rows, nullptr);
  insist(play_actions(rules, rows, variant, again.actions, Blocked::kLose, [](std::int64_t) {})
                 .made.moves_played == plain.moves_played,
         "the moves that were played are an answer that plays the same");
}

Answer checked_answer(const OrderedJson& given, const Puzzle& puzzle, const ActionScheme* scheme,
                      bool joins_turns) {
  Answer answer = read_answer(given, puzzle.rules, puzzle.rows, scheme, joins_turns);
  insist(answer.is_readable() || answer.actions.empty(), "an answer that cannot be read has no moves");
  insist(answer.actions.size() <= kMostAnswerMoves, "an answer keeps to the limit");
  // A long run of moves is slow to play, and shows nothing new.
  constexpr std::size_t kMostPlayed = 200;
  const std::vector<Action> first(
      answer.actions.begin(),
      answer.actions.begin() + std::min<std::ptrdiff_t>(kMostPlayed, std::ssize(answer.actions)));
  for (const Blocked blocked : {Blocked::kLose, Blocked::kSkip, Blocked::kSkipAndPlayOn})
    check_attempt(puzzle, first, blocked);
  return answer;
}

void check_reply(const std::string& reply, bool joins_turns) {
  static const std::map<std::string_view, Rows> boards{
      {"sokoban", {"######", "#    #", "#@$ .#", "#    #", "######"}},
      {"maze", {"A OK", "  O %", "S O K", " E"}},
      {"tiles", {"1 2 3", "4 0 5"}},
      {"deeptrip", {"1 2 3", "2 3 1", "1 2 3"}}};
  for (const Rules* rules : all_games()) {
    const auto board = boards.find(rules->name());
    if (board == boards.end()) continue;
    const Puzzle puzzle{*rules, board->second, {.diagonal = rules->name() == "maze"}};
    const Answer answer = checked_answer(reply, puzzle, nullptr, joins_turns);
    if (rules->name() != "sokoban") continue;
    for (const char* scheme : {"gym", "wasd"})
      checked_answer(reply, puzzle, &scheme_named(scheme, answer_schemes()), joins_turns);
    if (turns_of_chat(reply)) continue;  // It is the transcript of a whole chat.
    const OrderedJson chat = OrderedJson::array({{{"role", "user"}, {"content", "<answer>left</answer>"}},
                                                 {{"role", "assistant"}, {"content", reply}}});
    insist(read_answer(chat, *rules, puzzle.rows, nullptr, joins_turns).actions == answer.actions,
           "a reply says the same in a chat, whatever the user said");
    if (lower_case(reply).find("think") == std::string::npos) {
      const std::string thoughtful = "<think><answer>left</answer></think>" + reply;
      insist(read_answer(thoughtful, *rules, puzzle.rows, nullptr, joins_turns).actions == answer.actions,
             "thinking changes no answer");
    }
  }
}

void check_sheet(std::string_view text, const AnswerOptions& options) {
  AnswerSheet sheet(TextSource::from_memory(std::string(text)), all_games(), {}, options);
  std::int64_t last_line = 1;
  while (const std::optional<Submission> submission = sheet.next()) {
    insist(std::exchange(last_line, submission->line) <= submission->line,
           "records come in the order of their lines");
    if (!submission->error.empty()) continue;
    insist(submission->rules != nullptr && !submission->rules->defect_of(submission->level),
           "a record without an error has a valid level");
    try {
      const std::string scheme = string_at(submission->record, "scheme");
      checked_answer(submission->answer, {*submission->rules, submission->level.rows, submission->variant},
                     scheme.empty() ? nullptr : &scheme_named(scheme, answer_schemes()), options.joins_turns);
    } catch (const InputError&) {
      // That costs only this record.
    }
  }
}

}  // namespace

void fuzz(const std::string& input) {
  std::string_view rest = input;
  AnswerOptions options;
  options.joins_turns = take_mark(rest, "turns ");
  if (take_mark(rest, "field ")) options.field = "reply.text";
  // A record's text has passed through the reader, which makes it valid UTF-8.
  if (take_mark(rest, "reply ")) {
    const std::string quoted = OrderedJson(rest).dump(-1, ' ', false, OrderedJson::error_handler_t::replace);
    return check_reply(OrderedJson::parse(quoted), options.joins_turns);
  }
  check_sheet(rest, options);
}

}  // namespace levelsmith::testing
