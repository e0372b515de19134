#include "levels/files/losses.h"

#include <fmt/format.h>

#include "support/text.h"

namespace levelsmith {

void Losses::add(const Notes& header) {
  // A designer's game is written as its own source, which has a place for everything.
  if (find_note(header, "Game") == "puzzlescript" &&
      (format_.name == "puzzlescript" || format_.name == "xsb"))
    format_.keeps = Format::kAll;
  for (const Note& note : header) {
    const Format::Keeps part = part_of(note) == Format::kNotes ? Format::kFileNotes : part_of(note);
    of_header_ = of_header_ || (note.key != "Game" && (format_.keeps & part) == 0);
  }
}

void Losses::add(const Level& level) {
  if (format_.keeps == Format::kAll) return;
  unsigned parts = (level.title.empty() ? 0 : Format::kTitles) | (level.records.empty() ? 0 : Format::kMoves);
  for (const Note& note : level.notes)
    parts |= part_of(note) == Format::kAuthors ? Format::kAuthors : Format::kNotes;
  for (const Format::Keeps part : {Format::kTitles, Format::kAuthors, Format::kNotes, Format::kMoves}) {
    if ((parts & ~format_.keeps & part) != 0) ++levels_[part];
  }
}

std::string Losses::text() const {
  const std::map<Format::Keeps, std::string_view> names{{Format::kTitles, "titles"},
                                                        {Format::kAuthors, "authors"},
                                                        {Format::kNotes, "notes"},
                                                        {Format::kMoves, "solutions"}};
  std::vector<std::string> lost;
  for (const auto& [part, count] : levels_)
    lost.push_back(fmt::format("the {} of {}", names.at(part), counted(count, "level")));
  if (of_header_) lost.emplace_back("the notes on the file");
  return lost.empty() ? ""
                      : fmt::format("the {} format has no place for {}", format_.name, join(lost, ", nor "));
}

}  // namespace levelsmith
