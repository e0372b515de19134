#include "gen/puzzlescript/game.h"

#include "verify/puzzlescript/engine.h"

namespace levelsmith::puzzlescript {
namespace {

constexpr const char* kOnlyJudged = "levels for a PuzzleScript game can be verified and solved, but not made";

class ScriptGame : public Game {
 public:
  const Engine& engine() const override { return puzzlescript::engine(); }
  std::vector<std::string_view> options() const override { return {"rules"}; }
  void complete(Request&) const override { throw InputError(kOnlyJudged); }
  std::optional<std::string> find_conflict(const Request&, const Counts&, Budget&) const override {
    return kOnlyJudged;
  }
  std::unique_ptr<Designer> designer(const Request&, const Counts&, std::optional<Grade>, Random&,
                                     Budget&) const override {
    throw InputError(kOnlyJudged);
  }
  std::unique_ptr<Instance> instance(const Level&, const Counts&, bool) const override {
    throw MapError(kOnlyJudged);
  }
};

}  // namespace

const Game& game() {
  static const ScriptGame instance;
  return instance;
}

}  // namespace levelsmith::puzzlescript
