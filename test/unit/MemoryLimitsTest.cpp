#include "runtime/system/MemoryLimits.h"

#include <gtest/gtest.h>

#include <cstdlib>

namespace lispc {
namespace {

size_t sizeOf(const char *text) {
  setenv("LISPC_TEST_SIZE", text, 1);
  return sizeFromEnvironment("LISPC_TEST_SIZE", 0);
}

TEST(SizeFromEnvironment, TakesAnySize) {
  EXPECT_EQ(sizeOf("8589934592"), sizeOf("8G"));
  EXPECT_EQ(sizeOf("2T"), size_t{2} << 40);
  EXPECT_GT(sizeOf("99999999999999999999999G"), sizeOf("1024T"));
}

} // namespace
} // namespace lispc
