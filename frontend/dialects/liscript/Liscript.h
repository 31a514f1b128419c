#pragma once

#include "frontend/dialects/Dialect.h"

namespace lispc {

extern const Dialect liscriptDialect;

} // namespace lispc
