#include "core/files/level_output.h"

#include <fmt/format.h>

#include "levels/suite.h"
#include "play/show/formats.h"
#include "support/error.h"
#include "support/text.h"

namespace levelsmith::core {

std::string format_names() {
  std::vector<std::string_view> names;
  for (const Format* format : play::all_formats()) names.push_back(format->name);
  return join(names, ", ");
}

const Format& Output::format() const {
  const std::string name = path.value_or("");
  for (const Format* known : play::all_formats()) {
    if (format_name.empty() ? lower_case(name).ends_with(known->extension)
                            : lower_case(format_name) == known->name)
      return *known;
  }
  if (format_name.empty() && has_foreign_extension(name))
    throw InputError(fmt::format("{}: no format goes with this extension; give --format, one of {}", name,
                                 format_names()));
  if (format_name.empty()) return formats().front();
  throw InputError(fmt::format("--format: '{}' is not one of {}", printable(format_name), format_names()));
}

std::optional<SokobanNotation> Output::notation() const {
  const CellLegend& plain = named_legends().front();
  const CellLegend& wanted = legend ? *legend : plain;
  if (wanted.name == plain.name && layout.value_or(wanted.layout) == plain.layout) return std::nullopt;
  return SokobanNotation(wanted, layout.value_or(wanted.layout));
}

LevelOutput::LevelOutput(const Output& output, Host& host)
    : host_(host),
      trims_(output.trims),
      options_{output.boxoban_side, output.notation(), output.actions},
      format_(output.format()),
      losses_(format_) {
  if (options_.boxoban_side && format_.name != "boxoban")
    throw InputError("--boxoban-size needs the boxoban format");
  if (options_.actions != nullptr && format_.name != "npz")
    throw InputError("--actions needs the npz format");
  if (options_.notation && !format_.takes_legend)
    throw InputError(fmt::format("the {} format has symbols of its own, so it takes no {}", format_.name,
                                 output.legend ? "--write-legend" : "--write-layout"));
  if (output.path)
    file_ = output.path == "-" ? host.standard_output() : std::make_unique<OutputFile>(*output.path);
}

void LevelOutput::try_out(const Game& game, const Variant& variant, const Level* sample,
                          std::int64_t count) const {
  refuse_count(count);
  const Collection collection{&game.rules(), with_variant({}, variant), "", options_};
  OutputFile nowhere([](std::string_view) {}, "");
  const std::unique_ptr<LevelWriter> writer = format_.open(collection, nowhere);
  if (sample) writer->write(*sample);
}

void LevelOutput::refuse_count(std::int64_t count) const {
  if (count > format_.most_levels)
    throw UnfitLevel(fmt::format("the {} format holds up to {} levels", format_.name, format_.most_levels));
}

Collection LevelOutput::collection_of(const Game& game, Notes header) const {
  return {&game.rules(), std::move(header), std::string(name_of(game.engine().metrics().front())), options_};
}

void LevelOutput::begin(const Game& game, Notes header) {
  collection_ = collection_of(game, std::move(header));
  losses_.add(collection_.header);
  if (file_) writer_ = format_.open(collection_, *file_);
}

Level LevelOutput::presented(Level level, const Rules& rules) const {
  if (trims_ && !rules.defect_of(level)) level.rows = rules.trimmed(level.rows);
  return level;
}

void LevelOutput::write(const Level& level) {
  refuse_count(++written_);
  losses_.add(level);
  if (writer_ && trims_) writer_->write(presented(level, *collection_.rules));
  if (writer_ && !trims_) writer_->write(level);
}

void LevelOutput::commit() {
  if (!writer_) return;
  writer_->finish();
  file_->commit();
  if (const std::string warning = writer_->warning(); !warning.empty()) host_.warn(warning);
}

void LevelOutput::warn_of_losses() const {
  if (!losses_.text().empty()) host_.warn(losses_.text());
}

}  // namespace levelsmith::core
