#include "driver/lsp/protocol/Positions.h"

#include <llvm/Support/ConvertUTF.h>

#include <algorithm>

namespace lispc::lsp {
namespace {

bool isLineEnd(char byte) { return byte == '\n' || byte == '\r'; }

size_t unitsOfCharacter(size_t bytes, Encoding encoding) {
  if (encoding == Encoding::Utf8)
    return bytes;
  return bytes == 4 ? 2 : 1;
}

size_t startOfLine(std::string_view text, size_t line) {
  size_t offset = 0;
  for (; line > 0 && offset < text.size(); --line) {
    offset = std::ranges::find_if(text.substr(offset), isLineEnd) - text.begin();
    offset += text.substr(offset).starts_with("\r\n") ? 2 : 1;
  }
  return std::min(offset, text.size());
}

} // namespace

json::Value toJSON(const Position &position) {
  return json::Object{{"line", position.line}, {"character", position.character}};
}

json::Value toJSON(const Range &range) {
  return json::Object{{"start", range.start}, {"end", range.end}};
}

Position parsePosition(const json::Value &position) {
  return {countMember(position, "line"), countMember(position, "character")};
}

Range parseRange(const json::Value &range) {
  const Range parsed{parsePosition(member(range, "start")), parsePosition(member(range, "end"))};
  if (parsed.end < parsed.start)
    throw RequestError{ErrorCode::InvalidParameters, "the range ends before it starts"};
  return parsed;
}

size_t countUnits(std::string_view text, Encoding encoding) {
  size_t units = 0;
  for (size_t offset = 0; offset < text.size(); offset += llvm::getNumBytesForUTF8(text[offset]))
    units += unitsOfCharacter(llvm::getNumBytesForUTF8(text[offset]), encoding);
  return units;
}

size_t offsetOf(std::string_view text, Position position, Encoding encoding) {
  size_t offset = startOfLine(text, position.line);
  for (size_t units = 0; offset < text.size() && !isLineEnd(text[offset]);) {
    const size_t bytes = llvm::getNumBytesForUTF8(text[offset]);
    units += unitsOfCharacter(bytes, encoding);
    if (units > position.character)
      break;
    offset += bytes;
  }
  return std::min(offset, text.size());
}

std::string replaceRanges(std::string_view text, llvm::ArrayRef<Range> ranges,
                          std::string_view replacement, Encoding encoding) {
  // Each position is looked for from the line of the one before.
  size_t line = 0;
  size_t lineStart = 0;
  const auto advanceTo = [&](Position position) {
    lineStart += startOfLine(text.substr(lineStart), position.line - line);
    line = position.line;
    return lineStart + offsetOf(text.substr(lineStart), {0, position.character}, encoding);
  };
  std::string result;
  size_t copied = 0;
  for (const Range &range : ranges) {
    result.append(text.substr(copied, advanceTo(range.start) - copied)).append(replacement);
    copied = advanceTo(range.end);
  }
  return result.append(text.substr(copied));
}

} // namespace lispc::lsp
