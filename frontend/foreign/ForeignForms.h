#pragma once

#include "frontend/expander/SpecialForms.h"

namespace lispc {

/// The syntax of (lispc foreign).
SpecialForms foreignForms();

/// Whether this is the call inside a procedure that `define-foreign` made for that C function.
bool callsForeignFunction(const core::Expression &expression, std::string_view function);

} // namespace lispc
