// Archives of objects, made in memory.
#pragma once

#include <span>
#include <string>

namespace lispc {

/// The bytes of an archive in which every member has that name. May throw a DriverError.
std::string makeArchive(std::span<const std::string> objects, const char *memberName);

} // namespace lispc
