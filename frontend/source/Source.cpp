#include "frontend/source/Source.h"

#include "frontend/source/BuildContext.h"

#include <algorithm>

namespace lispc {
namespace {

size_t fileCount = 0;

bool isIn(SourceLocation location, Origin::Kind kind) {
  return location && location.origin->kind == kind;
}

bool startsCharacter(char byte) { return (byte & 0xC0) != 0x80; }

} // namespace

SourceFile::SourceFile(std::string_view path, std::string_view text, bool isBuiltIn)
    : Origin{Kind::File}, serialNumber(++fileCount), path(path), text(text), isBuiltIn(isBuiltIn) {}

SourceLocation SourceFile::locate(size_t begin, size_t end) const {
  return {this, static_cast<uint32_t>(begin), static_cast<uint32_t>(end - begin)};
}

const HeapVector<uint32_t> &SourceFile::lineStarts() const {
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
  const std::string_view rest = text.substr(lineStart(number));
  return rest.substr(0, rest.find('\n'));
}

const SourceFile &makeSourceFile(std::string_view path, std::string_view text) {
  return *create<SourceFile>(copyToHeap(path), copyToHeap(text), false);
}

SourceLocation locateExpansion(Value macro, SourceLocation use, SourceLocation definition) {
  if (!use)
    return {};
  return {create<MacroExpansion>(Origin{Origin::Kind::Expansion}, macro, use, definition,
                                 writtenLocation(use))};
}

const MacroExpansion *expansionAt(SourceLocation location) {
  return isIn(location, Origin::Kind::Expansion)
             ? static_cast<const MacroExpansion *>(location.origin)
             : nullptr;
}

SourceLocation writtenLocation(SourceLocation location) {
  const MacroExpansion *expansion = expansionAt(location);
  return expansion != nullptr ? expansion->written : location;
}

const SourceFile *fileAt(SourceLocation location) {
  const SourceLocation written = writtenLocation(location);
  return isIn(written, Origin::Kind::File) ? static_cast<const SourceFile *>(written.origin)
                                           : nullptr;
}

std::string_view textAt(SourceLocation location) {
  const SourceLocation written = writtenLocation(location);
  return fileAt(written) != nullptr ? fileAt(written)->text.substr(written.offset, written.length)
                                    : "";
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
  return create<Site>(recordedPath(file.pathForC()), copyToHeap(procedure).data(), line, column,
                      nullptr);
}

} // namespace lispc
