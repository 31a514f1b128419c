// The libraries that lispc makes for C. Every function here may throw a DriverError.
#pragma once

#include "driver/link/Linker.h"

namespace lispc {

/// What lispc_open calls the library that is made of this source file.
std::string libraryNameOf(const std::string &input);

/// The bytes of an archive whose one member holds `object`, the runtime and the linker's inputs,
/// except for those that the host must link itself.
std::string linkStaticLibrary(std::string_view object, const LinkOptions &options);

/// The bytes of a shared library that exports only the functions of lispc.h.
std::string linkSharedLibrary(std::string_view object, LinkOptions options);

} // namespace lispc
