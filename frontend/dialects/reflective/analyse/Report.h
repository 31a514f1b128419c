// Passes what the analysis has found on to the session.
#pragma once

#include "frontend/dialects/reflective/analyse/Analysis.h"

namespace lispc::reflective {

/// For the last attempt only. Raises the first of the tree's tentative errors, if it has any.
void report(const Tree &tree, const Findings &findings);

} // namespace lispc::reflective
