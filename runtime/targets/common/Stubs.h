// Addresses in each target's Stack.S to which a call may return.
#pragma once

#include <cstddef>

namespace lispc::targets {

/// The stub of the return barrier. See runtime/control/SavedFrames.h.
void returnToSavedFrames() asm("lispc_return_to_saved_frames");

/// Where the receiver of %call/ec returns to, and the size of that frame.
extern const char escapeReturn[] asm("lispc_escape_return");
extern const size_t escapeFrameBytes asm("lispc_escape_frame_bytes");

} // namespace lispc::targets
