# Makes a target lib::NAME for each library that this build needs.
include(${CMAKE_CURRENT_LIST_DIR}/licences.cmake)
include(${CMAKE_CURRENT_LIST_DIR}/sources.cmake)

packaged_library(boost libboost[0-9]*-dev Boost Boost::headers HEADERS .)
# Older releases of Boost use what libc++ has since removed.
target_compile_definitions(lib::boost INTERFACE BOOST_NO_CXX98_FUNCTION_BASE=)
packaged_library(nlohmann-json nlohmann-json3-dev nlohmann_json nlohmann_json::nlohmann_json HEADERS include)
# Debian has no archive of fmt for the Python package to carry.
packaged_library(fmt libfmt-dev fmt $<IF:$<BOOL:${LEVELSMITH_PROGRAM}>,fmt::fmt,fmt::fmt-header-only>
                 HEADERS include FILES src/format.cc)
plain_library(cadical libcadical-dev cadical.hpp cadical HEADERS src FILES src/*.cpp
              EXCEPT "(cadical|ccadical|ipasir|mobical).cpp" DEFINITIONS NBUILD NUNLOCKED)
if(source AND EXISTS ${source}/VERSION)
  file(STRINGS ${source}/VERSION cadical_version)
  if(cadical_version STREQUAL 1.5.3) # As one unit it parses its headers once. These two repeat names of others.
    set_target_properties(built_cadical PROPERTIES UNITY_BUILD ON)
    set_source_files_properties(${source}/src/compact.cpp ${source}/src/lookahead.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
  endif()
endif()
plain_library(pugixml libpugixml-dev pugixml.hpp pugixml HEADERS src FILES src/pugixml.cpp DEFINITIONS PUGIXML_NO_XPATH)
plain_library(uchardet libuchardet-dev uchardet.h uchardet HEADERS src FILES src/*.cpp src/LangModels/*.cpp)
plain_library(zlib zlib1g-dev zlib.h z HEADERS . FILES *.c EXCEPT "gz[a-z]*.c")

set(depths * */* */*/* */*/*/*)
list(TRANSFORM depths REPLACE "(.+)" "src/libsodium/\\1.c")
plain_library(libsodium libsodium-dev sodium.h sodium HEADERS src/libsodium/include FILES ${depths}
              DEFINITIONS CONFIGURED=1 SODIUM_STATIC $<$<NOT:$<BOOL:${WIN32}>>:HAVE_PTHREAD>)
if(source)
  # The one header that its own build would write.
  configure_file(${source}/builds/msvc/version.h libsodium/sodium/version.h COPYONLY)
  target_include_directories(lib::libsodium INTERFACE ${PROJECT_BINARY_DIR}/libsodium ${source}/src/libsodium/include/sodium)
  target_compile_definitions(lib::libsodium INTERFACE SODIUM_STATIC)
  target_include_directories(built_libsodium PRIVATE ${PROJECT_BINARY_DIR}/libsodium/sodium ${source}/src/libsodium/include/sodium)
endif()

add_library(lib::system INTERFACE IMPORTED GLOBAL)
if(NOT EMSCRIPTEN)
  find_package(Threads REQUIRED)
  target_link_libraries(lib::system INTERFACE Threads::Threads)
endif()
if(WIN32)
  target_link_libraries(lib::system INTERFACE ws2_32 psapi)
elseif(NOT EMSCRIPTEN)
  find_package(Iconv REQUIRED)
  target_link_libraries(lib::system INTERFACE Iconv::Iconv)
endif()

if(LEVELSMITH_PROGRAM)
  packaged_library(cli11 libcli11-dev CLI11 CLI11::CLI11 HEADERS include)
endif()

if(has_servers)
  plain_library(sqlite libsqlite3-dev sqlite3.h sqlite3 HEADERS . FILES sqlite3.c DEFINITIONS SQLITE_OMIT_LOAD_EXTENSION)
  if(source)
    compile_quickly(built_sqlite)
  endif()

  find_package(PkgConfig QUIET)
  if(PkgConfig_FOUND AND NOT WIN32)
    pkg_check_modules(HTTPLIB QUIET IMPORTED_TARGET cpp-httplib>=0.11.4)
  endif()
  locate_library(cpp-httplib libcpp-httplib-dev "${HTTPLIB_FOUND}")
  if(source)
    build_library(cpp-httplib HEADERS .)
  else()
    target_link_libraries(lib::cpp-httplib INTERFACE PkgConfig::HTTPLIB)
    if("-DCPPHTTPLIB_OPENSSL_SUPPORT" IN_LIST HTTPLIB_CFLAGS)
      # Its header calls OpenSSL, but its pkg-config file lists that as private.
      pkg_check_modules(CRYPTO REQUIRED IMPORTED_TARGET libcrypto)
      target_link_libraries(lib::cpp-httplib INTERFACE PkgConfig::CRYPTO)
    endif()
  endif()
endif()

if(LEVELSMITH_PYTHON)
  find_package(Python 3.10 REQUIRED COMPONENTS Interpreter Development.Module)
  find_package(pybind11 2.10 CONFIG QUIET)
  # pip's own copy has its licence beside its folder.
  get_filename_component(site ${pybind11_DIR}/../../../.. ABSOLUTE)
  locate_library(pybind11 pybind11-dev "${pybind11_FOUND}" ${site}/pybind11-*.dist-info/LICENSE
                 ${site}/pybind11-*.dist-info/licenses/LICENSE)
  if(source)
    build_library(pybind11 HEADERS include)
  else()
    target_link_libraries(lib::pybind11 INTERFACE pybind11::headers)
  endif()
endif()

if(LEVELSMITH_TESTS)
  set(licences ${PROJECT_BINARY_DIR}/test-licences) # No package holds these two.
  packaged_library(googletest libgtest-dev GTest GTest::gtest_main HEADERS googletest/include
                   FILES googletest/src/gtest-all.cc googletest/src/gtest_main.cc)
  if(source)
    target_include_directories(built_googletest PRIVATE ${source}/googletest)
  endif()
  packaged_library(rapidcheck librapidcheck-dev rapidcheck rapidcheck HEADERS include FILES src/*.cpp src/*/*.cpp src/*/*/*.cpp)
endif()
