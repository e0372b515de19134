# The program with its server, and the shared library.
find_package(CLI11 REQUIRED)
find_package(SQLite3 REQUIRED)
pkg_check_modules(SODIUM REQUIRED IMPORTED_TARGET libsodium)
pkg_check_modules(HTTPLIB REQUIRED IMPORTED_TARGET cpp-httplib>=0.11.4)
if("-DCPPHTTPLIB_OPENSSL_SUPPORT" IN_LIST HTTPLIB_CFLAGS)
  # Its header calls OpenSSL, but its pkg-config file lists that as private.
  pkg_check_modules(CRYPTO REQUIRED IMPORTED_TARGET libcrypto)
  target_link_libraries(PkgConfig::HTTPLIB INTERFACE PkgConfig::CRYPTO)
endif()

target_link_libraries(levelsmith_show PRIVATE PkgConfig::SODIUM)
levelsmith_library(play levelsmith_show levelsmith_verify PkgConfig::HTTPLIB PkgConfig::SODIUM SQLite::SQLite3)
compile_quickly(levelsmith_play)

levelsmith_library(studio levelsmith_play levelsmith_core)
embed_page(studio levelsmith_studio)
compile_quickly(levelsmith_studio)

levelsmith_library(cli levelsmith_core)
compile_quickly(levelsmith_cli)

add_executable(levelsmith ${program_sources})
target_link_libraries(levelsmith PRIVATE levelsmith_cli levelsmith_studio CLI11::CLI11)
compile_quickly(levelsmith)

# The one library for other programs. It shows them nothing but its header, so they need none of our dependencies.
file(GLOB api_sources CONFIGURE_DEPENDS api/*.cpp)
add_library(levelsmith_api SHARED ${api_sources} cli/embedded.cpp)
compile_quickly(levelsmith_api)
target_include_directories(levelsmith_api PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/api/include>)
target_compile_features(levelsmith_api PUBLIC cxx_std_17)
target_link_libraries(levelsmith_api PRIVATE levelsmith_cli)
target_link_options(levelsmith_api PRIVATE LINKER:--version-script=${PROJECT_SOURCE_DIR}/api/exports.map)
set_target_properties(levelsmith_api PROPERTIES OUTPUT_NAME levelsmith EXPORT_NAME levelsmith
                      VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR})
