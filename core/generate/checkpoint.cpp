#include "core/generate/checkpoint.h"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "core/generate/run_settings.h"
#include "gen/run/generator.h"
#include "gen/run/suite_notes.h"
#include "levels/files/level_reader.h"
#include "support/system/disk.h"
#include "support/system/paths.h"
#include "support/text.h"

namespace levelsmith::core {
namespace {

// A checkpoint also holds the levels that its run turned away.
std::set<Rows> admitted_boards(const Game& game, const Request& request, Journal journal) {
  std::set<Rows> boards;
  Generator(game, request, journal).for_each_level([&](const Level& level, const Verdict&) {
    boards.insert(level.rows);
  });
  return boards;
}

}  // namespace

Checkpoint::Checkpoint(const std::string& output, bool resume, Host& host)
    : host_(host), output_(output), resume_(resume) {
  const bool is_file = is_regular_or_new(output);
  if (is_file) path_ = companion_of(output, ".checkpoint");
  if (!resume) return;
  if (!is_file) throw InputError("--resume needs -o FILE, beside which the checkpoint is kept");
  interrupted_ = Journal::header_at(path_);
  if (interrupted_ || !path_exists(output)) return;
  try {
    const Notes header = open_levels(TextSource(output), rules_for(""))->header();
    if (find_note(header, "Options")) written_ = header;
  } catch (const InputError&) {
    // It is no suite, so there is no run to go on with.
  }
}

std::optional<std::uint64_t> Checkpoint::seed() const {
  return parse_number<std::uint64_t>(
      find_note(interrupted_.value_or(written_.value_or(Notes{})), "Seed").value_or(""));
}

bool Checkpoint::is_finished(const Notes& header, std::int64_t levels) const {
  if (!written_) return false;
  refuse_differences(output_ + ": cannot resume", *written_, header);
  for (const auto reader = open_levels(TextSource(output_), rules_for("")); reader->next();) --levels;
  return levels == 0;
}

void Checkpoint::upgrade(const Game& game, const Request& request, const Notes& header,
                         Budget& budget) const {
  const bool regrades = find_note(*interrupted_, "Grader") != find_note(header, "Grader");
  if (!regrades && find_note(*interrupted_, "Version") == LEVELSMITH_VERSION) return;
  host_.tell(fmt::format("{} is from version {}. Its levels are kept{}.", path_,
                         printable(find_note(*interrupted_, "Version").value_or("")),
                         regrades ? ", and graded again" : ""));
  // Release 1.0.0 turned away only duplicates, as 1.1.0 did of mazes. A search for the best levels turns away
  // none.
  const std::optional<std::string> version = find_note(*interrupted_, "Version");
  const bool compared_neighbours =
      version != "1.0.0" && (version != "1.1.0" || game.rules().name() != "maze");
  std::optional<std::set<Rows>> admitted;
  if (compared_neighbours && !request.maximize)
    admitted = admitted_boards(game, request, Journal(path_, header, true));
  Journal::rewrite(path_, header, [&](UnitResult& unit) {
    if (admitted)
      std::erase_if(unit.levels, [&](const GradedLevel& level) { return !admitted->contains(level.rows); });
    unit.wasted_effort = 0;  // This generator may succeed where that one gave up.
    for (GradedLevel& level : unit.levels) {
      level.standing = GradedLevel::Standing::kSettled;
      if (regrades)
        level.verdict.difficulty =
            grade_level(game.engine(), level.rows, request.variant, request.grading, budget);
    }
  });
}

Journal Checkpoint::open(const Game& game, const Request& request, Budget& budget) const {
  if (!is_kept()) return {};
  Notes header = suite_header(game, request);
  if (request.variant.script) take_note(header, "Rules");  // The options have their checksum.
  header.push_back({"Version", LEVELSMITH_VERSION});
  header.push_back({"Patience", fmt::format("{}", request.patience)});
  if (interrupted_) {
    refuse_differences(path_ + ": cannot resume", *interrupted_, header);
    upgrade(game, request, header, budget);
  }
  const bool replaces = !resume_ && Journal::header_at(path_);
  Journal journal(path_, header, resume_);
  if (replaces) host_.tell(fmt::format("Starting afresh, as there is no --resume: {} is replaced.", path_));
  return journal;
}

}  // namespace levelsmith::core
