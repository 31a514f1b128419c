// The vectors of SRFI 4. That of unsigned bytes is the bytevector.
#pragma once

#include "runtime/numbers/CValues.h"

#include <algorithm>

namespace lispc {

struct ElementKind {
  /// As in #f64(1.0) and `f64vector`.
  std::string_view tag;
  CType type;
};

inline constexpr ElementKind elementKinds[] = {
    {"s8", CType::Int8},    {"s16", CType::Int16},  {"u16", CType::Uint16},
    {"s32", CType::Int32},  {"u32", CType::Uint32}, {"s64", CType::Int64},
    {"u64", CType::Uint64}, {"f32", CType::Float},  {"f64", CType::Double},
};

inline const ElementKind &kindOf(const NumericVector &vector) {
  return *std::ranges::find(elementKinds, static_cast<CType>(toIndex(vector.type)),
                            &ElementKind::type);
}

/// Each element must be a flonum or an exact integer that suits the type.
Value makeNumericVector(CType type, std::span<const Value> elements);

} // namespace lispc
