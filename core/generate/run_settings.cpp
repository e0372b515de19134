#include "core/generate/run_settings.h"

#include <fmt/format.h>

#include <map>

#include "gen/request.h"
#include "support/error.h"
#include "support/text.h"

namespace levelsmith::core {
namespace {

// A header as options and their values.
std::map<std::string, std::string> settings_in(const Notes& header) {
  std::map<std::string, std::string> settings;
  for (const Note& note : header) {
    // A designer's game has its checksum among the options.
    const bool is_of_script = note.key == "Rules" || note.key == "Collection" || note.key == "Author";
    if (note.key == "Version" || (is_of_script && find_note(header, "Game") == "puzzlescript")) continue;
    if (note.key == "Grader") {
      // "1 with model CHECKSUM"
      if (is_one_of(' ', note.value))
        settings["--model"] = fmt::format("(checksum {})", split(note.value, ' ').back());
      continue;
    }
    if (note.key != "Options") {
      const bool is_option = note.key == "Seed" || note.key == "Game" || note.key == "Patience";
      settings[(is_option ? "--" : "") + lower_case(note.key)] = note.value;
      continue;
    }
    std::string option;
    for (const std::string_view word : split(note.value, ' ')) {
      if (word.starts_with("--")) {
        settings[option = word] = "";
      } else {
        settings[option].append(settings[option].empty() ? "" : " ").append(word);
      }
    }
  }
  settings.erase("--effort");  // A search may go on with more.
  // Whether all grades are noted depends on how the run went.
  if (const auto grades = settings.find("--grade");
      grades != settings.end() && std::ssize(split(grades->second, ',')) == std::ssize(kGrades))
    settings.erase(grades);
  // Releases up to 1.1.0 did not note a piece of which none was asked for.
  for (const PieceOption& piece : kPieceOptions) {
    const auto found = settings.find(fmt::format("--{}", piece.name));
    if (found != settings.end() && found->second == "0") settings.erase(found);
  }
  return settings;
}

}  // namespace

void refuse_differences(const std::string& refusal, const Notes& earlier, const Notes& header) {
  const auto before = settings_in(earlier);
  const auto now = settings_in(header);
  auto either = now;
  either.insert(before.begin(), before.end());
  std::vector<std::string> differences;
  for (const auto& setting : either) {
    const auto shown = [&](const auto& settings) -> std::string {
      const auto found = settings.find(setting.first);
      if (found == settings.end()) return "not given";
      return found->second.empty() ? "given" : found->second;
    };
    if (shown(before) != shown(now))
      differences.push_back(fmt::format("{} was {} and is now {}", setting.first, shown(before), shown(now)));
  }
  if (!differences.empty()) throw InputError(fmt::format("{}: {}", refusal, join(differences, "; ")));
}

}  // namespace levelsmith::core
