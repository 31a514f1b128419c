#pragma once

#include <string>

namespace lispc {

/// The bytes of a static executable made of `object` and the runtime. Throws a DriverError.
std::string linkExecutable(std::string_view object);

} // namespace lispc
