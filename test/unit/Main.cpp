#include "runtime/system/Program.h"

#include <gtest/gtest.h>

int main(int count, char **arguments) {
  testing::InitGoogleTest(&count, arguments);
  int status = 0;
  lispc::runOnLispStack([&] { status = RUN_ALL_TESTS(); });
  return status;
}
