// Type inference, as seen from the whole program.
//
// Everything starts with the empty type, and only grows. A parameter holds the join of all its
// arguments, a function's result that of all its returns, and a field of a record type that of all
// that is stored there. Each function is analysed when a call first reaches it, and again whenever
// something that it has read grows. What is never reached keeps the empty type.
#pragma once

#include "codegen/ir/Ir.h"

#include <deque>
#include <map>

namespace lispc::ir {

/// Groups of places whose contents get no type. Only the hints of what is stored in them are kept.
enum class Pool : uint8_t { Pairs, Vectors, UnknownCalls, Count };

class Solver {
public:
  explicit Solver(Program &program);

  void solve();

  /// The present type of a place. The function being analysed is revisited if that grows.
  Type read(const Type &place);
  /// Returns whether the place grew.
  bool write(Type &place, const Type &type);
  /// Like `write`, but without widening. A variable that is bound once cannot by itself make
  /// inference run for ever.
  void define(Variable &variable, const Type &type);

  Type call(Function &function, std::span<const Type> arguments);
  /// Anything may call the function from now on.
  void escape(Function &function);

  Type readPool(Pool pool);
  void writePool(Pool pool, const Type &type);

  /// The record type is #f where it is not known.
  Type readField(Value recordType, size_t index);
  void writeField(Value recordType, size_t index, const Type &type);

  /// Whether a continuation might define a top-level variable a second time.
  const bool mayReenter;
  const bool mayEvaluate;

private:
  struct State {
    bool isReached = false;
    bool isActive = false;
    bool isQueued = false;
    bool escapes = false;
  };

  void enqueue(Function &function);
  /// What a call through a procedure value may pass for that parameter.
  Type unknownArgument(const Function &clause, size_t index);
  void analyze(Function &function);
  void analyzeUntilItReturns(Function &function);
  void notifyReaders(const Type &place);
  Type &field(Value recordType, size_t index) { return fields[{recordType.bits, index}]; }

  Function &main;
  Function *current = nullptr;
  HeapMap<const Function *, State> states;
  std::deque<Function *> queue;
  HeapMap<const Type *, Functions> readers;
  Type pools[static_cast<size_t>(Pool::Count)];
  std::map<std::pair<uint64_t, size_t>, Type> fields;
};

/// Analyses one function's body under what the solver knows so far. See FunctionInference.cpp.
Type inferBody(Function &function, Solver &solver);

} // namespace lispc::ir
