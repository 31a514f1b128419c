#include "runtime/foreign/Signature.h"

#include "runtime/core/Objects.h"

namespace lispc {

namespace {

/// Removes the first type from the letters.
CType takeType(std::string_view &letters) {
  const auto type = static_cast<CType>(letters.front());
  letters.remove_prefix(1);
  if (type == CType::Structure) {
    while (letters.front() != endOfStructure)
      takeType(letters);
    letters.remove_prefix(1);
  }
  return type;
}

} // namespace

Signature::Signature(Value symbol) {
  std::string_view letters = symbolName(symbol);
  result = takeType(letters);
  while (!letters.empty()) {
    if (letters.front() == variadicMark) {
      isVariadic = true;
      letters.remove_prefix(1);
      continue;
    }
    types[count++] = takeType(letters);
    fixedCount += isVariadic ? 0 : 1;
  }
}

} // namespace lispc
