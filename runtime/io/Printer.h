// Values as text, in the notation of R7RS.
#pragma once

#include "runtime/core/Value.h"

#include <string>

namespace lispc {

enum class PrintMode : uint8_t { Display, Write, WriteShared, WriteSimple };

/// Text beyond about `limit` bytes is replaced by "...".
std::string toText(Value value, PrintMode mode = PrintMode::Write, size_t limit = SIZE_MAX);

} // namespace lispc
