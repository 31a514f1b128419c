#pragma once

#include <cstdlib>

namespace lispc {

/// Where a test's random choices start. CI sets LISPC_TEST_SEED, so that each commit tries others.
inline unsigned testSeed() {
  const char *text = std::getenv("LISPC_TEST_SEED");
  return text != nullptr ? std::strtoul(text, nullptr, 10) : 1;
}

} // namespace lispc
