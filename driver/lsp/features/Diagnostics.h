// The compiler's diagnostics, as one document shows them.
#pragma once

#include "driver/lsp/analysis/Analysis.h"
#include "driver/lsp/analysis/Isolation.h"

namespace lispc::lsp {

/// Also brings the document's dependencies up to date, and the roots of those that it includes. If
/// the expansion gives no answer, the one diagnostic says why. Throws only if it is cancelled.
json::Value diagnose(Workspace &workspace, Document &document, const Isolation &isolation);

/// For one that lies in a file of the program.
json::Value describeDiagnostic(const Analysis &analysis, const Diagnostic &diagnostic);

} // namespace lispc::lsp
