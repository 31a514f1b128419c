find_package(LLD REQUIRED CONFIG HINTS ${LLVM_LIBRARY_DIR}/cmake/lld)
find_library(EDIT_LIBRARY edit REQUIRED)

# The C and C++ libraries that programs link against are those that the runtime was built for.
foreach(file IN ITEMS crt1.o crtbeginT.o)
  execute_process(COMMAND ${CMAKE_CXX_COMPILER} -print-file-name=${file}
                  OUTPUT_VARIABLE path OUTPUT_STRIP_TRAILING_WHITESPACE)
  file(REAL_PATH ${path} path)
  cmake_path(GET path PARENT_PATH folder)
  list(APPEND system_folders ${folder})
endforeach()
# GCC keeps the last of those files in a folder named for its version.
cmake_path(GET folder FILENAME gcc_version)
foreach(library IN ITEMS ${GC_LIBRARY} ${GMP_LIBRARY} ${UTF8PROC_LIBRARY} ${FFI_ARCHIVE})
  cmake_path(GET library PARENT_PATH folder)
  list(APPEND system_folders ${folder})
endforeach()
list(APPEND system_folders /usr/local/lib /usr/lib)
list(REMOVE_DUPLICATES system_folders)
list(JOIN system_folders ":" system_folders)

set(documented ${CMAKE_CURRENT_BINARY_DIR}/DocumentedSources.cpp)
embed_files(${documented} lispc::reference::documentedSources driver/reference/Reference.h
            ${PROJECT_SOURCE_DIR} runtime/primitives/*.def frontend/expander/*.cpp
            frontend/foreign/*.cpp frontend/library/*.cpp)

add_subdirectory(lsp)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} *.cpp)
list(FILTER sources EXCLUDE REGEX "^lsp/")
add_executable(lispc ${sources} ${documented})
precompile_headers(lispc)
target_compile_definitions(lispc PRIVATE LISPC_VERSION="${PROJECT_VERSION}"
                                         LISPC_SYSTEM_FOLDERS="${system_folders}"
                                         LISPC_GCC_VERSION="${gcc_version}")
target_link_libraries(lispc PRIVATE lispc_lsp lispc_codegen lldELF lldCommon ${EDIT_LIBRARY})

add_subdirectory(package)
