#pragma once

#include <array>
#include <string>
#include <string_view>
#include <vector>

// Where a reply marks its answer.
namespace levelsmith {

// The fields of a JSON object that may hold moves.
constexpr std::array<std::string_view, 14> kAnswerKeys{
    "final_answer", "answer", "solution", "moves", "actions", "move_sequence", "action_sequence",
    "sequence",     "plan",   "path",     "steps", "action",  "move",          "direction"};
constexpr std::size_t kConclusiveKeys = 2;  // The first ones leave no doubt that they are the answer.
constexpr std::size_t kStepKeys = 3;        // The last ones name a single move.

// What a reply says outside its thinking, in lower case.
struct Reply {
  explicit Reply(std::string_view text);

  std::string_view conclusion() const { return std::string_view(spoken).substr(last_thought); }

  std::string spoken;
  std::size_t last_thought = 0;  // Where in `spoken` it last thought.
};

// All the marks of one kind, in their order.
struct Marking {
  // The passages that a mark may mean, the likeliest first.
  using Mark = std::vector<std::string>;

  std::vector<Mark> marks;
  bool are_steps = false;  // Each is a part of the answer, so a later one does not replace it.
  std::size_t end = 0;     // Of the last, in the text.
};

// The ways in which `text` may be marked, the likeliest first. The first that can be read counts.
std::vector<Marking> markings_in(std::string_view text, bool joins_marks);

// The <action> tags. Thinking between them does not take back the earlier ones.
Marking action_tags_in(std::string_view text);

}  // namespace levelsmith
