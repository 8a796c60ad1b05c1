# SPDX-License-Identifier: BSL-1.0
# A user's project, which gets the library in the way that WAY names.

cmake_minimum_required(VERSION 3.21)
project(consumer CXX)
enable_testing()

# The library must raise this to 17 by itself.
set(CMAKE_CXX_STANDARD 14)

if(WAY STREQUAL "find_package")
    find_package(boost_kpath 0.1 REQUIRED)
elseif(WAY STREQUAL "add_subdirectory")
    add_subdirectory(${LIBRARY} boost_kpath)
else()
    include(FetchContent)
    FetchContent_Declare(boost_kpath GIT_REPOSITORY file://${LIBRARY} GIT_TAG main)
    FetchContent_MakeAvailable(boost_kpath)
endif()

add_executable(consumer main.cpp)
target_link_libraries(consumer PRIVATE boost_kpath::boost_kpath)

add_executable(quick_consumer EXCLUDE_FROM_ALL main.cpp)
target_link_libraries(quick_consumer PRIVATE boost_kpath::compiled)
