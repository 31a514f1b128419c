// Lisp values in the hands of the host.
#pragma once

#include "runtime/hosting/lispc.h"
#include "runtime/system/Barrier.h"

#include <cmath>
#include <optional>

namespace lispc {
struct Root;
} // namespace lispc

/// In memory from malloc, so that a failure needs no heap. All that C can read of the value is
/// copied here, and can be read on any thread.
struct lispc_value {
  lispc_kind kind;
  int64_t integer = 0;
  double real = NAN;
  size_t length = 0;
  /// The printed form is made on demand.
  mutable std::optional<std::string> text;
  /// Null for a failure, and for a value that `text` or `kind` describes in full.
  lispc::Root *root = nullptr;
};

namespace lispc {

/// Enters the library, and returns the result of `action` or what interrupted it.
lispc_value *computeHandle(const std::function<Value()> &action);

lispc_value *makeFailureHandle(const Interruption &interruption);
lispc_value *makeStringHandle(std::string text);

/// Inside the library. For the handle of a failure, the present call fails in the same way.
Value valueOf(const lispc_value *handle);

/// Inside the library. Raises an error unless the handle is that of a list.
std::span<const Value> itemsOf(std::string_view who, const lispc_value *handle);

/// Inside the library: plain data from C, as the library's dialect has it.
Value adaptToDialect(Value value);

/// Safe on any thread.
void releaseHandle(lispc_value *handle);

} // namespace lispc
