// What the text of a program tells of a value, and what a primitive does with such values.
#pragma once

#include "frontend/core/Core.h"

#include <optional>

namespace lispc {

struct KnownValue {
  static KnownValue of(Value constant);

  /// None for an expression that never returns.
  TypeSet type = types::Any;
  std::optional<Value> constant;
  /// Of a vector, string or bytevector.
  std::optional<size_t> length;
  /// The Lambda of a procedure.
  const core::Expression *lambda = nullptr;
};

using KnownValues = HeapVector<KnownValue>;

/// Why a PrimitiveCall fails with any arguments like these. Empty if it may succeed, or if it
/// raises an error that the program asked for. `lastTested` is what the latest type test on the way
/// there looked for.
std::string certainFailureOf(const core::Expression &call, const KnownValues &arguments,
                             TypeSet lastTested);

KnownValue resultOf(const Primitive &primitive, const KnownValues &arguments);

} // namespace lispc
