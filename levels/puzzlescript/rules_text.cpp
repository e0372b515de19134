#include <fmt/format.h>

#include <mutex>

#include "levels/puzzlescript/files.h"
#include "support/text.h"

namespace levelsmith::puzzlescript {
namespace {

const ShippedGame* shipped_game_named(std::string_view name) {
  const auto found = std::ranges::find(shipped_games(), name, &ShippedGame::name);
  return found == shipped_games().end() ? nullptr : &*found;
}

}  // namespace

std::string text_for(const Script& script) {
  for (const ShippedGame& game : shipped_games()) {
    if (game.text.starts_with(script.source)) return std::string(game.name);
  }
  return script.source;
}

std::string whole_text_for(const Script& script) {
  std::string text = script.source;
  for (const Level& level : script.levels) text += "\n" + join(level.rows, "\n") + "\n";
  return text;
}

bool is_text_for_script(std::string_view text) {
  return is_one_of('\n', text) || shipped_game_named(text) != nullptr;
}

std::shared_ptr<const Script> script_for(std::string_view text) {
  // Every level of a file names the same rules, so the last are kept.
  static std::mutex mutex;
  static std::pair<std::string, std::shared_ptr<const Script>> last;
  const std::lock_guard lock(mutex);
  if (last.second && last.first == text) return last.second;
  if (!is_text_for_script(text))
    throw InputError(
        fmt::format("the rules '{}' are neither a shipped game nor the text of one", printable(text)));
  const ShippedGame* shipped = shipped_game_named(text);
  last = {std::string(text), read_script(TextSource::from_memory(
                                 std::string(shipped != nullptr ? shipped->text : text), "the rules"))};
  return last.second;
}

}  // namespace levelsmith::puzzlescript
