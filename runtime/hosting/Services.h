// The procedures through which the C interface reaches a library's Lisp code. The library's last
// statement offers them: see runtime/lib/lisp/foreign/hosting.lisp.
#pragma once

#include "runtime/core/Value.h"

namespace lispc {

enum class Service : uint8_t {
  /// (name): the value of a top-level variable.
  Find,
  /// (text)
  Evaluate,
  /// (value): a number, string, boolean or list from C, as the dialect has it.
  FromHost,
  /// (value): the other way round. Neither looks inside a list.
  ToHost,
  /// (value): its printed form.
  Show,
  /// (): the unwinder of runBehindBarrier.
  Unwind,
};

/// #f until the top level has run.
Value service(Service which);

} // namespace lispc
