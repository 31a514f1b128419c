// Runs core forms: macro bodies, `eval`, the REPL and `lispc run --interpret`.
//
// Evaluated procedures are ordinary procedure values, so they and compiled code call each other
// freely, and share errors and continuations.
#pragma once

#include "frontend/core/Core.h"
#include "runtime/control/Failure.h"

#include <string>

namespace lispc {

/// A procedure of no arguments that evaluates the expression.
Value makeThunk(core::Expression &expression);

/// Errors go to the program's handlers, as they do in compiled code.
Value evaluate(core::Expression &expression);

/// Runs Lisp code apart from the handlers and winds of its surroundings. An error that it does not
/// handle itself is thrown as a Failure.
Value runIsolated(const std::function<Value()> &action);

/// As runIsolated, for code that runs while a program is being expanded. It may make at most
/// `steps` calls, and a global variable of that program is computed when it is first needed.
Value runAtCompileTime(int64_t steps, const std::function<Value()> &action);

/// Undoes those computations, so that the program's definitions can run in their proper order.
void forgetCompileTimeValues();

/// Makes the evaluator fail at its next call. Safe in a signal handler.
void interruptEvaluation();

/// That request is lost if it comes while a call is being counted, so it must be repeated until it
/// has had its effect. After that, this does nothing. Safe in a signal handler.
void repeatInterruption();

/// Whether that failure is still to come, and the evaluator is inside a primitive which may be left
/// half done. Safe in a signal handler.
bool isStuckInPrimitive();

/// If an interruption is still waiting for a call, the first of these raises its failure now, and
/// the second drops it.
void failIfInterrupted();
void cancelInterruption();

} // namespace lispc
