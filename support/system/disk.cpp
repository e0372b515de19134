#include "support/system/disk.h"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstdlib>
#include <filesystem>
#include <utility>

#include "support/error.h"

namespace levelsmith {
namespace {

constexpr mode_t kForOwner = 0600;
constexpr mode_t kForAll = 0666;

// Nothing for a failed open(), whose errno stays.
File adopt(int descriptor, const char* mode) {
  if (descriptor < 0) return nullptr;
  File file(fdopen(descriptor, mode));
  if (!file) close(descriptor);
  return file;
}

bool is_named(std::FILE* file, const std::string& path) {
  struct stat opened {};
  struct stat named {};
  return fstat(fileno(file), &opened) == 0 && stat(path.c_str(), &named) == 0 &&
         opened.st_dev == named.st_dev && opened.st_ino == named.st_ino;
}

// A file system without locks refuses nobody.
bool try_to_lock(std::FILE* file, int kind) {
  return flock(fileno(file), kind | LOCK_NB) == 0 || errno != EWOULDBLOCK;
}

}  // namespace

void sync_file(std::FILE* file, std::string_view name) {
  // Some file systems cannot sync, and say so by EINVAL.
  if (fsync(fileno(file)) != 0 && errno != EINVAL) throw_file_error(name, "write");
}

void sync_name(const std::string& path) {
  const std::filesystem::path folder = std::filesystem::path(path).replace_filename(".");
  if (const File opened = adopt(open(folder.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC), "rb")) {
    sync_file(opened.get(), path);
  } else if (errno == EACCES) {
    sync();  // A folder that may be written but not read cannot be synced alone.
  } else {
    throw_file_error(path, "write");
  }
}

void write_at(std::FILE* file, std::string_view name, std::int64_t offset, std::string_view text) {
  while (!text.empty()) {
    const ssize_t written = pwrite(fileno(file), text.data(), text.size(), offset);
    if (written < 0) throw_file_error(name, "write");
    text.remove_prefix(written);
    offset += written;
  }
}

std::string read_at(std::FILE* file, std::string_view name, std::int64_t offset, std::size_t length) {
  std::string text(length, 0);
  if (pread(fileno(file), text.data(), length, offset) != std::ssize(text)) throw_file_error(name, "read");
  return text;
}

void truncate_file(std::FILE* file, std::string_view name, std::int64_t length) {
  if (ftruncate(fileno(file), length) != 0) throw_file_error(name, "write");
}

void make_private_file(const std::string& path) {
  if (!adopt(open(path.c_str(), O_WRONLY | O_CREAT | O_CLOEXEC, kForOwner), "wb"))
    throw_file_error(path, "write");
  sync_name(behind_links(path));
}

bool is_regular_or_new(const std::string& path) {
  std::error_code error;
  return path != "-" && !path.starts_with("/dev/") &&
         (!std::filesystem::exists(path, error) || std::filesystem::is_regular_file(path, error));
}

void make_folder(const std::string& path) {
  std::filesystem::path so_far;
  for (const std::filesystem::path& part : std::filesystem::path(path)) {
    std::error_code error;
    if (std::filesystem::create_directory(so_far /= part, error)) sync_name(so_far);
    if (error) throw InputError(fmt::format("{}: cannot make the folder: {}", path, error.message()));
  }
}

std::string behind_links(const std::string& path) {
  constexpr int kMostLinks = 40;
  std::filesystem::path target = path;
  for (int links = 0; links <= kMostLinks; ++links) {
    std::error_code is_no_link;
    const std::filesystem::path next = std::filesystem::read_symlink(target, is_no_link);
    if (is_no_link) return target;
    target = target.parent_path() / next;
  }
  errno = ELOOP;
  throw_file_error(path, "follow it");
}

std::string companion_of(const std::string& path, std::string_view suffix) {
  std::string beside = std::string(path).append(suffix);
  if (std::error_code error; std::filesystem::exists(beside, error)) return beside;
  return behind_links(path).append(suffix);
}

File open_locked(const std::string& path, Privacy privacy) {
  const bool is_private = privacy == Privacy::kPrivate;
  const int flags = O_RDWR | O_CREAT | O_CLOEXEC | (is_private ? O_NOFOLLOW : 0);
  // The last holder may remove or replace the file between our opening and our locking it.
  for (int attempts_left = 3;; --attempts_left) {
    File file = adopt(open(path.c_str(), flags, is_private ? kForOwner : kForAll), "r+b");
    if (!file) throw_file_error(path, "write");
    if (!try_to_lock(file.get(), LOCK_EX)) return nullptr;
    if (is_named(file.get(), path) || attempts_left == 0) return file;
  }
}

bool FileClaim::take(const std::string& path) {
  if (file_ && is_named(file_.get(), path)) return true;
  File file = adopt(open(path.c_str(), O_RDONLY | O_NONBLOCK | O_CLOEXEC), "rb");
  // The lock that stays is a shared one, since on a Windows share an exclusive one shuts out readers.
  if (file && !(try_to_lock(file.get(), LOCK_EX) && try_to_lock(file.get(), LOCK_SH))) return false;
  file_ = std::move(file);
  return true;
}

TemporaryFile::TemporaryFile() {
  const char* chosen = std::getenv("TMPDIR");  // NOLINT(concurrency-mt-unsafe): it is never set
  const bool is_chosen = chosen != nullptr && *chosen != 0;
  const std::string folder = is_chosen ? chosen : "/tmp";
  name = fmt::format("a temporary file in {}{}", folder, is_chosen ? " (TMPDIR)" : "");
  int descriptor = open(folder.c_str(), O_TMPFILE | O_EXCL | O_RDWR | O_CLOEXEC, kForOwner);
  if (descriptor < 0) {
    // Not every file system has nameless files.
    std::string pattern = folder + "/levelsmith-XXXXXX";
    descriptor = mkostemp(pattern.data(), O_CLOEXEC);
    if (descriptor >= 0) unlink(pattern.c_str());
  }
  file = adopt(descriptor, "r+b");
  if (!file) throw_file_error(name, "create");
}

}  // namespace levelsmith
