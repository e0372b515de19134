# The program, with its servers where the platform can have them.
levelsmith_library(studio levelsmith_core)
embed_page(studio levelsmith_studio)
compile_quickly(levelsmith_studio)

levelsmith_library(cli levelsmith_core)
compile_quickly(levelsmith_cli)

add_executable(levelsmith cli/main.cpp cli/describe.cpp cli/terminal.cpp)
target_link_libraries(levelsmith PRIVATE levelsmith_cli lib::cli11)
compile_quickly(levelsmith)

if(has_servers)
  levelsmith_library(play levelsmith_show levelsmith_verify lib::cpp-httplib lib::libsodium lib::sqlite)
  compile_quickly(levelsmith_play)
  # The versions of cpp-httplib differ in which functions can be overridden.
  target_compile_options(levelsmith_play PRIVATE $<$<CXX_COMPILER_ID:Clang,AppleClang>:-Wno-inconsistent-missing-override>)
  target_sources(levelsmith PRIVATE cli/commands/play.cpp cli/commands/studio.cpp)
  target_link_libraries(levelsmith PRIVATE levelsmith_studio levelsmith_play)
endif()
