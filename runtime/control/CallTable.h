// Looking up the call instructions of compiled code by their addresses.
#pragma once

#include "runtime/control/Sites.h"

namespace lispc {

/// The call whose instruction holds the byte before this address, or null.
const CallRecord *callBefore(uintptr_t address);

/// The size of the compiled frame that a return address leads to. Zero if it is not known.
size_t compiledFrameBytes(const char *returnAddress);

inline size_t mostStackArgumentBytes() {
  return programSites != nullptr ? programSites->mostStackArguments * wordBytes : 0;
}

} // namespace lispc
