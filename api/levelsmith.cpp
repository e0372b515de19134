#include "api/include/levelsmith/levelsmith.h"

#include "api/translate.h"
#include "core/options/request_options.h"
#include "core/playable.h"
#include "core/report/summary.h"
#include "levels/suite.h"

namespace levelsmith::api {
namespace {

Level public_level(const levelsmith::Level& level, const Rules& rules, const Variant& variant) {
  return {std::string(rules.name()), find_note(notes_of(variant), "Rules").value_or(""), level.title,
          level.rows, level.damage ? level.locate(*level.damage) : ""};
}

Verdict public_verdict(const levelsmith::Verdict& verdict) {
  const Replay solution = verdict.solution.value_or(Replay{});
  Verdict result{public_status(verdict.status),
                 verdict.reason,
                 solution.moves_played,
                 solution.moves,
                 solution.pushes,
                 solution.cost,
                 verdict.optimal,
                 std::nullopt,
                 ""};
  if (verdict.difficulty) {
    result.difficulty = verdict.difficulty->score.value();
    result.grade = name_of(verdict.difficulty->score.grade());
  }
  return result;
}

core::GenerateRequest inner_request(const Request& asked, const Limits& limits) {
  core::GenerateRequest request;
  core::Options options = core::options_for(request);
  options.set("game", asked.game);
  options.set("seed", asked.seed);
  options.set("count", asked.count);
  options.set("jobs", asked.threads);
  options.set("memory-limit", limits.megabytes);
  options.set("grade", asked.grades.empty() ? core::Value("any") : core::Value(asked.grades));
  if (limits.seconds) options.set("time-limit", *limits.seconds);
  if (asked.width != 0 || asked.height != 0) options.set("size", {asked.width, asked.height});
  for (const auto& [name, count] : asked.pieces) {
    if (std::ranges::count(kPieceOptions, name, &PieceOption::name) == 0)
      throw Error("there are no pieces called '" + name + "'");
    options.set(name, count);
  }
  request.settings.variant = core::variant_named(game_named(asked.game), asked.rules);
  return request;
}

}  // namespace

std::vector<Level> read(const std::string& path) {
  return with_public_errors([&] {
    const std::unique_ptr<LevelReader> reader = open_levels(TextSource(path), rules_for(""));
    std::vector<Level> levels;
    while (const std::optional<levelsmith::Level> level = reader->next())
      levels.push_back(public_level(*level, reader->rules(), variant_of(reader->header())));
    return levels;
  });
}

Verdict verify(const Level& level, const Limits& limits) {
  return with_public_errors([&] {
    const Game& game = game_named(level.game);
    MemoryPool memory(bytes_in(limits));
    const Variant variant = core::variant_named(game, level.rules);
    levelsmith::Level inner = core::level_of(game, variant, level.board);
    if (!level.damage.empty()) inner.damage = Defect{level.damage};
    return public_verdict(verify_level(game.engine(), inner, {}, {Question::Aim::kAuto, {}, variant}, {},
                                       Budget().with_seconds(limits.seconds).with_memory(&memory)));
  });
}

std::vector<GradedLevel> generate(const Request& request, const Limits& limits) {
  std::vector<GradedLevel> levels;
  const auto keep = [&](const core::MadeLevel& made) {
    levels.push_back(
        {public_level(made.level, *made.suite.rules, made.request.variant), public_verdict(made.verdict)});
  };
  core::Host silent;
  const core::GenerateResult result =
      with_public_errors([&] { return core::generate(inner_request(request, limits), silent, {keep}); });
  if (result.end == core::GenerateResult::End::kConflict) throw Error(core::summary_of(result).headline);
  return levels;
}

}  // namespace levelsmith::api
