find_library(SECCOMP_LIBRARY seccomp REQUIRED)

# A library of its own, so that LLVM's JSON header is parsed once.
file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(lispc_lsp OBJECT ${sources})
precompile_headers(lispc_lsp llvm/Support/JSON.h chrono deque map set)
target_compile_definitions(lispc_lsp PRIVATE LISPC_VERSION="${PROJECT_VERSION}")
target_link_libraries(lispc_lsp PRIVATE lispc_codegen ${SECCOMP_LIBRARY})
