#include "runtime/control/Checks.h"

#include "runtime/control/Error.h"
#include "runtime/core/Objects.h"

namespace lispc {

void raiseTypeMismatch(const char *who, TypeSet expected, Value actual) {
  raiseWrongType(who, describe(expected), actual);
}

void raiseIndexMismatch(const char *who, Value sequence, Value index) {
  raiseBadIndex(who, sequence, index);
}

[[clang::preserve_most]] Value takeSlowPath(Value left, Value right, const SlowPath &path) {
  for (const Value operand : {left, right})
    if (!hasType(operand, path.operands))
      raiseTypeMismatch(path.who, path.operands, operand);
  return path.function(left, right);
}

[[clang::preserve_most]] Value boxRareFlonum(uint64_t bits) {
  return boxFlonum(std::bit_cast<double>(bits));
}

} // namespace lispc
