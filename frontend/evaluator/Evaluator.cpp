#include "frontend/evaluator/Evaluator.h"

#include "frontend/core/Counterparts.h"
#include "frontend/evaluator/Code.h"
#include "frontend/source/BuildContext.h"
#include "frontend/source/Diagnostics.h"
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

using core::Expression;
using core::Kind;

/// The limit on calls while code runs at compile time. Zero at other times.
int64_t compileTimeSteps = 0;
/// Unwinding all of the stack from a macro that recurs without end would take many seconds.
constexpr ptrdiff_t compileTimeStackBytes = 128 << 20;
volatile std::sig_atomic_t isInterrupted = 0;

HeapVector<core::Global *> &computedAtCompileTime() {
  static HeapVector<core::Global *> globals;
  return globals;
}

/// Turns core forms into Code, giving each local variable a slot.
class Translator {
public:
  const Code *translate(const Expression &expression, bool isTail) {
    switch (expression.kind) {
    case Kind::Constant:
      return makeConstant(expression.value);
    case Kind::Reference:
      return translateReference(expression);
    case Kind::Assignment:
    case Kind::Definition:
      return translateStore(expression);
    case Kind::If:
      return makeIf(translate(expression.test(), false), translate(expression.consequent(), isTail),
                    translate(expression.alternative(), isTail));
    case Kind::Lambda:
      return translateLambda(expression);
    case Kind::Let:
      return translateLet(expression, isTail);
    case Kind::Body:
      return translateBody(expression, isTail);
    case Kind::Call:
      return makeCall(translateAll(expression.operands),
                      isTail && continuesLoop(expression) ? nullptr : siteOf(expression), isTail);
    case Kind::PrimitiveCall:
      return translatePrimitiveCall(expression, isTail);
    case Kind::Clause:
      break;
    }
    std::abort();
  }

private:
  const Site *siteOf(const Expression &expression) const {
    return makeSite(expression.location, procedure);
  }

  /// Such a call is a branch in compiled code, so it has no place in a backtrace.
  bool continuesLoop(const Expression &call) const {
    const auto loop = loops.find(call.callee().variable);
    return loop != loops.end() && clauseFor(*loop->second, call.arguments().size()) != nullptr;
  }

  Codes translateAll(std::span<Expression *const> expressions) {
    Codes codes;
    for (const Expression *expression : expressions)
      codes.push_back(translate(*expression, false));
    return codes;
  }

  void openFrame(const core::Variables &variables) {
    ++depth;
    for (size_t index = 0; index < variables.size(); ++index)
      places[variables[index]] = {depth, index};
  }

  const Code *translateInFrame(const Expression &binder, bool isTail) {
    openFrame(binder.variables);
    const Code *body = translate(binder.body(), isTail);
    --depth;
    return body;
  }

  Place slotOf(const Expression &use) const {
    static constexpr DiagnosticKind notYetBound{
        "run-time-variable", "the local variable '{}' has no value while a macro runs"};
    const auto place = places.find(use.variable);
    if (place == places.end())
      raiseCompileError(use.location, notYetBound, {use.variable->name});
    return {depth - place->second.depth, place->second.index};
  }

  const Code *translateReference(const Expression &reference) const {
    core::Variable &variable = *reference.variable;
    if (variable.global == nullptr)
      return makeLocalReference(slotOf(reference), variable.name, siteOf(reference));
    if (isTrue(variable.global->getter))
      return makeCall({makeConstant(variable.global->getter)}, siteOf(reference), false);
    const Code *code = makeGlobalReference(variable, siteOf(reference));
    if (reference.earlierMeaning() == nullptr)
      return code;
    return makeEarlyReference(*variable.global, code,
                              translateReference(*reference.earlierMeaning()));
  }

  const Code *translateStore(const Expression &store) {
    if (store.stored().isLoop && !store.variable->isAssigned)
      loops[store.variable] = &store.stored();
    const Code *value = translate(store.stored(), false);
    core::Global *global = store.variable->global;
    if (global == nullptr)
      return makeLocalStore(slotOf(store), value);
    if (isTrue(global->setter))
      return makeCall({makeConstant(global->setter), value}, siteOf(store), false);
    global->prepareToChange();
    return makeGlobalStore(*global, value);
  }

  const Code *translateLambda(const Expression &lambda) {
    const std::string_view own = core::procedureName(lambda);
    const std::string_view outer = std::exchange(procedure, lambda.isLoop ? procedure : own);
    HeapVector<Clause> clauses;
    // Only the user's procedures get safe points, since the library cannot cope with an error at
    // any call. Code that was passed to `eval` has no location, and is the user's.
    const bool isUsers = isInUserCode(lambda.location) || !lambda.location;
    for (const Expression *clause : lambda.clauses())
      clauses.push_back({clause->arity(), translateInFrame(*clause, true), isUsers});
    const char *name = isTrue(lambda.value) ? copyToHeap(own).data() : "";
    procedure = outer;
    return makeLambda({name, arityMask(lambda)}, std::move(clauses));
  }

  const Code *translateLet(const Expression &let, bool isTail) {
    Codes values = translateAll(let.initialValues());
    return makeLet(std::move(values), translateInFrame(let, isTail));
  }

  const Code *translateBody(const Expression &body, bool isTail) {
    const size_t outerDepth = depth;
    if (!body.variables.empty())
      openFrame(body.variables);
    Codes statements;
    for (Expression *const &statement : body.statements())
      statements.push_back(
          translate(*statement, isTail && &statement == &body.statements().back()));
    depth = outerDepth;
    return makeBody(body.variables.size(), std::move(statements));
  }

  const Code *translatePrimitiveCall(const Expression &call, bool isTail) {
    const Primitive &primitive = *call.primitive;
    if (buildContext != nullptr)
      buildContext->notePrimitive(primitive);
    Codes operands = translateAll(call.arguments());
    if (primitive.kind != PrimitiveKind::Control)
      return makePrimitiveCall(primitive, call.value, std::move(operands), siteOf(call));
    const auto *callee = create<Procedure>(reinterpret_cast<Entry>(primitive.function));
    operands.insert(operands.begin(), makeConstant(Value::of(callee)));
    return makeCall(std::move(operands), siteOf(call), isTail);
  }

  /// For each local variable, the depth of its frame and its index there.
  HeapMap<const core::Variable *, Place> places;
  HeapMap<const core::Variable *, const Expression *> loops;
  size_t depth = 0;
  std::string_view procedure;
};

[[noreturn]] void raiseUnboundName(Value name) {
  const Counterpart *counterpart = findCounterpart(symbolName(name));
  if (counterpart == nullptr)
    raiseError("error", "unbound name:", {name});
  raiseError("error", copyToHeap("unbound name (" + counterpart->advice() + "):"), {name});
}

void throwFailure(std::string_view message, FailureKind kind) {
  mutator.evaluator.runningPrimitive = nullptr;
  Failure failure = Failure::here(message, kind);
  takeFailingCall();
  throw std::move(failure);
}

} // namespace

Value initializeGlobal(core::Variable &variable) {
  const OldObjectsOnly oldObjects;
  core::Global &global = *variable.global;
  if (global.definition() == nullptr)
    raiseUnboundName(variable.name);
  if (!global.isBuiltIn && compileTimeSteps == 0)
    raiseUndefinedVariable(variable.name);
  if (!global.isBuiltIn)
    computedAtCompileTime().push_back(&global);
  global.prepareToChange();
  global.value = evaluate(*global.definition());
  return global.value;
}

void onCallsExhausted() {
  failIfInterrupted();
  mutator.evaluator.callsLeft = INT64_MAX;
  fail("still running after " + std::to_string(compileTimeSteps) +
           " steps; --macro-steps raises that limit",
       FailureKind::OutOfSteps);
}

} // namespace evaluator

using namespace evaluator;

Value makeThunk(core::Expression &expression) {
  const OldObjectsOnly oldObjects;
  const Code *thunk = makeLambda({"", 1}, {{{0, false}, Translator().translate(expression, true)}});
  return thunk->run(nullptr);
}

Value evaluate(core::Expression &expression) { return callProcedure(makeThunk(expression), {}); }

Value runIsolated(const std::function<Value()> &action) {
  Activation root{};
  const DynamicState fresh{.activation = &root};
  const Override state(mutator.dynamicState, fresh);
  const Override failure(mutator.failure.handler, throwFailure);
  return action();
}

Value runAtCompileTime(int64_t steps, const std::function<Value()> &action) {
  const Override limit(compileTimeSteps, steps);
  const Override budget(mutator.evaluator.callsLeft, steps);
  const auto *frame = static_cast<const char *>(__builtin_frame_address(0));
  const Override stack(mutator.stack.limit,
                       frame - std::min(frame - mutator.stack.limit, compileTimeStackBytes));
  return runIsolated([&] {
    static size_t runCount = 0;
    mutator.dynamicState.macroRun = ++runCount;
    return runInNestedSection(action);
  });
}

void forgetCompileTimeValues() {
  for (core::Global *global : std::exchange(computedAtCompileTime(), {}))
    global->value = unbound;
}

void interruptEvaluation() {
  isInterrupted = 1;
  mutator.evaluator.callsLeft = 0;
}

bool isStuckInPrimitive() {
  const Primitive *primitive = mutator.evaluator.runningPrimitive;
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
  mutator.evaluator.runningPrimitive = nullptr;
  mutator.evaluator.callsLeft = INT64_MAX;
}

} // namespace lispc
