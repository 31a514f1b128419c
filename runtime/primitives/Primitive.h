// A row of Primitives.def, as data.
#pragma once

#include "runtime/core/TypeSet.h"

#include <array>

namespace lispc {

/// What a primitive may do once its arguments have passed the checks of its signature.
enum class Effect : uint8_t {
  /// The result depends on the arguments alone, so a call may be folded, moved or dropped. It may
  /// be a fresh number.
  Pure,
  /// As Pure, but it may raise an error: division is one.
  Partial,
  /// Reads mutable data, and changes nothing.
  Reads,
  /// Reads, and returns a fresh object.
  Allocates,
  /// Reads or allocates, and may raise an error.
  Checks,
  /// Changes data or does I/O, and may raise an error.
  Writes,
  /// As Writes, and it looks at or changes the world outside the process, or makes a port that
  /// does. A build whose macros use one cannot know all its inputs.
  Outside,
  /// Never returns.
  Raises,
  /// Calls a procedure.
  Calls,
};

enum class PrimitiveKind : uint8_t { Ordinary, Variadic, FlonumFunction, TypeTest, Control };

inline constexpr size_t maximumPrimitiveArity = 6;

struct Primitive {
  const char *name;
  /// The function's name for the linker.
  const char *symbol;
  void (*function)();
  PrimitiveKind kind;
  Effect effect;
  TypeSet result;
  size_t arity;
  std::array<TypeSet, maximumPrimitiveArity> parameters;
  /// For a type test, the types that pass.
  TypeSet tested;

  bool accepts(size_t count) const { return kind == PrimitiveKind::Variadic || count == arity; }

  TypeSet parameter(size_t index) const { return index < arity ? parameters[index] : types::Any; }
};

inline bool callsC(const Primitive &primitive) {
  return std::string_view(primitive.name).starts_with("%foreign-call/");
}

} // namespace lispc
