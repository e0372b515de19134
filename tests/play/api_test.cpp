#include <future>

#include "support/system/thread.h"
#include "tests/play/serving.h"

namespace levelsmith::testing {

TEST_F(Serving, BelievesNoSolutionThatDoesNotReplay) {
  Visitor one(server.port());
  EXPECT_EQ(one.post("attempt", attempt("rRR")).status, 401);
  ASSERT_EQ(one.sign_in("one"), 200);
  for (const char* moves : {"ll", "x", "9999999(ud)"})
    EXPECT_EQ(one.post("attempt", attempt(moves)).status, 400) << moves;
  EXPECT_EQ(one.post("attempt", attempt(std::string(50'001, 'u'))).status, 413);
  Json boast = attempt("rR");
  boast["won"] = true;
  EXPECT_EQ(one.post("attempt", boast).body, Json({{"won", false}, {"record", nullptr}}));
  EXPECT_FALSE(standing(one).contains("best"));
}

TEST_F(Serving, ARecordFallsOnlyToAShorterSolutionAndPlayersKeepTheirOwn) {
  Visitor one(server.port());
  Visitor two(server.port());
  one.sign_in("one");
  two.sign_in("two");
  EXPECT_EQ(one.post("attempt", attempt("udrRR")).body["record"]["holder"], "one");
  EXPECT_EQ(two.post("attempt", attempt("durRR")).body["record"]["holder"], "one");
  EXPECT_EQ(two.post("attempt", attempt("rRR", "2")).body["record"], Json({{"moves", 3}, {"holder", "two"}}));
  Json forged = attempt("u");
  forged["name"] = "one";
  EXPECT_EQ(two.post("attempt", forged).status, 401);
  EXPECT_EQ(standing(one), Json({{"best", 5}}));

  // Another browser that goes on with the attempt does not undo its win.
  one.post("attempt", attempt("u"));
  EXPECT_EQ(standing(one)["best"], 5);
  EXPECT_EQ(standing(one)["attempt"]["moves"], "u");
}

TEST_F(Serving, AdviceIsTheShortestSolutionKnown) {
  Visitor one(server.port());
  one.sign_in("one");
  one.post("attempt", attempt("uddurRR"));
  const Json advice = one.post("advice", attempt("")).body;
  EXPECT_EQ(advice["solution"], "rRR");
  EXPECT_EQ(advice["record"], Json({{"moves", 3}, {"holder", nullptr}}));
  EXPECT_EQ(one.post("advice", attempt("rR")).body["solution"], "R");
  EXPECT_EQ(one.post("advice", attempt("rRR")).body["solution"], "");
  const Json lost = one.post("advice", attempt("udrdrUlrl")).body;
  EXPECT_EQ(lost["status"], "unsolvable");
  EXPECT_EQ(lost["undo_to"], 5);
}

TEST_F(Serving, OutcomesCountAttemptsOnceAndNoHelpedWin) {
  Visitor one(server.port());
  one.sign_in("one");
  Json helped = attempt("r", "helped");
  helped["helped"] = true;
  for (const Json& saved :
       {attempt("r"), attempt("rRR"), attempt("rRR"), attempt("", "idle"), attempt("u", "undone"),
        attempt("", "undone"), helped, attempt("rRR", "helped")}) {
    ASSERT_EQ(one.post("attempt", saved).status, 200);
  }
  EXPECT_EQ(store.outcomes().at(levels[0].key()).attempts, 3);
  EXPECT_EQ(store.outcomes().at(levels[0].key()).successes, 1);
}

TEST_F(Serving, AHardLevelBlocksNobodyAndIsNeverCalledLost) {
  std::vector<std::future<Visitor::Answer>> waiting;
  for (int i = 0; i < 3; ++i) {
    waiting.push_back(std::async(std::launch::async, [&] {
      return Visitor(server.port()).post("advice", {{"level", levels[1].key()}, {"moves", ""}});
    }));
  }
  EXPECT_EQ(Visitor(server.port()).post("advice", attempt("")).body["solution"], "rRR");
  api.service("").cancel_searches();
  for (auto& pending : waiting) {
    const Visitor::Answer answer = pending.get();
    EXPECT_TRUE(answer.status == 503 || answer.body["status"] == "unknown") << answer.body;
  }
}

TEST_F(Serving, FiftyPlayersAtOnceLoseNothing) {
  constexpr int kPlayers = 50;
  constexpr int kRounds = 5;
  std::vector<Thread> players;
  for (int i = 0; i < kPlayers; ++i) {
    players.emplace_back([this, i] {
      Visitor visitor(server.port());
      ASSERT_EQ(visitor.sign_in("player " + std::to_string(i)), 200);
      std::string detour;
      for (int step = 0; step < i; ++step) detour += "ud";
      for (int round = 0; round < kRounds; ++round) {
        for (const char* ending : {"r", "rR", "rRR"})
          EXPECT_EQ(visitor.post("attempt", attempt(detour + ending, std::to_string(round))).status, 200);
      }
      EXPECT_EQ(visitor.post("advice", attempt(detour + "r")).body["solution"], "RR");
      EXPECT_EQ(standing(visitor)["best"], 2 * i + 3);
    });
  }
  players.clear();
  play::Store reopened(scratch.path("players.db"));
  EXPECT_EQ(reopened.outcomes().at(levels[0].key()).successes, kPlayers * kRounds);
  EXPECT_EQ(reopened.record(levels[0].key()).value().holder, "player 0");
}

}  // namespace levelsmith::testing
