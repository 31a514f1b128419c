#include "runtime/foreign/Signature.h"

#include "runtime/core/Objects.h"

namespace lispc {

Signature::Signature(Value symbol) : result(static_cast<CType>(symbolName(symbol).front())) {
  for (const char letter : symbolName(symbol).substr(1)) {
    if (letter == variadicMark) {
      isVariadic = true;
      continue;
    }
    types[count++] = static_cast<CType>(letter);
    fixedCount += isVariadic ? 0 : 1;
  }
}

} // namespace lispc
