// The lines that may come before a file's forms: #! and then #lang.
#pragma once

#include "frontend/source/Source.h"

namespace lispc {

struct Header {
  /// The name after #lang. Unset if there is no such line.
  std::optional<std::string> language;
  /// That of the name.
  SourceLocation location;
  /// Where the forms start.
  size_t end = 0;

  bool allows(std::string_view name) const { return !language || *language == name; }
};

Header readHeader(const SourceFile &file);

/// For a file that is taken into code of the `expected` language. Raises a CompileError if its
/// #lang line names another.
Header readHeaderOf(const SourceFile &file, std::string_view expected);

} // namespace lispc
