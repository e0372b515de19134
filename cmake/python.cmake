# The module behind the Python package. With the package's other files linked beside it, python/ in the build folder can
# be imported as it is.
file(GLOB binding_sources CONFIGURE_DEPENDS python/binding/*.cpp)
Python_add_library(levelsmith_python MODULE WITH_SOABI ${binding_sources})
target_link_libraries(levelsmith_python PRIVATE levelsmith_core lib::pybind11)
export_only(levelsmith_python PyInit__core)
set_target_properties(levelsmith_python PROPERTIES OUTPUT_NAME _core LIBRARY_OUTPUT_DIRECTORY python/levelsmith)
compile_quickly(levelsmith_python)

file(GLOB python_files CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} python/levelsmith/*.py)
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/python/levelsmith)
foreach(name IN LISTS python_files)
  file(CREATE_LINK ${PROJECT_SOURCE_DIR}/${name} ${PROJECT_BINARY_DIR}/${name} SYMBOLIC)
endforeach()
