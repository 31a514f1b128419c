// Finding and reading the file that `require` names.
#pragma once

#include "frontend/reader/Form.h"

namespace lispc::bombardo {

/// `request` is the string in a `require`.
const SourceFile &loadModuleFile(const Form &request);

/// A symbol that is the same for every path to one file, for as long as its text stays the same.
Value identityOf(const SourceFile &file);

[[noreturn]] void refuseModuleCycle(const SourceFile &file, SourceLocation request);

/// The module's forms. A file in another language is compiled as a library, which runs before the
/// program. Its forms then define and export the variables of that library.
Forms readModule(const SourceFile &file, SourceLocation request);

/// False for standard input, and for text that was typed.
bool isInNamedFile(SourceLocation location);

/// The folder of the file at that location as a string, or the current one if it is in none.
Value absoluteFolderAt(SourceLocation location);

} // namespace lispc::bombardo
