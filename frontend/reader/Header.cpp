#include "frontend/reader/Header.h"

#include "frontend/reader/Scanner.h"

#include <algorithm>

namespace lispc {
namespace {

/// Where the text after a #! line starts. R7RS's #!fold-case is no such line.
size_t skipInterpreterLine(std::string_view text) {
  const bool hasLine = text.starts_with("#!/") || text.starts_with("#! ");
  return hasLine ? std::min(text.find('\n'), text.size() - 1) + 1 : 0;
}

} // namespace

Header readHeader(const SourceFile &file) {
  constexpr std::string_view keyword = "#lang";
  const size_t start = skipInterpreterLine(file.text);
  if (file.text.compare(start, keyword.size(), keyword) != 0)
    return {.end = start};
  const SyntaxOptions syntax;
  Scanner scanner(file, start + keyword.size(), syntax);
  scanner.skipBlanks();
  const size_t nameStart = scanner.offset();
  std::string name;
  scanner.scanToken(name);
  return {name, scanner.since(nameStart), scanner.offset()};
}

Header readHeaderOf(const SourceFile &file, std::string_view expected) {
  static constexpr DiagnosticKind otherLanguage{
      "wrong-language", "this file says that it is in {}, but it must be in {} here"};
  Header header = readHeader(file);
  if (header.language && *header.language != expected)
    raiseCompileError(header.location, otherLanguage, {*header.language, expected});
  return header;
}

} // namespace lispc
