# Installing and packaging. The layout under the prefix is fixed, and each part finds the others by
# a relative path, so the tree can be moved.
include(CMakePackageConfigHelpers)

set(tree ${PROJECT_BINARY_DIR})
configure_file(lispcConfig.cmake ${tree}/lib/cmake/lispc/lispcConfig.cmake COPYONLY)
write_basic_package_version_file(${tree}/lib/cmake/lispc/lispcConfigVersion.cmake
                                 COMPATIBILITY SameMinorVersion)
set(header ${PROJECT_SOURCE_DIR}/runtime/hosting/lispc.h)
configure_file(${header} ${tree}/include/lispc.h COPYONLY)
configure_file(lispc.pc.in ${tree}/lib/pkgconfig/lispc.pc @ONLY)
foreach(target IN LISTS LISPC_CROSS_TARGETS)
  set(runtime_subfolder /${target})
  set(name_suffix -${target})
  configure_file(lispc.pc.in ${tree}/lib/pkgconfig/lispc-${target}.pc @ONLY)
endforeach()

install(TARGETS lispc DESTINATION bin)
install(DIRECTORY ${tree}/lib/lispc/ DESTINATION lib/lispc)
install(DIRECTORY ${tree}/lib/cmake ${tree}/lib/pkgconfig DESTINATION lib)
install(FILES ${header} DESTINATION include)
install(FILES lispc.1 DESTINATION share/man/man1)
install(FILES lispc.bash DESTINATION share/bash-completion/completions RENAME lispc)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs/ DESTINATION share/doc/lispc)
# The runtime's archive contains PCRE2, whose licence asks that its notice go with it.
install(FILES /usr/share/doc/libpcre2-dev/copyright DESTINATION share/doc/lispc
        RENAME pcre2-copyright OPTIONAL)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The lispc project <lispc@localhost>" CACHE STRING
    "The maintainer that the Debian package names")
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "ahead-of-time compiler for Scheme and other Lisps")
set(CPACK_PACKAGE_DESCRIPTION "lispc compiles Lisp programs to standalone native executables,
objects and libraries, by way of LLVM.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION lisp)
# The compiler's own shared libraries are found from the binary. These are what programs link with.
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "netbase, tzdata")
if(LISPC_CROSS_TARGETS)
  string(APPEND CPACK_DEBIAN_PACKAGE_SUGGESTS ", qemu-user")
endif()
set(CPACK_DEBIAN_PACKAGE_DEPENDS "libc6-dev, libgc-dev, libgmp-dev, libutf8proc-dev, libffi-dev, \
libgcc-${gcc_version}-dev, libstdc++-${gcc_version}-dev")
include(CPack)
