find_library(GC_LIBRARY libgc.a REQUIRED)
find_library(GMP_LIBRARY libgmp.a REQUIRED)
find_library(UTF8PROC_LIBRARY libutf8proc.a REQUIRED)
find_library(FFI_ARCHIVE libffi.a REQUIRED)
find_library(PCRE2_ARCHIVE libpcre2-32.a REQUIRED)
find_program(LLVM_AR NAMES llvm-ar-19 llvm-ar HINTS ${LLVM_TOOLS_BINARY_DIR} REQUIRED)
find_package(dragonbox REQUIRED)

if(NOT LISPC_RUNTIME_ONLY)
  configure_file(debugger/lispc-gdb.py ${CMAKE_ARCHIVE_OUTPUT_DIRECTORY}/lispc-gdb.py COPYONLY)
endif()

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.S)
list(FILTER sources EXCLUDE REGEX "/(substitutes|targets/[^/]*)/[^/]*$")
file(GLOB target_sources CONFIGURE_DEPENDS targets/common/*.cpp ${target_folder}/*.cpp
     ${target_folder}/*.S)
add_library(lispc_runtime STATIC ${sources} ${target_sources})
precompile_headers(lispc_runtime)
target_compile_options(lispc_runtime PRIVATE -fno-math-errno)
target_link_libraries(lispc_runtime PUBLIC ${GC_LIBRARY} ${GMP_LIBRARY} ${UTF8PROC_LIBRARY}
                                           ${FFI_ARCHIVE}
                      PRIVATE dragonbox::dragonbox)

# The runtime's archive takes in PCRE2's objects, so that nothing which links it needs another one.
add_custom_command(TARGET lispc_runtime POST_BUILD
                   COMMAND ${LLVM_AR} qLs $<TARGET_FILE:lispc_runtime> ${PCRE2_ARCHIVE})

# The driver links each of these only into the static executables that it suits.
add_library(lispc_no_threads STATIC substitutes/NoThreads.cpp)
add_library(lispc_small_bignums STATIC substitutes/SmallBignums.cpp)
add_dependencies(lispc_runtime lispc_no_threads lispc_small_bignums)
