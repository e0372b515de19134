#pragma once

#include <optional>
#include <string>

#include "levels/level.h"
#include "levels/rules.h"

namespace levelsmith {

// The suite file: a standard SOK collection whose header names this format.
constexpr std::string_view kSuiteFormat = "levelsmith-suite 1";

bool is_suite(const Notes& header);

// The name of the collection, or nothing.
std::string title_of(const Notes& header);

// The rules that a suite was made under, and the header notes that record them.
Variant variant_of(const Notes& header);
Notes notes_of(const Variant& variant);
// The header, made to name these rules.
Notes with_variant(Notes header, const Variant& variant);

// The format or the rules that the header names, if it is a suite of a later version.
std::optional<std::string> unreadable_format(const Notes& header);

}  // namespace levelsmith
