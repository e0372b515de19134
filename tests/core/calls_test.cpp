#include "core/memory_host.h"
#include "core/options/request_options.h"
#include "tests/helpers/expect.h"
#include "tests/helpers/scratch.h"

namespace levelsmith::testing {

using End = core::GenerateResult::End;

core::GenerateRequest small_request(const core::Value& more = core::Value::object()) {
  core::Value given{{"size", {7, 7}}, {"boxes", 2}, {"grade", "any"}, {"seed", 1}, {"count", 3}, {"jobs", 1}};
  given.update(more);
  core::GenerateRequest request;
  core::Options options = core::options_for(request);
  for (const auto& option : given.items()) options.set(option.key(), option.value());
  return request;
}

core::GenerateResult result_of(const core::GenerateRequest& request, std::vector<Rows>* boards = nullptr) {
  core::Host silent;
  core::GenerateListener listener;
  if (boards != nullptr)
    listener.on_level = [&](const core::MadeLevel& made) { boards->push_back(made.level.rows); };
  return core::generate(request, silent, listener);
}

TEST(Options, TakeValuesOrTheirText) {
  const core::GenerateRequest typed =
      small_request({{"boxes", {2, 3}}, {"shard", {1, 2}}, {"grade", {"hard", "easy"}}, {"fill", 40}});
  const core::GenerateRequest written = small_request(
      {{"size", "7X7"}, {"boxes", "2-3"}, {"shard", "1/2"}, {"grade", "easy,hard"}, {"fill", "40%"}});
  EXPECT_EQ(options_of(typed.levels), (Rows{"--count 3", "--size 7x7", "--boxes 2-3", "--grade easy,hard",
                                            "--fill 40", "--shard 1/2"}));
  EXPECT_EQ(options_of(written.levels), options_of(typed.levels));
}

TEST(Options, NameWhatTheyCannotTake) {
  for (const auto& [name, value, message] : std::vector<std::tuple<std::string, core::Value, std::string>>{
           {"count", 2.5, "--count: '2.5' is not a whole number"},
           {"count", true, "--count: 'true' is not a whole number"},
           {"seed", -1, "--seed: '-1' is not a whole number from 0"},
           {"boxes", {3, 2}, "is not a range from low to high"},
           {"size", {1, 2, 3}, "is not a width and a height"},
           {"overlap", 1, "--overlap takes no value"},
           {"colour", "red", "generate has no option --colour"}}) {
    const core::Value given = core::Value::object({{name, value}});
    EXPECT_CONTAINS(refusal([&] { small_request(given); }), message);
  }
}

TEST(Generate, SaysHowItEndedInValues) {
  std::vector<Rows> boards;
  const core::GenerateResult whole = result_of(small_request(), &boards);
  EXPECT_EQ(std::tuple(whole.end, whole.made, boards.size()), std::tuple(End::kComplete, 3, 3U));

  const core::GenerateResult crowded = result_of(small_request({{"size", {5, 5}}, {"boxes", 9}}));
  EXPECT_EQ(crowded.end, End::kConflict);
  EXPECT_CONTAINS(crowded.conflict, "9 boxes");

  const core::GenerateResult stuck =
      result_of(small_request({{"size", {6, 5}}, {"boxes", 1}, {"min-pushes", 30}, {"patience", 0.01}}));
  ASSERT_EQ(std::tuple(stuck.end, stuck.shortfalls.size()), std::tuple(End::kGaveUp, 1U));
  EXPECT_EQ(stuck.shortfalls[0].wanted, 3);
}

TEST(Generate, StopsWhenItsHostSaysSoAndResumesToTheSameLevels) {
  const Scratch scratch;
  core::GenerateRequest request =
      small_request({{"count", 200}, {"output", scratch.path("a.sok")}, {"stream", true}});
  std::atomic<bool> stop = false;
  const std::map<std::string, std::string> no_texts;
  core::MemoryHost host({no_texts, nullptr, nullptr, &stop});
  const core::GenerateResult cut =
      core::generate(request, host, {[&](const core::MadeLevel&) { stop = true; }});
  EXPECT_EQ(std::tuple(cut.end, cut.limit, cut.can_resume), std::tuple(End::kLimit, Limit::kCancelled, true));

  request.streams = false;
  request.resumes = true;
  EXPECT_EQ(result_of(request).end, End::kComplete);
  EXPECT_EQ(result_of(request).end, End::kAlreadyWritten);
  result_of(small_request({{"count", 200}, {"output", scratch.path("b.sok")}}));
  EXPECT_EQ(scratch.read("a.sok"), scratch.read("b.sok"));
}

// NOLINTBEGIN(concurrency-mt-unsafe): the test has one thread while it uses the environment
TEST(Generate, LeavesTheHostsEnvironmentAsItIs) {
  std::vector<Rows> plain;
  std::vector<Rows> beside_variable;
  result_of(small_request(), &plain);
  setenv("CADICAL_SEED", "5", 1);
  result_of(small_request(), &beside_variable);
  EXPECT_STREQ(std::getenv("CADICAL_SEED"), "5");
  unsetenv("CADICAL_SEED");
  EXPECT_EQ(beside_variable, plain);
}
// NOLINTEND(concurrency-mt-unsafe)

TEST(Judge, ReportsVerdictsInOrderPastAFileThatCannotBeUsed) {
  const std::map<std::string, std::string> texts{{"prose", "Dear reader,\n"},
                                                 {"two", "#####\n#@$.#\n#####\n\n#####\n#$@.#\n#####\n"}};
  std::vector<core::Host::Tone> tones;
  core::MemoryHost host(
      {texts, nullptr, [&](core::Host::Tone tone, std::string_view) { tones.push_back(tone); }, nullptr});
  std::vector<Status> statuses;
  const core::JudgeResult result =
      core::judge({.files = {"prose", "two"}}, host,
                  [&](const core::Entry&, const Verdict& verdict) { statuses.push_back(verdict.status); });
  EXPECT_EQ(statuses, (std::vector{Status::kSolvable, Status::kUnsolvable}));
  EXPECT_EQ(tones, std::vector{core::Host::Tone::kError});
  EXPECT_EQ(result.outcome, core::Outcome::kUnusable);
}

}  // namespace levelsmith::testing
