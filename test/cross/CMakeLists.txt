add_executable(lispc_interpret EXCLUDE_FROM_ALL Interpreter.cpp)
target_link_libraries(lispc_interpret PRIVATE lispc_frontend)
target_link_options(lispc_interpret PRIVATE LINKER:--gc-sections)
