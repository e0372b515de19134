# The shared library, and what `cmake --install` and `cpack` deliver.
include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

# The one library for other programs. It shows them nothing but its header, so they need none of our dependencies.
file(GLOB api_sources CONFIGURE_DEPENDS api/*.cpp)
add_library(levelsmith_api SHARED ${api_sources} cli/embedded.cpp)
compile_quickly(levelsmith_api)
target_include_directories(levelsmith_api PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/api/include>)
target_compile_features(levelsmith_api PUBLIC cxx_std_17)
target_link_libraries(levelsmith_api PRIVATE levelsmith_cli)
export_only(levelsmith_api *10levelsmith3api*)
set_target_properties(levelsmith_api PROPERTIES OUTPUT_NAME levelsmith EXPORT_NAME levelsmith
                      VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR})

add_custom_command(OUTPUT levelsmith.1 levelsmith.bash _levelsmith DEPENDS levelsmith
                   COMMAND levelsmith describe man levelsmith.1
                   COMMAND levelsmith describe bash levelsmith.bash
                   COMMAND levelsmith describe zsh _levelsmith)
add_custom_target(descriptions ALL DEPENDS levelsmith.1 levelsmith.bash _levelsmith)

install(TARGETS levelsmith)
install(FILES ${PROJECT_BINARY_DIR}/levelsmith.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ${PROJECT_BINARY_DIR}/levelsmith.bash DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions
        RENAME levelsmith)
install(FILES ${PROJECT_BINARY_DIR}/_levelsmith DESTINATION ${CMAKE_INSTALL_DATADIR}/zsh/site-functions)
install(DIRECTORY levels/suites levels/rule_sets DESTINATION ${CMAKE_INSTALL_DATADIR}/levelsmith)
install(FILES README.md LICENSE DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/levelsmith)
install(DIRECTORY docs DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/levelsmith)
install(DIRECTORY ${PROJECT_BINARY_DIR}/licences DESTINATION ${CMAKE_INSTALL_DATADIR}/doc/levelsmith)

install(TARGETS levelsmith_api EXPORT Levelsmith INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY api/include/ TYPE INCLUDE)
install(EXPORT Levelsmith NAMESPACE Levelsmith:: FILE LevelsmithConfig.cmake
        DESTINATION ${CMAKE_INSTALL_LIBDIR}/cmake/Levelsmith)
write_basic_package_version_file(LevelsmithConfigVersion.cmake COMPATIBILITY SameMajorVersion)
install(FILES ${PROJECT_BINARY_DIR}/LevelsmithConfigVersion.cmake DESTINATION ${CMAKE_INSTALL_LIBDIR}/cmake/Levelsmith)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME levelsmith)
set(CPACK_PACKAGE_CONTACT "The Levelsmith project")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION "Makes graded sets of Sokoban, snake maze, sliding tile and DeepTrip levels,
and proves levels solvable or not.")
set(CPACK_DEBIAN_PACKAGE_SECTION games)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
include(CPack)
