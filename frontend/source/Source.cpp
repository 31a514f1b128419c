#include "frontend/source/Source.h"

#include "frontend/source/BuildContext.h"
#include "runtime/core/Heap.h"

#include <algorithm>
#include <deque>

namespace lispc {
namespace {

struct ExpansionRecord {
  MacroExpansion expansion;
  SourceLocation written;
};

std::deque<SourceFile> &files() {
  static std::deque<SourceFile> all;
  return all;
}

std::deque<ExpansionRecord> &expansions() {
  static std::deque<ExpansionRecord> all;
  return all;
}

bool startsCharacter(char byte) { return (byte & 0xC0) != 0x80; }

} // namespace

SourceLocation SourceFile::locate(size_t begin, size_t end) const {
  const auto length = static_cast<uint16_t>(std::min<size_t>(end - begin, UINT16_MAX));
  return {static_cast<uint32_t>(begin), length, identifier};
}

const std::vector<uint32_t> &SourceFile::lineStarts() const {
  if (starts.empty()) {
    starts.push_back(0);
    for (size_t end = text.find('\n'); end != std::string::npos; end = text.find('\n', end + 1))
      starts.push_back(end + 1);
  }
  return starts;
}

size_t SourceFile::lineStart(uint32_t number) const { return lineStarts()[number - 1]; }

LineAndColumn SourceFile::position(size_t offset) const {
  const uint32_t line = std::ranges::upper_bound(lineStarts(), offset) - lineStarts().begin();
  if (line != lastPosition.line) {
    lastOffset = lineStart(line);
    lastPosition = {line, 1};
  }
  const auto [begin, end] = std::minmax(lastOffset, offset);
  const auto distance = std::count_if(text.begin() + begin, text.begin() + end, startsCharacter);
  lastPosition.column += offset >= lastOffset ? distance : -distance;
  lastOffset = offset;
  return lastPosition;
}

std::string_view SourceFile::line(uint32_t number) const {
  const std::string_view rest = std::string_view(text).substr(lineStart(number));
  return rest.substr(0, rest.find('\n'));
}

const SourceFile &addSourceFile(std::string path, std::string text, bool isBuiltIn) {
  // Files beyond the last identifier still work, without locations.
  const size_t next = files().size() + 1;
  const uint16_t identifier = next < SourceLocation::generatedFile ? next : 0;
  return files().emplace_back(identifier, std::move(path), std::move(text), isBuiltIn);
}

SourceLocation addExpansion(MacroExpansion expansion) {
  const SourceLocation written = writtenLocation(expansion.use);
  if (!written)
    return {};
  expansions().push_back({std::move(expansion), written});
  return {static_cast<uint32_t>(expansions().size() - 1), 0, SourceLocation::expansionFile};
}

const MacroExpansion *expansionAt(SourceLocation location) {
  if (location.file != SourceLocation::expansionFile)
    return nullptr;
  return &expansions()[location.offset].expansion;
}

SourceLocation writtenLocation(SourceLocation location) {
  return expansionAt(location) != nullptr ? expansions()[location.offset].written : location;
}

const SourceFile *fileAt(SourceLocation location) {
  const uint16_t file = writtenLocation(location).file;
  return file == 0 || file == SourceLocation::generatedFile ? nullptr : &files()[file - 1];
}

bool isInUserCode(SourceLocation location) {
  const SourceFile *file = fileAt(location);
  return file != nullptr && !file->isBuiltIn;
}

const Site *makeSite(SourceLocation location, std::string_view procedure) {
  if (!isInUserCode(location))
    return nullptr;
  const SourceFile &file = *fileAt(location);
  const auto [line, column] = file.position(writtenLocation(location).offset);
  return create<Site>(recordedPath(file.path), copyToHeap(procedure).data(), line, column, nullptr);
}

} // namespace lispc
