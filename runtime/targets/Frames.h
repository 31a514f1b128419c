// How frames lie on the stack of this machine. Each target's Frames.h has the same names.
//
// The *return slot* of a call is the address at which the caller's part of the stack starts. It is
// where the call instruction has put the return address, or else the caller's stack pointer.
#pragma once

#include "runtime/targets/Targets.h"

#if defined(__x86_64__)
#include "runtime/targets/x86_64/Frames.h"
#else
#include "runtime/targets/aarch64/Frames.h"
#endif
