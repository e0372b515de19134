#pragma once

#include <nlohmann/json_fwd.hpp>
#include <span>
#include <string>

#include "play/show/exhibit.h"

namespace levelsmith::play {

// More would make a page that a phone cannot load.
constexpr std::int64_t kMostLevelsOnPage = 100'000;

// One HTML file with all that it needs. A `served` page also talks to the server that it came from.
std::string make_page(const Collection& collection, std::span<const Exhibit> levels, bool served);

struct PageFiles {
  std::string_view outline;  // HTML, with {{names}} for the rest.
  std::string_view style;
  std::string_view script;
};

// What a page may talk to.
enum class Reach { kNothing, kItsServer, kItsWorkers };

// Any page with the games' art, which can run no script but its own, and loads nothing.
std::string fill_page(const PageFiles& files, const nlohmann::json& data, Reach reach);

}  // namespace levelsmith::play
