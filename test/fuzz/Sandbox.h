// Keeps the macros of a fuzzed program away from files, the standard streams, C and `exit`.
#pragma once

#include <functional>

namespace lispc::fuzz {

/// Runs `action` on the Lisp stack, with a small heap and standard ports that lie in memory.
void runInSandbox(const std::function<void()> &action);

} // namespace lispc::fuzz
