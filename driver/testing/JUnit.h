#pragma once

#include "driver/testing/Results.h"

namespace lispc::testing {

/// The results in the XML of JUnit, with a `testsuite` for each file.
std::string asJUnitXml(const std::vector<SuiteRun> &runs);

} // namespace lispc::testing
