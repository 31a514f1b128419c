#pragma once

namespace lispc {

/// Where the frames that a continuation saves end. Whoever starts Lisp code sets it.
extern char *continuationStackTop;

} // namespace lispc
