#include "gen/run/spool.h"

#include <unistd.h>

#include <algorithm>

#include "support/system/disk.h"

namespace levelsmith {

Spool::Spool() {
  TemporaryFile temporary;
  file_ = std::move(temporary.file);
  name_ = std::move(temporary.name);
}

Spool::Spool(File file, std::string name, std::int64_t length)
    : file_(std::move(file)), name_(std::move(name)), end_(length) {
  if (ftruncate(fileno(file_.get()), length) != 0) throw_file_error(name_, "write");
}

Spool::Place Spool::append(std::string_view text) {
  const Place place{end_, text.size()};
  while (!text.empty()) {
    const ssize_t written = pwrite(fileno(file_.get()), text.data(), text.size(), end_);
    if (written < 0) throw_file_error(name_, "write");
    text.remove_prefix(written);
    end_ += written;
  }
  return place;
}

void Spool::sync() {
  sync_file(file_.get(), name_);
}

void Spool::for_each_kept(const std::function<void(std::string_view)>& visit) {
  std::ranges::sort(kept_, {}, [](const Kept& kept) { return std::pair(kept.rank, kept.place.offset); });
  std::string text;
  for (const Kept& kept : kept_) {
    text.resize(kept.place.length);
    if (pread(fileno(file_.get()), text.data(), text.size(), kept.place.offset) != std::ssize(text))
      throw_file_error(name_, "read");
    visit(text);
  }
}

}  // namespace levelsmith
