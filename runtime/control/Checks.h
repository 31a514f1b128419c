// The cold paths of the checks that compiled code makes in line.
#pragma once

#include "runtime/core/TypeSet.h"

namespace lispc {

[[noreturn, gnu::cold]] void raiseTypeMismatch(const char *who, TypeSet expected,
                                               Value actual) asm("lispc_raise_type");

[[noreturn, gnu::cold]] void raiseIndexMismatch(const char *who, Value sequence,
                                                Value index) asm("lispc_raise_index");

/// A primitive of one or two operands of one type, as one call site uses it.
struct SlowPath {
  Value (*function)(Value, Value);
  const char *who;
  TypeSet operands;
};

/// Checks both operands and calls the primitive, without costing the fast path any registers. A
/// primitive of one operand gets it twice.
[[clang::preserve_most]] Value takeSlowPath(Value left, Value right,
                                            const SlowPath &path) asm("lispc_slow_path");

[[clang::preserve_most]] Value boxRareFlonum(uint64_t bits) asm("lispc_box_flonum");

} // namespace lispc
