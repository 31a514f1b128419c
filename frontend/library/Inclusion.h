// Choosing and fetching source forms: `cond-expand` and `include`.
#pragma once

#include "frontend/expander/SpecialForms.h"

namespace lispc {

SpecialForms inclusionForms();

/// The forms of the first clause whose requirement holds.
Forms selectByFeatures(const Use &use);

/// The forms in the files that the operands name, each found beside the file that asks for it.
Forms readIncludedFiles(const Use &use, bool foldsCase);

/// The identifiers that `cond-expand` takes as true.
Value featureList();

} // namespace lispc
