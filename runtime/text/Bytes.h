// Bytevectors as the views of `char` that ports and UTF-8 functions take.
#pragma once

#include "runtime/core/Objects.h"

namespace lispc {

/// The view does not keep the bytevector alive.
inline std::string_view bytesOf(Value bytevector) {
  auto &bytes = bytevector.as<Bytevector>();
  return {reinterpret_cast<const char *>(bytes.data()), bytes.size()};
}

inline std::string_view bytesOf(Value bytevector, Value start, Value end) {
  return {bytesOf(bytevector).data() + toIndex(start), toIndex(end) - toIndex(start)};
}

inline Value toBytevector(std::string_view bytes) {
  return makeBytevector({reinterpret_cast<const uint8_t *>(bytes.data()), bytes.size()});
}

} // namespace lispc
