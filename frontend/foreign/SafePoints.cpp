#include "frontend/foreign/SafePoints.h"

#include "frontend/core/KnownPrimitives.h"

namespace lispc {

void addSafePoints(const core::Expressions &statements) {
  for (core::Expression *statement : statements)
    core::forEachExpression(*statement, [&](core::Expression &clause) {
      if (clause.kind != core::Kind::Clause || !isInUserCode(clause.location))
        return;
      core::Expression *&body = clause.operands[0];
      body =
          core::make(core::Kind::Body, clause.location,
                     {core::makePrimitiveCall(known().checkCallbacks, {}, clause.location), body});
    });
}

} // namespace lispc
