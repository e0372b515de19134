#include <fmt/format.h>

#include "cli/commands/command.h"
#include "core/options/request_options.h"
#include "support/text.h"

namespace levelsmith::cli {
namespace {

class MergeCommand : public Command {
 public:
  std::string_view summary() const override {
    return "Join suites or shards, drop duplicates, and order by difficulty";
  }
  std::vector<std::string_view> examples() const override {
    return {"merge shard-*.sok -o suite.sok", "merge course.sok my-levels.xsb -o all.jsonl"};
  }
  core::Options options() override { return core::options_for(request_); }

  Outcome run(Host& host) override {
    const core::MergeResult result = core::merge(request_, host);
    host.tell(fmt::format("Kept {}, and dropped {}.", counted(result.kept, "level"),
                          counted(result.duplicates, "duplicate")));
    return result.outcome;
  }

 private:
  core::MergeRequest request_;
};

}  // namespace

CommandPtr merge_command() {
  return std::make_unique<MergeCommand>();
}

}  // namespace levelsmith::cli
