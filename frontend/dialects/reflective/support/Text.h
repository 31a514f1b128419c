// Reading a dialect's data at run time. It needs the reader, but no translator and no evaluator.
#pragma once

#include "frontend/reader/SyntaxOptions.h"

namespace lispc::reflective {

/// The list of all data in a string. For bad text: a box of (unfinished? . message).
Value parseText(Value text, const SyntaxOptions &syntax);

/// The same for a source file, however it was saved. #f if it cannot be read. A #lang line must
/// name `language`.
Value parseFile(Value path, std::string_view language, const SyntaxOptions &syntax);

} // namespace lispc::reflective
