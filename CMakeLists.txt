# SPDX-License-Identifier: BSL-1.0
# The library, its installation and its package. See doc/building.md.

cmake_minimum_required(VERSION 3.21...3.31)
file(STRINGS boost_kpath/version.hpp version REGEX "define BOOST_KPATH_VERSION ")
string(REGEX MATCH "[0-9]+" version "${version}")
math(EXPR major "${version} / 100000")
math(EXPR minor "${version} / 100 % 1000")
math(EXPR patch "${version} % 100")
set(version ${major}.${minor}.${patch})
project(boost_kpath VERSION ${version} LANGUAGES CXX
        DESCRIPTION "Exact k-path algorithms for the Boost Graph Library")

option(KPATH_BUILD_TOOL "Build the kpath tool" ${PROJECT_IS_TOP_LEVEL})
option(KPATH_BUILD_EXAMPLES "Build the example programs" ${PROJECT_IS_TOP_LEVEL})
option(KPATH_BUILD_TESTS "Build the tests" ${PROJECT_IS_TOP_LEVEL})
option(KPATH_BUILD_BENCHMARK "Build the benchmark" OFF)
option(KPATH_USE_GRAPHVIZ "Let the tool use Graphviz, if it is installed" ON)
option(KPATH_INSTALL "Add the install rules" ${PROJECT_IS_TOP_LEVEL})

if(NOT TARGET Boost::headers)
    find_package(Boost 1.74 REQUIRED)
endif()
find_package(Threads REQUIRED)

include(GNUInstallDirs)
add_library(boost_kpath INTERFACE)
add_library(boost_kpath::boost_kpath ALIAS boost_kpath)
target_compile_features(boost_kpath INTERFACE cxx_std_17)
target_include_directories(boost_kpath INTERFACE $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}>
                                                 $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_link_libraries(boost_kpath INTERFACE Boost::headers Threads::Threads)

# The installed package runs this too, so the solvers are always compiled with the user's own flags.
set(add_compiled_library [[
if(NOT TARGET boost_kpath::compiled)
    file(CONFIGURE OUTPUT boost_kpath_src.cpp CONTENT "#include <boost_kpath/src.hpp>\n")
    add_library(boost_kpath_compiled STATIC EXCLUDE_FROM_ALL
                ${CMAKE_CURRENT_BINARY_DIR}/boost_kpath_src.cpp)
    add_library(boost_kpath::compiled ALIAS boost_kpath_compiled)
    target_compile_definitions(boost_kpath_compiled PUBLIC BOOST_KPATH_SEPARATE_COMPILATION)
    target_link_libraries(boost_kpath_compiled PUBLIC boost_kpath::boost_kpath)
endif()
]])

# Everything from here to the install rules concerns our own programs, not the library's users.
if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
if(NOT DEFINED CMAKE_UNITY_BUILD)
    # Most of the time goes into compiling the same headers, so sources are compiled in batches.
    set(CMAKE_UNITY_BUILD ON)
endif()
set(CMAKE_CXX_EXTENSIONS OFF)
if(PROJECT_IS_TOP_LEVEL AND NOT MSVC)
    add_compile_options(-Wall -Wextra -Wpedantic)
endif()
cmake_language(EVAL CODE "${add_compiled_library}")

# Lowers a target's optimisation in release builds, and keeps its assertions.
function(kpath_build_quickly target level)
    if(NOT MSVC)
        target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:${level} -UNDEBUG>)
    endif()
endfunction()

# Spreads a target's sources over this many unity batches.
function(kpath_compile_in_batches target batches)
    get_target_property(sources ${target} SOURCES)
    list(LENGTH sources count)
    math(EXPR size "(${count} + ${batches} - 1) / ${batches}")
    set_target_properties(${target} PROPERTIES UNITY_BUILD_BATCH_SIZE ${size})
endfunction()

if(KPATH_BUILD_TOOL OR KPATH_BUILD_TESTS OR KPATH_BUILD_BENCHMARK)
    find_package(Boost 1.74 REQUIRED COMPONENTS iostreams program_options)
    add_subdirectory(example/kpath)
endif()
if(KPATH_BUILD_TESTS)
    enable_testing()
    find_package(Boost 1.74 REQUIRED COMPONENTS unit_test_framework)
    add_subdirectory(test)
endif()
if(KPATH_BUILD_EXAMPLES OR KPATH_BUILD_TESTS)
    add_subdirectory(example)
endif()
if(UNIX AND (KPATH_BUILD_BENCHMARK OR KPATH_BUILD_TESTS))
    add_subdirectory(test/benchmark)
endif()

if(KPATH_INSTALL)
    include(CMakePackageConfigHelpers)
    set(config ${PROJECT_BINARY_DIR}/boost_kpath-config)
    set(config_destination ${CMAKE_INSTALL_DATADIR}/cmake/boost_kpath)
    file(CONFIGURE OUTPUT ${config}.cmake @ONLY CONTENT [[
include(CMakeFindDependencyMacro)
find_dependency(Boost 1.74)
find_dependency(Threads)
include("${CMAKE_CURRENT_LIST_DIR}/boost_kpath-targets.cmake")
@add_compiled_library@]])
    write_basic_package_version_file(${config}-version.cmake
                                     COMPATIBILITY AnyNewerVersion ARCH_INDEPENDENT)
    install(TARGETS boost_kpath EXPORT boost_kpath-targets)
    install(EXPORT boost_kpath-targets NAMESPACE boost_kpath:: DESTINATION ${config_destination})
    install(FILES ${config}.cmake ${config}-version.cmake DESTINATION ${config_destination})
    install(DIRECTORY boost_kpath TYPE INCLUDE FILES_MATCHING PATTERN *.hpp PATTERN *.ipp)
    install(FILES LICENSE TYPE DOC)
    if(TARGET kpath)
        # Optional, so that the headers can be installed without compiling anything.
        install(TARGETS kpath OPTIONAL)
    endif()
    if(PROJECT_IS_TOP_LEVEL)
        set(CPACK_GENERATOR TGZ)
        set(CPACK_PACKAGE_VENDOR boost_kpath)
        set(CPACK_RESOURCE_FILE_LICENSE ${PROJECT_SOURCE_DIR}/LICENSE)
        set(CPACK_SOURCE_IGNORE_FILES "/[.]git/" "/[.]build/" "${PROJECT_SOURCE_DIR}/(bin|build[^/]*)/")
        set(CPACK_STRIP_FILES ON)
        set(CPACK_VERBATIM_VARIABLES ON)
        include(CPack)
    endif()
endif()
