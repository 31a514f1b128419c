// Source files, and places in them.
#pragma once

#include "runtime/control/Sites.h"

#include <optional>
#include <string>
#include <vector>

namespace lispc {

/// A range of source text, small enough to ride in a pair.
struct SourceLocation {
  /// Marks code that a macro made. The offset then indexes the table of expansions.
  static constexpr uint16_t expansionFile = UINT16_MAX;
  /// Marks generated code that counts as part of the library, such as a record's accessors.
  static constexpr uint16_t generatedFile = UINT16_MAX - 1;

  uint32_t offset = 0;
  uint16_t length = 0;
  /// Zero for no location.
  uint16_t file = 0;

  explicit operator bool() const { return file != 0; }
  bool operator==(const SourceLocation &) const = default;
};

struct LineAndColumn {
  uint32_t line;
  /// Counted in characters. Both start at one.
  uint32_t column;
};

class SourceFile {
public:
  SourceFile(uint16_t identifier, std::string path, std::string text, bool isBuiltIn)
      : identifier(identifier), path(std::move(path)), text(std::move(text)), isBuiltIn(isBuiltIn) {
  }

  SourceLocation locate(size_t begin, size_t end) const;
  LineAndColumn position(size_t offset) const;
  /// Without its line end.
  std::string_view line(uint32_t number) const;
  size_t lineStart(uint32_t number) const;

  const uint16_t identifier;
  const std::string path;
  /// Valid UTF-8, with LF line ends.
  const std::string text;
  /// Part of lispc's own library. Run-time errors are never located there.
  const bool isBuiltIn;

private:
  const std::vector<uint32_t> &lineStarts() const;

  mutable std::vector<uint32_t> starts;
  // Counting on from the last answer keeps a file of one long line linear.
  mutable size_t lastOffset = 0;
  mutable LineAndColumn lastPosition{1, 1};
};

/// Files stay for the life of the process.
const SourceFile &addSourceFile(std::string path, std::string text, bool isBuiltIn = false);

struct MacroExpansion {
  std::string macro;
  SourceLocation use;
  SourceLocation definition;
};

/// A location for the code that this expansion makes.
SourceLocation addExpansion(MacroExpansion expansion);
const MacroExpansion *expansionAt(SourceLocation location);

/// The text that the programmer typed: for generated code, the outermost macro use.
SourceLocation writtenLocation(SourceLocation location);

/// Null if the location is in no file.
const SourceFile *fileAt(SourceLocation location);

bool isInUserCode(SourceLocation location);

/// Null outside user code.
const Site *makeSite(SourceLocation location, std::string_view procedure);

} // namespace lispc
