// The evaluator's own form of a program: a tree of objects that run themselves.
//
// Each scope has a frame on the heap, so closures and re-entered continuations need no care. A call
// in tail position does not call: it leaves its callee and arguments behind and returns a marker,
// and the entry of the running procedure jumps to that callee.
#pragma once

#include "frontend/core/Core.h"
#include "runtime/control/Call.h"

namespace lispc::evaluator {

struct Frame {
  Frame *parent;
  Slot *slots() { return trailing<Slot>(this); }
};

struct Code {
  virtual Value run(Frame *frame) const = 0;

protected:
  ~Code() = default;
};

using Codes = HeapVector<const Code *>;

struct Clause {
  Arity arity;
  const Code *body;
  /// A signal handler may run before the body.
  bool hasSafePoint = false;
};

struct Place {
  /// How many frames outwards.
  size_t depth;
  size_t index;
};

const Code *makeConstant(Value value);
const Code *makeLocalReference(Place slot, Value name, const Site *site);
const Code *makeGlobalReference(core::Variable &variable, const Site *site);
/// Runs `earlier` in place of `reference` while the variable has no value.
const Code *makeEarlyReference(const core::Global &global, const Code *reference,
                               const Code *earlier);
const Code *makeLocalStore(Place slot, const Code *value);
const Code *makeGlobalStore(core::Global &global, const Code *value);
const Code *makeIf(const Code *test, const Code *consequent, const Code *alternative);
const Code *makeLet(Codes values, const Code *body);
/// With variables, it makes a frame in which they are unbound.
const Code *makeBody(size_t variableCount, Codes statements);
const Code *makeLambda(ProcedureInfo info, HeapVector<Clause> clauses);
/// The first operand is the procedure.
const Code *makeCall(Codes operands, const Site *site, bool isTail);
const Code *makePrimitiveCall(const Primitive &primitive, Value who, Codes operands,
                              const Site *site);

/// The value of a global variable that has none yet: computed on demand, or an error.
Value initializeGlobal(core::Variable &variable);

/// Called when the count of calls runs out. It fails, or allows more.
void onCallsExhausted();

} // namespace lispc::evaluator
