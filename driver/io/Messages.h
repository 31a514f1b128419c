// What the compiler says on standard error, for people or for tools.
#pragma once

#include "frontend/source/Diagnostics.h"

namespace lispc {

struct MessageOptions {
  /// One JSON object a line, in place of text.
  bool areJson = false;
  bool areWarningsErrors = false;
};

/// Like standard error, these are the same for the whole process.
inline MessageOptions messageOptions;

/// Whether standard error is a terminal that wants colour.
bool usesColour();

/// Returns false for an error, or a warning that counts as one.
bool printMessage(Diagnostic diagnostic);

/// While one lives, it keeps a copy of all that printMessage prints.
struct Transcript {
  Transcript();
  Transcript(const Transcript &) = delete;
  ~Transcript();

  std::string text;
};

} // namespace lispc
