#include "studio/keep/shelf.h"

#include <fmt/format.h>

#include <algorithm>
#include <numeric>
#include <random>
#include <set>

#include "levels/suite.h"
#include "studio/fields.h"
#include "support/binary.h"
#include "support/text.h"
#include "verify/claims.h"

namespace levelsmith::studio {
namespace {

std::vector<std::int64_t> ids_up_to(std::size_t count) {
  std::vector<std::int64_t> ids(count);
  std::iota(ids.begin(), ids.end(), 1);
  return ids;
}

std::optional<std::string> file_in(const Json& step) {
  if (step.at("file").is_null()) return std::nullopt;
  std::optional<std::string> bytes = from_base64(text_in(step, "file"));
  if (!bytes) throw InputError("'file' is not base64");
  return bytes;
}

// What was said of another board no longer holds.
void drop_stale_claims(const Workshop& workshop, Level& level) {
  std::erase_if(level.notes, is_claim);
  std::erase_if(level.records, [&](const MoveRecord& record) {
    if (workshop.find_defect(level.rows)) return true;
    const Replay replay = workshop.rules().replay(level.rows, record.moves, workshop.variant());
    return record.claims_to_solve ? !replay.wins() : !replay.is_legal();
  });
  for (MoveRecord& record : level.records) std::erase_if(record.notes, is_claim);
}

void add_verdict(const Engine& engine, const Verdict& verdict, bool with_grade, Level& level) {
  if (with_grade && verdict.difficulty) {
    std::erase_if(level.notes, is_claim);
    std::ranges::copy(claims_of(engine, verdict), std::back_inserter(level.notes));
  }
  if (std::ranges::count(level.records, verdict.solution->moves_played, &MoveRecord::moves) == 0)
    level.records.insert(level.records.begin(), {verdict.solution->moves_played, true});
}

}  // namespace

Shelf::Shelf(Opening opening)
    : opening_(std::move(opening)),
      draft_path_(path().empty() ? opening_.draft_without_file : companion_of(path(), ".draft")) {
  const std::optional<std::string> bytes = bytes_of(path());
  draft_.emplace(draft_path_);
  claim_file();
  draft_->replay([&](const Json& step) {
    if (step.contains("ids") || !document_) start(step);
    if (step.contains("levels") || !step.contains("ids")) apply(step, [] {});
  });
  if (!document_ || (!is_unsaved() && bytes != bytes_)) start_from(bytes);
}

void Shelf::start_anew(Opening opening) {
  opening_ = std::move(opening);
  start_from(std::nullopt);
}

void Shelf::start_from(const std::optional<std::string>& bytes) {
  const Document document(opening_, bytes);
  verdicts_.reset();
  workshop_.emplace(document.game(), document.variant());
  revision_ = std::int64_t{std::random_device{}()} << 16;
  const Json step = starting_step(bytes, ids_up_to(document.levels().size()), document.variant());
  start(step);
  draft_->restart(step);
}

Shelf::~Shelf() {
  const auto has_locks = [&](std::int64_t id) { return is_one_of('x', join(entries_[id].locks, "")); };
  try {
    if (!is_unsaved() && std::ranges::none_of(order_, has_locks)) draft_->clear();
  } catch (const InputError&) {
    // A draft that stays does no harm.
  }
}

// The draft's lock stops a studio that comes by a symbolic link, but a hard link has a draft of its own.
void Shelf::claim_file() {
  if (!claim_.take(path())) throw InputError(fmt::format("{}: another studio has this file open", path()));
}

// It holds the whole file, so that the edits still have their levels if that changes on disk.
Json Shelf::starting_step(const std::optional<std::string>& bytes, const std::vector<std::int64_t>& ids,
                          const Variant& variant) const {
  Json step = rules_json(workshop_->game(), variant);
  step.update({{"encoding", opening_.encoding},
               {"file", bytes ? Json(to_base64(*bytes)) : Json()},
               {"ids", ids},
               {"revision", revision_}});
  return step;
}

void Shelf::start(const Json& step) {
  std::vector<std::int64_t> ids = ids_in(step, "ids");
  const std::string game = text_in(step, "game");
  const Variant variant = variant_in(step);
  // The designer has changed the rules in the file. No search runs meanwhile.
  if (workshop_ && variant.script && workshop_->variant().script && workshop_->variant() != variant) {
    verdicts_.reset();
    workshop_.reset();
  }
  if ((!opening_.game.empty() && opening_.game != game) || opening_.variant.value_or(variant) != variant ||
      (workshop_ && (workshop_->rules().name() != game || workshop_->variant() != variant)))
    throw InputError("it is for another game or other rules");
  const std::optional<std::string> bytes = file_in(step);
  Document document({path(), game, variant, text_in(step, "encoding"), opening_.expected}, bytes);
  // A level without an id would be missing from the next save.
  if (ids.size() != document.levels().size())
    throw InputError(fmt::format("it is for {}, but its copy of the file has {}",
                                 counted(std::ssize(ids), "level"), document.levels().size()));
  document_.emplace(std::move(document));
  bytes_ = bytes;
  // Running searches hold on to these.
  if (!workshop_) workshop_.emplace(document_->game(), variant);
  if (!verdicts_) verdicts_.emplace(*workshop_);
  order_ = std::move(ids);
  entries_.clear();
  for (std::size_t i = 0; i < order_.size(); ++i) {
    const Level& level = document_->levels().at(i);
    entries_[order_[i]] = {level.title, level.rows, {}, level};
    verdicts_->add(level);
  }
  revision_ = whole_in(step, "revision");
  saved_ = outline();
}

void Shelf::apply(const Json& step, const std::function<void()>& record) {
  std::map<std::int64_t, Entry> changed;
  for (const Json& level : list_in(step, "levels")) {
    const std::int64_t id = whole_in(level, "id");
    changed[id] = {printable(trim(text_in(level, "title"))), drawing_in(level).rows,
                   rows_of(level.value("locks", Json::array()), "locks"),
                   entries_.contains(id) ? entries_[id].original : Level{}};
  }
  std::vector<std::int64_t> order = step.contains("order") ? ids_in(step, "order") : order_;
  const auto is_known = [&](std::int64_t id) { return changed.contains(id) || entries_.contains(id); };
  if (!std::ranges::all_of(order, is_known)) throw InputError("'order' has a level that is not on the shelf");
  if (order.size() > kMostShelved || entries_.size() + changed.size() > 10 * kMostShelved)
    throw InputError(fmt::format("a shelf holds up to {} levels", kMostShelved));
  const std::int64_t selected = whole_in(step, "selected");
  record();
  for (auto& [id, entry] : changed) entries_[id] = std::move(entry);
  order_ = std::move(order);
  selected_ = selected;
  ++revision_;
}

void Shelf::edit(const Json& step) {
  Json kept = Json::object();
  for (const char* field : {"levels", "order", "selected"}) {
    if (step.contains(field)) kept[field] = step[field];
  }
  apply(kept, [&] { draft_->append(kept); });
}

Json Shelf::level_json(std::int64_t id) const {
  const Entry& entry = entries_.at(id);
  return {{"id", id}, {"title", entry.title}, {"board", entry.rows}, {"locks", entry.locks}};
}

Json Shelf::contents() const {
  Json levels = Json::array();
  for (const std::int64_t id : order_) levels.push_back(level_json(id));
  return {{"levels", levels}, {"selected", selected_}};
}

Shelf::Outline Shelf::outline() const {
  Outline outline;
  for (const std::int64_t id : order_)
    outline.emplace_back(entries_.at(id).title, without_margin(workshop_->rules(), entries_.at(id).rows));
  return outline;
}

std::vector<Level> Shelf::levels(const Notes& header, bool grades_all) const {
  const Engine& engine = workshop_->game().engine();
  const bool is_our_grader = find_note(header, "Grader") == Grading{}.version(engine);
  std::vector<Level> levels;
  for (const std::int64_t id : order_) {
    const Entry& entry = entries_.at(id);
    Level& level = levels.emplace_back(entry.original);
    level.index = std::ssize(levels);
    level.title = entry.title;
    const bool is_redrawn =
        without_margin(workshop_->rules(), entry.rows) != without_margin(workshop_->rules(), level.rows);
    if (is_redrawn) {
      level.rows = without_margin(workshop_->rules(), entry.rows);
      level.row_lines.clear();
      level.damage.reset();
      drop_stale_claims(*workshop_, level);
    }
    const std::optional<Verdict> verdict = verdicts_->find(entry.rows);
    if (verdict && (is_redrawn || (grades_all && !find_note(level.notes, "Grade"))))
      add_verdict(engine, *verdict, is_our_grader, level);
  }
  return levels;
}

void Shelf::save() {
  const std::string bytes = document_->bytes_with(levels(document_->header(), false));
  claim_file();
  OutputFile file(path());
  file.write(bytes);
  file.commit();
  claim_.take(path());  // It is a new file, which has no other name yet.
  bytes_ = bytes;
  saved_ = outline();
  opening_.encoding.clear();

  Json step = starting_step(bytes, order_, workshop_->variant());
  step.update({{"revision", revision_ - 1}, {"levels", Json::array()}, {"selected", selected_}});
  for (const std::int64_t id : order_) {
    if (!entries_[id].locks.empty()) step["levels"].push_back(level_json(id));
  }
  draft_->restart(step);
}

void Shelf::reload() {
  claim_file();
  const std::optional<std::string> bytes = bytes_of(path());
  const Document document({path(), std::string(workshop_->rules().name()),
                           workshop_->variant().script && bytes ? opening_.variant : workshop_->variant(),
                           opening_.encoding, opening_.expected},
                          bytes);
  std::vector<std::int64_t> ids = ids_up_to(document.levels().size());
  Json step = starting_step(bytes, ids, document.variant());
  step.update({{"levels", Json::array()}, {"selected", 0}});
  const std::set<Outline::value_type> saved(saved_.begin(), saved_.end());
  const Outline now = outline();
  for (std::size_t i = 0; i < now.size(); ++i) {
    if (saved.contains(now[i])) continue;
    Json& level = step["levels"].emplace_back(level_json(order_[i]));
    step["selected"] = level["id"] = ids.emplace_back(std::ssize(ids) + 1);
  }
  if (ids.size() > kMostShelved) throw InputError(fmt::format("a shelf holds up to {} levels", kMostShelved));
  step["order"] = ids;
  draft_->append(step);
  start(step);
  apply(step, [] {});
}

Written Shelf::export_as(const Format& format) const {
  if (order_.empty()) throw InputError("there is no level to export");
  Notes header = document_->header();
  if (!find_note(header, "Grader") && !is_suite(header))
    header.push_back({"Grader", Grading{}.version(workshop_->game().engine())});
  return write_in(format, workshop_->game(), header, levels(header, true));
}

}  // namespace levelsmith::studio
