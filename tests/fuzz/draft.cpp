// The studio's draft. One that is refused stays as it is. One that opens gives a shelf that can be edited,
// comes back the same, and is saved whole or not at all.

#include <set>

#include "studio/keep/shelf.h"
#include "support/binary.h"
#include "support/error.h"
#include "tests/fuzz/fuzz.h"
#include "tests/helpers/scratch.h"

namespace levelsmith::testing {
namespace {

constexpr const char* kSavedFile = "One\n\n#####\n#@$.#\n#####\n";

// A draft holds its file in base64, which a fuzzer cannot change with any sense. So an input may have plain
// text between < and >.
std::string with_files_encoded(std::string input) {
  for (std::size_t open = 0; (open = input.find('<', open)) != std::string::npos;) {
    const std::size_t close = input.find('>', open);
    if (close == std::string::npos) break;
    input.replace(open, close + 1 - open, to_base64(input.substr(open + 1, close - open - 1)));
  }
  return input;
}

// Returns the contents, with one more level.
studio::Json add_a_level(studio::Shelf& shelf) {
  const studio::Json levels = shelf.contents()["levels"];
  std::vector<std::int64_t> order;
  for (const studio::Json& level : levels) order.push_back(level["id"]);
  const std::set<std::int64_t> ids(order.begin(), order.end());
  insist(ids.size() == order.size(), "no two levels share an id");
  std::int64_t id = 0;
  while (ids.contains(id)) ++id;
  order.push_back(id);
  const Rows board =
      shelf.workshop().has_goals() ? Rows{"#####", "#.$@#", "#####"} : Rows{"%%%%%", "%A KE", "%%%%%"};
  shelf.edit(
      {{"levels", {{{"id", id}, {"title", "Added"}, {"board", board}}}}, {"order", order}, {"selected", id}});
  return shelf.contents();
}

void check_save(const Scratch& scratch, studio::Shelf& shelf) {
  try {
    shelf.save();
  } catch (const InputError&) {
    return insist(scratch.read("a.sok") == kSavedFile && shelf.is_unsaved(),
                  "a refused save changes nothing");
  }
  const studio::Document saved({shelf.path()}, scratch.read("a.sok"));
  const studio::Json levels = shelf.contents()["levels"];
  const Rules& rules = shelf.workshop().rules();
  insist(!shelf.is_unsaved() && saved.levels().size() == levels.size(), "a save has every level");
  for (std::size_t i = 0; i < levels.size(); ++i)
    insist(studio::without_margin(rules, saved.levels()[i].rows) ==
               studio::without_margin(rules, levels[i]["board"]),
           "a save has each board as it is drawn");
}

}  // namespace

void fuzz(const std::string& input) {
  static const Scratch scratch;
  const std::string path = scratch.write("a.sok", kSavedFile);
  const std::string draft = with_files_encoded(input);
  scratch.write("a.sok.draft", draft);
  std::optional<studio::Shelf> shelf;
  try {
    shelf.emplace(studio::Opening{path});
  } catch (const InputError& error) {
    insist(std::string_view(error.what()).starts_with(path + ".draft:"), "a refusal names the draft");
    return insist(scratch.read("a.sok.draft").starts_with(draft.substr(0, draft.rfind('\n') + 1)),
                  "a refused draft keeps its whole lines");
  }
  try {
    const studio::Json contents = add_a_level(*shelf);
    insist(shelf->is_unsaved(), "a new level is unsaved");
    shelf.emplace(studio::Opening{path});
    insist(shelf->contents() == contents, "the work comes back");
    insist(scratch.read("a.sok") == kSavedFile, "only a save writes the file");
    check_save(scratch, *shelf);
    shelf.emplace(studio::Opening{path});
    insist(shelf->contents()["levels"].size() == contents["levels"].size(),
           "the levels come back after a save");
  } catch (const InputError& error) {
    throw std::logic_error(std::string("the studio's own work is refused: ") + error.what());
  }
}

}  // namespace levelsmith::testing
