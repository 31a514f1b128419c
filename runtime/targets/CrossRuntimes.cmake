# Builds the runtime and the frontend for each of LISPC_CROSS_TARGETS, into a folder of that name
# beside this machine's archives. Every build brings them up to date, since a runtime suits only the
# compiler of the same source.
include(ExternalProject)

foreach(target IN LISTS LISPC_CROSS_TARGETS)
  string(REGEX REPLACE "-.*" "" processor ${target})
  ExternalProject_Add(
    runtime_${processor}
    SOURCE_DIR ${PROJECT_SOURCE_DIR}
    PREFIX ${PROJECT_BINARY_DIR}/cross
    BINARY_DIR ${PROJECT_BINARY_DIR}/cross/${target}
    CMAKE_ARGS -DCMAKE_SYSTEM_NAME=Linux
               -DCMAKE_SYSTEM_PROCESSOR=${processor}
               -DCMAKE_C_COMPILER=${CMAKE_C_COMPILER}
               -DCMAKE_CXX_COMPILER=${CMAKE_CXX_COMPILER}
               -DCMAKE_C_COMPILER_TARGET=${target}
               -DCMAKE_CXX_COMPILER_TARGET=${target}
               -DCMAKE_ASM_COMPILER_TARGET=${target}
               -DCMAKE_EXE_LINKER_FLAGS=-fuse-ld=lld
               -DCMAKE_BUILD_TYPE=${CMAKE_BUILD_TYPE}
               -DCMAKE_ARCHIVE_OUTPUT_DIRECTORY=${CMAKE_ARCHIVE_OUTPUT_DIRECTORY}/${target}
               -Ddragonbox_DIR=${dragonbox_DIR}
               -DLISPC_RUNTIME_ONLY=ON
               -DLISPC_CHECKED=${LISPC_CHECKED}
               -DLISPC_WERROR=${LISPC_WERROR}
    BUILD_ALWAYS ON
    USES_TERMINAL_BUILD ON
    INSTALL_COMMAND "")
endforeach()
