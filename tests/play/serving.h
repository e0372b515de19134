#pragma once

#include "levels/sokoban/rules.h"
#include "play/api.h"
#include "play/server.h"
#include "tests/helpers/expect.h"
#include "tests/helpers/scratch.h"
#include "tests/play/visitor.h"
#include "verify/sokoban/engine.h"

namespace levelsmith::testing {

// A server on loopback with an easy level, and one that is too hard for the solver.
class Serving : public ::testing::Test {
 protected:
  Serving() { server.start(api.service("page")); }

  static std::vector<play::Exhibit> exhibits() {
    Level easy;
    easy.rows = rows_of("########|#      #|#@ $ . #|#      #|########");
    Level hard;
    hard.rows.assign(100, "#" + std::string(98, ' ') + "#");
    hard.rows.front() = hard.rows.back() = std::string(100, '#');
    for (int i = 0; i < 1000; ++i) hard.rows[3 + i / 40 * 3][3 + i % 40 * 2] = i < 500 ? '$' : '.';
    hard.rows[1][1] = '@';
    const Collection collection{&sokoban::rules(), {}, ""};
    return {{collection, easy}, {collection, hard}};
  }

  Json attempt(const std::string& moves, const std::string& token = "1") const {
    return {{"level", levels[0].key()}, {"token", token}, {"moves", moves}};
  }
  Json standing(Visitor& visitor) const {
    return visitor.get("state").body["player"]["levels"][levels[0].key()];
  }

  Scratch scratch;
  std::vector<play::Exhibit> levels = exhibits();
  play::Store store{scratch.path("players.db")};
  play::Api api{sokoban::engine(), {}, levels, store};
  play::Server server{{.port = 0, .other_names = {"school.example"}}};
};

}  // namespace levelsmith::testing
