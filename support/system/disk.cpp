#include "support/system/disk.h"

#include <fmt/format.h>

#include <cerrno>
#include <cstdlib>
#include <filesystem>
#include <utility>

#include "support/error.h"
#include "support/system/native.h"
#include "support/system/paths.h"

namespace levelsmith {
void make_private_file(const std::string& path) {
  if (!native::open_for_update(behind_links(path), Privacy::kPrivate)) throw_file_error(path, "write");
  sync_name(behind_links(path));
}

bool is_regular_or_new(const std::string& path) {
  return path != "-" && !native::is_device_name(path) && !native::is_stream(path);
}

void make_folder(const std::string& path) {
  std::filesystem::path so_far;
  for (const std::filesystem::path& part : native::path_of(path)) {
    std::error_code error;
    if ((so_far /= part) == so_far.root_path()) continue;  // A drive cannot be made.
    if (std::filesystem::create_directory(so_far, error)) sync_name(so_far.string());
    if (error) throw InputError(fmt::format("{}: cannot make the folder: {}", path, error.message()));
  }
}

std::string behind_links(const std::string& path) {
  constexpr int kMostLinks = 40;
  std::filesystem::path target = native::path_of(path);
  for (int links = 0; links <= kMostLinks; ++links) {
    std::error_code is_no_link;
    const std::filesystem::path next = std::filesystem::read_symlink(target, is_no_link);
    if (is_no_link) return target.string();
    target = target.parent_path() / next;
  }
  errno = ELOOP;
  throw_file_error(path, "follow it");
}

std::string companion_of(const std::string& path, std::string_view suffix) {
  std::string beside = std::string(path).append(suffix);
  if (path_exists(beside)) return beside;
  return behind_links(path).append(suffix);
}

File open_locked(const std::string& path, Privacy privacy) {
  // The last holder may remove or replace the file between our opening and our locking it.
  for (int attempts_left = 3;; --attempts_left) {
    File file = native::open_for_update(path, privacy);
    if (!file) throw_file_error(path, "write");
    if (!native::try_to_lock(file.get())) return nullptr;
    if (native::id_of(file.get()) == native::id_of(path) || attempts_left == 0) return file;
  }
}

struct FileClaim::Held {
  std::optional<native::FileId> id;
  std::shared_ptr<void> claim;
};

bool FileClaim::take(const std::string& path) {
  const std::optional<native::FileId> id = native::id_of(path);
  if (held_ && held_->id == id) return true;
  std::optional<std::shared_ptr<void>> claim = native::try_to_claim(path);
  if (claim) held_ = std::make_shared<Held>(Held{id, std::move(*claim)});
  return claim.has_value();
}

TemporaryFile::TemporaryFile() {
  const char* chosen = std::getenv("TMPDIR");  // NOLINT(concurrency-mt-unsafe): it is never set
  const bool is_chosen = chosen != nullptr && *chosen != 0;
  const std::string folder = is_chosen ? chosen : native::usual_temporary_folder();
  name = fmt::format("a temporary file in {}{}", folder, is_chosen ? " (TMPDIR)" : "");
  file = native::create_scratch(folder);
  if (!file) throw_file_error(name, "create");
}

}  // namespace levelsmith
