#include "studio/api.h"

#include <thread>

#include "play/server.h"
#include "support/system/thread.h"
#include "tests/play/visitor.h"
#include "tests/studio/designing.h"

namespace levelsmith::testing {

class StudioServer : public ::testing::Test, protected Scratch {
 protected:
  StudioServer() { server.start(api.service()); }

  Json start_check(const Rows& board) {
    return visitor.post("start", {{"lane", "check"}, {"board", board}, {"overlays", Json::array()}})
        .body["job"];
  }

  // All of a job's news in one object.
  Json outcome_of(const Json& job) {
    Json polled{{"done", false}};
    for (std::size_t seen = 0; !polled["done"]; seen += polled["news"].size())
      polled = visitor.post("poll", {{"job", job}, {"seen", seen}}).body;
    polled = visitor.post("poll", {{"job", job}, {"seen", 0}}).body;
    Json outcome{{"error", polled["error"]}};
    for (const Json& news : polled["news"]) outcome.update(news);
    return outcome;
  }

  studio::Api api{{write("a.sok", "#####\n#@$.#\n#####\n")}, 400 << 20, [](const std::string& fault) {
                    ADD_FAILURE() << fault;
                  }};
  play::Server server{{.port = 0, .other_names = {}}};
  Visitor visitor{server.port()};
};

TEST_F(StudioServer, TheNextCheckCancelsALongOne) {
  Rows vast(60, "#" + std::string(58, ' ') + "#");
  vast.front() = vast.back() = std::string(60, '#');
  for (int i = 0; i < 400; ++i) vast[3 + i / 25 * 3][3 + i % 25 * 2] = i < 200 ? '$' : '.';
  vast[1][1] = '@';
  const Json slow = start_check(vast);
  const Json quick = start_check(rows_of("######|#@$ .#|######"));
  EXPECT_EQ(outcome_of(quick)["verdict"]["solution"]["played"], "RR");
  EXPECT_EQ(outcome_of(slow), (Json{{"error", "a later search has taken its place"}}));
  const Json stopped = start_check(vast);
  visitor.post("stop", {{"job", stopped}});
  EXPECT_NE(outcome_of(stopped)["verdict"]["status"], "unsolvable");
}

TEST_F(StudioServer, AnotherGameGetsAFileBesideTheFirstAndEndsItsSearches) {
  const auto state = [&] { return visitor.get("state").body; };
  const auto switch_to = [&](const char* game) {
    return visitor.post("switch", {{"game", game}, {"revision", state()["revision"]}});
  };
  const Json job = start_check(rows_of("######|#@$ .#|######"));
  EXPECT_CONTAINS(switch_to("tiles").body["error"].get<std::string>(), "not for");
  ASSERT_EQ(switch_to("maze").status, 200);
  EXPECT_EQ(state()["setting"]["file"], path("a-maze.sok"));
  EXPECT_EQ(outcome_of(job)["error"], "a later search has taken its place");
  EXPECT_EQ(outcome_of(start_check(rows_of("%%%%|%A E|%%%%")))["verdict"]["solution"]["played"], "rr");
  ASSERT_EQ(switch_to("sokoban").status, 200);
  EXPECT_EQ(state()["levels"].size(), 1U);
  EXPECT_EQ(files(), (std::vector<std::string>{"a.sok", "a.sok.draft"}));
}

TEST_F(StudioServer, SearchesInEveryLaneWhileTheShelfIsEditedSavedAndReloaded) {
  const Rows board = rows_of("######|#    #|#@$ .#|#    #|######");
  const Json wishes{{"board", board},        {"boards", {board}}, {"overlays", {"idle", "losing"}},
                    {"wish", "tighten"},     {"count", 2},        {"width", 7},
                    {"height", 7},           {"boxes", {2, 2}},   {"seed", 1},
                    {"grades", {"beginner"}}};
  std::vector<Thread> pages;
  for (const char* lane : {"check", "rate", "ask", "suite"}) {
    pages.emplace_back([&, lane] {
      Visitor page(server.port());
      Json request = wishes;
      request["lane"] = lane;
      page.post("start", request);  // The next start cancels it.
      Json polled{{"done", false}};
      const Json job = page.post("start", request).body["job"];
      std::size_t seen = 0;
      for (; polled["done"] == false; seen += polled["news"].size())
        polled = page.post("poll", {{"job", job}, {"seen", seen}}).body;
      EXPECT_EQ(polled["error"], "") << lane;
      EXPECT_GT(seen, 0U) << lane;
    });
  }
  for (int round = 0; round < 5; ++round) {
    const Json levels{{{"id", 1}, {"title", std::to_string(round)}, {"board", board}}};
    for (const char* route : {"edit", "save", "reload"}) {
      const Json revision = visitor.get("standing").body["revision"];
      EXPECT_EQ(visitor.post(route, {{"revision", revision}, {"levels", levels}, {"selected", 1}}).status,
                200);
    }
  }
  EXPECT_TRUE(read("a.sok").starts_with("4\n"));
}

TEST_F(StudioServer, RefusesOtherSitesAndLargeOrBadRequests) {
  for (const httplib::Headers& foreign :
       {httplib::Headers{{"Host", "other.example"}}, httplib::Headers{{"Origin", "http://other.example"}}}) {
    visitor.headers = foreign;
    EXPECT_EQ(visitor.get("state").status, 403);
    EXPECT_EQ(visitor.post("save", Json::object()).status, 403);
  }
  visitor.headers = {};
  EXPECT_EQ(visitor.post("read", {{"text", std::string(540'000, '#')}}).status, 413);
  const Json suite{{"lane", "suite"}, {"count", 1}, {"width", 8},
                   {"height", 8},     {"seed", 1},  {"grades", {"easy"}}};
  for (const Json& mistake :
       {Json{{"lane", 3}}, Json{{"count", 501}}, Json{{"width", 65}}, Json{{"grades", {"easy", 2}}},
        Json{{"keys", {1, 1}}}, Json{{"boxes", {3, 2}}}, Json{{"goals", "home"}}}) {
    Json request = suite;
    request.update(mistake);
    const Visitor::Answer answer = visitor.post("start", request);
    EXPECT_EQ(answer.status, 400);
    EXPECT_CONTAINS(answer.body.dump(), mistake.begin().key());
  }
  EXPECT_EQ(visitor.post("start", suite).status, 200);
}

TEST_F(StudioServer, NeitherAStalePageNorASaveOverwritesUnseen) {
  const std::int64_t revision = visitor.get("state").body["revision"];
  const Json edit{{"revision", revision},
                  {"levels", {{{"id", 1}, {"title", "Mine"}, {"board", rows_of("#####|#.$@#|#####")}}}},
                  {"selected", 1}};
  EXPECT_EQ(visitor.post("edit", edit).status, 200);
  EXPECT_EQ(visitor.post("edit", edit).status, 409);
  write("a.sok", "theirs");
  EXPECT_EQ(visitor.post("save", {{"revision", revision + 1}}).status, 409);
  EXPECT_EQ(visitor.post("reload", {{"revision", revision + 1}}).status, 400);
  EXPECT_EQ(read("a.sok"), "theirs");
  EXPECT_EQ(visitor.post("save", {{"revision", revision + 1}, {"overwrite", true}}).status, 200);
  EXPECT_CONTAINS(read("a.sok"), "#.$@#");
}

}  // namespace levelsmith::testing
