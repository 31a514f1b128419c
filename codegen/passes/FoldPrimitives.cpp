#include "codegen/passes/FoldPrimitives.h"

#include "codegen/ir/Clauses.h"
#include "frontend/core/KnownPrimitives.h"
#include "runtime/numbers/Integers.h"

#include <algorithm>

namespace lispc::ir {
namespace {

/// Values of these types can be equal without being the same word.
constexpr TypeSet boxedNumbers = types::Flonum | types::Bignum | types::Ratio | types::Complex;
constexpr TypeSet comparedByContent = boxedNumbers | types::Pair | types::String |
                                      types::Bytevector | types::Vector | types::Record |
                                      types::Box | types::Table | types::NumericVector;

const Nodes &argumentsOf(const Node &call) { return call.as<PrimitiveCall>().arguments; }

/// Enough for the masks and moduli of 64-bit arithmetic, such as (- (expt 2 64) 1).
constexpr int64_t mostFoldedBits = 128;

/// Large numbers are not folded, because repeated folding could make a constant of any size.
bool isLargeNumber(Value value) {
  return value.is<Bignum>() ? integers::magnitudeBits(value) > mostFoldedBits
                            : hasType(value, types::Ratio | types::Complex);
}

/// Whether an operation that may fail is certain not to on these arguments.
bool isSafe(const Node &call, std::span<const Value> arguments) {
  const auto isSmall = [](Value value) {
    return isFixnum(value) && fixnumValue(value) >= 0 && fixnumValue(value) <= mostFoldedBits;
  };
  if (call.calls(known().divide))
    return arguments[1] != fixnum(0);
  if (call.calls(known().power))
    return isSmall(arguments[1]) && isSmall(arguments[2]);
  return call.calls(known().shift) && isSmall(arguments[1]);
}

Node *foldConstants(Node *call) {
  HeapVector<Value> arguments;
  for (const Node *argument : argumentsOf(*call)) {
    const auto *constant = argument->getIf<Constant>();
    if (constant == nullptr || isLargeNumber(constant->value))
      return call;
    arguments.push_back(constant->value);
  }
  if ((call->primitive()->effect != Effect::Pure && !isSafe(*call, arguments)) ||
      !passesSignature(*call))
    return call;
  return makeConstant(applyPrimitive(*call->primitive(), arguments));
}

Node *foldTypeTest(Node *call) {
  const Node &operand = *call->argument(0);
  const TypeSet tested = call->primitive()->tested;
  if (!operand.isAtom() || (operand.type.mayBe(tested) && !operand.type.is(tested)))
    return call;
  return makeConstant(boolean(operand.type.mayBe(tested)));
}

/// Turns eqv? or equal? into eq? where the types allow. `inexactTypes` are the types on which it
/// differs from eq?.
Node *weakenEquality(Node *call, TypeSet inexactTypes) {
  const auto isExact = [&](const Node *operand) { return !operand->type.mayBe(inexactTypes); };
  if (std::ranges::none_of(argumentsOf(*call), isExact))
    return call;
  return makePrimitiveCall(known().isEq, argumentsOf(*call));
}

/// A short list as pairs, which later passes can see through.
Node *expandList(Node *call) {
  // At 2, four programs of the sample ran 5% to 14% more instructions. 32 gained nothing.
  constexpr size_t longestExpandedList = 8;
  if (argumentsOf(*call).size() > longestExpandedList)
    return call;
  Node *list = makeConstant(emptyList);
  for (size_t index = argumentsOf(*call).size(); index > 0; --index)
    list = makePrimitiveCall(known().cons, {call->argument(index - 1), list});
  return list;
}

// (%apply procedure list)
Node *foldApply(Node *call) {
  const std::optional<Nodes> elements = elementsOf(*call->argument(1));
  if (!elements || !call->argument(0)->type.is(types::Procedure))
    return call;
  return make(Call{call->argument(0), *elements}, call->site);
}

// (%apply-values procedure result)
Node *foldApplyValues(Node *call) {
  Node *procedure = call->argument(0);
  Node *result = call->argument(1);
  if (result->calls(known().values))
    return make(Call{procedure, argumentsOf(*result)}, call->site);
  return result->type.mayBe(types::Marker) ? call : make(Call{procedure, {result}}, call->site);
}

} // namespace

Node *decidedBranch(const If &choice) {
  const Type &test = choice.test->type;
  if (test.is(types::False))
    return choice.alternative;
  return test.mayBe(types::False) ? nullptr : choice.consequent;
}

bool passesSignature(const Node &call) {
  for (size_t index = 0; index < argumentsOf(call).size(); ++index)
    if (!call.argument(index)->type.is(call.primitive()->parameter(index)))
      return false;
  return true;
}

Node *foldPrimitive(Node *call) {
  if (Node *constant = foldConstants(call); constant != call)
    return constant;
  if (call->primitive()->kind == PrimitiveKind::TypeTest)
    return foldTypeTest(call);
  if (call->calls(known().isEqv))
    return weakenEquality(call, boxedNumbers);
  if (call->calls(known().isEqual))
    return weakenEquality(call, comparedByContent);
  if (call->calls(known().list))
    return expandList(call);
  if (call->calls(known().apply))
    return foldApply(call);
  if (call->calls(known().applyValues))
    return foldApplyValues(call);
  return call;
}

} // namespace lispc::ir
