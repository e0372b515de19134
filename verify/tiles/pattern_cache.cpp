#include <fmt/format.h>

#include <fstream>
#include <map>
#include <mutex>
#include <thread>

#include "support/error.h"
#include "support/hash.h"
#include "support/system/disk.h"
#include "support/system/file.h"
#include "support/system/fork_safe_mutex.h"
#include "support/system/machine.h"
#include "verify/tiles/pattern_table.h"

namespace levelsmith::tiles {
namespace {

std::string file_name(const Pattern& pattern) {
  std::string name = fmt::format("tiles-{}x{}", pattern.width, pattern.height);
  for (const int tile : pattern.tiles) name += fmt::format("-{}", tile + 1);
  if (pattern.blank_home + 1 < pattern.width * pattern.height)
    name += fmt::format("-blank-{}", pattern.blank_home + 1);
  return name + ".pdb";
}

std::string_view as_text(const PatternTable& table) {
  return {reinterpret_cast<const char*>(table.data()), table.size()};
}

// It names the pattern too, so that a file under another's name is not believed.
std::string first_line(const Pattern& pattern, const PatternTable& table) {
  return fmt::format("levelsmith-patterns 1 {} {:016x}", file_name(pattern), hash_text(as_text(table)));
}

std::optional<PatternTable> load(const Pattern& pattern, const std::string& path) {
  std::ifstream file(path, std::ios::binary);
  std::string line;
  if (!std::getline(file, line)) return std::nullopt;
  PatternTable table(pattern.entries());
  if (!file.read(reinterpret_cast<char*>(table.data()), std::ssize(table)) ||
      line != first_line(pattern, table))
    return std::nullopt;
  return table;
}

void save(const Pattern& pattern, const PatternTable& table, const std::string& folder) {
  try {
    make_folder(folder);
    OutputFile file(folder + "/" + file_name(pattern));
    file.write(first_line(pattern, table) + "\n");
    file.write(as_text(table));
    file.commit();
  } catch (const InputError&) {
    // The next run builds it again.
  }
}

}  // namespace

std::shared_ptr<const PatternTable> pattern_table(const Pattern& pattern, Budget& budget) {
  static std::map<Pattern, std::shared_ptr<const PatternTable>> loaded;
  std::unique_lock lock(fork_safe_mutex<Pattern>(), std::defer_lock);
  while (!lock.try_lock()) {
    budget.check();
    std::this_thread::sleep_for(std::chrono::milliseconds(1));
  }
  std::shared_ptr<const PatternTable>& kept = loaded[pattern];
  if (kept) return kept;
  const std::string folder = cache_folder();
  std::optional<PatternTable> table =
      folder.empty() ? std::nullopt : load(pattern, folder + "/" + file_name(pattern));
  if (!table) {
    table = build_pattern_table(pattern, budget);
    if (!folder.empty()) save(pattern, *table, folder);
  }
  return kept = std::make_shared<const PatternTable>(std::move(*table));
}

}  // namespace levelsmith::tiles
