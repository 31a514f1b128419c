#include "frontend/foreign/SafePoints.h"

#include "frontend/core/PrimitiveTable.h"

namespace lispc {

void addSafePoints(const core::Expressions &statements) {
  const Primitive &check = primitiveNamed("%check-callbacks");
  for (core::Expression *statement : statements)
    core::forEachExpression(*statement, [&](core::Expression &clause) {
      if (clause.kind != core::Kind::Clause || !isInUserCode(clause.location))
        return;
      core::Expression *&body = clause.operands[0];
      body = core::make(core::Kind::Body, clause.location,
                        {core::makePrimitiveCall(check, {}, clause.location), body});
    });
}

} // namespace lispc
