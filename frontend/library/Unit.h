// One source file, from its text to core statements.
#pragma once

#include "frontend/library/Dialect.h"

namespace lispc {

struct Unit {
  const Dialect *dialect = nullptr;
  Environment *environment = nullptr;
  core::Expressions statements;
};

/// The language comes from a #lang line, else from `requested`, else from the file's extension.
/// The file's prelude is expanded with it. Raises a CompileError if the file cannot be read, and
/// reports other errors to the session.
Unit expandFile(const SourceFile &file, const Dialect *requested);

/// As expandFile, for a file that the import of `name` has led to. Meanwhile that name is among the
/// session's librariesBeingLoaded.
Unit expandImportedFile(const SourceFile &file, const Form &name);

struct SourceText {
  const Dialect *dialect;
  Forms forms;
};

/// The first half of expandFile.
SourceText readFile(const SourceFile &file, const Dialect *requested);

/// The forms of a file that become part of code in `dialect`. A #lang line that names another
/// language is an error.
Forms readFileIn(const SourceFile &file, const Dialect &dialect);

/// The second half of expandFile, in an environment that may already hold definitions.
core::Expressions expandForms(const Forms &forms, const Dialect &dialect, Environment &environment);

/// Those under which a library is looked for.
std::vector<std::string_view> sourceExtensions();

} // namespace lispc
