#pragma once

#include "frontend/expander/SpecialForms.h"

namespace lispc {

/// The syntax of (lispc foreign).
SpecialForms foreignForms();

} // namespace lispc
