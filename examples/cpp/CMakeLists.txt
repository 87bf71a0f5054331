cmake_minimum_required(VERSION 3.14)
project(greatest CXX)
find_package(GTest REQUIRED)
include(GoogleTest)
enable_testing()

add_compile_options(--coverage -O0)
add_link_options(--coverage)

add_executable(greatest_test src/greatest.cc test/greatest_test.cc)
target_include_directories(greatest_test PRIVATE src)
target_link_libraries(greatest_test GTest::gtest_main)
gtest_discover_tests(greatest_test)
