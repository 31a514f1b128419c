// Source files, and places in them.
//
// Files and expansions live on the collected heap, and each location points to its own. So they
// last as long as any code, datum or diagnostic needs them, and no longer.
#pragma once

#include "runtime/control/Sites.h"
#include "runtime/core/Heap.h"

#include <optional>
#include <string>

namespace lispc {

/// What a location lies in.
struct Origin {
  enum class Kind : uint8_t { File, Expansion, Generated };
  Kind kind;
};

/// A range of source text.
struct SourceLocation {
  /// Null for no location.
  const Origin *origin = nullptr;
  /// In bytes. Both are zero outside a file.
  uint32_t offset = 0;
  uint32_t length = 0;

  explicit operator bool() const { return origin != nullptr; }
  auto operator<=>(const SourceLocation &) const = default;

  uint32_t end() const { return offset + length; }
  /// Whether the other starts within this range.
  bool holds(SourceLocation other) const {
    return origin == other.origin && offset <= other.offset && other.offset < end();
  }
};

inline constexpr Origin generatedCode{Origin::Kind::Generated};
/// For generated code that counts as part of the library, such as a record's accessors.
inline constexpr SourceLocation generatedLocation{&generatedCode};

struct LineAndColumn {
  uint32_t line;
  /// Counted in characters. Both start at one.
  uint32_t column;
};

class SourceFile : public Origin {
public:
  /// It keeps both texts as they are, so each must be static or from copyToHeap.
  SourceFile(std::string_view path, std::string_view text, bool isBuiltIn);

  SourceLocation locate(size_t begin, size_t end) const;
  LineAndColumn position(size_t offset) const;
  const char *pathForC() const { return path.data(); }
  /// Without its line end.
  std::string_view line(uint32_t number) const;
  size_t lineStart(uint32_t number) const;

  /// Counts the files in the order in which they were read, from one.
  const size_t serialNumber;
  /// A zero byte follows it.
  const std::string_view path;
  /// Valid UTF-8, with LF line ends.
  const std::string_view text;
  /// Part of lispc's own library. Run-time errors are never located there.
  const bool isBuiltIn;
  /// The file whose `include` has brought this one in, if one has.
  mutable const SourceFile *includer = nullptr;

private:
  const HeapVector<uint32_t> &lineStarts() const;

  mutable HeapVector<uint32_t> starts;
  // The last position that was asked for. Counting on from it keeps look-ups in one long line from
  // taking quadratic time.
  mutable size_t lastOffset = 0;
  mutable LineAndColumn lastPosition{1, 1};
};

/// Copies both texts.
const SourceFile &makeSourceFile(std::string_view path, std::string_view text);

/// One use of a macro of the user's own.
struct MacroExpansion : Origin {
  /// A symbol.
  Value macro;
  SourceLocation use;
  SourceLocation definition;
  /// The writtenLocation of `use`.
  SourceLocation written;
  /// For an identifier of a template, while an editor watches: where the macro's text has it.
  SourceLocation spelling;
};

/// A location for the code that this use of a macro makes.
SourceLocation locateExpansion(Value macro, SourceLocation use, SourceLocation definition);
/// Null unless a macro made the code at that location.
const MacroExpansion *expansionAt(SourceLocation location);

/// The text that the programmer typed: for generated code, the outermost macro use.
SourceLocation writtenLocation(SourceLocation location);

/// Null if the location is in no file.
const SourceFile *fileAt(SourceLocation location);

/// The text at writtenLocation. Empty if that is in no file.
std::string_view textAt(SourceLocation location);

bool isInUserCode(SourceLocation location);

/// Null outside user code.
const Site *makeSite(SourceLocation location, std::string_view procedure);

} // namespace lispc
