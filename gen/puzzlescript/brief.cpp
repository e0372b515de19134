#include "gen/puzzlescript/brief.h"

#include <fmt/format.h>

#include <set>
#include <utility>

#include "gen/place/instance.h"
#include "levels/puzzlescript/source.h"
#include "support/text.h"

namespace levelsmith::puzzlescript {

Brief::Brief(Habits habits, const Ranges& asked, const std::optional<Rows>& drawn,
             RoomStyle::Symmetry wanted_symmetry)
    : Habits(std::move(habits)), symmetry(wanted_symmetry) {
  if (symmetry != RoomStyle::Symmetry::kNone && wall == kNothing)
    throw InputError("--symmetry is of the walls, and this game has none");
  if (drawn) {
    if (const std::optional<Defect> defect =
            find_position_defect(*script, with_open_cells_filled(*script, *drawn)))
      throw MapError(*defect);
    pattern.emplace(*script, board_in(*drawn));
    for (const int symbol : std::exchange(fixtures, {})) add_piece(symbol);
    has_one_room = false;
    // What is drawn need not follow the habits, and leaves room for its partners.
    for (Quota& quota : quotas)
      quota.range.high = std::max(quota.range.high, count_in(*pattern, quota.objects));
  }
  std::vector<bool> is_pinned(quotas.size());
  for (const auto& [name, range] : asked) pin(name, range, is_pinned);
  std::erase_if(relations, [&](const Relation& relation) {
    return is_pinned[relation.more] && is_pinned[relation.fewer];
  });
  for (const Relation& relation : relations) {
    Range& more = quotas[relation.more].range;
    Range& fewer = quotas[relation.fewer].range;
    const int gap = relation.is_equal ? 0 : 1;
    if (!is_pinned[relation.more]) more.high = std::max(more.high, fewer.low + gap);
    if (!is_pinned[relation.more] && relation.is_equal)
      more = {std::min(more.low, fewer.low), std::max(more.high, fewer.high)};
    if (!is_pinned[relation.fewer])
      fewer = {std::min(fewer.low, std::max(0, (relation.is_equal ? more.low : more.high) - gap)),
               std::max(fewer.high, relation.is_equal ? more.high : 0)};
  }
  for (int symbol = 0; symbol < std::ssize(script->legend); ++symbol) {
    std::vector<int>& own = quotas_of_symbol_.emplace_back();
    for (int quota = 0; quota < std::ssize(quotas); ++quota) {
      if (holds(symbol, quotas[quota].objects)) own.push_back(quota);
    }
  }
}

void Brief::add_piece(int symbol) {
  pieces.push_back(symbol);
  stacks.allow(symbol);
}

void Brief::pin(const std::string& name, Range range, std::vector<bool>& is_pinned) {
  const auto named =
      std::ranges::find(script->names, folded(name), [](const auto& one) { return one.first; });
  if (named == script->names.end() || named->second.needs_all) {
    std::vector<std::string_view> names;
    for (const Object& object : script->objects) names.emplace_back(object.name);
    throw InputError(
        printable(fmt::format("--pieces: the game has no object '{}'; it has {}", name, join(names, ", "))));
  }
  const Objects& objects = named->second.objects;
  const auto has_it = [&](int symbol) { return symbol != kNothing && holds(symbol, objects); };
  if (std::ranges::none_of(pieces, has_it) && !has_it(wall) && !has_it(floor) && range.high > 0) {
    int plainest = kNothing;
    for (int symbol = 0; symbol < std::ssize(script->legend); ++symbol) {
      if (has_it(symbol) && (plainest == kNothing ||
                             script->legend[symbol].objects.size() < script->legend[plainest].objects.size()))
        plainest = symbol;
    }
    if (plainest == kNothing)
      throw InputError(printable(fmt::format("--pieces: no symbol of the legend has '{}'", name)));
    add_piece(plainest);
  }
  const auto is_within = [](const Objects& some, const Objects& all) {
    return std::ranges::all_of(some, [&](int one) { return is_among(one, all); });
  };
  bool is_known = false;
  for (std::size_t i = 0; i < quotas.size(); ++i) {
    Quota& quota = quotas[i];
    if (std::ranges::is_permutation(quota.objects, objects)) {
      quota.range = range;
      is_pinned[i] = is_known = true;
    } else if (!is_pinned[i] && (is_within(quota.objects, objects) || is_within(objects, quota.objects))) {
      quota.range = {0, quota.range.high + range.high};
    }
  }
  if (is_known) return;
  quotas.push_back({printable(name), objects, range});
  is_pinned.push_back(true);
}

void Brief::admit(const Sketch& sketch) {
  std::vector<int> counts;
  for (Quota& quota : quotas) {
    const int count = counts.emplace_back(count_in(sketch, quota.objects));
    quota.range = {std::min(quota.range.low, count), std::max(quota.range.high, count)};
  }
  std::erase_if(relations, [&](const Relation& one) {
    return one.is_equal ? counts[one.more] != counts[one.fewer] : counts[one.more] <= counts[one.fewer];
  });
  for (int index = 0; index < sketch.area(); ++index) {
    const int symbol = sketch[index];
    if (is_piece(symbol) && !is_among(symbol, pieces)) add_piece(symbol);
    if (sketch.is_on_border(index) && symbol != frame) frame = kNothing;
    std::erase_if(contacts, [&](const Contact& one) {
      return holds(symbol, {one.object}) && !is_met(one, sketch, index);
    });
  }
}

Site Brief::site_of(const Model& model, std::optional<Size> size) const {
  Site site{pattern ? *pattern : model.fixtures.resized(size.value_or(model.sketch.size())), {}, {}};
  Sketch& drawn = site.drawn;
  const Board shape(drawn.width, drawn.height);
  for (int index = 0; index < site.area(); ++index) {
    const bool is_open = drawn[index] == kNothing;
    const bool is_frame = is_open && frame != kNothing && drawn.is_on_border(index);
    if (is_open) drawn.set(index, is_frame ? frame : floor);
    const bool is_fixed =
        is_frame || drawn[index] != floor || std::ranges::count(bare, drawn.cell(index)) > 0;
    site.freedoms.push_back(is_fixed  ? Site::Freedom::kNone
                            : is_open ? Site::Freedom::kAny
                                      : Site::Freedom::kPieces);
    site.twins.push_back(drawn.index(RoomStyle{symmetry}.twin(shape, drawn.cell(index))));
  }
  return site;
}

int Brief::excess_of(const std::vector<int>& symbol_counts) const {
  std::vector<int> counts(quotas.size());
  for (std::size_t symbol = 0; symbol < symbol_counts.size(); ++symbol) {
    for (const int quota : quotas_of_symbol_[symbol]) counts[quota] += symbol_counts[symbol];
  }
  int excess = 0;
  for (std::size_t quota = 0; quota < quotas.size(); ++quota)
    excess += static_cast<int>(quotas[quota].range.miss(counts[quota]));
  for (const auto& [more, fewer, is_equal] : relations)
    excess +=
        is_equal ? std::abs(counts[more] - counts[fewer]) : std::max(0, counts[fewer] + 1 - counts[more]);
  return excess;
}

bool Brief::allows(const Site& site, const Sketch& sketch) const {
  std::vector<int> counts(script->legend.size());
  for (int index = 0; index < site.area(); ++index) {
    const int symbol = sketch[index];
    ++counts[symbol];
    if ((symbol == wall) != (sketch[site.twins[index]] == wall)) return false;
    if (site.freedoms[index] == Site::Freedom::kNone
            ? symbol != site.drawn[index]
            : site.freedoms[index] == Site::Freedom::kPieces && symbol == wall)
      return false;
  }
  const auto is_in_the_room = [&](int index) {
    return sketch[index] != wall && site.freedoms[index] != Site::Freedom::kNone;
  };
  return excess_of(counts) == 0 && keeps_contacts(site, sketch) &&
         (!has_one_room || is_connected(sketch, is_in_the_room));
}

bool Brief::keeps_contacts(const Site& site, const Sketch& sketch) const {
  for (const Contact& contact : contacts) {
    for (int index = 0; index < site.area(); ++index) {
      if (is_piece(sketch[index]) && site.freedoms[index] != Site::Freedom::kNone &&
          is_among(contact.object, script->legend[sketch[index]].objects) && !is_met(contact, sketch, index))
        return false;
    }
  }
  return true;
}

std::string Brief::text_of(const Quota& quota) {
  return printable(fmt::format("{} {}", quota.range.text(), quota.name));
}

std::string Brief::text_of(const Relation& relation) const {
  const std::string& more = quotas[relation.more].name;
  const std::string& fewer = quotas[relation.fewer].name;
  return printable(relation.is_equal ? fmt::format("as many {} as {}", more, fewer)
                                     : fmt::format("more {} than {}", more, fewer));
}

std::string Brief::text_of(const Contact& contact) const {
  constexpr std::array<std::string_view, 5> kPlaces{"to its left", "above it", "to its right", "below it",
                                                    "beside it"};
  return printable(fmt::format("each {} has {} {}", script->objects[contact.object].name,
                               script->objects[contact.other].name, kPlaces[contact.way ? *contact.way : 4]));
}

std::vector<std::string> Brief::describe(std::optional<Size> size) const {
  std::vector<std::string> lines{fmt::format("From the game's {}:", counted(std::ssize(models), "level"))};
  const auto add = [&](std::string_view heading, const auto& items, auto text) {
    std::vector<std::string> texts;
    for (const auto& item : items) texts.push_back(text(item));
    if (!texts.empty()) lines.push_back(fmt::format("  {:<10}{}", heading, join(texts, ", ")));
  };
  std::set<std::pair<int, int>> sizes;
  for (const Model& model : models)
    sizes.emplace(size ? size->width : model.sketch.width, size ? size->height : model.sketch.height);
  add("sizes:", sizes, [](const auto& one) { return fmt::format("{}x{}", one.first, one.second); });
  add("ground:", std::array{std::pair{"floor", floor}, std::pair{"wall", wall}, std::pair{"frame", frame}},
      [&](const auto& one) {
        return one.second == kNothing
                   ? fmt::format("no {}", one.first)
                   : fmt::format("{} {}", one.first, printable(script->legend[one.second].letter));
      });
  if (has_one_room) lines.back() += ", one room";
  add("fixtures:", fixtures, [&](int symbol) { return printable(script->legend[symbol].letter); });
  const auto in_words = [&](const auto& one) { return text_of(one); };
  add("pieces:", quotas, in_words);
  add("counts:", relations, in_words);
  add("contacts:", contacts, in_words);
  if (longest > 0)
    lines.push_back(fmt::format("  {:<10}up to {}{}", "solved:", counted(longest, "move"),
                                plain_twin ? ", not by walking and pushing alone" : ""));
  return lines;
}

}  // namespace levelsmith::puzzlescript
