// Signatures as libffi knows them. It makes the evaluator's calls, all callbacks, and the calls
// that pass a structure by value, for which each processor has rules of its own.
#pragma once

#include "runtime/foreign/Signature.h"

#include <ffi.h>
#include <optional>

namespace lispc {

/// libffi points into it, so it stays where it was made.
struct CallInterface {
  explicit CallInterface(Value symbol);
  CallInterface(const CallInterface &) = delete;

  /// Tells libffi of further parameters, up to that count. The signature stays as it is.
  void padWithWords(size_t count);

  /// For calls with structures. Afterwards it no longer serves for a callback.
  void avoidFaultOfLibffi();

  Value call(void *function, std::span<const Value> arguments);

  // For a callback, with the places that libffi gives it.
  Value loadParameter(size_t index, const void *place) const;
  void clearResult(void *place) const;
  void storeResult(Value value, void *place) const;

  Signature signature;
  std::array<ffi_type *, maximumForeignArity + 1> parameterTypes{};
  ffi_cif description{};

private:
  void prepare(ffi_type *result, size_t count, size_t fixedCount);

  /// The index of a structure that libffi gets as two scalars.
  std::optional<size_t> splitParameter;
};

} // namespace lispc
