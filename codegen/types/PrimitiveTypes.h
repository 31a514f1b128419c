// What primitives return, and what their tests tell, given the types of their operands.
#pragma once

#include "codegen/ir/Type.h"
#include "runtime/primitives/Primitive.h"

#include <optional>

namespace lispc::ir {

/// The operands' types must already be restricted to the signature.
Type resultType(const Primitive &primitive, std::span<const Type> operands);

struct Comparison {
  /// The comparison's result when the left operand is less than, equal to or greater than the
  /// right.
  bool whenLess;
  bool whenEqual;
  bool whenGreater;

  /// The same question with the operands exchanged.
  Comparison mirrored() const { return {whenGreater, whenEqual, whenLess}; }
  /// The opposite question, for operands that are not NaN.
  Comparison negated() const { return {!whenLess, !whenEqual, !whenGreater}; }
};

/// For %=, %< and their kin.
std::optional<Comparison> comparisonOf(const Primitive &primitive);

/// The type of `left`, narrowed by the knowledge that its comparison with `right` holds.
Type assumeComparison(const Type &left, Comparison comparison, const Type &right);

} // namespace lispc::ir
