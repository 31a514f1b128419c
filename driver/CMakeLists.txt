file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_executable(lispc ${sources})
target_compile_definitions(lispc PRIVATE LISPC_VERSION="${PROJECT_VERSION}")
target_link_libraries(lispc PRIVATE lispc_frontend)
