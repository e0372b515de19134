# levelsmith.exe, with all its libraries inside it.
enable_language(RC)
target_sources(levelsmith PRIVATE support/system/windows/program.rc)
# The stack is as large as on Linux.
target_link_options(levelsmith PRIVATE -static -s LINKER:--stack,8388608)
gather_licence(mingw-w64 mingw-w64-common "")
