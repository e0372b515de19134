#include "tests/helpers/small_games.h"

#include <fmt/format.h>

#include <array>

#include "support/text.h"

namespace levelsmith::testing {
namespace {

std::string one_of(std::string_view choices, Random& random) {
  return std::string(random.pick(split(choices, ',')));
}

std::string random_cell(bool is_late, Random& random) {
  std::string cell;
  for (const char* layer : {"Player,Player,Crate,Crate,Ball,Wall,Thing,Mover", "Target,Gem,Mark", "Key"}) {
    if (!random.chance(layer[0] == 'P' ? 0.7 : 0.2)) continue;
    cell += " " + one_of(is_late ? ",,no" : ",,,,>,>,<,^,no,moving,stationary,action,parallel", random);
    cell += " " + one_of(layer, random);
  }
  return cell;
}

std::string random_rule(Random& random) {
  const bool is_late = random.chance(0.25);
  std::string before = one_of(",,,,right,up,horizontal", random);
  before += is_late ? " late" : one_of(",,,, rigid", random);
  std::string after;
  for (int patterns = random.chance(0.15) ? 2 : 1; patterns > 0; --patterns) {
    std::array<std::vector<std::string>, 2> sides;
    for (int cells = random.between(1, 3); cells > 0; --cells) {
      sides[0].push_back(random_cell(is_late, random));
      sides[1].push_back(random.chance(0.5) ? sides[0].back() : random_cell(is_late, random));
      if (cells == 1 || !random.chance(0.15)) continue;
      for (std::vector<std::string>& side : sides) side.emplace_back("...");
    }
    before += fmt::format(" [{} ]", join(sides[0], " | "));
    after += fmt::format(" [{} ]", join(sides[1], " | "));
  }
  return fmt::format("{} ->{} {}\n", before, after,
                     one_of(",,,,,,,,,,,again,again,again,cancel,win", random));
}

}  // namespace

std::string small_game(const std::string& rules, const std::string& boards, const std::string& wins,
                       const std::string& prelude) {
  std::string levels;
  for (const char c : boards) levels += c == '/' ? "\n" : c == ',' ? "\n\n" : std::string{c};
  return fmt::format(
      "{}\nOBJECTS\nBackground .\nwhite\nPlayer P\nblue\nWall #\ngrey\nCrate *\nbrown\nBall B\nred\nTarget "
      "O\ngreen\nGem G\npink\nKey K\nyellow\n"
      "LEGEND\n@ = Crate and Target\nThing = Crate or Ball\nMover = Player or Thing\nMark = Target or Gem or "
      "Key\nSOUNDS\n"
      "COLLISIONLAYERS\nBackground\nTarget, Gem\nKey\nPlayer, Wall, "
      "Thing\nRULES\n{}\nWINCONDITIONS\n{}\nLEVELS\n{}\n",
      prelude, rules, wins, levels);
}

std::string random_game(Random& random) {
  std::string rules = one_of(
      ",[ > Player | Crate ] -> [ > Player | > Crate ]\n,[ > Mover | Thing ] -> [ > Mover | > Thing ]\n",
      random);
  const bool has_loop = random.chance(0.1);
  if (has_loop) rules += "startloop\n";
  for (int count = random.between(1, 3); count > 0; --count) {
    rules += random_rule(random);
    if (count > 1 && random.chance(0.2)) rules += "+ ";
  }
  if (has_loop) rules += "endloop\n";
  // A long board spans several words of the machine.
  const bool is_long = random.chance(0.1);
  const int width = is_long ? 24 : random.between(3, 4);
  std::string board;
  for (int cell = 0; cell < 3 * width; ++cell) {
    if (cell > 0 && cell % width == 0) board += '/';
    board += cell == width + width * 7 / 8 - 1 ? "P"
             : is_long && cell % width < 19    ? "#"
                                               : one_of(".,.,.,.,.,.,#,*,*,B,O,O,G,K,@", random);
  }
  const std::string wins = one_of(
      "all Target on Crate,all Crate on Target,no Gem,some Thing on Key,no Crate on Target,all Player on "
      "Mark\nsome Ball,all Mark on Thing,some @",
      random);
  return small_game(rules, board, wins,
                    one_of(",,,noaction,run_rules_on_level_start,require_player_movement", random));
}

}  // namespace levelsmith::testing
