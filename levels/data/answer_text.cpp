#include "levels/data/answer_text.h"

#include <algorithm>
#include <array>
#include <optional>

#include "support/text.h"

namespace levelsmith {
namespace {

constexpr std::size_t kAbsent = std::string_view::npos;

// A reply that is cut off while it thinks has no answer.
std::string_view after_thinking(std::string_view text) {
  for (const std::string_view closing : {"</think>", "</thinking>"}) {
    if (const std::size_t end = text.rfind(closing); end != kAbsent) text.remove_prefix(end + closing.size());
  }
  return text.substr(0, text.find("<think"));
}

std::optional<std::string_view> after_last(std::string_view text, std::string_view opening) {
  const std::size_t start = text.rfind(opening);
  return start == kAbsent ? std::nullopt : std::optional(text.substr(start + opening.size()));
}

std::string in_braces(std::string_view text) {
  std::string inside;
  for (int depth = 1; !text.empty() && (depth += (text[0] == '{') - (text[0] == '}')) > 0;) {
    const bool is_command = text[0] == '\\';
    inside += is_command || is_one_of(text[0], "{}") ? ' ' : text[0];
    text.remove_prefix(1);
    while (is_command && !text.empty() && is_letter(text[0])) text.remove_prefix(1);
  }
  return inside;
}

std::optional<std::string_view> after_last_label(std::string_view text) {
  std::optional<std::string_view> last;
  for (const std::string_view label : {"answer:", "answer**:", "answer\":", "answer is",
                                       "solution:", "solution**:", "solution is", "moves:", "actions:"}) {
    const std::optional<std::string_view> rest = after_last(text, label);
    if (rest && (!last || rest->size() < last->size())) last = rest;
  }
  return last ? std::optional(trim(*last, " \t\r\n:*")) : std::nullopt;
}

std::optional<std::string_view> last_code_block(std::string_view text) {
  const std::optional<std::string_view> block =
      after_last(text.substr(0, std::min(text.rfind("```"), text.size())), "```");
  if (!block) return std::nullopt;
  const std::string_view language = block->substr(0, block->find('\n'));
  const bool names_language =
      std::ranges::count(std::array{"text", "plaintext", "json", "python"}, trim(language, " \r")) > 0;
  return block->substr(names_language ? language.size() : 0);
}

}  // namespace

std::vector<std::string> answer_passages(std::string_view reply) {
  const std::string lowered = lower_case(reply);
  const std::string_view text = after_thinking(lowered);
  if (const auto tagged = after_last(text, "<answer>"))
    return {std::string(tagged->substr(0, tagged->find("</answer>")))};
  if (const auto boxed = after_last(text, "\\boxed{")) return {in_braces(*boxed)};
  const std::optional<std::string_view> labelled = after_last_label(text);
  std::vector<std::string> passages{std::string(labelled.value_or(text))};
  if (labelled) passages.emplace_back(labelled->substr(0, labelled->find("\n\n")));
  if (labelled) passages.emplace_back(labelled->substr(0, labelled->find('\n')));
  if (const auto block = last_code_block(labelled.value_or(text))) passages.emplace_back(*block);
  return passages;
}

}  // namespace levelsmith
