// Signatures as libffi knows them. It makes the evaluator's calls, all callbacks, and the calls
// that pass a structure by value, for which each processor has rules of its own.
#pragma once

#include "runtime/foreign/Signature.h"

#include <ffi.h>

namespace lispc {

/// libffi points into it, so it stays where it was made.
struct CallInterface {
  explicit CallInterface(Value symbol);
  CallInterface(const CallInterface &) = delete;

  /// Tells libffi of further parameters, up to that count. The signature stays as it is.
  void padWithWords(size_t count);

  Value call(void *function, std::span<const Value> arguments);

  // For a callback, with the places that libffi gives it.
  Value loadParameter(size_t index, const void *place) const;
  void clearResult(void *place) const;
  void storeResult(Value value, void *place) const;

  Signature signature;
  std::array<ffi_type *, maximumForeignArity> parameterTypes{};
  ffi_cif description{};
};

} // namespace lispc
