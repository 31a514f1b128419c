#include "runtime/core/Mutator.h"

#include <new>

namespace lispc {

/// Raw bytes, since a Mutator's first values would take room in each executable.
alignas(Mutator) std::byte firstMutator[sizeof(Mutator)] asm("lispc_mutator");

constinit thread_local Mutator *mutator = nullptr;
constinit thread_local std::atomic<uint8_t> attention = 0;

void becomeFirstMutator() { allMutators = awakeMutators = mutator = new (firstMutator) Mutator; }

} // namespace lispc
