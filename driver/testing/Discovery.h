#pragma once

#include "driver/options/Options.h"

namespace lispc::testing {

/// The programs under the folder that run SRFI 64 tests, in the order of their paths. A file that
/// another includes or imports is not among them.
std::vector<std::string> findSuites(const std::string &folder, const Options &options);

} // namespace lispc::testing
