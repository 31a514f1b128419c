#include "driver/lsp/analysis/Sources.h"

#include "driver/lsp/protocol/Uri.h"
#include "runtime/core/Utf8.h"

#include <algorithm>

namespace lispc::lsp {

const std::string *Sources::find(const std::string &path) {
  consulted.insert(identityOfPath(path));
  const Document *document = workspace.find(path);
  return document != nullptr ? &document->text : nullptr;
}

void Sources::noteLoaded(const SourceFile &file, SourceLocation request) {
  const std::string path(file.path);
  const SourceFile *earlier = fileOf(path);
  const std::string *text = find(path);
  const bool hasMark = text != nullptr && text->starts_with(byteOrderMark);
  allCopies.push_back(&file);
  details[&file] = {workspace.uriOf(path), identityOfPath(path),
                    earlier != nullptr ? earlier : &file,
                    hasMark ? countUnits(byteOrderMark, workspace.encoding) : 0};
  if (earlier == nullptr)
    loads.push_back({&file, request});
}

const SourceFile *Sources::fileOf(const std::string &path) const {
  const std::string identity = identityOfPath(path);
  const auto found = std::ranges::find_if(
      loads, [&](const Load &load) { return details.at(load.file).identity == identity; });
  return found != loads.end() ? found->file : nullptr;
}

SourceLocation Sources::normalize(SourceLocation location) const {
  const SourceLocation written = writtenLocation(location);
  const auto found = details.find(written.origin);
  return found != details.end()
             ? SourceLocation{found->second.firstCopy, written.offset, written.length}
             : SourceLocation{};
}

SourceLocation Sources::locate(const std::string &path, Position position) const {
  const SourceFile *file = fileOf(path);
  if (file == nullptr)
    return {};
  if (position.line == 0)
    position.character -= std::min(position.character, details.at(file).unitsBeforeText);
  const size_t offset = offsetOf(file->text, position, workspace.encoding);
  return file->locate(offset, offset);
}

Position Sources::positionOf(const SourceFile &file, size_t offset) const {
  const uint32_t line = file.position(offset).line;
  const size_t start = file.lineStart(line);
  return {line - 1, countUnits(file.text.substr(start, offset - start), workspace.encoding) +
                        (line == 1 ? details.at(&file).unitsBeforeText : 0)};
}

Range Sources::rangeOf(SourceLocation location) const {
  const SourceFile &file = *fileAt(location);
  return {positionOf(file, location.offset), positionOf(file, location.end())};
}

const std::string &Sources::uriOf(SourceLocation location) const {
  return details.at(location.origin).uri;
}

const std::string &Sources::identityOf(SourceLocation location) const {
  return details.at(location.origin).identity;
}

json::Value Sources::describe(SourceLocation location) const {
  return json::Object{{"uri", uriOf(location)}, {"range", rangeOf(location)}};
}

} // namespace lispc::lsp
