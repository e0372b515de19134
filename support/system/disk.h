#pragma once

#include <cstdint>
#include <cstdio>
#include <memory>
#include <string>
#include <string_view>

#include "support/system/file.h"

// What keeps work safe from a power cut, and from a second process. All of these throw InputError.
namespace levelsmith {

// Returns once what was written to the file is on the disk.
void sync_file(std::FILE* file, std::string_view name);
// The same for the name of a file or a folder that was just made or renamed.
void sync_name(const std::string& path);
// These go past the file's buffer, so what is written survives a kill at once.
void write_at(std::FILE* file, std::string_view name, std::int64_t offset, std::string_view text);
std::string read_at(std::FILE* file, std::string_view name, std::int64_t offset, std::size_t length);
void truncate_file(std::FILE* file, std::string_view name, std::int64_t length);

// An empty file that only its owner may read. Its name is on the disk on return.
void make_private_file(const std::string& path);

// Whether the path names a regular file, or could: no device, pipe or standard stream.
bool is_regular_or_new(const std::string& path);

// With any missing folders above it. Their names are on the disk on return.
void make_folder(const std::string& path);

// Where a symbolic link leads, even if no file is there yet. Any other path is returned as it is.
std::string behind_links(const std::string& path);
// The name of a file that belongs to the one at `path`, such as its draft. Every link to that file gives the
// same name, unless an earlier release has left such a file beside the link.
std::string companion_of(const std::string& path, std::string_view suffix);

// Opens a file for reading and writing, creates it if need be, and keeps others from locking it. Returns
// nothing if another has it locked. A private file is for its owner only, and is never a symbolic link.
enum class Privacy { kShared, kPrivate };
File open_locked(const std::string& path, Privacy privacy);

// Marks a file as in use under all its names, hard links included. Anyone may still read or replace it.
class FileClaim {
 public:
  // Moves the claim to the file that is now at `path`, if there is one. False if another has claimed that.
  bool take(const std::string& path);

 private:
  struct Held;

  std::shared_ptr<Held> held_;
};

// A nameless file in $TMPDIR, or else in the system's folder for such files, which vanishes when it is
// closed.
struct TemporaryFile {
  TemporaryFile();

  std::string name;  // For messages.
  File file;
};

}  // namespace levelsmith
