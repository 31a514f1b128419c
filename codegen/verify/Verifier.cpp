#include "codegen/verify/Checks.h"
#include "runtime/core/Objects.h"

#include <cstdlib>

namespace lispc::ir {

void verifier::require(bool condition, const char *rule, Value name) {
  if (!condition)
    throw Breach{rule + (name.is<Symbol>() ? ": " + std::string(symbolName(name)) : "")};
}

std::optional<std::string> verify(const Program &program, Features allowed) {
  try {
    verifier::checkScopes(program);
    verifier::checkArities(program);
    verifier::checkFeatures(program, allowed);
    if ((allowed & StaleCounts) == 0)
      verifier::checkCounts(program);
    if ((allowed & StaleTypes) == 0)
      verifier::checkRepresentations(program);
  } catch (const verifier::Breach &breach) {
    return breach.message;
  }
  return std::nullopt;
}

bool verifiesEveryStage() {
#ifdef NDEBUG
  return std::getenv("LISPC_VERIFY") != nullptr;
#else
  return true;
#endif
}

} // namespace lispc::ir
