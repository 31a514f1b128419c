// Checks that a program is in the form that the passes so far should have left it in.
#pragma once

#include "codegen/ir/Ir.h"

#include <optional>

namespace lispc::ir {

/// What the IR may hold between some passes, and not between others. A set of them is Features.
enum Feature : uint8_t {
  /// A function inside another one, a Procedure, and a variable that another function binds.
  NestedFunctions = 1 << 0,
  /// Closure, Captured, Dispatch, and the functions beside `main`.
  Closures = 1 << 1,
  /// Labels and Jump.
  Jumps = 1 << 2,
  GlobalVariables = 1 << 3,
  /// An assigned local variable that a closure or a continuation could copy.
  CopiedAssignments = 1 << 4,
  /// A count of uses, in a Variable or a Function, that no longer matches the code.
  StaleCounts = 1 << 5,
  /// A place for a raw double that may get another value, since its type is from an earlier stage.
  StaleTypes = 1 << 6,
};

using Features = unsigned;

/// The first breach of the rules in Ir.h, or the first feature that is not allowed, if there is
/// one.
std::optional<std::string> verify(const Program &program, Features allowed);

/// True in a build with assertions, and wherever LISPC_VERIFY is set.
bool verifiesEveryStage();

} // namespace lispc::ir
