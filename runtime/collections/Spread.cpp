// Variadic primitives on a list of their arguments, for their use as values.
#include "runtime/core/Objects.h"
#include "runtime/primitives/Functions.h"

namespace lispc::primitives {
namespace {

Value spread(Value (*function)(size_t, const Value *), Value list) {
  const std::span<const Value> arguments = listToVector(list).as<Vector>().elements();
  return function(arguments.size(), arguments.data());
}

} // namespace

Value appendVectorList(Value list) { return spread(appendVectors, list); }
Value appendStringList(Value list) { return spread(appendStrings, list); }
Value appendBytevectorList(Value list) { return spread(appendBytevectors, list); }
Value listToBytevector(Value list) { return spread(bytevectorOf, list); }

} // namespace lispc::primitives
