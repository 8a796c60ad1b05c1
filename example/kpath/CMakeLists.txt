# SPDX-License-Identifier: BSL-1.0
# The kpath tool. The benchmark also links its readers, and the tests all of it but main().

file(GLOB_RECURSE input_sources CONFIGURE_DEPENDS input/*.cpp)
file(GLOB_RECURSE command_sources CONFIGURE_DEPENDS *.cpp)
list(REMOVE_ITEM command_sources ${input_sources} ${CMAKE_CURRENT_SOURCE_DIR}/main.cpp
     ${CMAKE_CURRENT_SOURCE_DIR}/mpi/ranks.cpp)

add_library(kpath_input STATIC ${input_sources})
find_package(EXPAT REQUIRED)
find_package(Iconv REQUIRED)
find_path(KPATH_UTF8PROC_INCLUDE_DIR utf8proc.h REQUIRED)
find_library(KPATH_UTF8PROC_LIBRARY utf8proc REQUIRED)
target_include_directories(kpath_input SYSTEM PRIVATE ${KPATH_UTF8PROC_INCLUDE_DIR})
target_link_libraries(kpath_input PUBLIC boost_kpath::compiled Boost::iostreams
                      PRIVATE EXPAT::EXPAT Iconv::Iconv ${KPATH_UTF8PROC_LIBRARY})
kpath_compile_in_batches(kpath_input 1)
kpath_build_quickly(kpath_input -O2)

if(KPATH_USE_GRAPHVIZ)
    find_path(KPATH_CGRAPH_INCLUDE_DIR graphviz/cgraph.h)
    find_library(KPATH_CGRAPH_LIBRARY cgraph)
endif()
if(KPATH_USE_GRAPHVIZ AND KPATH_CGRAPH_INCLUDE_DIR AND KPATH_CGRAPH_LIBRARY)
    target_compile_definitions(kpath_input PUBLIC KPATH_HAVE_GRAPHVIZ)
    target_include_directories(kpath_input SYSTEM PRIVATE ${KPATH_CGRAPH_INCLUDE_DIR})
    target_link_libraries(kpath_input PRIVATE ${KPATH_CGRAPH_LIBRARY})
else()
    message(STATUS "kpath will not read DOT files: that needs Graphviz (libgraphviz-dev)")
endif()

if(KPATH_BUILD_TOOL OR KPATH_BUILD_TESTS)
    add_library(kpath_commands STATIC ${command_sources})
    target_link_libraries(kpath_commands PUBLIC kpath_input Boost::program_options)
    kpath_compile_in_batches(kpath_commands 2)
    kpath_build_quickly(kpath_commands -O2)

    add_executable(kpath main.cpp)
    target_link_libraries(kpath PRIVATE kpath_commands)
    set_target_properties(kpath PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
    if(KPATH_WITH_MPI)
        target_sources(kpath PRIVATE mpi/ranks.cpp)
        target_compile_definitions(kpath PRIVATE KPATH_WITH_MPI)
        target_link_libraries(kpath PRIVATE kpath_mpi)
    endif()
endif()
