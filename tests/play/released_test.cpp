// The database and the routes of earlier releases: see tests/released.
#include "tests/helpers/released.h"

#include "levels/files/level_reader.h"
#include "tests/play/serving.h"

namespace levelsmith::testing {

class ReleasedServer : public ::testing::TestWithParam<Release> {
 protected:
  ReleasedServer() { server.start(api.service("page")); }

  static std::vector<play::Exhibit> exhibits() {
    const auto reader =
        open_levels(TextSource(GetParam().file(GetParam().listed("served"))), std::array{&sokoban::rules()});
    std::vector<play::Exhibit> all;
    while (const std::optional<Level> level = reader->next())
      all.emplace_back(Collection{&sokoban::rules(), reader->header(), ""}, *level);
    return all;
  }

  std::string copy_of_database() const {
    std::filesystem::copy_file(GetParam().file("players.db"), scratch.path("players.db"));
    return scratch.path("players.db");
  }

  Scratch scratch;
  std::vector<play::Exhibit> levels = exhibits();
  play::Store store{copy_of_database()};
  play::Api api{sokoban::engine(), {}, levels, store};
  play::Server server{{.port = 0, .other_names = {}}};
};
INSTANTIATE_TEST_SUITE_P(Each, ReleasedServer, releases_with("served"));

TEST_P(ReleasedServer, KeepsThePlayerTheRecordAndTheSavedAttempt) {
  Visitor visitor(server.port());
  EXPECT_EQ(visitor.sign_in("player one", "another password"), 401);
  ASSERT_EQ(visitor.sign_in("player one"), 200);
  const Json before = GetParam().json("state.json");
  ASSERT_EQ(before.flatten().size(), 8U);
  expect_values(before, visitor.get("state").body, "state");
}

TEST_P(ReleasedServer, AnswersEveryRoute) {
  Visitor visitor(server.port());
  EXPECT_EQ(visitor.client.Get("/")->body, "page");
  const Json first = GetParam().listed("first_level");
  const std::string key = levels[0].key();
  const Json attempt{
      {"level", key}, {"token", "t"}, {"moves", levels[0].solution.value()}, {"helped", false}};
  EXPECT_TRUE(visitor.post("attempt", attempt).body.at("error").is_string());
  ASSERT_EQ(visitor.sign_in("player one"), 200);

  const Json saved = visitor.post("attempt", attempt).body;
  EXPECT_EQ(saved.at("won"), true);
  EXPECT_EQ(saved.at("record").at("moves"), first["moves"]);
  EXPECT_EQ(saved.at("record").at("holder"), nullptr);

  const Json advice = visitor.post("advice", {{"level", key}, {"moves", ""}}).body;
  EXPECT_EQ(advice.at("status"), "solvable");
  EXPECT_TRUE(advice.at("solution").is_string() && advice.at("record").is_object());
  const Json lost = visitor.post("advice", {{"level", key}, {"moves", first["losing"]}}).body;
  EXPECT_EQ(lost.at("status"), "unsolvable");
  EXPECT_EQ(lost.at("undo_to"), 2);
  EXPECT_EQ(lost.at("certain"), true);

  EXPECT_EQ(visitor.post("sign-out", Json::object()).status, 200);
  EXPECT_EQ(visitor.get("state").body.at("player"), nullptr);
}

}  // namespace levelsmith::testing
