#pragma once

#include <algorithm>
#include <filesystem>
#include <fstream>
#include <nlohmann/json.hpp>

#include "tests/helpers/expect.h"

namespace levelsmith::testing {

using Json = nlohmann::json;

// One folder of tests/released, as the parameter of a test.
struct Release {
  std::filesystem::path folder;

  std::string file(const std::string& name) const { return folder / name; }
  Json json(const std::string& name) const { return Json::parse(std::ifstream(file(name))); }
  Json listed(const char* key) const { return json("contents.json").at(key); }

  friend std::ostream& operator<<(std::ostream& out, const Release& release) {
    return out << release.folder.filename().string();
  }
};

// The releases whose contents.json has this key.
inline auto releases_with(const char* key) {
  std::vector<Release> releases;
  for (const auto& entry : std::filesystem::directory_iterator(LEVELSMITH_SOURCE "/tests/released")) {
    const Release release{entry.path()};
    if (entry.is_directory() && release.json("contents.json").contains(key)) releases.push_back(release);
  }
  std::ranges::sort(releases, {}, &Release::folder);
  return ::testing::ValuesIn(releases);
}

// Fields may be added, and a search may find another solution. No field may go, or change its type.
inline void expect_fields(const Json& released, const Json& now, const std::string& place) {
  ASSERT_STREQ(now.type_name(), released.type_name()) << place;
  if (released.is_array() && !released.empty()) {
    ASSERT_FALSE(now.empty()) << place;
    expect_fields(released[0], now[0], place + "[0]");
  }
  if (!released.is_object()) return;
  for (const auto& field : released.items()) {
    ASSERT_TRUE(now.contains(field.key())) << place << "." << field.key();
    expect_fields(field.value(), now[field.key()], place + "." + field.key());
  }
}

// Fields may be added, at any depth. No field may go, or change its value.
inline void expect_values(const Json& released, const Json& now, const std::string& place) {
  if (!released.is_structured() || released.type() != now.type()) {
    EXPECT_EQ(now, released) << place;
  } else if (released.is_array()) {
    ASSERT_EQ(now.size(), released.size()) << place;
    for (std::size_t i = 0; i < now.size(); ++i)
      expect_values(released[i], now[i], place + "[" + std::to_string(i) + "]");
  } else {
    for (const auto& field : released.items()) {
      ASSERT_TRUE(now.contains(field.key())) << place << "." << field.key();
      expect_values(field.value(), now[field.key()], place + "." + field.key());
    }
  }
}

}  // namespace levelsmith::testing
