cmake_minimum_required(VERSION 3.20)
project(Levelsmith VERSION 1.1.0 LANGUAGES CXX
        DESCRIPTION "A puzzle level generator and verifier")

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

option(LEVELSMITH_TESTS "Build the tests" ON)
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
find_package(CLI11 REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(pugixml REQUIRED)
find_package(ZLIB REQUIRED)
find_package(SQLite3 REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(HTTPLIB REQUIRED IMPORTED_TARGET cpp-httplib>=0.11.4)
if("-DCPPHTTPLIB_OPENSSL_SUPPORT" IN_LIST HTTPLIB_CFLAGS)
  # Its header calls OpenSSL, but its pkg-config file lists that as private.
  pkg_check_modules(CRYPTO REQUIRED IMPORTED_TARGET libcrypto)
  target_link_libraries(PkgConfig::HTTPLIB INTERFACE PkgConfig::CRYPTO)
endif()
pkg_check_modules(UCHARDET REQUIRED IMPORTED_TARGET uchardet)
pkg_check_modules(SODIUM REQUIRED IMPORTED_TARGET libsodium)
find_path(CADICAL_INCLUDE_DIR cadical.hpp REQUIRED)
find_library(CADICAL_LIBRARY cadical REQUIRED)

# Makes the folder `name` a library that links only to `ARGN`.
function(levelsmith_library name)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/${name}/*.cpp)
  list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
  add_library(levelsmith_${name} STATIC ${sources})
  target_include_directories(levelsmith_${name} PUBLIC ${PROJECT_SOURCE_DIR})
  target_link_libraries(levelsmith_${name} PUBLIC ${ARGN})
endfunction()

levelsmith_library(support fmt::fmt Threads::Threads Boost::headers ZLIB::ZLIB)
levelsmith_library(search levelsmith_support)
levelsmith_library(levels levelsmith_support nlohmann_json::nlohmann_json pugixml::pugixml PkgConfig::UCHARDET)
levelsmith_library(verify levelsmith_search levelsmith_levels Boost::headers)
levelsmith_library(sat levelsmith_search levelsmith_levels ${CADICAL_LIBRARY})
levelsmith_library(gen levelsmith_sat levelsmith_verify)
levelsmith_library(play levelsmith_verify PkgConfig::HTTPLIB PkgConfig::SODIUM SQLite::SQLite3)
levelsmith_library(cli levelsmith_gen levelsmith_play CLI11::CLI11)

file(GLOB_RECURSE web_files CONFIGURE_DEPENDS play/web/*)
add_custom_command(OUTPUT assets.cpp DEPENDS ${web_files} cmake/embed.cmake
                   COMMAND ${CMAKE_COMMAND} -DWEB=${PROJECT_SOURCE_DIR}/play/web -DOUTPUT=assets.cpp
                           -P ${PROJECT_SOURCE_DIR}/cmake/embed.cmake)
target_sources(levelsmith_play PRIVATE assets.cpp)
set_source_files_properties(assets.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON COMPILE_OPTIONS -Wno-overlength-strings)

target_include_directories(levelsmith_sat SYSTEM PRIVATE ${CADICAL_INCLUDE_DIR})
target_compile_definitions(levelsmith_cli PUBLIC LEVELSMITH_VERSION="${PROJECT_VERSION}")
# Their libraries' headers take longer to compile than they do, and none of it is hot.
foreach(library levelsmith_cli levelsmith_play)
  target_compile_options(${library} PRIVATE $<$<CONFIG:Release>:-O1>)
endforeach()

add_executable(levelsmith cli/main.cpp)
target_link_libraries(levelsmith PRIVATE levelsmith_cli)

# The one library for other programs. It shows them nothing but its header, so they need none of our dependencies.
add_library(levelsmith_api SHARED api/levelsmith.cpp)
target_include_directories(levelsmith_api PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/api/include>)
target_compile_features(levelsmith_api PUBLIC cxx_std_17)
target_link_libraries(levelsmith_api PRIVATE levelsmith_gen)
target_link_options(levelsmith_api PRIVATE LINKER:--version-script=${PROJECT_SOURCE_DIR}/api/exports.map)
set_target_properties(levelsmith_api PROPERTIES OUTPUT_NAME levelsmith EXPORT_NAME levelsmith
                      VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR})

include(cmake/install.cmake)

if(LEVELSMITH_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
