cmake_minimum_required(VERSION 3.22)
project(consumer LANGUAGES CXX)

if(GRAMSTEP_SOURCE)
    include(FetchContent)
    FetchContent_Declare(gramstep SOURCE_DIR ${GRAMSTEP_SOURCE})
    FetchContent_MakeAvailable(gramstep)
else()
    find_package(gramstep 0.1 REQUIRED)
endif()

add_executable(consumer main.cpp)
target_link_libraries(consumer PRIVATE gramstep::core)
