#include "api/include/levelsmith/levelsmith.h"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "api/checks.h"
#include "gen/run/generator.h"
#include "levels/files/level_reader.h"
#include "levels/limits.h"
#include "levels/suite.h"
#include "support/error.h"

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

levelsmith::Request checked_request(const Game& game, const Request& asked) {
  require(asked.count > 0, "count is not above 0");
  require(asked.threads > 0 && asked.threads <= 1024, "threads is not from 1 to 1024");
  levelsmith::Request request;
  request.seed = asked.seed;
  request.count = asked.count;
  request.variant = variant_named(game, asked.rules);
  if (asked.width != 0 || asked.height != 0) {
    require(asked.width > 0 && asked.height > 0, "width and height are not both above 0");
    request.size = {asked.width, asked.height};
  }
  for (const auto& [name, count] : asked.pieces) {
    require(has_option(game, name) && std::ranges::count(kPieceOptions, name, &PieceOption::name) > 0,
            fmt::format("{} has no pieces called '{}'", game.rules().name(), name));
    require(count >= 0 && count <= kMaxMovablePieces,
            fmt::format("{} is not from 0 to {}", name, kMaxMovablePieces));
    request.pieces[name] = {count, count};
  }
  std::set<Grade> grades;
  for (const std::string& name : asked.grades) {
    require(parse_grade(name).has_value(), fmt::format("there is no grade '{}'", name));
    grades.insert(*parse_grade(name));
  }
  request.grades.assign(grades.begin(), grades.end());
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
    return public_verdict(verify_level(game.engine(), inner_level(level, game), {},
                                       {Question::Aim::kAuto, {}, variant_named(game, level.rules)}, {},
                                       Budget().with_seconds(limits.seconds).with_memory(&memory)));
  });
}

std::vector<GradedLevel> generate(const Request& request, const Limits& limits) {
  return with_public_errors([&] {
    const Game& game = game_named(request.game);
    levelsmith::Request prepared = checked_request(game, request);
    const std::size_t bytes = bytes_in(limits);
    std::vector<GradedLevel> levels;
    Budget budget;
    try {
      const std::optional<std::string> conflict =
          prepare(game, prepared, budget.with_seconds(limits.seconds));
      require(!conflict, "no level can meet this request: " + conflict.value_or(""));
    } catch (const LimitReached&) {
      return levels;
    }
    Journal journal;
    Generator generator(game, prepared, journal);
    generator.run(request.threads, bytes, budget, [](std::int64_t) {});
    generator.for_each_level([&](const levelsmith::Level& level, const levelsmith::Verdict& verdict) {
      levels.push_back({public_level(level, game.rules(), prepared.variant), public_verdict(verdict)});
    });
    return levels;
  });
}

}  // namespace levelsmith::api
