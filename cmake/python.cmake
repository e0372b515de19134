# The module behind the Python package. With the package's other files linked beside it, python/ in the build folder can
# be imported as it is.
find_package(Python 3.10 REQUIRED COMPONENTS Interpreter Development.Module)
find_package(pybind11 2.10 CONFIG REQUIRED)

file(GLOB binding_sources CONFIGURE_DEPENDS python/binding/*.cpp)
Python_add_library(levelsmith_python MODULE WITH_SOABI ${binding_sources})
target_link_libraries(levelsmith_python PRIVATE levelsmith_core pybind11::headers)
target_link_options(levelsmith_python PRIVATE LINKER:--version-script=${PROJECT_SOURCE_DIR}/python/binding/exports.map)
set_target_properties(levelsmith_python PROPERTIES OUTPUT_NAME _core LIBRARY_OUTPUT_DIRECTORY python/levelsmith)
compile_quickly(levelsmith_python)

file(GLOB python_files CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} python/levelsmith/*.py)
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/python/levelsmith)
foreach(name IN LISTS python_files)
  file(CREATE_LINK ${PROJECT_SOURCE_DIR}/${name} ${PROJECT_BINARY_DIR}/${name} SYMBOLIC)
endforeach()
