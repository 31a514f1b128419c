// Places in a text, as the protocol counts them.
#pragma once

#include "driver/lsp/protocol/Json.h"

namespace lispc::lsp {

/// The units in which a column is counted.
enum class Encoding : uint8_t { Utf16, Utf8 };

/// Both start at zero.
struct Position {
  size_t line = 0;
  size_t character = 0;

  auto operator<=>(const Position &) const = default;
};

struct Range {
  Position start;
  Position end;

  auto operator<=>(const Range &) const = default;
  bool touches(const Range &other) const { return start <= other.end && other.start <= end; }
};

json::Value toJSON(const Position &position);
json::Value toJSON(const Range &range);
/// These throw a RequestError for anything else.
Position parsePosition(const json::Value &position);
Range parseRange(const json::Value &range);

size_t countUnits(std::string_view text, Encoding encoding);

/// In bytes. A position past the end of its line, or of the text, means that end. One inside a
/// character means its start.
size_t offsetOf(std::string_view text, Position position, Encoding encoding);

/// The ranges are in order, and do not overlap.
std::string replaceRanges(std::string_view text, llvm::ArrayRef<Range> ranges,
                          std::string_view replacement, Encoding encoding);

} // namespace lispc::lsp
