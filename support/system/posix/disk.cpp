#include "support/system/disk.h"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstdlib>
#include <filesystem>

#include "support/system/native.h"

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

std::optional<native::FileId> id_in(const struct stat& status) {
  if (!S_ISREG(status.st_mode)) return std::nullopt;
  return native::FileId{static_cast<std::uint64_t>(status.st_dev), status.st_ino};
}

bool lock_as(std::FILE* file, int kind) {
  return flock(fileno(file), kind | LOCK_NB) == 0 || errno != EWOULDBLOCK;
}

// Only Linux has nameless files, and not on every file system.
File open_nameless([[maybe_unused]] const std::string& folder, [[maybe_unused]] int flags,
                   [[maybe_unused]] mode_t mode) {
#if defined(O_TMPFILE) && !defined(__EMSCRIPTEN__)
  return adopt(open(folder.c_str(), O_TMPFILE | O_RDWR | O_CLOEXEC | flags, mode), "r+b");
#else
  return nullptr;
#endif
}

}  // namespace

void sync_file(std::FILE* file, std::string_view name) {
#ifdef F_FULLFSYNC
  if (fcntl(fileno(file), F_FULLFSYNC) == 0) return;  // On macOS, fsync stops at the drive's cache.
#endif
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

namespace native {

std::optional<FileId> id_of(std::FILE* file) {
  struct stat status {};
  return fstat(fileno(file), &status) == 0 ? id_in(status) : std::nullopt;
}

std::optional<FileId> id_of(const std::string& path) {
  struct stat status {};
  return stat(path.c_str(), &status) == 0 ? id_in(status) : std::nullopt;
}

bool is_device_name(const std::string& path) {
  return path.starts_with("/dev/");
}

bool is_stream(const std::string& path) {
  struct stat status {};
  return stat(path.c_str(), &status) == 0 && !S_ISREG(status.st_mode);
}

bool is_writable(const std::string& path) {
  return access(path.c_str(), W_OK) == 0;
}

File open_for_update(const std::string& path, Privacy privacy) {
  const bool is_private = privacy == Privacy::kPrivate;
  const int flags = O_RDWR | O_CREAT | O_CLOEXEC | (is_private ? O_NOFOLLOW : 0);
  return adopt(open(path.c_str(), flags, is_private ? kForOwner : kForAll), "r+b");
}

bool try_to_lock(std::FILE* file) {
  return lock_as(file, LOCK_EX);
}

std::optional<std::shared_ptr<void>> try_to_claim(const std::string& path) {
  File file = adopt(open(path.c_str(), O_RDONLY | O_NONBLOCK | O_CLOEXEC), "rb");
  // The lock that stays is a shared one, since on a Windows share an exclusive one shuts out readers.
  if (file && !(lock_as(file.get(), LOCK_EX) && lock_as(file.get(), LOCK_SH))) return std::nullopt;
  return std::shared_ptr<void>(std::move(file));
}

File create_new(const std::string& path) {
  return File(std::fopen(path.c_str(), "wbx"));
}

File create_nameless(const std::string& folder) {
  return access("/proc/self/fd", F_OK) == 0 ? open_nameless(folder, 0, kForAll) : nullptr;
}

bool give_name(std::FILE* nameless, const std::string& path) {
  const std::string link = fmt::format("/proc/self/fd/{}", fileno(nameless));
  return linkat(AT_FDCWD, link.c_str(), AT_FDCWD, path.c_str(), AT_SYMLINK_FOLLOW) == 0;
}

File create_scratch(const std::string& folder) {
  if (File nameless = open_nameless(folder, O_EXCL, kForOwner)) return nameless;
  std::string pattern = folder + "/levelsmith-XXXXXX";
  const int descriptor = mkostemp(pattern.data(), O_CLOEXEC);
  if (descriptor >= 0) unlink(pattern.c_str());
  return adopt(descriptor, "r+b");
}

std::string usual_temporary_folder() {
  return "/tmp";
}

void copy_permissions(const std::string& from, std::FILE* to) {
  if (struct stat old{}; stat(from.c_str(), &old) == 0) fchmod(fileno(to), old.st_mode & ~S_IFMT);
}

bool replace_file(const std::string& from, const std::string& to) {
  return std::rename(from.c_str(), to.c_str()) == 0;
}

}  // namespace native
}  // namespace levelsmith
