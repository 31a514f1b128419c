// The strings, numbers and words of JSON. Each function starts at the first byte of one, and leaves
// the source just behind it.
#pragma once

#include "runtime/formats/TextSource.h"

namespace lispc::json {

Value readString(TextSource &source);

/// Reads a string as a symbol.
Value readKey(TextSource &source);

/// An integer is exact, whatever its size. A number with a point or an exponent is inexact.
Value readNumber(TextSource &source);

/// The source must hold `word`.
void skipWord(TextSource &source, std::string_view word);

/// "expected ..., found ...", and then any hint.
[[noreturn]] void refuseUnexpected(TextSource &source, size_t offset, std::string_view expected,
                                   std::string_view hint = {});

} // namespace lispc::json
