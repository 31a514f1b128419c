#include "frontend/evaluator/Code.h"

#include "frontend/core/PrimitiveTable.h"
#include "runtime/control/Error.h"
#include "runtime/control/Failure.h"
#include "runtime/core/Mutator.h"
#include "runtime/core/Objects.h"
#include "runtime/foreign/CallbackState.h"
#include "runtime/primitives/Functions.h"

#include <algorithm>
#include <alloca.h>

namespace lispc::evaluator {

namespace {

/// The marker of a tail call. No expression has this value.
constexpr Value tailCallPending = unbound;

void enterSite(const Site *site) {
  mutator.dynamicState.activation->site = site;
  mutator.dynamicState.activation->tailSite = nullptr;
}

Frame *makeFrame(Frame *parent, size_t slotCount) {
  return new (allocate(sizeof(Frame) + slotCount * sizeof(Value))) Frame{parent};
}

Slot &slotIn(Frame *frame, Place slot) {
  for (size_t depth = slot.depth; depth > 0; --depth)
    frame = frame->parent;
  return frame->slots()[slot.index];
}

/// Evaluates the operands onto the stack, where a continuation saves them, and passes them on.
template <class Receiver> Value withValues(const Codes &operands, Frame *frame, Receiver receive) {
  auto *values = static_cast<Value *>(alloca((operands.size() + 1) * sizeof(Value)));
  for (size_t index = 0; index < operands.size(); ++index)
    values[index] = operands[index]->run(frame);
  return receive(std::span<const Value>(values, operands.size()));
}

/// Wraps a function of the frame, and what it captures, as Code.
template <class Function> const Code *makeCode(Function function) {
  struct Wrapper final : Code {
    explicit Wrapper(Function function) : function(std::move(function)) {}
    Value run(Frame *frame) const override { return function(frame); }
    Function function;
  };
  return create<Wrapper>(std::move(function));
}

struct Lambda {
  ProcedureInfo info;
  HeapVector<Clause> clauses;
};

struct Closure : Procedure {
  const Lambda *lambda;
  Frame *frame;
};

/// Null if none fits.
const Clause *selectClause(const Lambda &lambda, uint32_t count) {
  for (const Clause &clause : lambda.clauses)
    if (clause.arity.accepts(count))
      return count != describeRequest ? &clause : nullptr;
  return nullptr;
}

Frame *bindArguments(Arity arity, Frame *parent, Arguments arguments) {
  Frame *frame = makeFrame(parent, arity.parameterCount());
  for (size_t index = 0; index < arity.required; ++index)
    frame->slots()[index] = arguments[index];
  if (arity.hasRest)
    frame->slots()[arity.required] = arguments.listFrom(arity.required);
  return frame;
}

[[gnu::noinline]] Value runClause(const Clause &clause, Frame *frame) {
  if (__builtin_frame_address(0) < mutator.stack.limit)
    failByStackOverflow();
  mutator.evaluator.callsLeft = mutator.evaluator.callsLeft - 1;
  if (mutator.evaluator.callsLeft < 0)
    onCallsExhausted();
  if (callbacksNeedAttention.load(std::memory_order_relaxed) && clause.hasSafePoint)
    primitives::checkCallbacks();
  Activation activation{mutator.dynamicState.activation};
  mutator.dynamicState.activation = &activation;
  const Value result = clause.body->run(frame);
  mutator.dynamicState.activation = activation.caller;
  if (result == tailCallPending && activation.site != nullptr && activation.caller != nullptr)
    activation.caller->tailSite = activation.site;
  return result;
}

Value enterClosure(Value self, uint64_t countWord, Value first, Value second, Value third,
                   Value fourth) {
  const auto &closure = self.as<Closure>();
  const Clause *clause = selectClause(*closure.lambda, argumentCount(countWord));
  if (clause == nullptr)
    return declineCall(closure.lambda->info, countWord);
  const Arguments arguments{argumentCount(countWord), {first, second, third, fourth}};
  const Value result = runClause(*clause, bindArguments(clause->arity, closure.frame, arguments));
  if (result != tailCallPending)
    return result;
  const Value callee = mutator.evaluator.pendingCallee;
  const Value *next = mutator.evaluator.pendingArguments;
  [[clang::musttail]] return callee.as<Procedure>().entry(callee, mutator.evaluator.pendingCount,
                                                          next[0], next[1], next[2], next[3]);
}

Value requestTailCall(Value callee, std::span<const Value> arguments) {
  if (!callee.is<Procedure>())
    raiseNotProcedure(callee);
  mutator.evaluator.pendingCallee = callee;
  mutator.evaluator.pendingCount = arguments.size();
  std::ranges::copy(Arguments::from(arguments).registers, mutator.evaluator.pendingArguments);
  return tailCallPending;
}

void checkArguments(const Primitive &primitive, Value who, std::span<const Value> arguments) {
  for (size_t index = 0; index < primitive.arity; ++index) {
    const TypeSet expected = primitive.parameters[index];
    if (expected != types::Any && !hasType(arguments[index], expected))
      raiseWrongType(symbolName(who), describe(expected), arguments[index]);
  }
}

} // namespace

const Code *makeConstant(Value value) {
  return makeCode([value](Frame * /*frame*/) { return value; });
}

const Code *makeLocalReference(Place slot, Value name, const Site *site) {
  return makeCode([=](Frame *frame) {
    const Value value = slotIn(frame, slot);
    if (value != unbound)
      return value;
    enterSite(site);
    raiseUndefinedVariable(name);
  });
}

const Code *makeGlobalReference(core::Variable &variable, const Site *site) {
  return makeCode([&variable, global = variable.global, site](Frame * /*frame*/) {
    if (global->value != unbound)
      return Value(global->value);
    enterSite(site);
    return initializeGlobal(variable);
  });
}

const Code *makeEarlyReference(const core::Global &global, const Code *reference,
                               const Code *earlier) {
  return makeCode([&global, reference, earlier](Frame *frame) {
    if (global.value != unbound)
      return Value(global.value);
    // While a macro runs, the program's definitions are computed on demand.
    return (mutator.dynamicState.macroRun != 0 ? reference : earlier)->run(frame);
  });
}

const Code *makeLocalStore(Place slot, const Code *value) {
  return makeCode([=](Frame *frame) {
    slotIn(frame, slot) = value->run(frame);
    return unspecified;
  });
}

const Code *makeGlobalStore(core::Global &global, const Code *value) {
  return makeCode([&global, value](Frame *frame) {
    global.value = value->run(frame);
    return unspecified;
  });
}

const Code *makeIf(const Code *test, const Code *consequent, const Code *alternative) {
  return makeCode([=](Frame *frame) {
    return (isTrue(test->run(frame)) ? consequent : alternative)->run(frame);
  });
}

const Code *makeLet(Codes values, const Code *body) {
  return makeCode([values = std::move(values), body](Frame *frame) {
    return withValues(values, frame, [&](std::span<const Value> bound) {
      Frame *inner = makeFrame(frame, bound.size());
      std::ranges::copy(bound, inner->slots());
      return body->run(inner);
    });
  });
}

const Code *makeBody(size_t variableCount, Codes statements) {
  return makeCode([variableCount, statements = std::move(statements)](Frame *frame) {
    if (variableCount > 0) {
      frame = makeFrame(frame, variableCount);
      std::fill_n(frame->slots(), variableCount, unbound);
    }
    Value result = unspecified;
    for (size_t index = 0; index < statements.size(); ++index)
      result = statements[index]->run(frame);
    return result;
  });
}

const Code *makeLambda(ProcedureInfo info, HeapVector<Clause> clauses) {
  const Lambda *lambda = create<Lambda>(info, std::move(clauses));
  return makeCode([lambda](Frame *frame) {
    return Value::of(create<Closure>(Procedure{enterClosure}, lambda, frame));
  });
}

const Code *makeCall(Codes operands, const Site *site, bool isTail) {
  return makeCode([operands = std::move(operands), site, isTail](Frame *frame) {
    return withValues(operands, frame, [&](std::span<const Value> values) {
      enterSite(site);
      return isTail ? requestTailCall(values[0], values.subspan(1))
                    : callProcedure(values[0], values.subspan(1));
    });
  });
}

const Code *makePrimitiveCall(const Primitive &primitive, Value who, Codes operands,
                              const Site *site) {
  return makeCode([&primitive, who, operands = std::move(operands), site](Frame *frame) {
    return withValues(operands, frame, [&](std::span<const Value> arguments) {
      enterSite(site);
      checkArguments(primitive, who, arguments);
      mutator.evaluator.runningPrimitive = &primitive;
      const Value result = applyPrimitive(primitive, arguments);
      mutator.evaluator.runningPrimitive = nullptr;
      return result;
    });
  });
}

} // namespace lispc::evaluator
