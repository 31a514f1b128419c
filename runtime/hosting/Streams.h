// Other standard ports for the length of one call.
#pragma once

#include "runtime/hosting/lispc.h"
#include "runtime/io/Port.h"

#include <functional>
#include <string>

namespace lispc {

/// Each of the three is Port::inMemory or a descriptor.
struct Streams {
  int input = Port::inMemory;
  int output = Port::inMemory;
  int errors = Port::inMemory;
  /// What input in memory holds.
  std::string_view inputText;
  /// What output in memory has received.
  std::string outputText;
  std::string errorText;
};

/// As computeHandle, while the standard ports stand for these streams.
lispc_value *computeWithStreams(Streams &streams, const std::function<Value()> &action);

} // namespace lispc
