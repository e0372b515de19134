#include "core/place.h"

#include <fmt/format.h>

#include "levels/suite.h"
#include "search/spare_threads.h"
#include "support/error.h"

namespace levelsmith::core {
namespace {

void check_paths(const PlacingRequest& request) {
  const std::array paths{request.map_path, request.output.path.value_or("-"), request.dimacs_path,
                         request.proof_path};
  for (std::size_t i = 1; i < paths.size(); ++i) {
    for (std::size_t earlier = 0; earlier < i; ++earlier) refuse_overwrite(paths[i], paths[earlier]);
  }
  if (request.dimacs_path == "-" || request.proof_path == "-")
    throw InputError("--dimacs and --proof need a file: standard output carries the result");
}

Level placed_level(std::int64_t number, const Rows& rows, const Verdict& verdict) {
  Level level;
  level.index = number;
  level.title = fmt::format("Placement {}", number);
  level.rows = rows;
  if (verdict.solution) level.records = {{verdict.solution->moves_played, true}};
  return level;
}

}  // namespace

Outcome PlacingResult::outcome() const {
  if (search.end == PlaceResult::End::kUndecided) return Outcome::kUndecided;
  return search.found > 0 ? Outcome::kYes : Outcome::kNo;
}

PlacingResult place(PlacingRequest request, Host& host,
                    const std::function<void(const Placement&)>& on_placement) {
  constexpr double kUsualPlaceSeconds = 60;
  const Settings& settings = request.settings;
  PlaceRequest& pieces = request.pieces;
  pieces.seed = request.seed ? *request.seed : fresh_seed();
  pieces.variant = settings.variant.value_or(Variant{});
  pieces.tell = [&](const std::string& line) { host.tell(line); };
  Entry map = read_single_level(request.map_path, settings, host);
  const Game& game = *map.origin->game;
  map.origin = std::make_shared<Origin>(Origin{request.map_path, &game, {}, pieces.variant});
  settings.refuse_foreign_options(game);
  check_paths(request);
  LevelOutput output(request.output, host);
  std::optional<OutputFile> dimacs;
  std::optional<OutputFile> proof;
  if (!request.dimacs_path.empty()) pieces.dimacs = &dimacs.emplace(request.dimacs_path);
  if (!request.proof_path.empty()) pieces.proof = &proof.emplace(request.proof_path);

  MemoryPool memory(settings.search_bytes());
  // Each placement depends on what the verifier found in the last, so the threads go to the verifier.
  SpareThreads helpers(settings.jobs - 1);
  Budget budget;
  budget.with_seconds(settings.seconds.value_or(kUsualPlaceSeconds))
      .with_memory(&memory)
      .with_helpers(&helpers)
      .with_cancel(&host.interrupts(true));
  std::int64_t placed = 0;
  const auto take = [&](const Rows& rows, const Verdict& verdict) {
    const Level level = placed_level(++placed, rows, verdict);
    if (placed == 1)
      output.begin(game, with_variant({{"Status", "satisfiable"}, {"Seed", std::to_string(pieces.seed)}},
                                      pieces.variant));
    output.write(level);
    on_placement({{map.origin, output.presented(level, game.rules()), ""},
                  pieces.seed,
                  verdict,
                  request.output.notation()});
  };
  PlaceResult search;
  try {
    search = levelsmith::place(game, map.level, pieces, budget, take);
  } catch (const MapError& error) {
    throw InputError(fmt::format("{}: {}", request.map_path, error.what()));
  }
  if (search.found > 0) output.commit();
  if (dimacs) dimacs->commit();
  if (search.proof_written) proof->commit();
  return {{std::move(map), pieces.seed}, std::move(search)};
}

}  // namespace levelsmith::core
