// The special forms for structures of C.
#pragma once

#include "frontend/expander/SpecialForms.h"

namespace lispc {

Form rewriteStructureDefinition(const Use &use);
Form rewriteOffset(const Use &use);

} // namespace lispc
