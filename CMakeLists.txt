cmake_minimum_required(VERSION 3.20)
project(Levelsmith VERSION 1.1.0 LANGUAGES C CXX
        DESCRIPTION "A puzzle level generator and verifier")

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

option(LEVELSMITH_TESTS "Build the tests" ON)
option(LEVELSMITH_PYTHON "Build the Python package's module" OFF)
option(LEVELSMITH_PROGRAM "Build the program, which needs the libraries of its server" ON)
option(LEVELSMITH_WERROR "Treat compiler warnings as errors" OFF)
option(CMAKE_UNITY_BUILD "Compile each library as one unit, which halves a first build" ON)
set(LEVELSMITH_SANITIZE "" CACHE STRING "Sanitizers to build with, such as address,undefined")
set(LEVELSMITH_SOURCES "" CACHE PATH "A folder of libraries' sources, to build in place of the installed ones")

# -O3 takes a third longer to compile, and only the solvers gain from it.
foreach(flags CMAKE_C_FLAGS_RELEASE CMAKE_CXX_FLAGS_RELEASE)
  string(REPLACE -O3 -O2 ${flags} "${${flags}}")
endforeach()

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_UNITY_BUILD_BATCH_SIZE 0)

# Fused multiply-add would round scores differently on ARM64, and so change a suite's bytes.
add_compile_options(-ffp-contract=off)
if(LEVELSMITH_SANITIZE)
  add_compile_options(-fsanitize=${LEVELSMITH_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer)
  add_link_options(-fsanitize=${LEVELSMITH_SANITIZE})
endif()

# Their libraries' headers take longer to compile than they do, and none of it is hot.
function(compile_quickly target)
  target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-O1>)
endfunction()

if(LEVELSMITH_PROGRAM AND NOT EMSCRIPTEN)
  set(has_servers ON)
endif()
if(EMSCRIPTEN)
  # The command has threads, and the pages link the same objects without them.
  add_compile_options(-pthread -fwasm-exceptions)
  set(CMAKE_POSITION_INDEPENDENT_CODE OFF)
elseif(WIN32)
  add_compile_definitions(NOMINMAX WIN32_LEAN_AND_MEAN _WIN32_WINNT=0x0a00)
  # GCC would rely on which registers its own copy of an inline function uses, although the linker may take another
  # unit's copy. That corrupts memory.
  add_compile_options($<$<CXX_COMPILER_ID:GNU>:-fno-ipa-ra>)
endif()

include(cmake/libraries.cmake)

add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion)
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
  add_compile_options(-Wno-restrict -Wno-stringop-overflow -Wno-array-bounds) # GCC bug 105329: false alarms inside std::string
endif()
if(CMAKE_CXX_COMPILER_ID MATCHES Clang)
  add_compile_options(-Wno-pass-failed) # A loop that it will not unroll.
endif()
if(EMSCRIPTEN)
  add_compile_options(-Wno-shorten-64-to-32) # Counts of 64 bits serve as indexes.
endif()
if(LEVELSMITH_WERROR)
  add_compile_options(-Werror)
endif()

# A shared library shows only the symbols that match the pattern.
function(export_only target pattern)
  if(APPLE)
    target_link_options(${target} PRIVATE LINKER:-exported_symbol,_${pattern})
  else()
    file(CONFIGURE OUTPUT ${target}.map CONTENT "{ global: ${pattern}; local: *; };")
    target_link_options(${target} PRIVATE LINKER:--version-script=${PROJECT_BINARY_DIR}/${target}.map)
  endif()
endfunction()

# Makes a folder a library that links only to `ARGN`. The files that need the server are the program's.
function(levelsmith_library folder)
  cmake_path(GET folder FILENAME name)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/${folder}/*.cpp)
  list(REMOVE_ITEM sources ${program_sources} cli/embedded.cpp)
  if(folder STREQUAL play)
    list(FILTER sources EXCLUDE REGEX "^play/show/")
  endif()
  if(WIN32)
    list(FILTER sources EXCLUDE REGEX "^support/system/posix/")
  else()
    list(FILTER sources EXCLUDE REGEX "^support/system/windows/")
  endif()
  add_library(levelsmith_${name} STATIC ${sources})
  target_include_directories(levelsmith_${name} PUBLIC ${PROJECT_SOURCE_DIR})
  target_link_libraries(levelsmith_${name} PUBLIC ${ARGN})
endfunction()

set(program_sources cli/main.cpp cli/describe.cpp cli/terminal.cpp cli/commands/play.cpp cli/commands/studio.cpp)
levelsmith_library(support lib::fmt lib::system lib::boost lib::zlib)
levelsmith_library(search levelsmith_support)
levelsmith_library(levels levelsmith_support lib::nlohmann-json lib::pugixml lib::uchardet)
levelsmith_library(verify levelsmith_search levelsmith_levels lib::boost)
levelsmith_library(sat levelsmith_search levelsmith_levels)
target_link_libraries(levelsmith_sat PRIVATE lib::cadical)
levelsmith_library(gen levelsmith_sat levelsmith_verify)
levelsmith_library(play/show levelsmith_levels lib::libsodium)
levelsmith_library(core levelsmith_gen levelsmith_show)
if(NOT EMSCRIPTEN) # There the longer code would keep the JavaScript engine's compiler busy.
  target_compile_options(levelsmith_verify PRIVATE $<$<CONFIG:Release>:-O3>)
endif()
compile_quickly(levelsmith_levels)
compile_quickly(levelsmith_show)
compile_quickly(levelsmith_core)

include(cmake/rule_sets.cmake)

# Builds the page in FOLDER/web into a library.
function(embed_page folder target)
  file(GLOB_RECURSE web_files CONFIGURE_DEPENDS play/web/* ${folder}/web/*)
  file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/${folder})
  set(output ${PROJECT_BINARY_DIR}/${folder}/assets.cpp)
  add_custom_command(OUTPUT ${output} DEPENDS ${web_files} cmake/embed.cmake
                     COMMAND ${CMAKE_COMMAND} -DSOURCE=${PROJECT_SOURCE_DIR} -DFOLDER=${folder} -DOUTPUT=${output}
                             -P ${PROJECT_SOURCE_DIR}/cmake/embed.cmake)
  target_sources(${target} PRIVATE ${output})
  set_source_files_properties(${output} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON COMPILE_OPTIONS -Wno-overlength-strings)
endfunction()
embed_page(play levelsmith_show)

target_compile_definitions(levelsmith_core PUBLIC LEVELSMITH_VERSION="${PROJECT_VERSION}")

if(LEVELSMITH_PROGRAM)
  include(cmake/program.cmake)
  if(EMSCRIPTEN)
    include(cmake/web.cmake)
  elseif(WIN32)
    include(cmake/windows.cmake)
  else()
    include(cmake/install.cmake)
  endif()
endif()

if(LEVELSMITH_PYTHON)
  include(cmake/python.cmake)
endif()

if(LEVELSMITH_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
