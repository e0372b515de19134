#include "levels/data/answer.h"

#include "levels/data/attempt.h"
#include "levels/sokoban/rules.h"
#include "tests/helpers/expect.h"
#include "tests/helpers/scratch.h"

namespace levelsmith::testing {
namespace {

const Rows answered_level{"#######", "#@$  .#", "#######"};

// The moves that are read, or the fault.
std::string understood(const OrderedJson& given, const char* scheme = nullptr) {
  const Answer answer =
      read_answer(given, sokoban::rules(), answered_level, scheme ? &scheme_named(scheme) : nullptr);
  std::string moves;
  for (const Action& action : answer.actions) moves += action.move;
  return moves + answer.fault;
}

Attempt attempted(const OrderedJson& given, Blocked blocked) {
  const Answer answer = read_answer(given, sokoban::rules(), answered_level, &scheme_named("gym"));
  return play_actions(sokoban::rules(), answered_level, {}, answer.actions, blocked, [](std::int64_t) {});
}

}  // namespace

TEST(Answers, AreReadAsModelsWriteThem) {
  for (const char* text :
       {"rrdl", "RRDL", "R, R, D, L.", "2r d l", "Right || right || Down || Left",
        "right, right, then down and left", "['right', 'right', 'down', 'left']",
        "1. Right\n2. Right\n3. Down\n4. Left", "R -> R -> D -> L", "\u2192\u2192\u2193\u2190",
        "I could go up. <answer>u</answer> No: <answer> RRDL </answer>",
        "<think><answer>up</answer></think>rrdl", "So $\\boxed{\\text{RRDL}}$",
        "Up is a wall.\n\n**Answer:** R R D L\n\nI hope that helps.", "Here:\n```text\nrrdl\n```"})
    EXPECT_EQ(understood(text), "rrdl") << text;
  EXPECT_EQ(understood(OrderedJson::array({"Right", "r", "DOWN", "left"})), "rrdl");
}

TEST(Answers, FollowTheNamedScheme) {
  EXPECT_EQ(understood(OrderedJson::array({4, 8, 0, 2, 7}), "gym"), "rrdl");
  EXPECT_EQ(understood("4 4 2 3", "ragen"), "rrdl");
  EXPECT_EQ(understood("[1, 1, 2, 3]", "jumanji"), "rrdl");
  EXPECT_EQ(understood("3312", "envpool"), "rrdl");
  EXPECT_CONTAINS(understood("4 4"), "no scheme");
  EXPECT_CONTAINS(understood("4 0", "ragen"), "no action 0");
}

TEST(Answers, AreNotPickedOutOfProse) {
  for (const OrderedJson& given :
       {OrderedJson(""), OrderedJson(), OrderedJson("I would go right, but that is wrong"),
        OrderedJson("<think>rrr"), OrderedJson("<answer>no idea</answer> rrr"),
        OrderedJson::array({"r", nullptr})})
    EXPECT_CONTAINS(understood(given), "no clear answer") << given;
  EXPECT_CONTAINS(understood("999999(999999r)"), "past the limit");
}

TEST(Attempts, LoseAtABlockedMoveOrPassOverIt) {
  const Attempt strict = attempted("rurr", Blocked::kLose);
  EXPECT_EQ(strict.made.moves_played, "R");
  EXPECT_EQ(strict.first_illegal, 2);
  EXPECT_CONTAINS(strict.made.fault, "move 2");
  const Attempt lenient = attempted("rurrrl", Blocked::kSkip);
  EXPECT_TRUE(lenient.made.wins());
  EXPECT_EQ(lenient.places, (std::vector<std::int64_t>{1, 3, 4}));
  EXPECT_EQ(lenient.first_illegal, 2);
}

TEST(Attempts, DoNotPushByAnActionThatOnlyMoves) {
  EXPECT_EQ(attempted("8 4 4 4", Blocked::kLose).first_illegal, 1);
  EXPECT_EQ(attempted("8 4 4 4", Blocked::kSkip).made.moves_played, "RRR");
}

}  // namespace levelsmith::testing
