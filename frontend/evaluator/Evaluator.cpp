#include "frontend/evaluator/Evaluator.h"

#include "frontend/core/Counterparts.h"
#include "frontend/evaluator/DeadRegisters.h"
#include "frontend/evaluator/Procedures.h"
#include "frontend/evaluator/Translator.h"
#include "frontend/evaluator/Variables.h"
#include "frontend/source/FrontendScope.h"
#include "runtime/control/DeadValues.h"
#include "runtime/control/Error.h"
#include "runtime/control/SavedFrames.h"
#include "runtime/core/Mutator.h"
#include "runtime/core/Objects.h"
#include "runtime/core/Override.h"

#include <algorithm>
#include <csignal>

namespace lispc {
namespace evaluator {
namespace {

/// The limit on calls while code runs at compile time. Zero at other times.
thread_local int64_t compileTimeSteps = 0;
/// Unwinding all of the stack from a macro that recurs without end would take many seconds.
constexpr ptrdiff_t compileTimeStackBytes = 128 << 20;
thread_local volatile std::sig_atomic_t isInterrupted = 0;

HeapVector<core::Global *> &computedAtCompileTime() {
  static HeapVector<core::Global *> globals;
  return globals;
}

[[noreturn]] void raiseUnboundName(Value name) {
  const Counterpart *counterpart = findCounterpart(symbolName(name));
  if (counterpart == nullptr)
    raiseError("error", "unbound name:", {name});
  raiseError("error", copyToHeap("unbound name (" + counterpart->advice() + "):"), {name});
}

void throwFailure(std::string_view message, FailureKind kind) {
  mutator->evaluator.runningPrimitive = nullptr;
  Failure failure = Failure::here(message, kind);
  takeFailingCall();
  throw std::move(failure);
}

} // namespace

Value initializeGlobal(core::Variable &variable) {
  const FrontendScope inFrontend;
  eraseUnusedStack();
  core::Global &global = *variable.global;
  // Another thread may have computed it while this one waited.
  if (const Value value = global.value; value != unbound)
    return value;
  if (global.definition() == nullptr)
    raiseUnboundName(variable.name);
  if (!global.isBuiltIn && compileTimeSteps == 0)
    raiseUndefinedVariable(variable.name);
  if (!global.isBuiltIn)
    computedAtCompileTime().push_back(&global);
  global.prepareToChange();
  const Value value = evaluate(*global.definition());
  global.value = value;
  return value;
}

void onCallsExhausted() {
  // What a lock guards may be half changed, so a later call fails instead.
  if (mutator->locks.count > mutator->locks.keptByErrors)
    return;
  failIfInterrupted();
  mutator->evaluator.callsLeft = INT64_MAX;
  fail("still running after " + std::to_string(compileTimeSteps) +
           " steps; --macro-steps raises that limit",
       FailureKind::OutOfSteps);
}

} // namespace evaluator

using namespace evaluator;

Value makeThunk(core::Expression &expression) {
  const FrontendScope inFrontend;
  eraseUnusedStack();
  if (eraseDeadRegisters == nullptr)
    eraseDeadRegisters = clearDeadRegisters;
  return makeClosedProcedure(translateThunk(expression));
}

Value evaluate(core::Expression &expression) { return callProcedure(makeThunk(expression), {}); }

Value runIsolated(const std::function<Value()> &action) {
  Activation root{};
  const DynamicState fresh{.activation = &root};
  const Override state(mutator->dynamicState, fresh);
  const Override failure(mutator->failure.handler, throwFailure);
  const Override kept(mutator->locks.keptByErrors, mutator->locks.count);
  return action();
}

Value runAtCompileTime(int64_t steps, const std::function<Value()> &action) {
  const Override limit(compileTimeSteps, steps);
  const Override budget(mutator->evaluator.callsLeft, steps);
  const auto *frame = static_cast<const char *>(__builtin_frame_address(0));
  const Override stack(mutator->stack.limit,
                       frame - std::min(frame - mutator->stack.limit, compileTimeStackBytes));
  return runIsolated([&] {
    static uint32_t runCount = 0;
    mutator->dynamicState.macroRun = ++runCount;
    return runInNestedSection(action);
  });
}

void forgetCompileTimeValues() {
  for (core::Global *global : std::exchange(computedAtCompileTime(), {}))
    global->value = unbound;
}

void interruptEvaluation() {
  isInterrupted = 1;
  mutator->evaluator.callsLeft = 0;
}

void repeatInterruption() {
  if (isInterrupted != 0)
    mutator->evaluator.callsLeft = 0;
}

bool isStuckInPrimitive() {
  const Primitive *primitive = mutator->evaluator.runningPrimitive;
  if (isInterrupted == 0 || primitive == nullptr)
    return false;
  // A primitive that writes may be abandoned unless it works on a table: a half-filled vector is
  // still valid, but a half-rebuilt table is corrupt.
  if (primitive->effect == Effect::Writes)
    return std::ranges::count(primitive->parameters, types::Table) == 0;
  return primitive->effect < Effect::Writes;
}

void failIfInterrupted() {
  if (isInterrupted == 0)
    return;
  cancelInterruption();
  fail("interrupted");
}

void cancelInterruption() {
  isInterrupted = 0;
  mutator->evaluator.runningPrimitive = nullptr;
  mutator->evaluator.callsLeft = INT64_MAX;
}

} // namespace lispc
