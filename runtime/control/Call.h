// The convention for calls through a procedure value, shared by compiled and evaluated code.
//
// An Entry takes the procedure, a count word and the first four arguments, which fills the six
// argument registers and lets any entry tail-call any other. Argument i, from the fifth on, waits
// in slot i of the argument buffer, where the callee must collect it before it makes a call of its
// own. The low half of the count word is the number of arguments. The high half names the call
// site, because a tail call leaves no frame in which to find it.
#pragma once

#include "runtime/core/Mutator.h"

#include <initializer_list>
#include <string>

namespace lispc {

inline constexpr unsigned callSiteShift = 32;

constexpr uint32_t argumentCount(uint64_t countWord) { return static_cast<uint32_t>(countWord); }

/// This count asks an entry for the address of its ProcedureInfo, in place of a call.
inline constexpr uint32_t describeRequest = UINT32_MAX;

struct ProcedureInfo {
  /// Empty for an anonymous procedure.
  const char *name;
  /// The union of Arity::mask over its clauses.
  int64_t arityMask;
};

const ProcedureInfo &describeProcedure(Value procedure);

/// Such as "1 or 2 arguments".
std::string describeArity(int64_t arityMask);

/// Must come before more than widestCall values are put in the argument buffer.
void reserveArguments(size_t count);
/// Lets code put that many there at any time, without asking.
void reserveArgumentsForGood(size_t count);

struct ArgumentNeeds {
  /// The most arguments or values that any call passes through the argument buffer.
  size_t widestCall;
  /// The size of Mutator::overflowArguments.
  size_t overflowWords;
};

/// Those of the compiled program.
inline ArgumentNeeds argumentNeeds{};
/// Each thread must call it before it runs compiled code.
void reserveArgumentsForCompiledCode();

/// Calls a procedure from C++. Raises an error if `procedure` is none.
Value callProcedure(Value procedure, std::span<const Value> arguments);
inline Value callProcedure(Value procedure, std::initializer_list<Value> arguments) {
  return callProcedure(procedure, std::span(arguments.begin(), arguments.size()));
}

/// The arguments of one call, wherever they travel. The buffer's first slots are left alone, so
/// multiple values survive a call that passes only a few arguments.
struct Arguments {
  /// Lays `values` out for a call.
  static Arguments from(std::span<const Value> values) {
    Arguments arguments{values.size(), {}};
    if (values.size() > registerArguments)
      reserveArguments(values.size());
    for (size_t index = 0; index < values.size(); ++index)
      arguments[index] = values[index];
    return arguments;
  }

  Value &operator[](size_t index) {
    return index < registerArguments ? registers[index] : mutator->argumentBuffer[index];
  }

  /// Moves those from position `start` on to a fresh list.
  Value listFrom(size_t start);

  size_t count;
  Value registers[registerArguments];
};

/// Arguments::listFrom, for compiled code.
Value collectRestArguments(uint64_t start, uint64_t countWord, Value first, Value second,
                           Value third, Value fourth) asm("lispc_collect_rest");

/// What an entry does with a count that it has no clause for: it answers a describeRequest, and
/// otherwise raises an error.
[[gnu::cold]] Value declineCall(const ProcedureInfo &callee,
                                uint64_t countWord) asm("lispc_decline_call");

[[noreturn, gnu::cold]] void raiseNotProcedure(Value callee) asm("lispc_raise_not_procedure");

} // namespace lispc
