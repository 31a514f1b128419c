find_package(GTest REQUIRED)
find_package(Python3 REQUIRED COMPONENTS Interpreter)
find_program(FILECHECK FileCheck HINTS ${LLVM_TOOLS_BINARY_DIR} /usr/lib/llvm-19/bin REQUIRED)
cmake_path(GET FILECHECK PARENT_PATH llvm_tools)
find_file(LIT lit.py HINTS ${llvm_tools}/../build/utils/lit REQUIRED)

file(GLOB unit_sources CONFIGURE_DEPENDS unit/*.cpp)
add_executable(lispc_unit_tests EXCLUDE_FROM_ALL ${unit_sources}
               ../driver/lsp/analysis/SystemCallFilter.cpp)
precompile_headers(lispc_unit_tests gtest/gtest.h)
target_link_libraries(lispc_unit_tests PRIVATE lispc_ir GTest::gtest ${SECCOMP_LIBRARY})
set_target_properties(lispc_unit_tests PROPERTIES RUNTIME_OUTPUT_DIRECTORY unit)

add_subdirectory(cross)
add_subdirectory(fuzz)

configure_file(lit.site.cfg.py.in lit.site.cfg.py @ONLY)
configure_file(unit/lit.site.cfg.py.in unit/lit.site.cfg.py @ONLY)

add_custom_target(check COMMAND Python3::Interpreter ${LIT} -sv ${CMAKE_CURRENT_BINARY_DIR}
                  DEPENDS lispc_unit_tests $<TARGET_NAME_IF_EXISTS:lispc> USES_TERMINAL)
