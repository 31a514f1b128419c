// The passes over the Lisp IR, each in the file of its name. Pipeline.cpp has their order.
// "The sample" in their comments is the set of programs in docs/performance.md, "Thresholds".
#pragma once

#include "codegen/ir/Walk.h"

namespace lispc::ir {

/// Makes calls of known procedures direct, propagates constants and copies, and folds primitives.
void simplify(Program &program);

/// Marks the functions that run only a few times as cold, if there is enough such code to matter.
void assignHeat(Program &program);

/// As simplify, and copies functions into their callers where that pays.
void inlineCalls(Program &program);

/// Removes what has no effect, splits each Fix into its recursive groups, and counts all uses.
void removeDeadCode(Program &program);

/// Moves each function that has one call into it.
void inlineSingleCalls(Program &program);

/// Takes a procedure parameter that a recursion passes on unchanged out of the recursion.
void hoistStaticArguments(Program &program);

/// Replaces a pair, vector or record that never leaves its variable by one variable for each field.
void replaceAllocations(Program &program);

/// Replaces a rest list, or another short list, that is only taken apart by its elements.
void dissolveLists(Program &program);

/// Makes a call that passes a constant symbol go straight to the branch that the symbol selects.
void splitMethods(Program &program);

/// Moves a procedure that only one branch needs as a value into that branch.
void sinkProcedures(Program &program);

/// Lets `apply` pass its list itself to a known procedure that only reads it.
void applyWithoutCopying(Program &program);

/// Moves arithmetic into the mask that is its only use.
void gatherMasks(Program &program);

/// Turns %call/cc into %call/ec where the continuation cannot outlive its call.
void weakenContinuations(Program &program);

/// Turns recursion in the cdr of a fresh pair into a loop that fills the cdr in.
void buildListsInLoops(Program &program);

/// Makes the calls within a branching recursion test for its base cases themselves.
void peelBaseCases(Program &program);

/// Moves each long branch that ends a loop to a function of its own.
void outlineExits(Program &program);

/// Inlines a small recursive function into itself.
void unrollRecursion(Program &program);

/// Gives each node and variable its Type.
void inferTypes(Program &program);

/// Folds the tests that the types decide, and cuts off code that is never reached.
void pruneByTypes(Program &program);

/// Gives a recursive function a copy for the numeric types that its arguments are likely to have.
void specializeFunctions(Program &program);

/// Turns functions that always return to one place into Labels there.
void contify(Program &program);

/// Turns an escape that stays within one function into a Jump.
void escapeByJumping(Program &program);

/// Marks the variables that are bound only once in a run, and that functions use, as global.
void allocateGlobals(Program &program);

/// Moves each assigned variable that a closure or a continuation could copy into a box.
void boxAssignments(Program &program);

/// Leaves every function without free variables, and at the top of the program.
void convertClosures(Program &program);

/// Cuts a long top level into functions, since LLVM takes more than linear time on each.
void splitTopLevel(Program &program);

/// Cuts long functions into parts, and hot loops out of functions that are not hot.
void cutFunctions(Program &program);

/// Makes cold code call its primitives out of line.
void sharePrimitives(Program &program);

} // namespace lispc::ir
