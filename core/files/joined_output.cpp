#include "core/files/joined_output.h"

#include <fmt/format.h>

#include <utility>

#include "levels/suite.h"

namespace levelsmith::core {
namespace {

// The first file's header goes over all the levels, so it must be true of them.
void admit_another(const Origin& first, const Origin& other, Host& host) {
  const auto kind = [](const Origin& origin) {
    return std::tuple(origin.game, is_suite(origin.header), find_note(origin.header, "Grader"),
                      variant_of(origin.header));
  };
  if (kind(first) != kind(other)) {
    throw InputError(fmt::format("{}: its game, rules or grader differ from those of {}; see merge",
                                 other.file, first.file));
  }
  if (!other.header.empty() && other.header != first.header)
    host.warn(fmt::format("{}: of its notes on the file, only the author is kept", other.file));
}

}  // namespace

void JoinedOutput::check(const Entry& entry) {
  if (!entry.error.empty()) throw InputError(entry.error);
  if (entry.level.damage)
    throw InputError(
        fmt::format("{}: {}; convert --level can leave it out", entry.place(), entry.level.damage->cause));
}

void JoinedOutput::write(Entry entry) {
  check(entry);
  const Origin& origin = *entry.origin;
  if (!first_) {
    first_ = latest_ = entry.origin;
    output_.begin(*origin.game, settings_.header_with_variant(origin.header));
  }
  if (std::exchange(latest_, entry.origin) != entry.origin) {
    admit_another(*first_, origin, host_);
    other_author_ = find_note(origin.header, "Author");
    if (other_author_ == find_note(first_->header, "Author")) other_author_.reset();
  }
  Level& level = entry.level;
  level.index = ++written_;
  if (other_author_ && !find_note(level.notes, "Author"))
    level.notes.insert(level.notes.begin(), {"Author", *other_author_});
  try {
    output_.write(level);
  } catch (const UnfitLevel& error) {
    throw InputError(fmt::format("{}: {}", entry.place(), error.what()));
  }
}

void JoinedOutput::commit() {
  output_.commit();
  output_.warn_of_losses();
}

}  // namespace levelsmith::core
