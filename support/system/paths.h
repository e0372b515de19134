#pragma once

#include <cstdint>
#include <string>
#include <system_error>
#include <vector>

// Paths are text in UTF-8 everywhere. std::filesystem would read them in another encoding on Windows.
namespace levelsmith {

bool path_exists(const std::string& path);
bool is_regular_file(const std::string& path);
std::uintmax_t size_of_file(const std::string& path, std::error_code& error);
std::vector<std::string> names_in(const std::string& folder, std::error_code& error);

std::string absolute_path(const std::string& path);
std::string without_extension(const std::string& path);
// Where `reference` leads from the folder of the file at `path`.
std::string path_beside(const std::string& path, const std::string& reference);

}  // namespace levelsmith
