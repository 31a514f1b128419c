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

void replaceRange(std::string &text, const Range &range, std::string_view replacement,
                  Encoding encoding) {
  const size_t start = offsetOf(text, range.start, encoding);
  text.replace(start, offsetOf(text, range.end, encoding) - start, replacement);
}

} // namespace lispc::lsp
