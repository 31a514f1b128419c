// Places in the source, as a running program knows them.
//
// Compiled code does no work to track where it is. The emitter lists the return address of each
// call beside its site, and only the report of an uncaught error walks the stack to look them up.
#pragma once

#include "runtime/core/Value.h"

#include <vector>

namespace lispc {

struct SiteTable;

struct Site {
  const char *file;
  /// The procedure whose text holds the site. Empty at the top level.
  const char *procedure;
  uint32_t line;
  uint32_t column;
  /// The call through which this code was inlined, if it was.
  const Site *inlinedAt;
};

/// The start of an evaluated procedure's frame.
struct Activation {
  Activation *caller;
  /// The instruction that it is running, whose first field is its site, or null in the library.
  const Site *const *instruction;
  /// The last tail call that user code made on the way from there, whose own frame is gone.
  const Site *tailSite;
  /// See runtime/targets/Frames.h. Null if it stands for no procedure, and only takes tail sites.
  char *returnSlot;
};

/// Names the site of a tail call that is about to fail, by its index in programSites.
void noteFailingCall(uint32_t site);

/// Forgets that note, because a handler has taken the error. Returns it, for a later rethrow.
uint32_t takeFailingCall();

} // namespace lispc
