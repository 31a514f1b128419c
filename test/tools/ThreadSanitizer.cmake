# The settings of a build with ThreadSanitizer.

set(CMAKE_CXX_FLAGS_RELEASE "-O1 -gline-tables-only")

# Errors and continuations leave frames by a jump, which would derail the sanitizer's own copy of the
# stack. So it keeps none, and a report shows only the function that made each access.
add_compile_options(
  "$<$<COMPILE_LANGUAGE:CXX>:-fsanitize=thread;-fno-sanitize-thread-func-entry-exit>")
add_link_options(-fsanitize=thread)

include(${PROJECT_SOURCE_DIR}/test/tools/PlainLibraries.cmake)
