// The parts of the verifier. Each may rely on those before it.
#pragma once

#include "codegen/ir/Walk.h"
#include "codegen/verify/Verifier.h"

namespace lispc::ir::verifier {

struct Breach {
  std::string message;
};

/// Throws a Breach unless the condition holds. `name` is that of the variable or function at fault.
void require(bool condition, const char *rule, Value name = unspecified);

/// Each name is bound once and used in its scope, and each form stands where it may.
void checkScopes(const Program &program);
/// Each call, jump and closure has as many operands as its target takes.
void checkArities(const Program &program);
void checkFeatures(const Program &program, Features allowed);
void checkCounts(const Program &program);
/// A raw double never meets a place for a tagged word, nor the other way round.
void checkRepresentations(const Program &program);

/// Calls `visit` on every function, label and clause.
template <class Visit> void forEachFunction(const Program &program, Visit visit) {
  for (Function *function : program.outermostFunctions())
    visit(*function);
  forEachNode(program, [&](const Node &node) {
    for (Function *function : node.definedFunctions())
      visit(*function);
  });
}

} // namespace lispc::ir::verifier
