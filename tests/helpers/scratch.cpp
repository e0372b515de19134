#include "tests/helpers/scratch.h"

#include <algorithm>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <sstream>

#include "support/system/file.h"
#include "support/text.h"

namespace levelsmith::testing {

Scratch::Scratch() : folder_(std::filesystem::temp_directory_path() / "levelsmith-test-XXXXXX") {
  if (mkdtemp(folder_.data()) == nullptr) throw_file_error(folder_, "create");
}

Scratch::~Scratch() {
  std::error_code ignored;
  std::filesystem::remove_all(folder_, ignored);
}

std::string Scratch::write(const std::string& name, const std::string& text) const {
  std::ofstream(path(name), std::ios::binary) << text;
  return path(name);
}

std::string Scratch::read(const std::string& name) const {
  std::ostringstream text;
  text << std::ifstream(path(name), std::ios::binary).rdbuf();
  return text.str();
}

std::vector<std::string> Scratch::files() const {
  std::vector<std::string> names;
  for (const auto& entry : std::filesystem::directory_iterator(folder_))
    names.push_back(entry.path().filename());
  std::ranges::sort(names);
  return names;
}

std::vector<std::string> rows_of(const std::string& text) {
  const std::vector<std::string_view> rows = split(text, '|');
  return {rows.begin(), rows.end()};
}

}  // namespace levelsmith::testing
