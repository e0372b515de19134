cmake_minimum_required(VERSION 3.20)
project(Levelsmith VERSION 1.1.0 LANGUAGES CXX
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

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_UNITY_BUILD_BATCH_SIZE 0)

# Fused multiply-add would round scores differently on ARM64, and so change a suite's bytes.
add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion -ffp-contract=off)
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
  add_compile_options(-Wno-restrict -Wno-stringop-overflow -Wno-array-bounds) # GCC bug 105329: false alarms inside std::string
endif()
if(LEVELSMITH_WERROR)
  add_compile_options(-Werror)
endif()
if(LEVELSMITH_SANITIZE)
  add_compile_options(-fsanitize=${LEVELSMITH_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer)
  add_link_options(-fsanitize=${LEVELSMITH_SANITIZE})
endif()

find_package(Threads REQUIRED)
find_package(fmt REQUIRED)
find_package(Boost REQUIRED CONFIG)
find_package(nlohmann_json REQUIRED)
find_package(pugixml REQUIRED)
find_package(ZLIB REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(UCHARDET REQUIRED IMPORTED_TARGET uchardet)
find_path(CADICAL_INCLUDE_DIR cadical.hpp REQUIRED)
find_library(CADICAL_LIBRARY cadical REQUIRED)

# Makes a folder a library that links only to `ARGN`. The files that need the server are the program's.
function(levelsmith_library folder)
  cmake_path(GET folder FILENAME name)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/${folder}/*.cpp)
  list(REMOVE_ITEM sources ${program_sources} cli/embedded.cpp)
  if(folder STREQUAL play)
    list(FILTER sources EXCLUDE REGEX "^play/show/")
  endif()
  add_library(levelsmith_${name} STATIC ${sources})
  target_include_directories(levelsmith_${name} PUBLIC ${PROJECT_SOURCE_DIR})
  target_link_libraries(levelsmith_${name} PUBLIC ${ARGN})
endfunction()

# Their libraries' headers take longer to compile than they do, and none of it is hot.
function(compile_quickly target)
  target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-O1>)
endfunction()

set(program_sources cli/main.cpp cli/describe.cpp cli/terminal.cpp cli/commands/play.cpp cli/commands/studio.cpp)
levelsmith_library(support fmt::fmt Threads::Threads Boost::headers ZLIB::ZLIB)
levelsmith_library(search levelsmith_support)
levelsmith_library(levels levelsmith_support nlohmann_json::nlohmann_json pugixml::pugixml PkgConfig::UCHARDET)
levelsmith_library(verify levelsmith_search levelsmith_levels Boost::headers)
levelsmith_library(sat levelsmith_search levelsmith_levels ${CADICAL_LIBRARY})
levelsmith_library(gen levelsmith_sat levelsmith_verify)
levelsmith_library(play/show levelsmith_levels)
levelsmith_library(core levelsmith_gen levelsmith_show)
compile_quickly(levelsmith_show)
compile_quickly(levelsmith_core)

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

target_include_directories(levelsmith_sat SYSTEM PRIVATE ${CADICAL_INCLUDE_DIR})
target_compile_definitions(levelsmith_core PUBLIC LEVELSMITH_VERSION="${PROJECT_VERSION}")

if(LEVELSMITH_PROGRAM)
  include(cmake/program.cmake)
  include(cmake/install.cmake)
else()
  # Only the page needs it, for two digests. It is built in, so that the package does not depend on it.
  find_library(SODIUM_ARCHIVE libsodium.a)
  if(SODIUM_ARCHIVE)
    target_link_libraries(levelsmith_show PRIVATE ${SODIUM_ARCHIVE})
  else()
    target_compile_definitions(levelsmith_show PRIVATE LEVELSMITH_WITHOUT_SODIUM)
  endif()
endif()

if(LEVELSMITH_PYTHON)
  include(cmake/python.cmake)
endif()

include(cmake/licences.cmake)

if(LEVELSMITH_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
