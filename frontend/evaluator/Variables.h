// The instructions that move values between registers, boxes, closures and global variables.
#pragma once

#include "frontend/evaluator/Instruction.h"

namespace lispc::evaluator {

/// The subject of an instruction that reads a global variable.
struct GlobalUse {
  core::Global &global;
  core::Variable &variable;
  const Site *site;
};

/// The value of a global variable that has none yet: computed on demand, or an error.
Value initializeGlobal(core::Variable &variable);

Value loadConstant(const Instruction *instruction, Frame &frame);
Value copyRegister(const Instruction *instruction, Frame &frame);
/// The operand is the closure, and the constant the index of the value.
Value loadCaptured(const Instruction *instruction, Frame &frame);

/// Puts the operand in a new box.
Value wrapInBox(const Instruction *instruction, Frame &frame);
/// The constant is the variable's name, for the error if it has no value yet.
Value loadFromBox(const Instruction *instruction, Frame &frame);
/// The operands are the box and the value.
Value storeInBox(const Instruction *instruction, Frame &frame);

Value loadGlobal(const Instruction *instruction, Frame &frame);
/// The subject is a core::Global.
Value storeGlobal(const Instruction *instruction, Frame &frame);
/// Branches on whether the name of that subject still has the meaning from before its definition.
Value testEarlierMeaning(const Instruction *instruction, Frame &frame);

Value jump(const Instruction *instruction, Frame &frame);
Value testRegister(const Instruction *instruction, Frame &frame);

} // namespace lispc::evaluator
