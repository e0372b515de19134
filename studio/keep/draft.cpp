#include "studio/keep/draft.h"

#include <fcntl.h>
#include <fmt/format.h>
#include <sys/file.h>
#include <unistd.h>

#include "studio/keep/document.h"
#include "support/error.h"
#include "support/text.h"

namespace levelsmith::studio {
namespace {

constexpr std::string_view kDraftHeading = "levelsmith-draft 1\n";

}  // namespace

Draft::Draft(std::string path) : path_(std::move(path)) {
  constexpr mode_t kOwnerOnly = 0600;
  const int descriptor = open(path_.c_str(), O_RDWR | O_CREAT | O_NOFOLLOW | O_CLOEXEC, kOwnerOnly);
  if (descriptor < 0) throw_file_error(path_, "write");
  file_.reset(fdopen(descriptor, "r+b"));
  if (flock(descriptor, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK)
    throw InputError(fmt::format("{}: another studio has this draft open", path_));
  const std::string text = bytes_of(path_).value_or("");
  if (!text.starts_with(kDraftHeading) && !kDraftHeading.starts_with(text))
    throw InputError(fmt::format(
        "{}: the studio keeps its draft under this name, but this is no draft that it can read; move it away",
        path_));
  cut(text.rfind('\n') + 1);
  if (size_ == 0) write(std::string(kDraftHeading));
}

Draft::~Draft() {
  if (size_ <= kDraftHeading.size()) std::remove(path_.c_str());
}

void Draft::replay(const std::function<void(const Json&)>& visit) const {
  const std::string text = bytes_of(path_).value_or("");
  const std::vector<std::string_view> lines = split(text, '\n');
  for (std::size_t i = 1; i + 1 < lines.size(); ++i) {
    try {
      visit(Json::parse(lines[i]));
    } catch (const std::exception& error) {
      throw InputError(
          fmt::format("{}:{}: the draft cannot be used ({}); remove it to start from the saved levels", path_,
                      i + 1, error.what()));
    }
  }
}

void Draft::append(const Json& step) {
  write(step.dump(-1, ' ', false, Json::error_handler_t::replace) + "\n");
}

void Draft::clear() {
  cut(kDraftHeading.size());
}

// After a failure, the next line is written over what is left of this one, which has no end of line.
void Draft::write(const std::string& line) {
  for (std::size_t written = 0; written < line.size();) {
    const ssize_t count = pwrite(fileno(file_.get()), line.data() + written, line.size() - written,
                                 static_cast<off_t>(size_ + written));
    if (count < 0) throw_file_error(path_, "write");
    written += count;
  }
  size_ += line.size();
}

void Draft::cut(std::size_t size) {
  if (ftruncate(fileno(file_.get()), static_cast<off_t>(size)) != 0) throw_file_error(path_, "write");
  size_ = size;
}

}  // namespace levelsmith::studio
