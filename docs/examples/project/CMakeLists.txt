cmake_minimum_required(VERSION 3.20)
project(measures C)

find_package(lispc 0.1 REQUIRED)

lispc_add_executable(area area.lisp INCLUDE_DIRECTORIES lib)
lispc_add_executable(miles miles.lisp INCLUDE_DIRECTORIES lib OPTIONS -O3 -Werror)
install(TARGETS area miles)
