#include "gen/sokoban/annealing/annealer.h"

#include <unordered_map>

#include "gen/design/tuning.h"
#include "gen/sokoban/annealing/rater.h"
#include "gen/sokoban/snake_canvas.h"
#include "search/annealing.h"

namespace levelsmith::sokoban {
namespace {

// In pushes. A step that loses so many is taken one time in e.
constexpr double kCoolTemperature = 2.2;
// A lineage that goes on from a high peak has deeper valleys to cross.
constexpr double kWarmTemperature = 3.2;
// Most of a walk's gain comes early, and a few walks go much farther than the rest.
constexpr int kMostStalledChanges = 3000;
// After so many in a row, the template or the style leaves no change to make.
constexpr int kMostFailedChanges = 10'000;
constexpr NodeId kMostPositions = 300'000;
// A deep level takes A* longer than most, and is worth it.
constexpr std::int64_t kProofExpansions = 10 * kUsualExpansions;

template <class Bits>
class Annealer {
 public:
  Annealer(const FloorPlan& plan, const Board& layout, const AnnealingPlan& annealing,
           AnnealingContext& context)
      : context_(context),
        annealing_(annealing),
        board_(layout),
        canvas_(plan, context.placement.drawn, context.request.style, context.request.pieces.at("boxes"),
                context.random),
        rater_(canvas_, StartRules<Bits>(canvas_.bits(), layout, context.placement), context.request,
               annealing.measure, context.budget),
        layout_(canvas_.read(layout)) {}

  std::optional<Annealed> run() {
    rating_ = rater_.rate(layout_, {}, most_positions());
    rater_.check_snakes(layout_, rating_);
    if (rating_.positions > 0) walk();
    context_.effort += effort();
    // Of a few boxes in a room of its own making, the generator's next proposal is the better bet.
    const bool can_start_over =
        annealing_.is_impatient && !context_.request.pattern && layout_.goals.count() <= kFewBoxes;
    const bool is_annealed = board_.count(Piece::kPlayer) == 0;  // No other search can take that over.
    if (rating_.positions == 0)
      return can_start_over || is_annealed ? std::optional(Annealed{}) : std::nullopt;
    annealed_.end = canvas_.draw(layout_, board_).rows(kLegend);
    return std::move(annealed_);
  }

 private:
  std::int64_t effort() const { return rater_.effort() + tries_; }
  NodeId most_positions() const {
    return annealing_.is_impatient ? tuning::kMostListedPositions : kMostPositions;
  }
  int best() const { return annealed_.best ? static_cast<int>(annealed_.best->surrogate) : 0; }

  void walk() {
    struct Step {
      double merit;
      Layout<Bits> layout;
      Rating<Bits> rating;
    };
    int failures = 0;
    const auto goes_on = [&](const Step&) {
      return effort() < annealing_.effort && best() < annealing_.enough && failures <= kMostFailedChanges &&
             !(annealing_.is_impatient && stalled_ > kMostStalledChanges);
    };
    const auto mutate = [&](const Step& here, search::MeritBar& bar) -> std::optional<Step> {
      tries_ += kEffortPerTry;
      context_.budget.tick(100);
      const std::optional<Layout<Bits>> changed = canvas_.mutate(here.layout);
      failures = changed ? 0 : failures + 1;
      if (!changed) return std::nullopt;
      ++stalled_;
      Rating<Bits>& rating = rate(*changed);
      if (rating.merit > bar()) rater_.check_snakes(*changed, rating);
      if (rating.merit <= bar() || !fits_the_style(*changed, rating)) return std::nullopt;
      return Step{rating.merit, *changed, rating};
    };
    note_best();
    search::anneal(Step{rating_.merit, layout_, rating_},
                   annealing_.is_impatient ? kCoolTemperature : kWarmTemperature, context_.random, goes_on,
                   mutate, [&](const Step& here) {
                     layout_ = here.layout;
                     rating_ = here.rating;
                     note_best();
                   });
  }

  Rating<Bits>& rate(const Layout<Bits>& layout) {
    std::uint64_t key = 0;
    for (int i = 0; i < layout.floor.size(); ++i)
      key = combine(combine(key, layout.floor.word(i)), layout.goals.word(i) | layout.snakes.word(i));
    const auto [known, is_new] = ratings_.try_emplace(key);
    if (!is_new) return known->second;
    ++annealed_.layouts;
    // A change that opens a room this much has never paid.
    const NodeId most = std::min<NodeId>(most_positions(), 4 * rating_.positions + 500);
    return known->second = rater_.rate(layout, rating_, most);
  }

  Rows level_of(const Layout<Bits>& layout, const Rating<Bits>& rating) {
    const Board board = canvas_.draw(layout, board_);
    return StartRules<Bits>(canvas_.bits(), board, context_.placement)
        .level(rating.boxes, rating.stands, context_.random);
  }

  // Constraints that the canvas does not mimic would be lost for good by a walk that left them.
  bool fits_the_style(const Layout<Bits>& layout, const Rating<Bits>& rating) {
    if (canvas_keeps_to(context_.request)) return true;
    tries_ += kEffortPerFormula;
    return rating.measure == 0 ? rating_.measure == 0 : context_.admits(level_of(layout, rating));
  }

  void note_best() {
    if (rating_.measure <= best() || rating_.snake_faults > 0 || rater_.has_a_needless_box(layout_, rating_))
      return;
    Rows level = level_of(layout_, rating_);
    tries_ += kEffortPerFormula;
    if (!context_.admits(level)) return;
    annealed_.best =
        Candidate{std::move(level), static_cast<double>(rating_.measure), 0, true, true, kProofExpansions};
    if (annealing_.measure == Measure::kChanges) annealed_.best->known_changes = rating_.measure;
    annealed_.peak = canvas_.draw(layout_, board_).rows(kLegend);
    stalled_ = 0;
  }

  static constexpr int kFewBoxes = 8;
  static constexpr int kEffortPerTry = 5;
  static constexpr int kEffortPerFormula = 1000;

  AnnealingContext& context_;
  const AnnealingPlan& annealing_;
  const Board& board_;
  Canvas<Bits> canvas_;
  Rater<Bits> rater_;
  std::unordered_map<std::uint64_t, Rating<Bits>> ratings_;
  Layout<Bits> layout_;
  Rating<Bits> rating_;
  Annealed annealed_;
  int stalled_ = 0;
  std::int64_t tries_ = 0;
};

}  // namespace

std::optional<Annealed> anneal_layout(const Rows& layout, const AnnealingPlan& annealing,
                                      AnnealingContext& context) {
  const Board board(layout, kLegend);

  const FloorPlan plan(opened(context.placement.drawn));
  return with_bitboard_for(plan, [&]<class Bits>() -> std::optional<Annealed> {
    if constexpr (Bits::kIsWide) {
      return std::nullopt;
    } else {
      return Annealer<Bits>(plan, board, annealing, context).run();
    }
  });
}

}  // namespace levelsmith::sokoban
