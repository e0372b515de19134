// WebAssembly has no sockets, so under Node.js these two commands only say what to use.

#include "cli/commands/command.h"
#include "support/error.h"

namespace levelsmith::cli {
namespace {

class Unserved : public Command {
 public:
  Unserved(const char* name, const char* advice) : name_(name), advice_(advice) {}

  std::string_view summary() const override { return advice_; }
  std::vector<std::string_view> examples() const override { return {"convert suite.sok -o suite.html"}; }
  core::Options options() override {
    core::Options options(name_, settings_);
    options.add_text("FILE", "", "", file_, core::Option::Kind::kInput).is_optional = true;
    options.add_text("port", "N", "", file_);
    return options;
  }
  Outcome run(Host&) override { throw InputError(std::string(name_) + ": " + advice_); }

 private:
  const char* name_;
  const char* advice_;
  core::Settings settings_;
  std::string file_;
};

}  // namespace

CommandPtr play_command() {
  return std::make_unique<Unserved>(
      "play", "The npm package has no server; convert FILE -o FILE.html makes a page to play");
}

CommandPtr studio_command() {
  return std::make_unique<Unserved>("studio",
                                    "The npm package has no server; open its studio.html in a browser");
}

}  // namespace levelsmith::cli
