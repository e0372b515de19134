// The drafts and the studio's routes of earlier releases: see tests/released.
#include "tests/helpers/released.h"

#include <set>

#include "play/server.h"
#include "studio/api.h"
#include "tests/helpers/scratch.h"
#include "tests/play/visitor.h"

namespace levelsmith::testing {

class ReleasedStudio : public ::testing::TestWithParam<Release>, protected Scratch {
 protected:
  ReleasedStudio() { std::filesystem::copy(GetParam().folder, path("")); }

  struct Running {
    explicit Running(const std::string& file)
        : api({file}, 400 << 20, [](const std::string& fault) { ADD_FAILURE() << fault; }) {
      server.start(api.service());
    }

    // All of a job's news in one object.
    Json news_of(const Json& job) {
      Json all = Json::object();
      Json polled{{"done", false}};
      for (std::size_t seen = 0; !polled["done"]; seen += polled["news"].size()) {
        polled = visitor.post("poll", {{"job", job}, {"seen", seen}}).body;
        for (const Json& news : polled["news"]) all.update(news);
      }
      return all;
    }

    studio::Api api;
    play::Server server{{.port = 0, .other_names = {}}};
    Visitor visitor{server.port()};
  };
};
INSTANTIATE_TEST_SUITE_P(Each, ReleasedStudio, releases_with("drafts"));

TEST_P(ReleasedStudio, ADraftGivesBackItsWorkWhichCanBeSaved) {
  for (const std::string file : GetParam().listed("drafts")) {
    const Json before = GetParam().json(file + ".state.json");
    {
      Running studio(path(file));
      expect_values(before, studio.visitor.get("state").body, file);
      EXPECT_EQ(studio.visitor.post("save", {{"revision", before["revision"]}}).status, 200);
    }
    std::filesystem::remove(path(file + ".draft"));
    const Json saved = studio::Shelf({path(file)}).contents()["levels"];
    ASSERT_EQ(saved.size(), before["levels"].size()) << file;
    for (std::size_t i = 0; i < saved.size(); ++i) {
      for (const char* field : {"title", "board"}) EXPECT_EQ(saved[i][field], before["levels"][i][field]);
    }
  }
}

TEST_P(ReleasedStudio, AnswersEveryRoute) {
  Running studio(path("drawn.sok"));
  std::ifstream lines(path("studio_routes.jsonl"));
  std::set<std::string> routes;
  for (std::string line; std::getline(lines, line);) {
    const Json call = Json::parse(line);
    const std::string route = call["route"];
    const std::string place = route + " " + call["request"].dump();
    const Visitor::Answer answer =
        call["request"].is_null() ? studio.visitor.get(route) : studio.visitor.post(route, call["request"]);
    ASSERT_EQ(answer.status, call["status"]) << place;
    expect_fields(call["answer"], answer.body, place);
    if (call.contains("news")) expect_fields(call["news"], studio.news_of(answer.body["job"]), place);
    routes.insert(route);
  }
  EXPECT_GE(routes.size(), 10U);
}

}  // namespace levelsmith::testing
