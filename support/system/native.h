#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>

#include "support/system/disk.h"

// What the rest of this folder builds on, once in posix/ and once in windows/. Failure leaves its cause in
// errno.
namespace levelsmith::native {

// The only way from text to a path. The way back, by string(), gives UTF-8 everywhere.
inline std::filesystem::path path_of(const std::string& text) {
#ifdef _WIN32
  return std::u8string(text.begin(), text.end());
#else
  return text;
#endif
}

// The same under all of a file's names. Only a regular file has one.
struct FileId {
  std::uint64_t device;
  std::uint64_t number;

  bool operator==(const FileId&) const = default;
};
std::optional<FileId> id_of(std::FILE* file);
std::optional<FileId> id_of(const std::string& path);

// By its name alone, such as /dev/stdout or NUL.
bool is_device_name(const std::string& path);
// Whether something is there that is no regular file, and can only be written in place.
bool is_stream(const std::string& path);
bool is_writable(const std::string& path);

// For reading and writing, and created if need be. It can be removed while it is open.
File open_for_update(const std::string& path, Privacy privacy);
// False if another holds the lock. A file system without locks refuses nobody.
bool try_to_lock(std::FILE* file);
// Nothing if another has claimed the file. The claim lasts as long as what is returned.
std::optional<std::shared_ptr<void>> try_to_claim(const std::string& path);

// Fails if the name is taken.
File create_new(const std::string& path);
// A file in the folder that gets a name only by give_name(). Nothing where the system has no such files.
File create_nameless(const std::string& folder);
bool give_name(std::FILE* nameless, const std::string& path);
// A file in the folder that vanishes when it is closed.
File create_scratch(const std::string& folder);
std::string usual_temporary_folder();

void copy_permissions(const std::string& from, std::FILE* to);
bool replace_file(const std::string& from, const std::string& to);

}  // namespace levelsmith::native
