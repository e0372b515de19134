#pragma once

#include <string_view>

namespace levelsmith::studio {

// The files of studio/web, which cmake/embed.cmake builds into the program.
extern const std::string_view page_template;
extern const std::string_view page_style;
extern const std::string_view page_script;

}  // namespace levelsmith::studio
