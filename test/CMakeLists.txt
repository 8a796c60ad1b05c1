# SPDX-License-Identifier: BSL-1.0
# The suites that list.jam names, each a test of its own, and the tests of packaging and docs.

file(STRINGS list.jam suites REGEX "^ +[a-z0-9_/]+_test$")
list(TRANSFORM suites STRIP)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS list.jam)

add_library(kpath_test_main OBJECT main.cpp)
target_link_libraries(kpath_test_main PUBLIC boost_kpath Boost::unit_test_framework)

function(kpath_add_suites program batches)
    list(TRANSFORM ARGN APPEND .cpp OUTPUT_VARIABLE sources)
    add_executable(${program} ${sources})
    target_link_libraries(${program} PRIVATE kpath_test_main)
    kpath_compile_in_batches(${program} ${batches})
    foreach(suite IN LISTS ARGN)
        cmake_path(GET suite FILENAME name)
        add_test(NAME ${suite} COMMAND ${program} --run_test=${name})
    endforeach()
endfunction()

set(tool_suites ${suites})
list(FILTER tool_suites INCLUDE REGEX "^tool/")
list(FILTER suites EXCLUDE REGEX "^tool/")

kpath_add_suites(kpath_library_tests 3 ${suites})
kpath_build_quickly(kpath_library_tests -O1)

if(tool_suites AND TARGET kpath_commands)
    kpath_add_suites(kpath_tool_tests 1 ${tool_suites})
    target_link_libraries(kpath_tool_tests PRIVATE kpath_commands)
    kpath_build_quickly(kpath_tool_tests -O0)
endif()

if(UNIX)
    add_subdirectory(packaging)
endif()
