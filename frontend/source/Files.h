// Bringing source text in from outside.
#pragma once

#include "frontend/source/Source.h"

namespace lispc {

/// Takes text as people save it, turned into UTF-8 with LF line ends. Raises a CompileError if
/// it is not text.
const SourceFile &decodeSource(const std::string &path, std::string bytes);

/// Reads and decodes a file, or standard input for "-". A failure is reported at `request`.
const SourceFile &loadSourceFile(const std::string &path, SourceLocation request = {});

bool isRegularFile(const std::string &path);

/// The path with its last component removed, ending in a slash unless it is empty.
std::string folderOf(std::string_view path);

} // namespace lispc
