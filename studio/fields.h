#pragma once

#include <nlohmann/json.hpp>
#include <string>
#include <vector>

#include "studio/workshop.h"

// The fields of the page's requests, which the draft holds too. Each throws InputError, naming its field.
namespace levelsmith::studio {

using Json = nlohmann::json;

std::string text_in(const Json& object, const char* field);
std::int64_t whole_of(const Json& value, std::string_view name, std::int64_t least, std::int64_t most);
// All that a script can count exactly.
std::int64_t whole_in(const Json& object, const char* field, std::int64_t least = 0,
                      std::int64_t most = std::int64_t{1} << 53);
const Json& list_in(const Json& object, const char* field);
// A list of different whole numbers.
std::vector<std::int64_t> ids_in(const Json& object, const char* field);
Rows rows_of(const Json& value, std::string_view name);

// "board", and "locks": rows with an x for each locked cell.
Drawing drawing_in(const Json& object);

// "seed", "grades", and numbers of pieces under the names of their options.
Request wishes_in(const Json& object, const Game& game);

// The game and its rules, as a draft or a worker is told them.
Json rules_json(const Game& game, const Variant& variant);
Variant variant_in(const Json& object);

}  // namespace levelsmith::studio
