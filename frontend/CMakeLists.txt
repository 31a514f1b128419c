set(library_root ${PROJECT_SOURCE_DIR}/runtime/lib)
set(embedder ${CMAKE_CURRENT_SOURCE_DIR}/library/EmbedLibrary.cmake)
set(embedded ${CMAKE_CURRENT_BINARY_DIR}/EmbeddedText.cpp)
file(GLOB_RECURSE library_files CONFIGURE_DEPENDS ${library_root}/*.lisp ${library_root}/*.sld)
add_custom_command(
  OUTPUT ${embedded}
  COMMAND ${CMAKE_COMMAND} -DROOT=${library_root} -DOUTPUT=${embedded} -P ${embedder}
  DEPENDS ${embedder} ${library_files}
  COMMENT "Embedding the Lisp library")

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(lispc_frontend STATIC ${sources} ${embedded})
target_link_libraries(lispc_frontend PUBLIC lispc_runtime)
