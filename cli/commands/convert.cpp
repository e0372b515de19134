#include "cli/commands/command.h"
#include "core/options/request_options.h"

namespace levelsmith::cli {
namespace {

class ConvertCommand : public Command {
 public:
  std::string_view summary() const override { return "Rewrite levels in another format, or draw them"; }
  std::vector<std::string_view> examples() const override {
    return {"convert suite.sok -o suite.jsonl",
            "convert collection.slc -o collection.sok",
            "convert suite.sok -o planning/sokoban.pddl",
            "convert suite.sok --write-legend gym -o rooms.json",
            "convert suite.sok --trim --format puzzlescript -o game.txt",
            "convert suite.sok -o sheet.svg",
            "convert suite.sok -o suite.html",
            "convert collection.txt --level 1-20 --format xsb"};
  }
  core::Options options() override { return core::options_for(request_); }
  Outcome run(Host& host) override { return core::convert(request_, host); }

 private:
  core::ConvertRequest request_;
};

}  // namespace

CommandPtr convert_command() {
  return std::make_unique<ConvertCommand>();
}

}  // namespace levelsmith::cli
