cmake_minimum_required(VERSION 3.25)

# The runtime shares calling conventions with generated code (musttail, preserve_most), which takes
# the Clang that matches the LLVM library.
if(NOT DEFINED CMAKE_CXX_COMPILER)
  find_program(CMAKE_CXX_COMPILER clang++-19 REQUIRED)
endif()
if(NOT DEFINED CMAKE_C_COMPILER)
  find_program(CMAKE_C_COMPILER clang-19 REQUIRED)
endif()

project(lispc VERSION 0.1.0 LANGUAGES C CXX ASM)

# ccache is optional. CMake would run a launcher that ends in -NOTFOUND, so none may stay cached.
if(NOT CMAKE_CXX_COMPILER_LAUNCHER)
  unset(CMAKE_CXX_COMPILER_LAUNCHER CACHE)
  find_program(ccache_path ccache NO_CACHE)
  if(ccache_path)
    set(CMAKE_CXX_COMPILER_LAUNCHER ${ccache_path})
  endif()
endif()

option(LISPC_WERROR "Treat C++ warnings as errors" OFF)
option(LISPC_CHECKED "Build with assertions, and verify the IR after each pass" OFF)
option(LISPC_SANITIZE "Build with the address and undefined-behaviour sanitizers" OFF)
option(LISPC_SANITIZE_THREADS "Build with the thread sanitizer" OFF)
option(LISPC_BUILD_TESTS "Build the unit tests and configure lit" ON)
option(LISPC_RUNTIME_ONLY "Build only the archives that programs link with" OFF)
set(LISPC_CROSS_TARGETS "" CACHE STRING
    "Other targets to build those archives for, such as aarch64-linux-gnu")

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
if(LISPC_CHECKED)
  set(CMAKE_CXX_FLAGS_RELEASE "-O2 -D_GLIBCXX_ASSERTIONS")
else()
  set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")
endif()
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)

# The build tree has the shape of an installed one, so the compiler finds its runtime in both.
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
if(NOT CMAKE_ARCHIVE_OUTPUT_DIRECTORY)
  set(CMAKE_ARCHIVE_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/lib/lispc)
endif()

include_directories(${PROJECT_SOURCE_DIR})
add_compile_options(-Wall -Wextra -Wno-missing-field-initializers
                    -Wno-missing-designated-field-initializers $<$<BOOL:${LISPC_WERROR}>:-Werror>
                    -ffunction-sections -fdata-sections -ffile-prefix-map=${PROJECT_SOURCE_DIR}=.)
# Thread-local variables are read without a call, also in a shared library. Static objects are never
# destroyed, since other threads may still use them while the process ends.
add_compile_options("$<$<COMPILE_LANGUAGE:CXX>:-ftls-model=initial-exec;-fno-c++-static-destructors>")
# Results must not depend on the processor: on whether it fuses a multiplication and an addition, or
# on whether its `char` has a sign.
add_compile_options(-ffp-contract=off -fsigned-char)
add_link_options(-fuse-ld=lld)
set(target_folder ${PROJECT_SOURCE_DIR}/runtime/targets/${CMAKE_SYSTEM_PROCESSOR})
if(NOT EXISTS ${target_folder}/Description.h)
  message(FATAL_ERROR "lispc does not run on ${CMAKE_SYSTEM_PROCESSOR}; see runtime/targets/")
endif()
include(${target_folder}/Options.cmake OPTIONAL)
if(LISPC_SANITIZE)
  include(test/fuzz/Sanitizers.cmake)
elseif(LISPC_SANITIZE_THREADS)
  include(test/tools/ThreadSanitizer.cmake)
endif()

if(NOT LISPC_RUNTIME_ONLY)
  find_package(LLVM 19.1 REQUIRED CONFIG HINTS /usr/lib/llvm-19)
endif()

# Parsing the standard headers once for each target took a build from 6.5 minutes to 3.7. Any
# further headers follow the target. ccache would cache nothing that is compiled this way.
function(precompile_headers target)
  if(CMAKE_CXX_COMPILER_LAUNCHER)
    return()
  endif()
  foreach(header IN ITEMS algorithm array atomic cmath functional optional span string
                          unordered_map unordered_set vector ${ARGN})
    target_precompile_headers(${target} PRIVATE "$<$<COMPILE_LANGUAGE:CXX>:<${header}$<ANGLE-R>>")
  endforeach()
endfunction()

add_subdirectory(runtime)
add_subdirectory(frontend)
if(LISPC_RUNTIME_ONLY)
  add_subdirectory(test/cross)
  return()
endif()
add_subdirectory(codegen)
add_subdirectory(driver)
include(runtime/targets/CrossRuntimes.cmake)
if(LISPC_BUILD_TESTS)
  add_subdirectory(test)
endif()
