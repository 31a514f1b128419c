// Collects the instructions of one clause, and hands out its registers and labels.
#pragma once

#include "frontend/evaluator/Instruction.h"

namespace lispc::evaluator {

using Label = int32_t;
using Registers = std::vector<Register>;

class Assembler {
public:
  void add(Instruction instruction, std::span<const Register> operands = {});
  void add(const Instruction &instruction, std::initializer_list<Register> operands) {
    add(instruction, std::span(operands.begin(), operands.size()));
  }
  void addJump(Label target);

  Label makeLabel();
  /// The label stands for the next instruction that is added.
  void place(Label label);

  Register takeRegister();

  /// The registers that are taken while one lives are free again afterwards.
  class RegisterScope {
  public:
    explicit RegisterScope(Assembler &assembler) : next(assembler.nextRegister), saved(next) {}
    RegisterScope(const RegisterScope &) = delete;
    ~RegisterScope() { next = saved; }

  private:
    Register &next;
    Register saved;
  };

  Clause finish(Arity arity, bool hasSafePoint) const;

private:
  /// The position of a label, or of where the jumps from there lead.
  size_t destinationOf(Label label) const;

  HeapVector<Instruction> code;
  std::vector<size_t> labelPositions;
  Register nextRegister = firstParameter;
  Register registerCount = firstParameter;
};

} // namespace lispc::evaluator
