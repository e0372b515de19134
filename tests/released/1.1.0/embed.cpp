// Uses every function and field of the header. Its argument is snakes.sok. It names each check that fails.

#include <levelsmith/levelsmith.h>

#include <algorithm>
#include <iostream>

namespace ls = levelsmith::api;

namespace {

using Texts = std::vector<std::string>;

int failures = 0;

void check(bool holds, const char* claim) {
  if (holds) return;
  std::cerr << "Not so: " << claim << '\n';
  ++failures;
}

bool has(std::string_view text, std::string_view part) {
  return text.find(part) != std::string_view::npos;
}

template <class Action>
std::string refusal(Action action) {
  try {
    action();
  } catch (const ls::Error& error) {
    return error.what();
  }
  return "";
}

// By position, as programs may write it.
ls::Level room() {
  return {"sokoban", "", "Room", {"######", "#    #", "#@$ .#", "#    #", "######"}, ""};
}

void read_and_verify(const std::string& path) {
  const std::vector<ls::Level> levels = ls::read(path);
  check(levels.size() == 2 && levels[1].title == "Easy 1" && levels[1].game == "sokoban" &&
            levels[1].rules.empty() && levels[1].board.size() == 8 && levels[1].damage.empty(),
        "a suite is read");
  check(has(refusal([&] { ls::read(path + ".missing"); }), ".missing"), "a missing file is named");

  const auto [status, reason, solution, moves, pushes, cost, optimal, difficulty, grade] = ls::verify(room());
  check(status == ls::Status::kSolvable && reason.empty() && solution == "RR" && moves == 2 && pushes == 2 &&
            cost == 2 && optimal && difficulty.has_value() && grade == "beginner",
        "a level is solved and graded");
  ls::Level other;
  other.board = {"#####", "#$@.#", "#####"};
  const ls::Verdict lost = ls::verify(other, {std::nullopt, 64});
  check(lost.status == ls::Status::kUnsolvable && !lost.reason.empty(), "a level is refuted");
  other.board[1] = "#$ .#";
  check(ls::verify(other).status == ls::Status::kInvalid, "a level needs a player");
  check(ls::verify({"tiles", "blank-first", "", {"1 0", "2 3"}, ""}).moves == 1, "the rules count");
  other.game = "chess";
  check(has(refusal([&] { ls::verify(other); }), "chess"), "an unknown game is named");
}

void generate() {
  const ls::Request request{"sokoban", "", 7, 2, 8, 7, {{"boxes", 2}}, {"beginner", "easy"}, 2};
  ls::Limits limits;
  limits.seconds = 200;
  limits.megabytes = 256;
  const std::vector<ls::GradedLevel> made = ls::generate(request, limits);
  check(made.size() == 2 && made[0].verdict.grade == "beginner" && made[1].verdict.grade == "easy",
        "the grades are made");
  for (const auto& [level, verdict] : made) {
    check(level.board.size() == 7 && level.board[0].size() == 8, "the size is kept");
    check(ls::play(level, verdict.solution).won, "a new level's solution wins");
  }
  ls::Request crowded;
  crowded.width = crowded.height = 5;
  crowded.pieces["boxes"] = 20;
  check(!refusal([&] { ls::generate(crowded); }).empty(), "an impossible request is refused");
}

struct Ran {
  int code = 0;
  std::string output;
  std::vector<ls::Tone> tones;

  bool said(ls::Tone tone) const { return std::count(tones.begin(), tones.end(), tone) > 0; }
};

Ran run(ls::Command command, const std::string& text, decltype(ls::Call::options) options,
        const std::atomic<bool>* cancel = nullptr) {
  Ran ran;
  ls::Call call;
  if (!text.empty()) call.inputs = {"given"};
  call.options = std::move(options);
  call.texts["given"] = text;
  call.on_output = [&](std::string_view piece) { ran.output += piece; };
  call.on_message = [&](ls::Tone tone, std::string_view) { ran.tones.push_back(tone); };
  call.cancel = cancel;
  ran.code = ls::run(command, call);
  return ran;
}

void run_commands() {
  const std::string board = "######\n#@$ .#\n######\n";
  const std::pair<std::string, std::string> json{"json", "true"};
  const Ran made = run(ls::Command::kGenerate, "", {{"count", "1"}, {"grade", "any"}, {"seed", "1"}, json});
  check(made.code == 0 && has(made.output, "\"record\"") && made.said(ls::Tone::kRemark), "generate runs");
  check(has(run(ls::Command::kPlace, "#####\n#   #\n#####\n", {{"boxes", "1"}, json}).output,
            "\"satisfiable\""),
        "place runs");
  check(has(run(ls::Command::kVerify, board, {json}).output, "\"beginner\""), "verify runs");
  check(run(ls::Command::kVerify, "#####\n#$@.#\n#####\n", {}).code == 1, "a refutation gives 1");
  check(has(run(ls::Command::kSolve, board, {{"algorithm", "bfs"}, json}).output, "\"RR\""), "solve runs");
  check(has(run(ls::Command::kOptimize, board + "\nSolution\nRlrR\n", {json}).output, "\"RR\""),
        "optimize runs");
  check(
      has(run(ls::Command::kScore, R"({"board": ["#####", "#@$.#", "#####"], "answer": "R"})", {json}).output,
          "\"won\":true"),
      "score runs");
  const Ran converted = run(ls::Command::kConvert, board + "\nSolution\nRR\n", {{"format", "xsb"}});
  check(has(converted.output, board) && converted.said(ls::Tone::kWarning), "convert warns of a loss");
  check(run(ls::Command::kVerify, "0 0 0 0 0\n0 5 4 2 0\n0 0 0 0 0\n", {}).said(ls::Tone::kNotice),
        "a guessed notation is told");
  const Ran crowded = run(ls::Command::kGenerate, "", {{"size", "5x5"}, {"boxes", "20"}});
  check(crowded.code == 1 && crowded.said(ls::Tone::kError), "a conflict is told");
  check(has(refusal([&] {
              run(ls::Command::kVerify, board, {{"colour", "red"}});
            }),
            "--colour"),
        "an unknown option is named");
  const std::atomic<bool> cancelled = true;
  check(run(ls::Command::kGenerate, "", {{"count", "100000"}}, &cancelled).code == 3, "a run is cancelled");
}

void pass_on_an_exception() {
  struct Full {};
  ls::Call call;
  call.inputs = {"given"};
  call.texts["given"] = "#####\n#@$.#\n#####\n";
  call.on_output = [](std::string_view) { throw Full(); };
  try {
    ls::run(ls::Command::kConvert, call);
    check(false, "the caller's exception comes back");
  } catch (const Full&) {
    // As promised.
  }
}

void make_data() {
  check(ls::cells_of(room())[2] == Texts{"0", "5", "4", "1", "2", "0"}, "cells are numbers");
  check(ls::cells_of(room(), "ragen")[2] == Texts{"#", "P", "X", "_", "O", "#"}, "cells follow a legend");
  check(ls::actions_of(room(), "udR") == std::vector{5, 6, 4}, "actions are gym's");
  check(ls::actions_of(room(), "udR", "ragen") == std::vector{1, 2, 4}, "actions follow a scheme");
  check(ls::moves_of(room(), {0, 5, 6, 4}) == "udR" && ls::moves_of(room(), {0, 2}, "jumanji") == "ud",
        "actions are moves");
  const auto [moves, boards, won] = ls::play(room(), "rr");
  check(moves == Texts{"R", "R"} && boards.size() == 3 && boards[2][2] == "#  @*#" && won,
        "moves are played");
  check(!refusal([] { ls::play(room(), "l"); }).empty(), "an illegal move is refused");
  const auto [status, distance, best_moves] = ls::label_of(room(), "u");
  check(status == ls::Status::kSolvable && distance == 3 && best_moves == Texts{"d"}, "a label is found");
  check(ls::label_of(room(), "urD").status == ls::Status::kUnsolvable, "a lost position is labelled");
  const std::atomic<bool> never = false;
  check(ls::label_of(room(), "", {}, &never).distance == 2, "the start is labelled");
  check(ls::Label().status == ls::Status::kUnknown, "a label starts unknown");
}

}  // namespace

int main(int argc, char** argv) {
  try {
    read_and_verify(argv[argc - 1]);
    generate();
    run_commands();
    pass_on_an_exception();
    make_data();
  } catch (const std::exception& error) {
    check(false, error.what());
  }
  return failures == 0 ? 0 : 1;
}
