#pragma once

#include <functional>
#include <string>
#include <vector>

#include "core/options/values.h"
#include "core/settings.h"

namespace levelsmith::core {

// One field of a request, as users know it.
struct Option {
  enum class Kind {
    kFlag,
    kValue,
    kRepeated,  // It may be given again and again.
    kSeveral,   // The same, and a command line may list several values after it.
    kInput,     // A command line gives it without a name.
    kInputs,
  };

  std::string name;  // "min-pushes"
  Kind kind;
  std::string placeholder;
  std::string help;
  std::function<void(const Value&)> take;  // Throws InputError.
  bool is_optional = false;                // For an input.
  char letter = 0;                         // Of its short form.

  bool is_input() const { return kind == Kind::kInput || kind == Kind::kInputs; }
  bool repeats() const { return kind == Kind::kRepeated || kind == Kind::kSeveral || kind == Kind::kInputs; }
};

// The options of one request, which must outlive them. Every front end fills its request through these, so
// each name, range and default stands once.
class Options {
 public:
  using Take = std::function<void(const Value&)>;

  Options(std::string_view command, Settings& settings) : command_(command), settings_(&settings) {}

  // The option lasts until the next one is added.
  Option& add(std::string name, std::string placeholder, std::string help, Take take,
              Option::Kind kind = Option::Kind::kValue);
  void add_flag(std::string name, std::string help, std::function<void()> raise);
  void add_flag(std::string name, std::string help, bool& flag);
  // Into a string, an optional one, or a list of them.
  template <class Text>
  Option& add_text(const std::string& name, const std::string& placeholder, const std::string& help,
                   Text& text, Option::Kind kind = Option::Kind::kValue) {
    return add(
        name, placeholder, help, [&text](const Value& value) { store(text, text_of(value)); }, kind);
  }
  // `names` are those of the enumerators, in their order, and must outlive the options.
  template <class Enum, class Field>
  void add_choice(const std::string& name, std::span<const std::string_view> names, const std::string& help,
                  Field& field) {
    add(name, choices_in(names), help, [name, names, &field](const Value& value) {
      field = static_cast<Enum>(parse_choice("--" + name, value, names));
    });
  }
  template <class Field>
  Option& add_whole(const std::string& name, const std::string& placeholder, const std::string& help,
                    std::int64_t least, std::int64_t most, Field& field) {
    return add(name, placeholder, help, [=, &field](const Value& value) {
      assign(field, parse_whole("--" + name, value, least, most));
    });
  }

  // These throw InputError. For an option that repeats, a list gives it once for each member.
  void set(std::string_view name, const Value& value);
  void set_inputs(const std::vector<std::string>& inputs);

  const std::string& command() const { return command_; }
  Settings& settings() { return *settings_; }
  const std::vector<Option>& all() const { return all_; }

 private:
  static std::string choices_in(std::span<const std::string_view> names);
  static void store(std::string& field, std::string text) { field = std::move(text); }
  static void store(std::optional<std::string>& field, std::string text) { field = std::move(text); }
  static void store(std::vector<std::string>& field, std::string text) { field.push_back(std::move(text)); }
  template <class Whole>
  static void assign(Whole& field, std::int64_t number) {
    field = static_cast<Whole>(number);
  }
  template <class Whole>
  static void assign(std::optional<Whole>& field, std::int64_t number) {
    field = static_cast<Whole>(number);
  }

  std::string command_;
  Settings* settings_;
  std::vector<Option> all_;
};

}  // namespace levelsmith::core
