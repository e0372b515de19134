// The database and the routes of release 1.0.0: see tests/released.
#include <filesystem>
#include <fstream>

#include "levels/files/level_reader.h"
#include "tests/play/serving.h"

namespace levelsmith::testing {

class ReleasedServer : public ::testing::Test {
 protected:
  ReleasedServer() { server.start(api.service("page")); }

  static std::string released(const std::string& name) {
    return LEVELSMITH_SOURCE "/tests/released/1.0.0/" + name;
  }

  static std::vector<play::Exhibit> exhibits() {
    const auto reader = open_levels(TextSource(released("sokoban.sok")), std::array{&sokoban::rules()});
    std::vector<play::Exhibit> all;
    while (const std::optional<Level> level = reader->next())
      all.emplace_back(Collection{&sokoban::rules(), reader->header(), ""}, *level);
    return all;
  }

  std::string copy_of_database() const {
    std::filesystem::copy_file(released("players.db"), scratch.path("players.db"));
    return scratch.path("players.db");
  }

  Scratch scratch;
  std::vector<play::Exhibit> levels = exhibits();
  play::Store store{copy_of_database()};
  play::Api api{sokoban::engine(), {}, levels, store};
  play::Server server{{.port = 0, .other_names = {}}};
};

TEST_F(ReleasedServer, KeepsThePlayerTheRecordAndTheSavedAttempt) {
  Visitor visitor(server.port());
  EXPECT_EQ(visitor.sign_in("player one", "another password"), 401);
  ASSERT_EQ(visitor.sign_in("player one"), 200);
  const Json state = visitor.get("state").body.flatten();
  const Json before = Json::parse(std::ifstream(released("state.json"))).flatten();
  ASSERT_EQ(before.size(), 8U);
  for (const auto& field : before.items())
    EXPECT_EQ(state.value(field.key(), Json()), field.value()) << field.key();
}

TEST_F(ReleasedServer, AnswersEveryRoute) {
  Visitor visitor(server.port());
  EXPECT_EQ(visitor.client.Get("/")->body, "page");
  const std::string key = levels[0].key();
  const Json attempt{
      {"level", key}, {"token", "t"}, {"moves", levels[0].solution.value()}, {"helped", false}};
  EXPECT_TRUE(visitor.post("attempt", attempt).body.at("error").is_string());
  ASSERT_EQ(visitor.sign_in("player one"), 200);

  const Json saved = visitor.post("attempt", attempt).body;
  EXPECT_EQ(saved.at("won"), true);
  EXPECT_EQ(saved.at("record").at("moves"), 23);
  EXPECT_EQ(saved.at("record").at("holder"), nullptr);

  const Json advice = visitor.post("advice", {{"level", key}, {"moves", ""}}).body;
  EXPECT_EQ(advice.at("status"), "solvable");
  EXPECT_TRUE(advice.at("solution").is_string() && advice.at("record").is_object());
  const Json lost = visitor.post("advice", {{"level", key}, {"moves", "dlD"}}).body;
  EXPECT_EQ(lost.at("status"), "unsolvable");
  EXPECT_EQ(lost.at("undo_to"), 2);
  EXPECT_EQ(lost.at("certain"), true);

  EXPECT_EQ(visitor.post("sign-out", Json::object()).status, 200);
  EXPECT_EQ(visitor.get("state").body.at("player"), nullptr);
}

}  // namespace levelsmith::testing
