// Turning a program into a library for a C host.
#pragma once

#include "frontend/library/Unit.h"

namespace lispc {

/// The statement that offers the unit's top-level definitions to the host, once they have all run.
core::Expression *makeServingStatement(const Unit &unit);

} // namespace lispc
