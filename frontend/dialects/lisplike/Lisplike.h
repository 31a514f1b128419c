#pragma once

#include "frontend/library/Dialect.h"

namespace lispc {

extern const Dialect lisplikeDialect;

} // namespace lispc
