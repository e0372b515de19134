#include "support/system/paths.h"

#include "support/system/native.h"

namespace levelsmith {

using native::path_of;

bool path_exists(const std::string& path) {
  std::error_code error;
  return std::filesystem::exists(path_of(path), error);
}

bool is_regular_file(const std::string& path) {
  std::error_code error;
  return std::filesystem::is_regular_file(path_of(path), error);
}

std::uintmax_t size_of_file(const std::string& path, std::error_code& error) {
  return std::filesystem::file_size(path_of(path), error);
}

std::vector<std::string> names_in(const std::string& folder, std::error_code& error) {
  std::vector<std::string> names;
  for (const auto& entry : std::filesystem::directory_iterator(path_of(folder), error))
    names.push_back(entry.path().filename().string());
  return names;
}

std::string absolute_path(const std::string& path) {
  return std::filesystem::absolute(path_of(path)).string();
}

std::string without_extension(const std::string& path) {
  return path_of(path).replace_extension().string();
}

std::string path_beside(const std::string& path, const std::string& reference) {
  return (path_of(path).parent_path() / path_of(reference)).lexically_normal().string();
}

}  // namespace levelsmith
