#pragma once

#include <string_view>

namespace levelsmith::play {

// The files of play/web, which cmake/embed.cmake builds into the program.
extern const std::string_view page_template;
extern const std::string_view page_style;
extern const std::string_view page_script;
extern const std::string_view artwork;

}  // namespace levelsmith::play
