#include "codegen/types/HeapTypes.h"

#include "codegen/ir/Masks.h"
#include "codegen/types/PrimitiveTypes.h"
#include "frontend/core/KnownPrimitives.h"

namespace lispc::ir {
namespace {

// No record has more fields than this in practice. The rest share one place.
constexpr size_t mostDistinctFields = 256;

Value constantOrFalse(const Node &node) {
  return node.is<Constant>() ? node.as<Constant>().value : falseValue;
}

/// Calls `visit` for each field that an index of this type may select.
template <class Visit> void forEachField(const Type &index, Visit visit) {
  const auto last = std::min<size_t>(index.range.high, mostDistinctFields);
  for (auto field = std::min<size_t>(index.range.low, last); field <= last; ++field)
    visit(field);
}

Type flowThroughRecord(const Node &call, std::span<const Type> operands, Solver &solver) {
  Type result = Type::of(call.primitive()->result);
  if (call.calls(known().makeRecord)) {
    result.recordType = constantOrFalse(*call.argument(0));
    for (size_t index = 1; index < operands.size(); ++index)
      solver.writeField(result.recordType, std::min(index - 1, mostDistinctFields),
                        operands[index]);
    return result;
  }
  const Value recordType = operands[0].recordType;
  if (call.calls(known().recordSet)) {
    forEachField(operands[1],
                 [&](size_t field) { solver.writeField(recordType, field, operands[2]); });
    return result;
  }
  // The evaluator makes records too, and runs its own copy of the library's accessors.
  if (solver.mayEvaluate)
    return solver.readPool(Pool::Vectors);
  result = {};
  forEachField(operands[1],
               [&](size_t field) { result = result.join(solver.readField(recordType, field)); });
  return result;
}

/// The pool that a primitive such as `car` reads its result from.
Pool poolReadBy(const Node &call) {
  if (call.calls(known().vectorRef))
    return Pool::Vectors;
  return call.calls(known().car) || call.calls(known().cdr) ? Pool::Pairs : Pool::UnknownCalls;
}

void noteStores(const Node &call, std::span<const Type> operands, Solver &solver) {
  const auto storeAll = [&](Pool pool, std::span<const Type> stored) {
    for (const Type &type : stored)
      solver.writePool(pool, type);
  };
  if (call.calls(known().cons) || call.calls(known().list))
    storeAll(Pool::Pairs, operands);
  else if (call.calls(known().setCar))
    storeAll(Pool::Pairs, operands.last(1));
  else if (call.calls(known().vector))
    storeAll(Pool::Vectors, operands);
  else if (call.calls(known().vectorSet) || call.calls(known().makeVector))
    storeAll(Pool::Vectors, operands.last(1));
  else if (call.calls(known().values) || call.calls(known().box) || call.calls(known().setBox))
    storeAll(Pool::UnknownCalls, operands);
}

void noteContents(Value datum, Solver &solver, size_t &budget) {
  const auto noteElement = [&](Pool pool, Value element) {
    if (isFlonum(element))
      solver.writePool(pool, Type::ofConstant(element));
    noteContents(element, solver, budget);
  };
  for (; datum.is<Pair>() && budget > 0; datum = cdr(datum)) {
    --budget;
    noteElement(Pool::Pairs, car(datum));
  }
  for (size_t index = 0; datum.is<Vector>() && index < datum.as<Vector>().size() && budget > 0;
       ++index) {
    --budget;
    noteElement(Pool::Vectors, datum.as<Vector>().data()[index]);
  }
}

} // namespace

Type flowThroughPrimitive(const Node &call, std::span<const Type> operands, Solver &solver) {
  if (call.calls(known().makeRecord) || call.calls(known().recordRef) ||
      call.calls(known().recordSet))
    return flowThroughRecord(call, operands, solver);
  noteStores(call, operands, solver);
  if (call.primitive()->result == types::Any)
    return solver.readPool(poolReadBy(call));
  const Type result = resultType(*call.primitive(), operands);
  // A Range cannot express 2^64, so this looks at the constant divisor.
  return maskOfDivision(call) && result.range.low >= 0 ? result.restrictToWords() : result;
}

void noteConstant(Value constant, Solver &solver) {
  // A sample is enough for a hint, and the datum may be circular.
  size_t budget = 32;
  noteContents(constant, solver, budget);
}

} // namespace lispc::ir
