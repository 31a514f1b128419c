#pragma once

#include "frontend/expander/Identifier.h"

namespace lispc {

/// A clause of `case-lambda` for any number of arguments, which calls `self` with just `count`.
/// (picker arguments position) gives each of those.
inline Form makePaddingClause(SourceLocation location, const Form &self, size_t count,
                              const Form &picker) {
  const Form arguments = freshName("arguments");
  Forms padded;
  for (size_t index = 0; index < count; ++index)
    padded.push_back(makeForm({}, {picker, arguments, fromIndex(index)}));
  return makeForm(location, {arguments, makeForm(location, {self}, padded)});
}

} // namespace lispc
