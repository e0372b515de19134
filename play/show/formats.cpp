#include "play/show/formats.h"

#include <array>
#include <vector>

#include "levels/suite.h"
#include "play/show/page.h"
#include "play/show/sheet.h"

namespace levelsmith::play {
namespace {

template <std::string (*draw)(const Collection&, std::span<const Exhibit>)>
class ExhibitWriter : public LevelWriter {
 public:
  ExhibitWriter(const Collection& collection, OutputFile& file) : collection_(collection), file_(file) {
    if (variant_of(collection.header).script)
      draw(collection, {});  // A page refuses it, and should before the work.
  }

  static std::unique_ptr<LevelWriter> open(const Collection& collection, OutputFile& file) {
    return std::make_unique<ExhibitWriter>(collection, file);
  }

  void write(const Level& level) override { levels_.emplace_back(collection_, level); }
  void finish() override { file_.write(draw(collection_, levels_)); }

 private:
  const Collection& collection_;
  OutputFile& file_;
  std::vector<Exhibit> levels_;
};

std::string make_static_page(const Collection& collection, std::span<const Exhibit> levels) {
  return make_page(collection, levels, false);
}

// Nobody takes a picture for a copy of the file, so neither warns of what it leaves out.
constexpr std::array<Format, 2> kPictureFormats{{
    {"svg", ".svg", Format::kAll, ExhibitWriter<make_sheet>::open, kMostLevelsOnSheet},
    {"html", ".html", Format::kAll, ExhibitWriter<make_static_page>::open, kMostLevelsOnPage},
}};

}  // namespace

std::vector<const Format*> all_formats() {
  std::vector<const Format*> all;
  for (const std::span<const Format> some : {formats(), std::span<const Format>(kPictureFormats)}) {
    for (const Format& format : some) all.push_back(&format);
  }
  return all;
}

}  // namespace levelsmith::play
