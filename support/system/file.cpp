#include "support/system/file.h"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <filesystem>
#include <system_error>
#include <utility>

#include "support/error.h"
#include "support/system/disk.h"

namespace levelsmith {

namespace fs = std::filesystem;

void FileCloser::operator()(std::FILE* file) const {
  if (file != stdin && file != stdout) std::fclose(file);
}

void throw_file_error(std::string_view path, std::string_view action) {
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
  if (fs::exists(first, error))
    return fs::is_regular_file(first, error) && fs::equivalent(first, second, error);
  const auto resolve = [&](const std::string& path) {
    return fs::weakly_canonical(fs::absolute(behind_links(path), error), error);
  };
  return resolve(first) == resolve(second);
}

OutputFile::OutputFile(std::string path) : path_(std::move(path)) {
  if (path_ == "-") {
    path_ = "standard output";
    file_.reset(stdout);
    return;
  }
  std::error_code error;
  const bool exists = fs::exists(path_, error);
  if (path_.empty() || (exists && !fs::is_regular_file(path_, error))) {
    file_ = open_file(path_, "wb");
    return;
  }
  if (error == std::errc::filename_too_long)
    throw InputError(fmt::format("{}: cannot write: {}", path_, error.message()));
  if (exists && access(path_.c_str(), W_OK) != 0) throw_file_error(path_, "write");
  target_ = exists ? fs::canonical(path_).string() : behind_links(path_);
  // Only a trial: a run that is killed before it writes should leave nothing behind.
  open_temporary();
  discard_temporary();
}

OutputFile::~OutputFile() {
  discard_temporary();
}

// Where the file system allows, it has no name until it is whole, so that even a kill leaves nothing behind.
void OutputFile::open_temporary() {
  constexpr mode_t kReadAndWrite = 0666;
  if (access("/proc/self/fd", F_OK) == 0) {
    const fs::path folder = fs::path(target_).replace_filename(".");
    if (const int nameless = open(folder.c_str(), O_TMPFILE | O_WRONLY | O_CLOEXEC, kReadAndWrite);
        nameless >= 0)
      return file_.reset(fdopen(nameless, "wb"));
  }
  name_temporary([&](const char* name) {
    file_.reset(std::fopen(name, "wbx"));
    return file_ != nullptr;
  });
}

void OutputFile::name_temporary(const std::function<bool(const char*)>& create) {
  for (int attempt = 0; temporary_.empty(); ++attempt) {
    const fs::path name =
        fs::path(target_).replace_filename(fmt::format(".levelsmith-{}-{}", getpid(), attempt));
    if (create(name.c_str())) {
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
  const int descriptor = fileno(file_.get());
  std::error_code error;
  if (const fs::file_status old = fs::status(target_, error); fs::exists(old))
    fchmod(descriptor, static_cast<mode_t>(old.permissions()));
  sync_file(file_.get(), path_);
  name_temporary([&](const char* name) {
    return linkat(AT_FDCWD, fmt::format("/proc/self/fd/{}", descriptor).c_str(), AT_FDCWD, name,
                  AT_SYMLINK_FOLLOW) == 0;
  });
  if (std::rename(temporary_.c_str(), target_.c_str()) != 0) throw_file_error(path_, "write");
  temporary_.clear();
  sync_name(target_);
}

}  // namespace levelsmith
