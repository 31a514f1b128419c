#pragma once

#include "frontend/core/Core.h"

#include <string>

namespace lispc::core {

/// The statements as Lisp text, in which no two variables share a name.
std::string print(const Expressions &statements);

} // namespace lispc::core
