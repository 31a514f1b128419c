// A return that callInPlaceOfReturn has taken over.
#pragma once

#include <cstdint>

namespace lispc::targets {

struct Diversion {
  uintptr_t returnAddress;
  void (*function)();
};

[[gnu::visibility("hidden")]] extern constinit thread_local Diversion
    diversion asm("lispc_diversion");

/// In Stack.S. It takes the place of that return address.
[[gnu::visibility("hidden")]] void divertedReturn() asm("lispc_diverted_return");
/// In Stack.S too. It calls the function that is its first argument.
[[gnu::visibility("hidden")]] void callFromSignal() asm("lispc_call_from_signal");

} // namespace lispc::targets
