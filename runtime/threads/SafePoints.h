// The places at which a thread lets another collect, or ends because it has been told to.
#pragma once

#include "runtime/threads/Thread.h"

namespace lispc {

/// What a safe point does when `attention` has the bit ForThreads.
void attendToThreads();

/// The same, for compiled code.
[[clang::preserve_most]] void reachSafePoint() asm("lispc_reach_safe_point");

/// Makes all threads see this one's stores so far, by having each pass through the heap lock. It is
/// a safe point too. codegen/llvm/Sharing.h says why a definition needs it.
[[clang::preserve_most]] void announceDefinition() asm("lispc_announce_definition");

/// Compiled code makes each call of C between these two, from a frame that has saved all registers.
void leaveForC() asm("lispc_leave_for_c");
void returnFromC() asm("lispc_return_from_c");

/// As Threading::runAway.
void runAway(void (*function)(const void *), const void *argument);

/// Ends the Lisp code of this thread at once.
[[noreturn]] void endOwnThread();

} // namespace lispc
