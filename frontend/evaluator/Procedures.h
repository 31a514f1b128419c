// The instructions that make, call and leave procedures.
#pragma once

#include "frontend/evaluator/Instruction.h"

namespace lispc::evaluator {

const Lambda *makeLambda(ProcedureInfo info, HeapVector<Clause> clauses);

/// For a lambda that captures nothing.
Value makeClosedProcedure(const Lambda &lambda);

/// The subject is a Lambda, and the operands are what it captures.
Value makeClosure(const Instruction *instruction, Frame &frame);

/// The operands are the arguments, then the procedure. If `callsGlobal`, that is the value of the
/// subject instead, which is a GlobalUse.
Handler callHandler(size_t argumentCount, bool callsGlobal, bool isTail);

/// Must come before a call whose arguments, as many as the constant, might not fit this thread's
/// buffer.
Value reserveBuffer(const Instruction *instruction, Frame &frame);

Value returnValue(const Instruction *instruction, Frame &frame);

/// Starts the next turn of a loop, which counts as a call. The constant tells whether a signal
/// handler may run there.
Handler repeatHandler(size_t variableCount);

/// Called when the count of calls runs out. It fails, or allows more.
void onCallsExhausted();

} // namespace lispc::evaluator
