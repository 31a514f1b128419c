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

/// What else the compiler must know of a primitive.
enum class Trait : uint8_t {
  /// Its second argument is an index into its first, which it checks.
  Indexes,
  /// It fails if its second argument is an exact zero.
  Divides,
  /// The code that it runs may capture a continuation, so that a call returns twice.
  MayReenter,
  /// It expands and runs a datum of the default language.
  Evaluates,
  /// Every program that has the evaluator, in any language, calls it first.
  StartsEvaluator,
  InstallsHandler,
  EndsProcess,
  CallsC,
  /// After it, Lisp code may run on another thread.
  StartsThread,
};

/// One column of a row, such as `Checks | Indexes`.
struct PrimitiveBehaviour {
  constexpr PrimitiveBehaviour(Effect effect) : effect(effect) {}

  Effect effect;
  /// A bit for each Trait.
  uint32_t traits = 0;
};

constexpr PrimitiveBehaviour operator|(PrimitiveBehaviour behaviour, Trait trait) {
  behaviour.traits |= 1U << static_cast<unsigned>(trait);
  return behaviour;
}

constexpr PrimitiveBehaviour operator|(Effect effect, Trait trait) {
  return PrimitiveBehaviour(effect) | trait;
}

enum class PrimitiveKind : uint8_t { Ordinary, Variadic, FlonumFunction, TypeTest, Control };

inline constexpr size_t maximumPrimitiveArity = 6;

struct Primitive {
  const char *name;
  /// The function's name for the linker.
  const char *symbol;
  void (*function)();
  PrimitiveKind kind;
  Effect effect;
  uint32_t traits;
  TypeSet result;
  size_t arity;
  std::array<TypeSet, maximumPrimitiveArity> parameters;
  /// For a type test, the types that pass.
  TypeSet tested;
  /// For a variadic primitive, the type of each argument. Its function checks that.
  TypeSet element;

  bool has(Trait trait) const { return (traits >> static_cast<unsigned>(trait) & 1) != 0; }

  bool accepts(size_t count) const { return kind == PrimitiveKind::Variadic || count == arity; }

  TypeSet parameter(size_t index) const { return index < arity ? parameters[index] : types::Any; }
};

using Primitives = std::span<const Primitive>;

// For ReturnRows.inc.

struct PrimitiveFunction {
  const char *symbol;
  void (*address)();
};

Primitive makeRow(PrimitiveKind kind, const char *name, PrimitiveFunction function,
                  PrimitiveBehaviour behaviour, TypeSet result,
                  std::initializer_list<TypeSet> parameters);
Primitive makeVariadicRow(const char *name, PrimitiveFunction function,
                          PrimitiveBehaviour behaviour, TypeSet result, TypeSet element);
Primitive makeTypeTestRow(const char *name, TypeSet tested);
Primitive makeControlRow(const char *name, PrimitiveFunction function, PrimitiveBehaviour behaviour,
                         size_t arity);

} // namespace lispc
