#include "frontend/foreign/SafePoints.h"

#include "frontend/core/KnownPrimitives.h"

namespace lispc {

void addSafePoints(const core::Expressions &statements) {
  for (core::Expression *statement : statements)
    core::forEachExpression(*statement, [&](core::Expression &clause) {
      if (clause.kind != core::Kind::Clause || !isInUserCode(clause.location))
        return;
      core::Expression *check =
          core::makePrimitiveCall(known().checkCallbacks, {}, clause.location);
      clause.operands = {core::make(core::Kind::Body, clause.location, {check, &clause.body()})};
    });
}

} // namespace lispc
