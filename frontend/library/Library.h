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

/// Null if it has not been loaded or defined.
const Library *findLoadedLibrary(Value name);

bool libraryExists(const Form &name);

/// The built-in libraries that have been loaded, `(lispc system)` first.
const HeapVector<const Library *> &loadedBuiltInLibraries();

/// The names of the built-in libraries of the default language.
HeapVector<Value> builtInLibraryNames();

/// Expands a (define-library ...) form. One from a built-in file is expanded on demand.
const Library &defineLibrary(const Use &use);

/// Binds the names of an import set, such as (prefix (only (scheme base) car) base:).
void importInto(Environment &environment, const Form &importSet);

/// `define-library` and `import`.
SpecialForms libraryForms();

} // namespace lispc
