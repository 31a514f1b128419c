// Which calls of built-ins the translator replaces by their bodies.
#pragma once

#include "frontend/core/Core.h"

namespace lispc::evaluator {

/// The clause that this call runs, if it is a built-in's, is small, and binds only plain variables.
/// Otherwise null.
const core::Expression *clauseToInline(const core::Expression &call);

} // namespace lispc::evaluator
