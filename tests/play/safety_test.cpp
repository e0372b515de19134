#include "play/bounded_server.h"
#include "tests/play/serving.h"

namespace levelsmith::testing {

TEST_F(Serving, KeepsNeitherPasswordsNorSessionsAndEndsThemOnSignOut) {
  Visitor one(server.port());
  ASSERT_EQ(one.sign_in(" O'ne; -- "), 200);
  EXPECT_CONTAINS(one.cookie, "HttpOnly; SameSite=Strict");
  EXPECT_CONTAINS(store.find_player("o'NE; --").value().password_hash, "$argon2id$");
  const std::string stored = scratch.read("players.db") + scratch.read("players.db-wal");
  EXPECT_CONTAINS(stored, "O'ne");
  EXPECT_EQ(stored.find("a long password"), std::string::npos);
  EXPECT_EQ(stored.find(one.cookie.substr(one.cookie.find('=') + 1, 32)), std::string::npos);

  const httplib::Headers kept = one.headers;
  one.post("sign-out", Json::object());
  one.headers = kept;
  EXPECT_EQ(one.get("state").body["player"], nullptr);
}

TEST_F(Serving, LimitsGuessesAndRefusesUnfitNames) {
  Visitor one(server.port());
  for (const std::string& name :
       {std::string(), std::string("The Solver"), std::string("a\nb"), std::string(33, 'a')})
    EXPECT_EQ(one.sign_in(name), 400) << name;
  EXPECT_EQ(one.sign_in("short", "1234567"), 400);
  ASSERT_EQ(one.sign_in("one"), 200);
  for (int i = 0; i < 5; ++i) EXPECT_EQ(one.sign_in("ONE", "a guess"), 401);
  EXPECT_EQ(one.sign_in("one"), 429);
  EXPECT_EQ(one.sign_in("two"), 200);
}

TEST_F(Serving, RefusesOtherSites) {
  const auto status_with = [&](const httplib::Headers& headers) {
    Visitor visitor(server.port());
    visitor.headers = headers;
    const int status = visitor.get("state").status;
    EXPECT_EQ(visitor.post("sign-out", Json::object()).status, status);
    return status;
  };
  EXPECT_EQ(status_with({{"Host", "localhost:1"}, {"Origin", "http://localhost:1"}}), 200);
  EXPECT_EQ(status_with({{"Host", "[::1]:1"}}), 200);
  EXPECT_EQ(status_with({{"Host", "School.example"}}), 200);
  EXPECT_EQ(status_with({{"Host", "other.example"}}), 403);
  EXPECT_EQ(status_with({{"Host", "localhost.other.example"}}), 403);
  EXPECT_EQ(status_with({{"Origin", "http://other.example"}}), 403);
  EXPECT_EQ(status_with({{"Host", "localhost:1"}, {"Origin", "http://localhost:2"}}), 403);
  EXPECT_EQ(status_with({{"Origin", "null"}}), 403);
}

TEST_F(Serving, RefusesRequestsThatAreMalformedOrTooLarge) {
  Visitor one(server.port());
  const auto status_of = [&](const std::string& body, const char* type = "application/json") {
    const httplib::Result result = one.client.Post("/api/advice", one.headers, body, type);
    return result ? result->status : 0;
  };
  EXPECT_EQ(status_of(attempt("").dump(), "text/plain"), 400);
  for (const std::string& body :
       {std::string("{"), std::string("[]"), std::string(R"({"level":1})"), std::string(100'000, '[')})
    EXPECT_EQ(status_of(body), 400);
  EXPECT_EQ(status_of(R"({"level":"x"})"), 404);
  EXPECT_EQ(status_of(std::string(play::kMostBodyBytes + 1, ' ')), 413);
  for (int i = 0; i < 200; ++i) one.headers.emplace("Padding", std::string(4000, 'x'));
  EXPECT_EQ(one.get("state").status, 400);
}

TEST_F(Serving, LeavesAPortThatIsInUse) {
  EXPECT_CONTAINS(refusal([&] { play::Server second({.port = server.port(), .other_names = {}}); }),
                  "is in use");
}

TEST(Store, LeavesOtherFilesAsTheyAre) {
  const Scratch scratch;
  scratch.write("text.db", "A letter.\n");
  play::Database(scratch.write("foreign.db", "")).run_script("PRAGMA journal_mode = WAL; CREATE TABLE t (x)");
  { const play::Store made(scratch.path("later.db")); }
  play::Database(scratch.path("later.db")).run_script("PRAGMA user_version = 2");
  for (const auto& [name, cause] : {std::pair{"text.db", "not a Levelsmith database"},
                                    {"foreign.db", "not a Levelsmith database"},
                                    {"later.db", "version 2"}}) {
    const std::string before = scratch.read(name);
    const std::string path = scratch.path(name);
    EXPECT_CONTAINS(refusal([&] { const play::Store store(path); }), cause);
    EXPECT_EQ(scratch.read(name), before);
  }
  EXPECT_EQ(scratch.files().size(), 3U);
}

// Browsers and databases keep these.
TEST(Exhibit, KeysDependOnTheBoardAndTheRulesAlone) {
  Level level;
  level.rows = rows_of("#####|#@$.#|#####");
  level.title = "Any";
  EXPECT_EQ(play::Exhibit({&sokoban::rules(), {}, ""}, level).key(), "5bfa04108379e97582c2b3a90da6c25b");
}

TEST(Throttle, AllowsABurstForEachCaller) {
  play::Throttle throttle(2, std::chrono::hours(1));
  EXPECT_TRUE(throttle.allows("a") && throttle.allows("a") && throttle.allows("b"));
  EXPECT_FALSE(throttle.allows("a"));
  play::Slots slots(1);
  const play::Slots::Hold first(slots, {});
  EXPECT_THROW(play::Slots::Hold(slots, {}), play::Refusal);
}

}  // namespace levelsmith::testing
