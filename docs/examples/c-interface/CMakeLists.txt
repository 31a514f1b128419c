cmake_minimum_required(VERSION 3.20)
project(statistics C)
find_package(lispc REQUIRED)

lispc_add_library(statistics STATIC statistics.lisp)
add_executable(host host.c)
target_link_libraries(host PRIVATE statistics)
