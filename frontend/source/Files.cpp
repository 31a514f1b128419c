#include "frontend/source/Files.h"

#include "frontend/source/BuildContext.h"
#include "frontend/source/Diagnostics.h"
#include "runtime/core/Utf8.h"

#include <cerrno>
#include <cstdio>
#include <cstring>
#include <memory>
#include <sys/stat.h>

namespace lispc {
namespace {

constexpr size_t largestSourceBytes = size_t{256} << 20;

std::string normalizeLineEnds(std::string_view text) {
  std::string result;
  result.reserve(text.size());
  for (size_t index = 0; index < text.size(); ++index) {
    if (text[index] != '\r')
      result += text[index];
    else if (text.substr(index + 1, 1) != "\n")
      result += '\n';
  }
  return result;
}

void checkEncoding(const SourceFile &file) {
  for (std::string_view rest = file.text; !rest.empty();) {
    char32_t code = 0;
    const size_t size = decodeUtf8(rest, code);
    const size_t offset = file.text.size() - rest.size();
    static constexpr DiagnosticKind notUtf8{"not-utf8",
                                            "this byte is not valid UTF-8; save the file as UTF-8"};
    if (size == 0)
      raiseCompileError(file.locate(offset, offset + 1), notUtf8);
    rest.remove_prefix(size);
  }
}

} // namespace

const SourceFile &decodeSource(std::string path, std::string bytes) {
  constexpr std::string_view byteOrderMark = "\xEF\xBB\xBF";
  if (bytes.starts_with(byteOrderMark))
    bytes.erase(0, byteOrderMark.size());
  const SourceFile &file = addSourceFile(std::move(path), normalizeLineEnds(bytes));
  checkEncoding(file);
  return file;
}

const SourceFile &loadSourceFile(const std::string &path, SourceLocation request) {
  static constexpr DiagnosticKind unreadable{"unreadable-file", "cannot read '{}': {}"};
  noteFile(path);
  const bool isStandardInput = path == "-";
  const std::unique_ptr<FILE, int (*)(FILE *)> opened(
      isStandardInput ? nullptr : std::fopen(path.c_str(), "rb"), std::fclose);
  FILE *stream = isStandardInput ? stdin : opened.get();
  if (stream == nullptr)
    raiseCompileError(request, unreadable, {path, std::strerror(errno)});
  std::string bytes;
  char block[1 << 16];
  while (const size_t count = std::fread(block, 1, sizeof block, stream)) {
    bytes.append(block, count);
    if (bytes.size() > largestSourceBytes)
      raiseCompileError(request, unreadable, {path, "a source file may have at most 256 MiB"});
  }
  if (std::ferror(stream) != 0)
    raiseCompileError(request, unreadable, {path, std::strerror(errno)});
  return decodeSource(isStandardInput ? "<stdin>" : path, std::move(bytes));
}

bool isRegularFile(const std::string &path) {
  noteFile(path);
  struct stat status{};
  return stat(path.c_str(), &status) == 0 && S_ISREG(status.st_mode);
}

std::string folderOf(std::string_view path) {
  return std::string(path.substr(0, path.rfind('/') + 1));
}

} // namespace lispc
