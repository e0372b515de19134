#include "gen/puzzlescript/game.h"

#include "gen/puzzlescript/pipeline.h"
#include "levels/puzzlescript/rules.h"
#include "sat/conflict.h"
#include "support/text.h"
#include "verify/puzzlescript/engine.h"

#include <map>

namespace levelsmith::puzzlescript {
namespace {

class ScriptGame : public Game {
 public:
  const Engine& engine() const override { return puzzlescript::engine(); }
  std::vector<std::string_view> options() const override {
    return {"rules", "pieces", "template", "symmetry"};
  }

  void complete(Request& request, Budget& budget) const override {
    script_of(request.variant);
    if (request.pushes != Range{})
      throw InputError("a PuzzleScript game counts no pushes; give --min-moves or --max-moves");
    auto brief = std::make_shared<Brief>(Habits(request.variant.script, budget), request.objects,
                                         request.pattern, request.style.symmetry);
    brief->bare = request.bare;
    if (brief->pattern || request.size)
      complete_size(
          request,
          brief->pattern ? std::optional(Size{brief->pattern->width, brief->pattern->height}) : std::nullopt,
          {});
    request.brief = std::move(brief);
  }

  std::vector<std::string> describe(const Request& request) const override {
    return request.brief->describe(request.size);
  }

  std::optional<std::string> find_conflict(const Request& request, const Counts&,
                                           Budget& budget) const override {
    constexpr int kMostConflicts = 20'000;
    const Brief& brief = *request.brief;
    std::vector<Site> sites;
    for (const Habits::Model& model : brief.models) {
      Site site = brief.site_of(model, request.size);
      if (std::ranges::count(sites, site.drawn, &Site::drawn) == 0) sites.push_back(std::move(site));
    }
    std::ranges::stable_sort(sites, std::greater{}, &Site::area);
    for (const Site& site : sites) {
      const SymbolFormula formula(request.brief, site);
      if (sat::Solver(formula.cnf(), budget).solve({}, kMostConflicts) != sat::Answer::kUnsatisfiable)
        return std::nullopt;
    }
    const SymbolFormula largest(request.brief, sites[0]);
    return sat::describe(sat::minimal_conflict(largest.cnf(), budget, kMostConflicts));
  }

  std::unique_ptr<Designer> designer(const Request& request, const Counts&, std::optional<Grade> grade,
                                     Random& random, Budget& budget) const override {
    return std::make_unique<ScriptDesigner>(request, grade, random, budget);
  }

  std::optional<UnitResult> run_own_pipeline(const Request& request, const Counts&,
                                             std::optional<Grade> grade, Band band, Random& random,
                                             Budget& budget) const override {
    ScriptDesigner designer(request, grade, random, budget);
    UnitResult result;
    make_level({*this, request, band, designer, random, budget, result}, grade, designer);
    return result;
  }

  // A level that is only turned or mirrored may be another, under gravity, but it looks like a twin.
  Fingerprints fingerprints(const Rows& level, const Variant& variant) const override {
    const Rows same = rules().canonical(level, variant);
    Sketch sketch(script_of(variant), board_in(same));
    std::uint64_t least = std::numeric_limits<std::uint64_t>::max();
    for (int way = 0; way < 8; ++way) {
      sketch = sketch.transposed();
      for (int column = 0; way % 2 == 1 && column < sketch.width; ++column)
        std::ranges::reverse(std::span(sketch.slots).subspan(column * sketch.height, sketch.height));
      least = std::min(least, sketch.hash());
    }
    return {fingerprint(same), least};
  }

  // The shape is that of the commonest symbol, and the idea the turns of the solution.
  std::optional<Character> character(const Rows& level, const Replay& solution) const override {
    constexpr std::size_t kLongestIdea = 100;
    std::map<std::string_view, int> counts;
    for (const std::string& row : level) {
      for (const std::string_view letter : characters_of(row)) ++counts[letter];
    }
    const std::string_view commonest =
        std::ranges::max_element(counts, {}, [](const auto& one) { return one.second; })->first;
    Board board(static_cast<int>(characters_of(level[0]).size()) + 2, static_cast<int>(level.size()) + 2,
                set_of(Piece::kWall));
    for (int row = 0; row < std::ssize(level); ++row) {
      const std::vector<std::string_view> letters = characters_of(level[row]);
      for (int column = 0; column < std::ssize(letters); ++column) {
        if (letters[column] != commonest || counts.size() == 1) board.set({row + 1, column + 1}, 0);
      }
    }
    std::string idea = solution.moves_played;
    idea.erase(std::unique(idea.begin(), idea.end()), idea.end());
    return Character{shape_of(board), idea.substr(0, kLongestIdea)};
  }

  std::unique_ptr<Instance> instance(const Level& map, const Placing& placing,
                                     Budget& budget) const override {
    script_of(placing.variant);
    if (const std::optional<Defect> defect = find_position_defect(*placing.variant.script, map.rows))
      throw MapError(map, *defect);
    const auto brief = std::make_shared<Brief>(Habits(placing.variant.script, budget), placing.objects,
                                               map.rows, RoomStyle::Symmetry::kNone);
    return std::make_unique<SymbolFormula>(brief, brief->drawn_site());
  }
};

}  // namespace

const Game& game() {
  static const ScriptGame instance;
  return instance;
}

}  // namespace levelsmith::puzzlescript
