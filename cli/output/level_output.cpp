#include "cli/output/level_output.h"

#include <fmt/format.h>

#include "cli/options/options.h"
#include "cli/options/values.h"
#include "cli/output/terminal.h"
#include "play/show/formats.h"
#include "support/error.h"
#include "support/text.h"

namespace levelsmith::cli {
namespace {

std::string format_names() {
  std::vector<std::string_view> names;
  for (const Format* format : play::all_formats()) names.push_back(format->name);
  return join(names, ", ");
}

}  // namespace

void LevelOutput::add_options(CLI::App& command, const std::string& purpose) {
  command.add_option("-o,--output", path_, purpose)->type_name("FILE");
  command
      .add_option("--format", format_name_,
                  fmt::format("One of {} (default: by the extension, else sok)", format_names()))
      ->type_name("NAME");
  command.add_flag("--trim", trims_, "Drop the walls that touch no floor, as published levels do");
  legend_.add_options(command);
  add_scheme(command, "How npz numbers the moves (default: gym for Sokoban, else plain)", options_.actions);
  add_value(command, "--boxoban-size", "N",
            "The side of the square that boxoban pads boards to (default: 10)",
            [this](const std::string& text) {
              const Size size =
                  parse_size("--boxoban-size", is_one_of('x', lower_case(text)) ? text : text + "x" + text);
              if (size.width != size.height) throw InputError("--boxoban-size: Boxoban boards are square");
              options_.boxoban_side = size.width;
            });
}

const Format& LevelOutput::format() const {
  for (const Format* known : play::all_formats()) {
    if (format_name_.empty() ? lower_case(path_).ends_with(known->extension)
                             : lower_case(format_name_) == known->name)
      return *known;
  }
  if (format_name_.empty() && has_foreign_extension(path_))
    throw InputError(fmt::format("{}: no format goes with this extension; give --format, one of {}", path_,
                                 format_names()));
  if (format_name_.empty()) return formats().front();
  throw InputError(fmt::format("--format: '{}' is not one of {}", printable(format_name_), format_names()));
}

void LevelOutput::open(bool json) {
  format_ = &format();
  if (options_.boxoban_side && format_->name != "boxoban")
    throw InputError("--boxoban-size needs the boxoban format");
  if (options_.actions != nullptr && format_->name != "npz")
    throw InputError("--actions needs the npz format");
  options_.notation = legend_.notation();
  if (options_.notation && !format_->takes_legend)
    throw InputError(
        fmt::format("the {} format has symbols of its own, so it takes no --write-legend", format_->name));
  losses_.emplace(*format_);
  if (path_ != "-") file_.emplace(path_);
  if (path_ == "-" && !json) file_.emplace(terminal_.results(), "standard output");
}

void LevelOutput::try_out(const Game& game, const Level* sample, std::int64_t count) const {
  refuse_count(count);
  const Collection collection{&game.rules(), {}, "", options_};
  OutputFile nowhere(open_file("/dev/null", "wb"), "");
  const std::unique_ptr<LevelWriter> writer = format_->open(collection, nowhere);
  if (sample) writer->write(*sample);
}

void LevelOutput::divert(std::string path) {
  path_ = std::move(path);
  format_name_ = formats().front().name;
  trims_ = false;
  legend_ = {};
  options_ = {};
  open(false);
}

void LevelOutput::refuse_count(std::int64_t count) const {
  if (count > format_->most_levels)
    throw UnfitLevel(fmt::format("the {} format holds up to {} levels", format_->name, format_->most_levels));
}

void LevelOutput::begin(const Game& game, Notes header) {
  collection_ = {&game.rules(), std::move(header), std::string(name_of(game.engine().metrics().front())),
                 options_};
  losses_->add(collection_.header);
  if (file_) writer_ = format_->open(collection_, *file_);
}

Level LevelOutput::presented(Level level, const Rules& rules) const {
  if (trims_ && !rules.defect_of(level)) level.rows = rules.trimmed(level.rows);
  return level;
}

void LevelOutput::write(const Level& level) {
  refuse_count(++written_);
  losses_->add(level);
  if (writer_ && trims_) writer_->write(presented(level, *collection_.rules));
  if (writer_ && !trims_) writer_->write(level);
}

void LevelOutput::commit() {
  if (!writer_) return;
  writer_->finish();
  file_->commit();
  if (const std::string warning = writer_->warning(); !warning.empty()) terminal_.warn(warning);
}

void LevelOutput::warn_of_losses() const {
  if (!losses_->text().empty()) terminal_.warn(losses_->text());
}

}  // namespace levelsmith::cli
