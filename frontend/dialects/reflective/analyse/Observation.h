// Showing an editor what the names of a finished Tree mean.
#pragma once

#include "frontend/dialects/reflective/tree/Tree.h"

namespace lispc::reflective {

/// `environment` is where the translation will be expanded.
void showToObserver(const Tree &tree, Environment &environment);

} // namespace lispc::reflective
