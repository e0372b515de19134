#include <fmt/format.h>

#include "cli/commands/command.h"
#include "core/options/request_options.h"
#include "core/report/json.h"
#include "core/report/summary.h"

namespace levelsmith::cli {
namespace {

class GenerateCommand : public Command {
 public:
  explicit GenerateCommand(bool has_records) : has_records_(has_records) {}

  std::string_view summary() const override { return "Make a graded suite of new, verified levels"; }
  std::vector<std::string_view> examples() const override {
    return {"generate --count 50 --seed 7 -o suite.sok",
            "generate --size 10x10 --boxes 4 --grade expert --count 20 -o hard.sok",
            "generate --boxes 2-7 --count 150 -o course.sok",
            "generate --size 19x16 --boxes 16 --goals together --grade expert --optimal auto -o large.sok",
            "generate --size 9x8 --boxes 4-12 --overlap --maximize pushes --time-limit 300 -o long.sok",
            "generate --size 6x6 --boxes 1 --min-moves 3 --max-moves 10 --allow twins,dead-ends --count 2000",
            "generate --boxes 3 --snakes 2 -o snakes.sok",
            "generate --game maze --keys 2 --rocks 2 --snakes 2 -o mazes.txt",
            "generate --game deeptrip --size 5x4 --colors 4",
            "generate --count 1000000 --grade any --seed 1 --shard 0/8 --resume -o part0.jsonl",
            "generate --template room.xsb --boxes 3 --min-pushes 20"};
  }
  core::Options options() override { return with_json(core::options_for(request_), json_); }

  Outcome run(Host& host) override {
    if (request_.streams && !json_) throw InputError("--stream requires --json");
    settle_output(request_.output.path, json_);
    const std::unique_ptr<OutputFile> results = host.standard_output();
    core::GenerateListener listener;
    listener.on_best = [&](double merit, const Rows& board, double seconds) {
      show_best(merit, board, seconds, host);
    };
    if (json_) {
      listener.on_level = [&](const core::MadeLevel& made) {
        results->write(core::json_line(core::json_of(made, request_.output, has_records_)));
        if (request_.streams) results->flush();
      };
    }
    const core::GenerateResult result = core::generate(request_, host, listener);
    results->flush();
    summarize(result, host);
    return result.outcome();
  }

 private:
  void show_best(double merit, const Rows& board, double seconds, Host& host) {
    constexpr double kSecondsBetweenBoards = 5;
    host.tell(fmt::format("Best so far, at {:.1f} s: {} {}", seconds, merit,
                          core::unit_of(*request_.levels.maximize)));
    if (seconds < drawn_at_ + kSecondsBetweenBoards) return;
    drawn_at_ = seconds;
    for (const std::string& row : board) host.tell("  " + row);
  }

  static void summarize(const core::GenerateResult& result, Host& host) {
    using End = core::GenerateResult::End;
    if (result.end == End::kAlreadyWritten) return;
    const core::Summary words = core::summary_of(result);
    if (result.end == End::kConflict || result.end == End::kNotBegun) return host.complain(words.headline);
    host.tell(words.headline);
    for (const std::string& line : words.figures) host.tell("  " + line);
    for (const std::string& line : words.advice) host.tell(line);
  }

  core::GenerateRequest request_;
  bool has_records_;
  bool json_ = false;
  double drawn_at_ = 0;
};

}  // namespace

CommandPtr generate_command(bool has_records) {
  return std::make_unique<GenerateCommand>(has_records);
}

}  // namespace levelsmith::cli
