#pragma once

#include <string>

namespace lispc {

/// A failure that lies in no source file: an output that cannot be written, or a failed link.
struct DriverError {
  std::string message;
};

} // namespace lispc
