#pragma once

#include <map>
#include <optional>
#include <vector>

#include "studio/keep/document.h"
#include "studio/keep/draft.h"
#include "studio/keep/verdicts.h"
#include "support/system/disk.h"

namespace levelsmith::studio {

// The levels that are being worked on: the file's, with the edits in the draft. For one thread at a time. All
// of these throw InputError, and then change nothing.
class Shelf {
 public:
  explicit Shelf(Opening opening);
  // Leaves the draft only if it holds unsaved work, or locks.
  ~Shelf();

  const Workshop& workshop() const { return *workshop_; }
  Verdicts& verdicts() { return *verdicts_; }
  const std::string& path() const { return opening_.path; }
  const std::string& draft_path() const { return draft_path_; }
  const std::string& obstacle() const { return document_->obstacle(); }
  // Changes with every edit, and differs between runs that do not continue one draft.
  std::int64_t revision() const { return revision_; }
  bool is_unsaved() const { return outline() != saved_; }
  bool is_blank() const { return order_.empty() && !bytes_ && !has_changed_on_disk(); }
  bool has_changed_on_disk() const { return bytes_of(opening_.path) != bytes_; }

  // "levels", each with "id", "title", "board" and "locks"; and "selected".
  Json contents() const;
  // Takes those levels that have changed, "selected", and if it has changed the "order" of all ids.
  void edit(const Json& step);

  // For a shelf that is_blank(), and whose workshop no search is using: the same file, for another game.
  void start_anew(Opening opening);

  void save();
  // Reads the file again, and puts the levels that were changed here after its own.
  void reload();
  Written export_as(const Format& format) const;

 private:
  struct Entry {
    std::string title;
    Rows rows;
    Rows locks;
    Level original;  // With all that the file said of it.
  };
  using Outline = std::vector<std::pair<std::string, Rows>>;

  void claim_file();
  void start_from(const std::optional<std::string>& bytes);
  Json starting_step(const std::optional<std::string>& bytes, const std::vector<std::int64_t>& ids,
                     const Variant& variant) const;
  void start(const Json& step);
  // Calls `record` once the step is known to be sound.
  void apply(const Json& step, const std::function<void()>& record);
  Json level_json(std::int64_t id) const;
  Outline outline() const;
  // With `grades_all`, also those that are as the file had them.
  std::vector<Level> levels(const Notes& header, bool grades_all) const;

  Opening opening_;
  std::string draft_path_;
  FileClaim claim_;
  std::optional<Draft> draft_;
  std::optional<std::string> bytes_;  // Of the file, as last read or saved.
  std::optional<Document> document_;
  std::optional<Workshop> workshop_;
  std::optional<Verdicts> verdicts_;
  std::map<std::int64_t, Entry> entries_;  // Deleted ones too, which undo may bring back.
  std::vector<std::int64_t> order_;
  std::int64_t selected_ = 0;
  std::int64_t revision_ = 0;
  Outline saved_;
};

}  // namespace levelsmith::studio
