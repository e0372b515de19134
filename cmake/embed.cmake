# Writes the files of play/web as C++ strings: cmake -DWEB=FOLDER -DOUTPUT=FILE -P embed.cmake
cmake_minimum_required(VERSION 3.20)

# Adds a module to `script` after those that it imports. They end up in one scope, so the imports go.
function(bundle file)
  get_property(done GLOBAL PROPERTY bundled)
  if(file IN_LIST done)
    return()
  endif()
  set_property(GLOBAL APPEND PROPERTY bundled ${file})
  cmake_path(GET file PARENT_PATH folder)
  file(READ ${file} text)
  string(REGEX MATCHALL "} from \"[^\"]+\"" imports "${text}")
  foreach(import IN LISTS imports)
    string(REGEX REPLACE ".*\"(.+)\"" "${folder}/\\1" imported "${import}")
    cmake_path(NORMAL_PATH imported)
    bundle(${imported})
  endforeach()
  string(REGEX REPLACE "import {[^}]*} from [^\n]*\n" "" text "${text}")
  string(REPLACE "\r" "" text "${text}") # A browser drops them before it checks the script's hash.
  set(script "${script}${text}" PARENT_SCOPE)
endfunction()

bundle(${WEB}/main.js)
file(READ ${WEB}/page.html template)
file(READ ${WEB}/style.css style)
file(READ ${WEB}/art.svg artwork)
file(WRITE ${OUTPUT} "#include \"play/show/assets.h\"
namespace levelsmith::play {
const std::string_view page_template = R\"embedded(${template})embedded\";
const std::string_view page_style = R\"embedded(${style})embedded\";
const std::string_view page_script = R\"embedded(${script})embedded\";
const std::string_view artwork = R\"embedded(${artwork})embedded\";
}
")
