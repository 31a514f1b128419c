// Only a procedure's entry has a frame of C++'s. A call instruction jumps to its callee, which so
// returns to that entry, and the entry goes on with the instruction after the call. An instruction
// that leaves the procedure says so by clearing the activation's instruction.
#include "frontend/evaluator/Procedures.h"

#include "frontend/evaluator/Variables.h"
#include "runtime/control/Failure.h"
#include "runtime/core/YoungSpace.h"
#include "runtime/foreign/CallbackState.h"
#include "runtime/primitives/Functions.h"
#include "runtime/targets/Frames.h"
#include "runtime/threads/SafePoints.h"

#include <alloca.h>

namespace lispc::evaluator {
namespace {

/// Returned in place of a result when a tail call waits in the mutator. No expression has this
/// value.
constexpr Value tailCallPending = unbound;

using RegisterArguments = std::array<Value, registerArguments>;

bool countCall() {
  const int64_t left = mutator->evaluator.callsLeft - 1;
  mutator->evaluator.callsLeft = left;
  return left >= 0 && attention.load(std::memory_order_relaxed) == 0;
}

/// After countCall has said no.
[[gnu::noinline]] void attendToLimitsAndSignals(bool hasSafePoint) {
  if (mutator->evaluator.callsLeft < 0)
    onCallsExhausted();
  attendToThreads();
  if (hasSafePoint)
    primitives::checkCallbacks();
}

[[gnu::noinline]] void prepareSlowly(Frame &frame, const Clause &clause) {
  for (size_t index = registerArguments; index < clause.arity.parameterCount(); ++index)
    frame[firstParameter + index] = std::exchange(mutator->argumentBuffer[index], fixnum(0));
  attendToLimitsAndSignals(clause.hasSafePoint);
}

/// An Entry, but for its second argument, which is the address of a Clause. Each parameter has its
/// argument.
[[gnu::noinline]] Value enterClause(Value self, uint64_t clauseAddress, Value first, Value second,
                                    Value third, Value fourth) {
  const Clause &clause = *reinterpret_cast<const Clause *>(clauseAddress);
  const size_t bytes = sizeof(Frame) + clause.registerCount * sizeof(Value);
  char *const base = static_cast<char *>(__builtin_frame_address(0));
  if (base - bytes < mutator->stack.limit) [[unlikely]]
    failByStackOverflow();
  Frame &frame = *static_cast<Frame *>(alloca(bytes));
  frame.registerCount = clause.registerCount;
  frame[closureRegister] = self;
  std::ranges::copy(RegisterArguments{first, second, third, fourth}, &frame[firstParameter]);
  if (!countCall() || clause.arity.parameterCount() > registerArguments) [[unlikely]]
    prepareSlowly(frame, clause);
  frame.activation.caller = std::exchange(mutator->dynamicState.activation, &frame.activation);
  frame.activation.returnSlot = targets::own::ownReturnSlot();

  Value result = clause.code->run(clause.code, frame);
  while (const Instruction *call = frame.instruction()) {
    frame[call->result] = result;
    result = call[1].run(call + 1, frame);
  }
  mutator->dynamicState.activation = frame.activation.caller;
  if (result != tailCallPending)
    return result;
  const EvaluatorState &state = mutator->evaluator;
  const Value *next = state.pendingArguments;
  [[clang::musttail]] return state.pendingCallee.as<Procedure>().entry(
      state.pendingCallee, state.pendingCount, next[0], next[1], next[2], next[3]);
}

/// Null if none fits.
const Clause *selectClause(const Lambda &lambda, uint32_t count) {
  for (const Clause &clause : lambda.clauses)
    if (clause.arity.accepts(count))
      return count != describeRequest ? &clause : nullptr;
  return nullptr;
}

[[gnu::noinline]] Value enterAnyClause(Value self, uint64_t countWord, Value first, Value second,
                                       Value third, Value fourth) {
  const Lambda &lambda = *self.as<Closure>().lambda;
  const Clause *clause = selectClause(lambda, argumentCount(countWord));
  if (clause == nullptr)
    return declineCall(lambda.info, countWord);
  Arguments arguments{argumentCount(countWord), {first, second, third, fourth}};
  if (clause->arity.hasRest && clause->arity.required >= mutator->argumentsInUse)
    reserveArguments(clause->arity.parameterCount());
  if (clause->arity.hasRest)
    arguments[clause->arity.required] = arguments.listFrom(clause->arity.required);
  [[clang::musttail]] return enterClause(self, reinterpret_cast<uint64_t>(clause), arguments[0],
                                         arguments[1], arguments[2], arguments[3]);
}

Value enterClosure(Value self, uint64_t countWord, Value first, Value second, Value third,
                   Value fourth) {
  const Lambda &lambda = *self.as<Closure>().lambda;
  if (argumentCount(countWord) != lambda.usualCount) [[unlikely]]
    [[clang::musttail]] return enterAnyClause(self, countWord, first, second, third, fourth);
  [[clang::musttail]] return enterClause(self, reinterpret_cast<uint64_t>(&lambda.first), first,
                                         second, third, fourth);
}

/// Stands for any number of arguments or variables that has no handler of its own.
constexpr size_t many = registerArguments + 1;

template <size_t Count, bool CallsGlobal> Value calleeOf(const Instruction &call, Frame &frame) {
  if constexpr (CallsGlobal)
    return call.subjectAs<GlobalUse>().global.value;
  else
    return frame[Count == many ? call.operands().back() : call.near[Count]];
}

/// Reads the arguments, and returns how many there are.
template <size_t Count, bool CallsGlobal>
size_t loadArguments(const Instruction &call, Frame &frame, RegisterArguments &arguments) {
  if constexpr (Count == many) {
    const size_t count = call.operandCount - (CallsGlobal ? 0 : 1);
    for (size_t index = 0; index < count; ++index)
      (index < registerArguments ? arguments[index] : mutator->argumentBuffer[index]) =
          frame[call.operands()[index]];
    return count;
  } else {
    for (size_t index = 0; index < Count; ++index)
      arguments[index] = frame[call.near[index]];
    return Count;
  }
}

/// A global variable may only be waiting for its value. The call then starts again.
[[gnu::noinline]] Value refuseCallee(const Instruction *call, Frame &frame) {
  if (call->subject == nullptr) {
    frame.enter(call);
    raiseNotProcedure(frame[call->operands().back()]);
  }
  const GlobalUse &use = call->subjectAs<GlobalUse>();
  // While this instruction runs, and not the call, the arguments do not count as dead.
  const Instruction lookUp{.site = use.site, .flow = Flow::Waits};
  frame.enter(&lookUp);
  const Value callee =
      use.global.value != unbound ? Value(use.global.value) : initializeGlobal(use.variable);
  frame.enter(call);
  if (!callee.is<Procedure>())
    raiseNotProcedure(callee);
  LISPC_GO_TO(call);
}

template <size_t Count, bool CallsGlobal> Value call(const Instruction *instruction, Frame &frame) {
  const Value callee = calleeOf<Count, CallsGlobal>(*instruction, frame);
  if (!callee.template is<Procedure>()) [[unlikely]]
    [[clang::musttail]] return refuseCallee(instruction, frame);
  frame.enter(instruction);
  RegisterArguments arguments{};
  const size_t count = loadArguments<Count, CallsGlobal>(*instruction, frame, arguments);
  return callee.template as<Procedure>().entry(callee, count, arguments[0], arguments[1],
                                               arguments[2], arguments[3]);
}

/// The clause that can run in this frame in place of its present procedure, or null.
const Clause *clauseThatFits(Value callee, size_t count, const Frame &frame) {
  if (callee.as<Procedure>().entry != enterClosure)
    return nullptr;
  const Lambda &lambda = *callee.as<Closure>().lambda;
  const bool fits = lambda.usualCount == count && lambda.first.registerCount <= frame.registerCount;
  return fits ? &lambda.first : nullptr;
}

template <size_t Count, bool CallsGlobal>
Value tailCall(const Instruction *instruction, Frame &frame) {
  const Value callee = calleeOf<Count, CallsGlobal>(*instruction, frame);
  if (!callee.template is<Procedure>()) [[unlikely]]
    [[clang::musttail]] return refuseCallee(instruction, frame);
  if (Activation *caller = frame.activation.caller;
      caller != nullptr && instruction->site != nullptr)
    caller->tailSite = instruction->site;
  RegisterArguments arguments{};
  const size_t count = loadArguments<Count, CallsGlobal>(*instruction, frame, arguments);
  if constexpr (Count != many)
    if (const Clause *clause = clauseThatFits(callee, count, frame); clause && countCall()) {
      frame[closureRegister] = callee;
      std::copy_n(arguments.begin(), Count, &frame[firstParameter]);
      LISPC_GO_TO(clause->code);
    }
  mutator->evaluator.pendingCallee = callee;
  mutator->evaluator.pendingCount = count;
  std::ranges::copy(arguments, mutator->evaluator.pendingArguments);
  frame.activation.instruction = nullptr;
  return tailCallPending;
}

[[gnu::noinline]] Value repeatSlowly(const Instruction *instruction, Frame &frame) {
  frame.enter(instruction);
  attendToLimitsAndSignals(isTrue(instruction->constant));
  // The operands of a jump with many are never the loop's own variables.
  RegisterArguments few{};
  const std::span<const Register> operands = instruction->operands();
  for (size_t index = 0; index < operands.size(); ++index)
    (operands.size() < many ? few[index] : frame[instruction->result + index]) =
        frame[operands[index]];
  if (operands.size() < many)
    std::copy_n(few.begin(), operands.size(), &frame[instruction->result]);
  LISPC_GO_TO(instruction->at(instruction->yes));
}

template <size_t Count> Value repeat(const Instruction *instruction, Frame &frame) {
  if (!countCall()) [[unlikely]]
    [[clang::musttail]] return repeatSlowly(instruction, frame);
  Value *variables = &frame[instruction->result];
  if constexpr (Count == many) {
    for (const Register operand : instruction->operands())
      *variables++ = frame[operand];
  } else {
    RegisterArguments values{};
    loadArguments<Count, true>(*instruction, frame, values);
    std::copy_n(values.begin(), Count, variables);
  }
  LISPC_GO_TO(instruction->at(instruction->yes));
}

template <size_t Count> Handler callHandlerFor(bool callsGlobal, bool isTail) {
  if (isTail)
    return callsGlobal ? tailCall<Count, true> : tailCall<Count, false>;
  return callsGlobal ? call<Count, true> : call<Count, false>;
}

} // namespace

const Lambda *makeLambda(ProcedureInfo info, HeapVector<Clause> clauses) {
  for (Clause &clause : clauses) {
    // An entry stores all the arguments that travel in registers, whether it takes them or not.
    clause.registerCount =
        std::max<uint32_t>(clause.registerCount, firstParameter + registerArguments);
    // Otherwise the frame would be padded with a word that is never cleared.
    clause.registerCount += (sizeof(Frame) / wordBytes + clause.registerCount) % 2;
  }
  const bool hasUsualCount = !clauses.empty() && !clauses.front().arity.hasRest;
  const Clause first = hasUsualCount ? clauses.front() : Clause{};
  return create<Lambda>(first, hasUsualCount ? first.arity.required : UINT64_MAX, info,
                        std::move(clauses));
}

Value makeClosedProcedure(const Lambda &lambda) {
  return Value::of(create<Closure>(Procedure{enterClosure}, &lambda));
}

Value makeClosure(const Instruction *instruction, Frame &frame) {
  constexpr size_t headerWords = sizeof(Closure) / wordBytes;
  const std::span<const Register> captured = instruction->operands();
  frame.enter(instruction);
  Value *words = allocateWordsOfAnyCount(headerWords + captured.size());
  const auto *closure = new (words) Closure{{enterClosure}, &instruction->subjectAs<Lambda>()};
  for (size_t index = 0; index < captured.size(); ++index)
    words[headerWords + index] = frame[captured[index]];
  if ((headerWords + captured.size()) * wordBytes > largestCellBytes)
    rememberYoungValues({words + headerWords, captured.size()});
  frame[instruction->result] = Value::of(closure);
  LISPC_GO_TO(instruction + 1);
}

Handler callHandler(size_t argumentCount, bool callsGlobal, bool isTail) {
  constexpr Handler (*byCount[])(bool, bool) = {callHandlerFor<0>, callHandlerFor<1>,
                                                callHandlerFor<2>, callHandlerFor<3>,
                                                callHandlerFor<4>, callHandlerFor<many>};
  return byCount[std::min(argumentCount, many)](callsGlobal, isTail);
}

Value reserveBuffer(const Instruction *instruction, Frame &frame) {
  frame.enter(instruction);
  reserveArgumentsForGood(toIndex(instruction->constant));
  LISPC_GO_TO(instruction + 1);
}

Value returnValue(const Instruction *instruction, Frame &frame) {
  frame.activation.instruction = nullptr;
  return frame[instruction->near[0]];
}

Handler repeatHandler(size_t variableCount) {
  constexpr Handler byCount[] = {repeat<0>, repeat<1>, repeat<2>,
                                 repeat<3>, repeat<4>, repeat<many>};
  return byCount[std::min(variableCount, many)];
}

} // namespace lispc::evaluator
