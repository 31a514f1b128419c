// The libraries that lispc makes for C. Every function here may throw a DriverError.
#pragma once

#include "driver/link/Linker.h"

namespace lispc {

/// What lispc_open calls the library that is made of this source file.
std::string libraryNameOf(const std::string &input);

/// The bytes of an archive whose one member holds the objects, the runtime and the linker's inputs,
/// except for those that the host must link itself.
std::string linkStaticLibrary(Objects objects, const LinkOptions &options);

/// The bytes of a shared library that exports only the functions of lispc.h.
std::string linkSharedLibrary(Objects objects, LinkOptions options);

} // namespace lispc
