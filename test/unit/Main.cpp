#include "runtime/core/Heap.h"

#include <gtest/gtest.h>

int main(int count, char **arguments) {
  lispc::initializeHeap();
  testing::InitGoogleTest(&count, arguments);
  return RUN_ALL_TESTS();
}
