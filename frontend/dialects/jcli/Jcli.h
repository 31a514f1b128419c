#pragma once

#include "frontend/dialects/Dialect.h"

namespace lispc {

extern const Dialect jcliDialect;

} // namespace lispc
