// Declares the C++ function of each row in Primitives.def.
#pragma once

#define PRIMITIVE_ROWS "runtime/primitives/Primitives.def"
#include "runtime/primitives/DeclareFunctions.inc"
