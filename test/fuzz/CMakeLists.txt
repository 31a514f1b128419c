add_library(lispc_fuzz_targets OBJECT EXCLUDE_FROM_ALL DataTargets.cpp Mutation.cpp Sandbox.cpp
                                                       Targets.cpp)
target_link_libraries(lispc_fuzz_targets PUBLIC lispc_frontend)

# A fuzzed program cannot even include a file.
target_link_options(lispc_fuzz_targets INTERFACE LINKER:--wrap=fopen LINKER:--wrap=open)

add_executable(lispc_mutate EXCLUDE_FROM_ALL SeededDriver.cpp)
target_link_libraries(lispc_mutate PRIVATE lispc_fuzz_targets)
set_target_properties(lispc_mutate PROPERTIES RUNTIME_OUTPUT_DIRECTORY .)
# Whatever builds the tests builds this too.
add_dependencies(lispc_unit_tests lispc_mutate)

# An object library in every build, so that the linters know how to compile it.
add_library(lispc_fuzz_entry OBJECT EXCLUDE_FROM_ALL LibFuzzerEntry.cpp)

if(LISPC_SANITIZE)
  foreach(library IN ITEMS lispc_runtime lispc_frontend)
    target_compile_options(${library} PRIVATE $<$<COMPILE_LANGUAGE:CXX>:-fsanitize=fuzzer-no-link>)
  endforeach()
  add_executable(lispc_fuzz EXCLUDE_FROM_ALL)
  target_link_libraries(lispc_fuzz PRIVATE lispc_fuzz_entry lispc_fuzz_targets)
  target_link_options(lispc_fuzz PRIVATE -fsanitize=fuzzer)
  set_target_properties(lispc_fuzz PROPERTIES RUNTIME_OUTPUT_DIRECTORY .)
endif()
