#include "core/options/options.h"

#include <fmt/format.h>

#include <algorithm>

#include "support/error.h"
#include "support/text.h"

namespace levelsmith::core {

Option& Options::add(std::string name, std::string placeholder, std::string help, Take take,
                     Option::Kind kind) {
  all_.push_back({std::move(name), kind, std::move(placeholder), std::move(help), std::move(take)});
  return all_.back();
}

void Options::add_flag(std::string name, std::string help, std::function<void()> raise) {
  add(
      std::move(name), "", std::move(help), [raise = std::move(raise)](const Value&) { raise(); },
      Option::Kind::kFlag);
}

void Options::add_flag(std::string name, std::string help, bool& flag) {
  add_flag(std::move(name), std::move(help), [&flag] { flag = true; });
}

std::string Options::choices_in(std::span<const std::string_view> names) {
  return join(names, "|");
}

void Options::set(std::string_view name, const Value& value) {
  const auto option = std::ranges::find(all_, name, &Option::name);
  if (option == all_.end() || option->is_input())
    throw InputError(fmt::format("{} has no option --{}", command_, printable(name)));
  const bool is_flag = option->kind == Option::Kind::kFlag;
  if (is_flag && value != true && value != "true") throw InputError(fmt::format("--{} takes no value", name));
  if (!settings_->named.emplace(name).second && !is_flag && !option->repeats())
    throw InputError(fmt::format("--{} is given twice", name));
  if (!option->repeats() || !value.is_array()) return option->take(value);
  for (const Value& member : value) option->take(member);
}

void Options::set_inputs(const std::vector<std::string>& inputs) {
  const auto option = std::ranges::find_if(all_, &Option::is_input);
  if (option == all_.end() ? !inputs.empty() : inputs.size() > 1 && !option->repeats())
    throw InputError(fmt::format("{} did not expect the input {}", command_, printable(inputs.back())));
  if (option != all_.end() && !option->is_optional && inputs.empty())
    throw InputError(option->name + " is required");
  for (const std::string& input : inputs) option->take(input);
}

}  // namespace levelsmith::core
