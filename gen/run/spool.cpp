#include "gen/run/spool.h"

#include <algorithm>

#include <utility>
#include "support/system/disk.h"

namespace levelsmith {

Spool::Spool() {
  TemporaryFile temporary;
  file_ = std::move(temporary.file);
  name_ = std::move(temporary.name);
}

Spool::Spool(File file, std::string name, std::int64_t length)
    : file_(std::move(file)), name_(std::move(name)), end_(length) {
  truncate_file(file_.get(), name_, length);
}

Spool::Place Spool::append(std::string_view text) {
  write_at(file_.get(), name_, end_, text);
  return {std::exchange(end_, end_ + std::ssize(text)), text.size()};
}

void Spool::sync() {
  sync_file(file_.get(), name_);
}

void Spool::for_each_kept(const std::function<void(std::string_view)>& visit) {
  std::ranges::sort(kept_, {}, [](const Kept& kept) { return std::pair(kept.rank, kept.place.offset); });
  for (const Kept& kept : kept_) visit(read_at(file_.get(), name_, kept.place.offset, kept.place.length));
}

}  // namespace levelsmith
