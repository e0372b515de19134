#include "support/system/disk.h"

#include <fcntl.h>
#include <fmt/format.h>
#include <io.h>
#include <windows.h>

#include <cerrno>
#include <filesystem>

#include "support/system/native.h"

// The program's manifest makes UTF-8 its code page, so the functions that end in A take any path.
namespace levelsmith {
namespace {

using Handle = std::shared_ptr<void>;

// Returns false, for the caller to pass on.
bool set_errno_from_system() {
  switch (GetLastError()) {
    case ERROR_FILE_NOT_FOUND:
    case ERROR_PATH_NOT_FOUND:
      errno = ENOENT;
      break;
    case ERROR_FILE_EXISTS:
    case ERROR_ALREADY_EXISTS:
      errno = EEXIST;
      break;
    case ERROR_ACCESS_DENIED:
    case ERROR_WRITE_PROTECT:
      errno = EACCES;
      break;
    case ERROR_SHARING_VIOLATION:
    case ERROR_LOCK_VIOLATION:
      errno = EBUSY;
      break;
    case ERROR_DISK_FULL:
    case ERROR_HANDLE_DISK_FULL:
      errno = ENOSPC;
      break;
    case ERROR_INVALID_NAME:
      errno = EINVAL;
      break;
    default:
      errno = EIO;
  }
  return false;
}

HANDLE handle_of(std::FILE* file) {
  return reinterpret_cast<HANDLE>(_get_osfhandle(_fileno(file)));
}

// Unlike fopen, it lets the file be renamed or removed meanwhile.
HANDLE open_shared(const std::string& path, DWORD access, DWORD creation,
                   DWORD flags = FILE_ATTRIBUTE_NORMAL) {
  return CreateFileA(path.c_str(), access, FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE, nullptr,
                     creation, flags, nullptr);
}

File open_stream(const std::string& path, DWORD creation, DWORD flags = FILE_ATTRIBUTE_NORMAL) {
  const HANDLE handle = open_shared(path, GENERIC_READ | GENERIC_WRITE, creation, flags);
  if (handle == INVALID_HANDLE_VALUE) {
    set_errno_from_system();
    return nullptr;
  }
  return File(_fdopen(_open_osfhandle(reinterpret_cast<std::intptr_t>(handle), _O_RDWR | _O_BINARY), "r+b"));
}

OVERLAPPED position_at(std::uint64_t offset) {
  OVERLAPPED position{};
  position.Offset = static_cast<DWORD>(offset);
  position.OffsetHigh = static_cast<DWORD>(offset >> 32);
  return position;
}

std::optional<native::FileId> id_behind(HANDLE handle) {
  BY_HANDLE_FILE_INFORMATION facts{};
  if (GetFileType(handle) != FILE_TYPE_DISK || !GetFileInformationByHandle(handle, &facts))
    return std::nullopt;
  return native::FileId{facts.dwVolumeSerialNumber,
                        std::uint64_t{facts.nFileIndexHigh} << 32 | facts.nFileIndexLow};
}

void require(bool succeeded, std::string_view name, std::string_view action) {
  if (succeeded) return;
  set_errno_from_system();
  throw_file_error(name, action);
}

}  // namespace

void sync_file(std::FILE* file, std::string_view name) {
  require(FlushFileBuffers(handle_of(file)) || GetLastError() == ERROR_INVALID_FUNCTION, name, "write");
}

// Windows cannot sync a folder. NTFS keeps names in its journal, and replace_file() writes through.
void sync_name(const std::string&) {}

void write_at(std::FILE* file, std::string_view name, std::int64_t offset, std::string_view text) {
  while (!text.empty()) {
    OVERLAPPED position = position_at(offset);
    DWORD written = 0;
    require(WriteFile(handle_of(file), text.data(), static_cast<DWORD>(text.size()), &written, &position),
            name, "write");
    text.remove_prefix(written);
    offset += written;
  }
}

std::string read_at(std::FILE* file, std::string_view name, std::int64_t offset, std::size_t length) {
  std::string text(length, 0);
  OVERLAPPED position = position_at(offset);
  DWORD got = 0;
  require(
      ReadFile(handle_of(file), text.data(), static_cast<DWORD>(length), &got, &position) && got == length,
      name, "read");
  return text;
}

void truncate_file(std::FILE* file, std::string_view name, std::int64_t length) {
  FILE_END_OF_FILE_INFO end{};
  end.EndOfFile.QuadPart = length;
  require(SetFileInformationByHandle(handle_of(file), FileEndOfFileInfo, &end, sizeof end), name, "write");
}

namespace native {

std::optional<FileId> id_of(std::FILE* file) {
  return id_behind(handle_of(file));
}

std::optional<FileId> id_of(const std::string& path) {
  const HANDLE handle = is_device_name(path) ? INVALID_HANDLE_VALUE : open_shared(path, 0, OPEN_EXISTING);
  return handle == INVALID_HANDLE_VALUE ? std::nullopt : id_behind(Handle(handle, CloseHandle).get());
}

bool is_device_name(const std::string& path) {
  std::string full(MAX_PATH, 0);
  GetFullPathNameA(path.c_str(), MAX_PATH, full.data(), nullptr);
  return full.starts_with(R"(\\.\)");
}

bool is_stream(const std::string& path) {
  std::error_code error;
  return is_device_name(path) || std::filesystem::is_directory(path_of(path), error);
}

bool is_writable(const std::string& path) {
  return _access(path.c_str(), W_OK) == 0;
}

// A new file gets the rights of its folder, which in a user's own folders are private.
File open_for_update(const std::string& path, Privacy) {
  return open_stream(path, OPEN_ALWAYS);
}

// A locked byte cannot be read by others, so the lock is on one that no file reaches.
bool try_to_lock(std::FILE* file) {
  OVERLAPPED position = position_at(std::uint64_t{1} << 62);
  return LockFileEx(handle_of(file), LOCKFILE_EXCLUSIVE_LOCK | LOCKFILE_FAIL_IMMEDIATELY, 0, 1, 0,
                    &position) ||
         GetLastError() != ERROR_LOCK_VIOLATION;
}

// An open file could not be replaced in one step, so the claim is an event that is named after the file.
std::optional<std::shared_ptr<void>> try_to_claim(const std::string& path) {
  const std::optional<FileId> id = id_of(path);
  if (!id) return Handle();
  const std::string name = fmt::format("levelsmith-{}-{}", id->device, id->number);
  const HANDLE event = CreateEventA(nullptr, TRUE, FALSE, name.c_str());
  const bool is_taken = GetLastError() == ERROR_ALREADY_EXISTS;
  const Handle claim = event == nullptr ? Handle() : Handle(event, CloseHandle);
  return is_taken ? std::nullopt : std::optional(claim);
}

File create_new(const std::string& path) {
  return open_stream(path, CREATE_NEW);
}

File create_nameless(const std::string&) {
  return nullptr;
}

bool give_name(std::FILE*, const std::string&) {
  errno = ENOSYS;
  return false;
}

File create_scratch(const std::string& folder) {
  for (int attempt = 0;; ++attempt) {
    File file = open_stream(fmt::format("{}/levelsmith-{}-{}", folder, GetCurrentProcessId(), attempt),
                            CREATE_NEW, FILE_ATTRIBUTE_TEMPORARY | FILE_FLAG_DELETE_ON_CLOSE);
    if (file || errno != EEXIST) return file;
  }
}

std::string usual_temporary_folder() {
  std::error_code error;
  return std::filesystem::temp_directory_path(error).string();
}

void copy_permissions(const std::string&, std::FILE*) {}

bool replace_file(const std::string& from, const std::string& to) {
  // A virus scanner or an indexer holds a file for a moment.
  constexpr int kAttempts = 10;
  constexpr DWORD kPauseMilliseconds = 30;
  for (int attempt = 0; attempt < kAttempts; ++attempt) {
    if (MoveFileExA(from.c_str(), to.c_str(), MOVEFILE_REPLACE_EXISTING | MOVEFILE_WRITE_THROUGH))
      return true;
    Sleep(kPauseMilliseconds);
  }
  return set_errno_from_system();
}

}  // namespace native
}  // namespace levelsmith
