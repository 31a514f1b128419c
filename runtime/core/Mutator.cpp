#include "runtime/core/Mutator.h"

namespace lispc {

constinit Mutator mutator;

} // namespace lispc
