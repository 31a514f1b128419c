#include "frontend/evaluator/Inlining.h"

#include <algorithm>

namespace lispc::evaluator {
namespace {

using core::Expression;
using core::Kind;

/// In expressions. It lets through `cadr`, `even?`, `abs` and their like.
constexpr size_t largestSize = 32;

bool isSmallAndPlain(const Expression &expression, size_t &size) {
  const bool needsSurvey = expression.is(Kind::Lambda) || expression.is(Kind::Assignment) ||
                           expression.is(Kind::Definition);
  return !needsSurvey && ++size <= largestSize &&
         std::ranges::all_of(expression.operands,
                             [&](const Expression *part) { return isSmallAndPlain(*part, size); });
}

} // namespace

const Expression *clauseToInline(const Expression &call) {
  const core::Variable *callee =
      call.callee().is(Kind::Reference) ? call.callee().variable : nullptr;
  if (callee == nullptr || callee->global == nullptr || !callee->global->isBuiltIn)
    return nullptr;
  const Expression *definition = callee->global->definition();
  if (callee->isAssigned || definition == nullptr || !definition->is(Kind::Lambda))
    return nullptr;
  const Expression *clause = clauseFor(*definition, call.arguments().size());
  size_t size = 0;
  return clause != nullptr && !clause->hasRest && isSmallAndPlain(*clause, size) ? clause : nullptr;
}

} // namespace lispc::evaluator
