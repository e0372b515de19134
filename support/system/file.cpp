#include "support/system/file.h"

#include <fmt/format.h>

#include <cerrno>
#include <filesystem>
#include <system_error>
#include <utility>

#include "support/error.h"
#include "support/system/console.h"
#include "support/system/disk.h"
#include "support/system/native.h"
#include "support/system/paths.h"

namespace levelsmith {

namespace fs = std::filesystem;

void FileCloser::operator()(std::FILE* file) const {
  if (file != stdin && file != stdout) std::fclose(file);
}

void throw_file_error(std::string_view path, std::string_view action) {
#ifdef _WIN32
  if (errno == EINVAL && path == "standard output") errno = EPIPE;  // Its name for a pipe that was closed.
#endif
  if (errno == EPIPE) throw ClosedPipe();
  throw InputError(fmt::format("{}: cannot {}: {}", path, action, std::generic_category().message(errno)));
}

File open_file(const std::string& path, const char* mode) {
  File file(std::fopen(path.c_str(), mode));
  if (!file) throw_file_error(path, mode[0] == 'r' ? "read" : "write");
  return file;
}

bool same_file(const std::string& first, const std::string& second) {
  if (first.empty() || second.empty()) return false;
  std::error_code error;
  if (path_exists(first)) return native::id_of(first) && native::id_of(first) == native::id_of(second);
  const auto resolve = [&](const std::string& path) {
    const fs::path whole =
        fs::weakly_canonical(fs::absolute(native::path_of(behind_links(path)), error), error);
    return error ? native::path_of(path) : whole;
  };
  return resolve(first) == resolve(second);
}

bool would_overwrite(const std::string& output, const std::string& input) {
  if (output != "-" && input != "-") return same_file(output, input);
  const std::optional<native::FileId> written = output == "-" ? native::id_of(stdout) : native::id_of(output);
  return written && written == (input == "-" ? native::id_of(stdin) : native::id_of(input));
}

OutputFile::OutputFile(std::string path) : path_(std::move(path)) {
  if (path_ == "-") {
    path_ = "standard output";
    file_.reset(stdout);
    return;
  }
  std::error_code error;
  const bool exists = fs::exists(native::path_of(path_), error);
  if (path_.empty() || native::is_stream(path_)) {
    file_ = open_file(path_, "wb");
    return;
  }
  if (error == std::errc::filename_too_long)
    throw InputError(fmt::format("{}: cannot write: {}", path_, error.message()));
  if (exists && !native::is_writable(path_)) throw_file_error(path_, "write");
  target_ = behind_links(path_);
  // Only a trial: a run that is killed before it writes should leave nothing behind.
  open_temporary();
  discard_temporary();
}

OutputFile::~OutputFile() {
  discard_temporary();
}

// Where the file system allows, it has no name until it is whole, so that even a kill leaves nothing behind.
void OutputFile::open_temporary() {
  file_ = native::create_nameless(native::path_of(target_).replace_filename(".").string());
  if (!file_)
    name_temporary([&](const std::string& name) { return (file_ = native::create_new(name)) != nullptr; });
}

void OutputFile::name_temporary(const std::function<bool(const std::string&)>& create) {
  for (int attempt = 0; temporary_.empty(); ++attempt) {
    const std::string name = native::path_of(target_)
                                 .replace_filename(fmt::format(".levelsmith-{}-{}", process_id(), attempt))
                                 .string();
    if (create(name)) {
      temporary_ = name;
    } else if (errno != EEXIST) {
      throw_file_error(path_, "write");
    }
  }
}

void OutputFile::discard_temporary() {
  if (!target_.empty()) file_.reset();
  if (!temporary_.empty()) std::remove(std::exchange(temporary_, "").c_str());
}

std::FILE* OutputFile::stream() {
  if (!file_) open_temporary();
  return file_.get();
}

void OutputFile::write(std::string_view text) {
  if (sink_) return sink_(text);
  if (std::fwrite(text.data(), 1, text.size(), stream()) != text.size()) throw_file_error(path_, "write");
}

void OutputFile::flush() {
  if (sink_) return;
  if (std::fflush(stream()) != 0 || std::ferror(stream()) != 0) throw_file_error(path_, "write");
}

void OutputFile::commit() {
  flush();
  if (target_.empty()) return;
  native::copy_permissions(target_, file_.get());
  sync_file(file_.get(), path_);
  name_temporary([&](const std::string& name) { return native::give_name(file_.get(), name); });
  if (!native::replace_file(temporary_, target_)) throw_file_error(path_, "write");
  temporary_.clear();
  sync_name(target_);
}

}  // namespace levelsmith
