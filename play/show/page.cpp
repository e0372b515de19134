#include "play/show/page.h"

#include <fmt/format.h>

#include <array>
#include <map>
#include <nlohmann/json.hpp>

#include "levels/suite.h"
#include "play/show/assets.h"
#include "play/show/digests.h"
#include "play/show/script_view.h"

namespace levelsmith::play {
namespace {

// With no "<" in it, no title can end the script element that holds it.
std::string script_safe(const nlohmann::json& value) {
  std::string safe;
  for (const char c : value.dump(-1, ' ', false, nlohmann::json::error_handler_t::replace)) {
    if (c == '<') {
      safe += "\\u003c";
    } else {
      safe += c;
    }
  }
  return safe;
}

nlohmann::json exhibit_json(const Exhibit& level) {
  nlohmann::json object{{"key", level.key()}, {"title", level.title}, {"board", level.board}};
  if (level.defect) object["defect"] = *level.defect;
  if (level.grade) object["grade"] = name_of(*level.grade);
  if (level.difficulty) object["difficulty"] = *level.difficulty;
  if (level.author) object["author"] = *level.author;
  if (level.solution) object["solution"] = *level.solution;
  return object;
}

// In one pass, so that a filling is never searched for {{names}} itself.
std::string fill_in(std::string_view text, const std::map<std::string_view, std::string_view>& fillings) {
  std::string filled;
  for (std::size_t start = text.find("{{"); start != std::string_view::npos; start = text.find("{{")) {
    const std::size_t end = text.find("}}", start);
    filled.append(text.substr(0, start)).append(fillings.at(text.substr(start + 2, end - start - 2)));
    text.remove_prefix(end + 2);
  }
  return filled.append(text);
}

}  // namespace

std::string make_page(const Collection& collection, std::span<const Exhibit> levels, bool served) {
  const Variant variant = variant_of(collection.header);
  if (variant.script && !served)
    throw UnfitLevel(
        "a page without a server cannot play a PuzzleScript game; levelsmith play can, and so can the "
        "studio");
  nlohmann::json suite{{"game", collection.rules->name()},
                       {"title", title_of(collection.header)},
                       {"variant", variant_json(variant)},
                       {"served", served},
                       {"levels", nlohmann::json::array()}};
  for (const Exhibit& level : levels) suite["levels"].push_back(exhibit_json(level));
  return fill_page({page_template, page_style, page_script}, suite,
                   served ? Reach::kItsServer : Reach::kNothing);
}

std::string fill_page(const PageFiles& files, const nlohmann::json& data, Reach reach) {
  constexpr std::array kFurtherRules{"", "; connect-src 'self'", "; worker-src blob:"};
  const std::string policy = fmt::format(
      "default-src 'none'; script-src 'sha256-{}'{}; style-src 'unsafe-inline'; img-src data:; "
      "base-uri 'none'; form-action 'none'{}",
      sha256_base64(files.script), reach == Reach::kItsWorkers ? " 'wasm-unsafe-eval'" : "",
      kFurtherRules.at(static_cast<std::size_t>(reach)));
  const std::string safe = script_safe(data);
  return fill_in(files.outline, {{"policy", policy},
                                 {"style", files.style},
                                 {"art", artwork},
                                 {"script", files.script},
                                 {"data", safe}});
}

}  // namespace levelsmith::play
