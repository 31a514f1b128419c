# The settings of a build with AddressSanitizer and UndefinedBehaviorSanitizer.

# Assertions stay on: they check the accesses to collected objects, which the sanitizers cannot.
set(CMAKE_CXX_FLAGS_RELEASE "-O1 -gline-tables-only")

# Continuations copy frames and the collector scans them, so frames must stay on the real stack and
# carry no poison. The evaluator calls primitives through one function type.
add_compile_options(
  "$<$<COMPILE_LANGUAGE:CXX>:-fsanitize=address,undefined;-fno-sanitize=function,vptr>"
  "$<$<COMPILE_LANGUAGE:CXX>:-fsanitize-trap=undefined;-fsanitize-address-use-after-return=never>"
  "$<$<COMPILE_LANGUAGE:CXX>:SHELL:-mllvm -asan-stack=0>")

add_library(lispc_sanitizer_hooks OBJECT ${CMAKE_CURRENT_LIST_DIR}/SanitizerHooks.cpp)
link_libraries($<TARGET_OBJECTS:lispc_sanitizer_hooks>)
add_link_options(-fsanitize=address LINKER:--wrap=__asan_handle_no_return)

include(${PROJECT_SOURCE_DIR}/test/tools/PlainLibraries.cmake)
