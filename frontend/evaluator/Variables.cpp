#include "frontend/evaluator/Variables.h"

#include "runtime/control/Error.h"
#include "runtime/core/Objects.h"

namespace lispc::evaluator {
namespace {

[[gnu::noinline]] Value loadGlobalSlowly(const Instruction *instruction, Frame &frame) {
  frame.enter(instruction);
  frame[instruction->result] = initializeGlobal(instruction->subjectAs<GlobalUse>().variable);
  LISPC_GO_TO(instruction + 1);
}

} // namespace

Value loadConstant(const Instruction *instruction, Frame &frame) {
  frame[instruction->result] = instruction->constant;
  LISPC_GO_TO(instruction + 1);
}

Value copyRegister(const Instruction *instruction, Frame &frame) {
  frame[instruction->result] = frame[instruction->near[0]];
  LISPC_GO_TO(instruction + 1);
}

Value loadCaptured(const Instruction *instruction, Frame &frame) {
  const Value *captured = trailing<Value>(&frame[closureRegister].as<Closure>());
  frame[instruction->result] = captured[toIndex(instruction->constant)];
  LISPC_GO_TO(instruction + 1);
}

Value wrapInBox(const Instruction *instruction, Frame &frame) {
  frame.enter(instruction);
  frame[instruction->result] = makeBox(frame[instruction->near[0]]);
  LISPC_GO_TO(instruction + 1);
}

Value loadFromBox(const Instruction *instruction, Frame &frame) {
  const Value value = frame[instruction->near[0]].as<Box>().content;
  if (value == unbound) [[unlikely]] {
    frame.enter(instruction);
    raiseUndefinedVariable(instruction->constant);
  }
  frame[instruction->result] = value;
  LISPC_GO_TO(instruction + 1);
}

Value storeInBox(const Instruction *instruction, Frame &frame) {
  frame[instruction->near[0]].as<Box>().content = frame[instruction->near[1]];
  LISPC_GO_TO(instruction + 1);
}

Value loadGlobal(const Instruction *instruction, Frame &frame) {
  const Value value = instruction->subjectAs<GlobalUse>().global.value;
  if (value == unbound) [[unlikely]]
    [[clang::musttail]] return loadGlobalSlowly(instruction, frame);
  frame[instruction->result] = value;
  LISPC_GO_TO(instruction + 1);
}

Value storeGlobal(const Instruction *instruction, Frame &frame) {
  instruction->subjectAs<core::Global>().value = frame[instruction->near[0]];
  LISPC_GO_TO(instruction + 1);
}

Value testEarlierMeaning(const Instruction *instruction, Frame &frame) {
  // While a macro runs, the program's definitions are computed on demand.
  const bool isEarly = instruction->subjectAs<core::Global>().value == unbound &&
                       mutator->dynamicState.macroRun == 0;
  LISPC_BRANCH(isEarly);
}

Value jump(const Instruction *instruction, Frame &frame) {
  LISPC_GO_TO(instruction->at(instruction->yes));
}

Value testRegister(const Instruction *instruction, Frame &frame) {
  LISPC_BRANCH(isTrue(frame[instruction->near[0]]));
}

} // namespace lispc::evaluator
