include(GoogleTest)

# The tests spend their time in the product, so they are built for a quick compile.
add_compile_options(-O0)
set(CMAKE_UNITY_BUILD ON)

file(GLOB helper_sources CONFIGURE_DEPENDS helpers/*.cpp)
add_library(test_helpers STATIC ${helper_sources})
target_link_libraries(test_helpers PUBLIC levelsmith_support)
target_compile_definitions(test_helpers PUBLIC LEVELSMITH_SOURCE="${PROJECT_SOURCE_DIR}")
target_compile_options(test_helpers PRIVATE -O2) # The brute-force solvers are here.

# One program for each folder, linked to that folder's library alone: an include that runs the wrong way fails here.
function(levelsmith_tests folder)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  add_executable(${folder}_tests ${sources})
  target_link_libraries(${folder}_tests PRIVATE ${ARGN} test_helpers lib::googletest)
  gtest_discover_tests(${folder}_tests TEST_PREFIX ${folder}. DISCOVERY_MODE PRE_TEST PROPERTIES TIMEOUT 300)
endfunction()

foreach(folder support search levels verify sat gen core play studio api)
  levelsmith_tests(${folder} levelsmith_${folder})
endforeach()

target_link_libraries(levels_tests PRIVATE lib::rapidcheck)
target_link_libraries(studio_tests PRIVATE levelsmith_play)

levelsmith_tests(cli lib::nlohmann-json)
add_dependencies(cli_tests levelsmith)
target_compile_definitions(cli_tests PRIVATE LEVELSMITH_PROGRAM="$<TARGET_FILE:levelsmith>")

# So that the compiler and the linter see these; scripts/test-package runs them as WebAssembly.
file(GLOB web_sources CONFIGURE_DEPENDS ../web/*/*.cpp)
add_library(web_sources OBJECT ${web_sources})
target_link_libraries(web_sources PRIVATE levelsmith_studio)

# Only so that the compiler and the linter see it; CI builds it against the installed package.
add_library(embed_example OBJECT ../examples/embed/main.cpp)
target_link_libraries(embed_example PRIVATE levelsmith_api)

# A program that was written against a release, in the oldest C++ that its header promised.
function(released_program name folder)
  add_executable(${name} ${folder}/embed.cpp)
  target_link_libraries(${name} PRIVATE levelsmith_api)
  set_target_properties(${name} PROPERTIES CXX_STANDARD 17)
  add_test(NAME api.${name} COMMAND ${name} ${folder}/snakes.sok)
  set_tests_properties(api.${name} PROPERTIES TIMEOUT 300)
endfunction()

file(GLOB released_programs CONFIGURE_DEPENDS released/*/embed.cpp)
foreach(program IN LISTS released_programs)
  cmake_path(GET program PARENT_PATH folder)
  cmake_path(GET folder FILENAME release)
  released_program(released_source_${release} ${folder})
  # With the header of its day, it stands for a program that is not compiled again.
  if(EXISTS ${folder}/include)
    released_program(released_binary_${release} ${folder})
    target_include_directories(released_binary_${release} BEFORE PRIVATE ${folder}/include)
  endif()
endforeach()
# The first release's program does not check its own results.
set_tests_properties(api.released_source_1.0.0 PROPERTIES
  PASS_REGULAR_EXPRESSION "medium, [0-9]+ pushes: [lurdLURD]+\nBeginner 1: solvable\nEasy 1: solvable\n")

if(LEVELSMITH_PYTHON)
  add_test(NAME python.pytest COMMAND ${Python_EXECUTABLE} -B -m pytest -q -p no:cacheprovider ${CMAKE_CURRENT_SOURCE_DIR}/python)
  set_tests_properties(python.pytest PROPERTIES TIMEOUT 300 ENVIRONMENT
    "PYTHONPATH=${PROJECT_BINARY_DIR}/python;LEVELSMITH_PROGRAM=$<TARGET_FILE:levelsmith>")
  add_test(NAME manual.examples COMMAND ${Python_EXECUTABLE} -B -m pytest -q -p no:cacheprovider ${CMAKE_CURRENT_SOURCE_DIR}/manual)
  set_tests_properties(manual.examples PROPERTIES TIMEOUT 300 ENVIRONMENT "LEVELSMITH_PROGRAM=$<TARGET_FILE:levelsmith>")
  if(LEVELSMITH_SANITIZE STREQUAL thread)
    # The sanitizer must start with the interpreter, and cannot follow a fork of a process that has threads.
    execute_process(COMMAND ${CMAKE_CXX_COMPILER} -print-file-name=libtsan.so OUTPUT_VARIABLE tsan
                    OUTPUT_STRIP_TRAILING_WHITESPACE)
    set_property(TEST python.pytest APPEND PROPERTY ENVIRONMENT LD_PRELOAD=${tsan} OPENBLAS_NUM_THREADS=1
                 "PYTEST_ADDOPTS=-k 'not forked'")
  endif()
endif()

add_library(fuzz_driver OBJECT fuzz/driver.cpp)
target_link_libraries(fuzz_driver PUBLIC test_helpers)
if(LEVELSMITH_SANITIZE MATCHES fuzzer)
  target_compile_definitions(fuzz_driver PRIVATE LEVELSMITH_LIBFUZZER)
  target_link_options(fuzz_driver INTERFACE -fsanitize=fuzzer)
endif()
# Each links only what it reads with, since a build for libFuzzer is slow.
function(fuzz_target name library)
  add_executable(fuzz_${name} fuzz/${name}.cpp)
  target_link_libraries(fuzz_${name} PRIVATE fuzz_driver levelsmith_${library})
  add_test(NAME fuzz.${name} COMMAND fuzz_${name} ${CMAKE_CURRENT_SOURCE_DIR}/fuzz/${name})
endfunction()
fuzz_target(levels gen)
fuzz_target(moves gen)
fuzz_target(side_files core)
fuzz_target(answers levels)
fuzz_target(rules verify)
fuzz_target(draft studio)

# For bench/puzzlescript/conformance.js. The linter sees it, but it is built only when asked for.
add_executable(follow_walks EXCLUDE_FROM_ALL ../bench/puzzlescript/follow_walks.cpp)
target_link_libraries(follow_walks PRIVATE levelsmith_verify)

add_executable(record_walks browser/record_walks.cpp)
target_link_libraries(record_walks PRIVATE levelsmith_levels test_helpers)
find_program(NODE node)
execute_process(COMMAND bash -c "source scripts/setup.sh && find_browser" WORKING_DIRECTORY ${PROJECT_SOURCE_DIR}
                OUTPUT_VARIABLE CHROMIUM OUTPUT_STRIP_TRAILING_WHITESPACE)
file(GLOB browser_tests CONFIGURE_DEPENDS browser/*.test.js)
foreach(script IN LISTS browser_tests)
  cmake_path(GET script STEM name)
  add_test(NAME browser.${name} COMMAND ${NODE} ${script})
  set_tests_properties(browser.${name} PROPERTIES TIMEOUT 300 ENVIRONMENT
    "LEVELSMITH_PROGRAM=$<TARGET_FILE:levelsmith>;LEVELSMITH_RECORD_WALKS=$<TARGET_FILE:record_walks>;LEVELSMITH_CHROMIUM=${CHROMIUM}")
  # scripts/test installs them.
  if(NOT NODE OR NOT CHROMIUM OR NOT EXISTS ${PROJECT_SOURCE_DIR}/node_modules/playwright-core)
    set_tests_properties(browser.${name} PROPERTIES DISABLED ON)
  endif()
endforeach()
