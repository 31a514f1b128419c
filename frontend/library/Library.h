// Libraries: finding, defining and importing them.
#pragma once

#include "frontend/expander/SpecialForms.h"

namespace lispc {

struct Export {
  Value name;
  Binding *binding;
};

using Exports = HeapVector<Export>;

struct Library {
  /// Such as (scheme base).
  Value name;
  Environment *environment;
  Exports exports;
};

/// Loads the library if this is its first use. The statements of a user's library then join the
/// session's program.
const Library &findLibrary(const Form &name);

/// Null unless the program has loaded or defined a library of its own by that name.
const Library *findProgramLibrary(Value name);

/// Loads the library if this is its first use, whatever files the program has. Null if there is
/// none.
const Library *findBuiltInLibrary(const Form &name);

bool libraryExists(const Form &written);

/// The built-in libraries that have been loaded, `(lispc system)` first.
const HeapVector<const Library *> &loadedBuiltInLibraries();

/// What the name means in the first built-in library that exports it, or null.
Binding *findBuiltInExport(Value name);

/// Expands a (define-library ...) form. One from a built-in file is expanded on demand.
const Library &defineLibrary(const Use &use);

/// Binds the names of an import set, such as (prefix (only (scheme base) car) base:).
void importInto(Environment &environment, const Form &importSet);

/// `define-library` and `import`.
SpecialForms libraryForms();

} // namespace lispc
