include(library/EmbedFiles.cmake)
set(embedded ${CMAKE_CURRENT_BINARY_DIR}/EmbeddedText.cpp)
embed_files(${embedded} lispc::embeddedFiles frontend/library/EmbeddedFiles.h
            ${PROJECT_SOURCE_DIR}/runtime/lib *.lisp *.sld)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(lispc_frontend STATIC ${sources} ${embedded})
precompile_headers(lispc_frontend)
target_link_libraries(lispc_frontend PUBLIC lispc_runtime)
