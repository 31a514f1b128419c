// Signatures as libffi knows them, for the calls that are not compiled ahead.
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

  Signature signature;
  std::array<ffi_type *, maximumForeignArity> parameterTypes{};
  ffi_cif description{};
};

} // namespace lispc
