// Bringing source text in from outside.
#pragma once

#include "frontend/source/Source.h"

namespace lispc {

/// What an editor holds. Its unsaved texts win over the files.
class Buffers {
public:
  /// Null if the file is not open.
  virtual const std::string *find(const std::string &path) = 0;
  virtual void noteLoaded(const SourceFile &file, SourceLocation request) = 0;

protected:
  ~Buffers() = default;
};

/// Null unless an editor is being served.
inline Buffers *buffers = nullptr;

/// Takes text as people save it, turned into UTF-8 with LF line ends. Raises a CompileError if
/// it is not text.
const SourceFile &decodeSource(const std::string &path, std::string bytes);

/// Reads and decodes a file, or standard input for "-". A failure is reported at `request`.
const SourceFile &loadSourceFile(const std::string &path, SourceLocation request = {});

bool isRegularFile(const std::string &path);

/// The path with its last component removed, ending in a slash unless it is empty.
std::string folderOf(std::string_view path);

} // namespace lispc
