# Programs are static, which a sanitizer cannot be, so they take an ordinary build's libraries.
set(LISPC_PLAIN_BUILD ${PROJECT_SOURCE_DIR}/build CACHE PATH "An ordinary build of this source")
if(LISPC_PLAIN_BUILD STREQUAL PROJECT_BINARY_DIR)
  message(FATAL_ERROR "A sanitized build needs a folder other than LISPC_PLAIN_BUILD")
endif()
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/lib)
file(CREATE_LINK ${LISPC_PLAIN_BUILD}/lib/lispc ${PROJECT_BINARY_DIR}/lib/lispc SYMBOLIC)
set(CMAKE_ARCHIVE_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/sanitized)
