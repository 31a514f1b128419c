// Diagnostics as people read them.
#pragma once

#include "frontend/source/Diagnostics.h"

namespace lispc {

/// "FILE:LINE:COLUMN", or nothing for a location that is in no file.
std::string formatLocation(SourceLocation location);

/// The message and its notes, each with its source line and an underline.
std::string renderDiagnostic(const Diagnostic &diagnostic, bool inColour);

const char *severityName(Severity severity);

} // namespace lispc
