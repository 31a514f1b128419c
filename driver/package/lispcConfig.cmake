# What find_package(lispc) loads: the targets lispc::compiler, lispc::runtime and lispc::header, and
# the functions lispc_add_executable and lispc_add_library.

if(CMAKE_VERSION VERSION_LESS 3.20)
  set(lispc_FOUND FALSE)
  set(lispc_NOT_FOUND_MESSAGE "lispc needs CMake 3.20 or later")
  return()
endif()
if(TARGET lispc::compiler)
  return()
endif()
cmake_policy(PUSH)
cmake_policy(VERSION 3.20...3.25)

# The C compiler drives the link.
get_property(_lispc_languages GLOBAL PROPERTY ENABLED_LANGUAGES)
if(NOT "C" IN_LIST _lispc_languages)
  enable_language(C)
endif()

file(REAL_PATH "${CMAKE_CURRENT_LIST_DIR}" _lispc_prefix)
get_filename_component(_lispc_prefix "${_lispc_prefix}/../../.." ABSOLUTE)

add_executable(lispc::compiler IMPORTED)
set_target_properties(lispc::compiler PROPERTIES IMPORTED_LOCATION "${_lispc_prefix}/bin/lispc")

# A build for another processor passes its target on, and links that target's runtime.
set(_lispc_runtime "${_lispc_prefix}/lib/lispc")
set(_lispc_target "")
if(CMAKE_CROSSCOMPILING)
  string(TOLOWER "${CMAKE_SYSTEM_PROCESSOR}" _lispc_processor)
  set(_lispc_triple "${CMAKE_C_COMPILER_TARGET}")
  if(NOT _lispc_triple)
    set(_lispc_triple "${CMAKE_C_LIBRARY_ARCHITECTURE}")
  endif()
  if(_lispc_triple)
    string(REGEX REPLACE "-.*" "" _lispc_processor "${_lispc_triple}")
  endif()
  # Another C library, such as musl, makes another target, which lispc will refuse.
  set(_lispc_c_library gnu)
  if(_lispc_triple MATCHES "-linux-(.+)$")
    set(_lispc_c_library "${CMAKE_MATCH_1}")
  endif()
  string(REGEX REPLACE "^arm64$" aarch64 _lispc_processor "${_lispc_processor}")
  string(REGEX REPLACE "^amd64$" x86_64 _lispc_processor "${_lispc_processor}")
  string(TOLOWER "${_lispc_processor}-${CMAKE_SYSTEM_NAME}-${_lispc_c_library}" _lispc_target)
  if(NOT _lispc_processor STREQUAL CMAKE_HOST_SYSTEM_PROCESSOR)
    string(APPEND _lispc_runtime "/${_lispc_target}")
  endif()
endif()
set_target_properties(lispc::compiler PROPERTIES LISPC_TARGET "${_lispc_target}")

if(_lispc_target AND NOT EXISTS "${_lispc_runtime}/liblispc_runtime.a")
  message(WARNING "lispc has no runtime for ${_lispc_target}, so nothing can be linked. "
                  "For a target that `lispc --help` lists, `./dev cross` builds one.")
endif()

add_library(lispc::runtime INTERFACE IMPORTED)
target_link_libraries(
  lispc::runtime INTERFACE "${_lispc_runtime}/liblispc_frontend.a"
                           "${_lispc_runtime}/liblispc_runtime.a"
                           gc gmp utf8proc ffi stdc++ m)
target_link_options(lispc::runtime INTERFACE LINKER:--gc-sections)

add_library(lispc::header INTERFACE IMPORTED)
target_include_directories(lispc::header INTERFACE "${_lispc_prefix}/include")

unset(_lispc_c_library)
unset(_lispc_languages)
unset(_lispc_prefix)
unset(_lispc_processor)
unset(_lispc_runtime)
unset(_lispc_target)
unset(_lispc_triple)

# _lispc_compile(OUTPUT KIND SOURCE [INCLUDE_DIRECTORIES folder...] [OPTIONS flag...])
function(_lispc_compile output kind source)
  cmake_parse_arguments(PARSE_ARGV 3 given "" "" "INCLUDE_DIRECTORIES;OPTIONS")
  if(DEFINED given_UNPARSED_ARGUMENTS)
    message(FATAL_ERROR "lispc takes one source file, which imports the others; "
                        "unexpected: ${given_UNPARSED_ARGUMENTS}")
  endif()
  cmake_path(ABSOLUTE_PATH source NORMALIZE)
  set(flags "$<$<CONFIG:Debug,RelWithDebInfo>:-g>" "$<$<CONFIG:Debug>:-O0>")
  get_target_property(target lispc::compiler LISPC_TARGET)
  if(target)
    list(APPEND flags --target "${target}")
    if(CMAKE_SYSROOT)
      list(APPEND flags --sysroot "${CMAKE_SYSROOT}")
    endif()
  endif()
  foreach(folder IN LISTS given_INCLUDE_DIRECTORIES)
    cmake_path(ABSOLUTE_PATH folder NORMALIZE)
    list(APPEND flags "-I${folder}")
  endforeach()
  cmake_path(GET output FILENAME name)
  add_custom_command(
    OUTPUT "${output}"
    COMMAND lispc::compiler ${flags} ${given_OPTIONS} --emit ${kind} "${source}" -o "${output}"
            -MF "${output}.d"
    DEPENDS "${source}" "$<TARGET_FILE:lispc::compiler>"
    DEPFILE "${output}.d"
    COMMENT "Compiling Lisp to ${name}"
    COMMAND_EXPAND_LISTS VERBATIM)
endfunction()

# lispc_add_executable(NAME SOURCE [INCLUDE_DIRECTORIES folder...] [OPTIONS flag...])
function(lispc_add_executable name source)
  set(object "${CMAKE_CURRENT_BINARY_DIR}/${name}.lisp.o")
  _lispc_compile("${object}" obj "${source}" ${ARGN})
  add_executable(${name} "${object}")
  set_target_properties(${name} PROPERTIES LINKER_LANGUAGE C)
  # A property, so that the caller may use either form of target_link_libraries.
  set_property(TARGET ${name} APPEND PROPERTY LINK_LIBRARIES lispc::runtime)
endfunction()

# lispc_add_library(NAME STATIC|SHARED SOURCE [INCLUDE_DIRECTORIES folder...] [OPTIONS flag...])
function(lispc_add_library name type source)
  if(NOT type MATCHES "^(STATIC|SHARED)$")
    message(FATAL_ERROR "lispc_add_library takes STATIC or SHARED, not '${type}'")
  endif()
  string(TOLOWER "${type}-lib" kind)
  set(library "${CMAKE_CURRENT_BINARY_DIR}/lib${name}${CMAKE_${type}_LIBRARY_SUFFIX}")
  _lispc_compile("${library}" ${kind} "${source}" ${ARGN})
  add_custom_target(${name}_lispc ALL DEPENDS "${library}")
  add_library(${name} ${type} IMPORTED GLOBAL)
  add_dependencies(${name} ${name}_lispc)
  set_target_properties(${name} PROPERTIES IMPORTED_LOCATION "${library}" IMPORTED_NO_SONAME TRUE)
  target_link_libraries(${name} INTERFACE lispc::header)
  if(type STREQUAL "STATIC")
    target_link_libraries(${name} INTERFACE stdc++ m)
  endif()
endfunction()

cmake_policy(POP)
