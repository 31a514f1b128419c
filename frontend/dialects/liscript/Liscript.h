#pragma once

#include "frontend/library/Dialect.h"

namespace lispc {

extern const Dialect liscriptDialect;

} // namespace lispc
