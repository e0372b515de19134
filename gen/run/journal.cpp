#include "gen/run/journal.h"

#include <fmt/format.h>

#include <fstream>

#include "gen/run/level_record.h"
#include "levels/files/annotations.h"
#include "support/error.h"
#include "support/hash.h"
#include "support/system/disk.h"
#include "support/text.h"

namespace levelsmith {
namespace {

// After this line come the header's notes and a blank line. Then each unit has a line for each level, under
// --maximize one for its slice_end, a line with its turn and tally, and a line with the checksum of those.
constexpr std::string_view kCheckpointFormat = "levelsmith-checkpoint 1";

std::string checksum_line(std::string_view unit) {
  return fmt::format("= {:016x}", hash_text(unit));
}

std::string tally_line(std::uint64_t turn, const UnitResult& result) {
  std::string line = fmt::format("{}\t{}\t{}\t{}", turn, result.wasted_effort, result.tally.layouts,
                                 result.tally.candidates);
  for (const auto& [cause, count] : result.tally.rejections) line += fmt::format("\t{}\t{}", cause, count);
  return line + "\n";
}

std::string trail_line(const SliceEnd& slice_end) {
  return fmt::format("~\t{}\t{}\t{}\t{}\t{}\n", slice_end.lineage, slice_end.height, slice_end.merit,
                     one_line_of(slice_end.peak), one_line_of(slice_end.end));
}

SliceEnd parse_trail(std::string_view line) {
  const std::vector<std::string_view> fields = split(line, '\t');
  return {parse_number<std::uint64_t>(fields.at(1)).value(), parse_number<double>(fields.at(2)).value(),
          parse_number<double>(fields.at(3)).value(), rows_in_line(fields.at(4)), rows_in_line(fields.at(5))};
}

std::string opening_of(const Notes& header) {
  std::string opening = fmt::format("{}\n", kCheckpointFormat);
  for (const Note& note : header) opening += note.text() + "\n";
  return opening + "\n";
}

// Sets the places of the entry's levels, from the start of the text.
std::string format_unit(Journal::Entry& entry) {
  std::string unit;
  entry.places.clear();
  for (const GradedLevel& level : entry.result.levels) {
    const std::string record = to_record(level);
    entry.places.push_back({std::ssize(unit), record.size()});
    unit.append(record).append("\n");
  }
  if (entry.result.slice_end) unit += trail_line(*entry.result.slice_end);
  unit += tally_line(entry.turn, entry.result);
  return unit + checksum_line(unit) + "\n";
}

Journal::Entry parse_unit(std::string_view unit, std::int64_t offset) {
  std::vector<std::string_view> lines = split(trim_right(unit, "\n"), '\n');
  const std::vector<std::string_view> fields = split(lines.back(), '\t');
  lines.pop_back();
  const auto whole = [&](std::size_t i) { return parse_number<std::int64_t>(fields.at(i)).value(); };
  Journal::Entry entry;
  entry.turn = whole(0);
  entry.result.wasted_effort = parse_number<double>(fields.at(1)).value();
  entry.result.tally = {whole(2), whole(3), {}};
  for (std::size_t i = 4; i < fields.size(); i += 2)
    entry.result.tally.rejections.emplace(fields[i], whole(i + 1));
  if (!lines.empty() && lines.back().starts_with("~\t")) {
    entry.result.slice_end = parse_trail(lines.back());
    lines.pop_back();
  }
  for (const std::string_view line : lines) {
    entry.result.levels.push_back(from_record(line));
    entry.places.push_back({offset + (line.data() - unit.data()), line.size()});
  }
  return entry;
}

}  // namespace

Journal::Journal(std::string path, const Notes& header, bool resume)
    : path_(std::move(path)), spool_(open_checkpoint(header, resume)) {}

Spool Journal::open_checkpoint(const Notes& header, bool resume) const {
  File file = open_locked(path_, Privacy::kShared);
  if (!file) throw InputError(fmt::format("{}: another run is writing this output", path_));
  if (header_at(path_) && resume) return {std::move(file), path_, scan([](const Entry&) {})};
  Spool spool(std::move(file), path_, 0);
  spool.append(opening_of(header));
  spool.sync();
  sync_name(path_);
  return spool;
}

void Journal::rewrite(const std::string& path, const Notes& header,
                      const std::function<void(UnitResult&)>& revise) {
  auto old = std::make_unique<const Journal>(path, header, true);
  OutputFile file(path);
  file.write(opening_of(header));
  old->replay([&](Entry entry) {
    revise(entry.result);
    file.write(format_unit(entry));
  });
  old.reset();  // Windows replaces no file that is open.
  file.commit();
}

std::optional<Notes> Journal::header_at(const std::string& path) {
  std::ifstream lines(path, std::ios::binary);
  std::string line;
  std::getline(lines, line);
  if (lines.good() ? line != kCheckpointFormat : !kCheckpointFormat.starts_with(line)) {
    throw InputError(
        fmt::format("{}: this is not a checkpoint that this version can read; move it away", path));
  }
  for (Notes header; std::getline(lines, line).good();) {
    if (line.empty()) return header;
    header.push_back(parse_note(line).value_or(Note{}));
  }
  return std::nullopt;
}

std::int64_t Journal::scan(const std::function<void(const Entry&)>& visit) const {
  std::ifstream lines(path_, std::ios::binary);
  std::string line;
  while (std::getline(lines, line) && !line.empty()) {
  }
  std::int64_t whole = lines.tellg();
  for (std::string unit; std::getline(lines, line).good();) {
    if (!line.starts_with("= ")) {
      unit.append(line).append("\n");
      continue;
    }
    if (line != checksum_line(unit)) break;
    visit(parse_unit(unit, whole));
    whole += std::ssize(unit) + std::ssize(line) + 1;
    unit.clear();
  }
  return whole;
}

void Journal::replay(const std::function<void(const Entry&)>& visit) const {
  if (!path_.empty()) scan(visit);
}

Journal::Entry Journal::append(std::uint64_t turn, UnitResult result) {
  Entry entry{turn, std::move(result), {}};
  const std::int64_t start = spool_.append(format_unit(entry)).offset;
  for (Spool::Place& place : entry.places) place.offset += start;
  return entry;
}

void Journal::remove() {
  if (!path_.empty()) std::remove(path_.c_str());
}

}  // namespace levelsmith
