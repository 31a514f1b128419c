#include "frontend/evaluator/Assembler.h"

#include "frontend/evaluator/Variables.h"

#include <algorithm>

namespace lispc::evaluator {

void Assembler::add(Instruction instruction, std::span<const Register> operands) {
  Register *storage = instruction.near;
  if (operands.size() > mostNearOperands)
    instruction.far = storage = static_cast<Register *>(allocatePointerFree(operands.size_bytes()));
  std::ranges::copy(operands, storage);
  instruction.operandCount = operands.size();
  code.push_back(instruction);
}

void Assembler::addJump(Label target) { add({.run = jump, .yes = target, .flow = Flow::Jumps}); }

Label Assembler::makeLabel() {
  labelPositions.emplace_back();
  return static_cast<Label>(labelPositions.size() - 1);
}

void Assembler::place(Label label) { labelPositions[label] = code.size(); }

Register Assembler::takeRegister() {
  registerCount = std::max(registerCount, nextRegister + 1);
  return nextRegister++;
}

size_t Assembler::destinationOf(Label label) const {
  // Plain jumps only go forwards, so this ends.
  while (code[labelPositions[label]].run == jump)
    label = code[labelPositions[label]].yes;
  return labelPositions[label];
}

Clause Assembler::finish(Arity arity, bool hasSafePoint) const {
  auto *finished = static_cast<Instruction *>(allocate(code.size() * sizeof(Instruction)));
  for (size_t position = 0; position < code.size(); ++position) {
    Instruction &instruction = *new (&finished[position]) Instruction(code[position]);
    const auto distanceTo = [&](Label label) {
      return static_cast<int32_t>((destinationOf(label) - position) * sizeof(Instruction));
    };
    if (instruction.flow == Flow::Branches)
      instruction.no = distanceTo(instruction.no);
    if (instruction.flow == Flow::Branches || instruction.flow == Flow::Jumps)
      instruction.yes = distanceTo(instruction.yes);
  }
  return {arity, finished, registerCount, hasSafePoint};
}

} // namespace lispc::evaluator
