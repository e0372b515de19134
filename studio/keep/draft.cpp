#include "studio/keep/draft.h"

#include <fmt/format.h>

#include "studio/keep/document.h"
#include "support/error.h"
#include "support/system/disk.h"
#include "support/text.h"

namespace levelsmith::studio {
namespace {

constexpr std::string_view kDraftHeading = "levelsmith-draft 1\n";

std::string line_of(const Json& step) {
  return step.dump(-1, ' ', false, Json::error_handler_t::replace) + "\n";
}

// Copying a value recurses, so a deep one would overflow the stack.
bool refuse_depth(int depth, Json::parse_event_t, Json&) {
  constexpr int kDeepest = 16;
  if (depth > kDeepest) throw InputError("it is nested too deeply");
  return true;
}

}  // namespace

Draft::Draft(std::string path) : path_(std::move(path)), file_(open_locked(path_, Privacy::kPrivate)) {
  if (!file_) throw InputError(fmt::format("{}: another studio has this draft open", path_));
  const std::string text = bytes_of(path_).value_or("");
  if (!text.starts_with(kDraftHeading) && !kDraftHeading.starts_with(text))
    throw InputError(fmt::format(
        "{}: the studio keeps its draft under this name, but this is no draft that it can read; move it away",
        path_));
  cut(text.rfind('\n') + 1);
  if (size_ > 0) return;
  write(std::string(kDraftHeading));
  sync_name(path_);
}

Draft::~Draft() {
  if (size_ <= kDraftHeading.size()) std::remove(path_.c_str());
}

void Draft::replay(const std::function<void(const Json&)>& visit) const {
  const std::string text = bytes_of(path_).value_or("");
  const std::vector<std::string_view> lines = split(text, '\n');
  for (std::size_t i = 1; i + 1 < lines.size(); ++i) {
    try {
      visit(Json::parse(lines[i], refuse_depth));
    } catch (const std::exception& error) {
      throw InputError(
          fmt::format("{}:{}: the draft cannot be used ({}); remove it to start from the saved levels", path_,
                      i + 1, error.what()));
    }
  }
}

void Draft::append(const Json& step) {
  write(owed_ + line_of(step));
  owed_.clear();
}

void Draft::restart(const Json& step) {
  owed_ = line_of(step);
  clear();
  write(owed_);
  owed_.clear();
}

void Draft::clear() {
  cut(kDraftHeading.size());
}

void Draft::write(const std::string& lines) {
  try {
    write_at(file_.get(), path_, static_cast<std::int64_t>(size_), lines);
    sync_file(file_.get(), path_);
  } catch (const InputError&) {
    cut(size_);  // A step that was refused must not come back.
    throw;
  }
  size_ += lines.size();
}

void Draft::cut(std::size_t size) {
  truncate_file(file_.get(), path_, static_cast<std::int64_t>(size));
  size_ = size;
}

}  // namespace levelsmith::studio
