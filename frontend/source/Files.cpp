#include "frontend/source/Files.h"

#include "frontend/source/BuildContext.h"
#include "frontend/source/Diagnostics.h"
#include "runtime/core/Threading.h"
#include "runtime/core/Utf8.h"
#include "runtime/io/Descriptors.h"

#include <algorithm>
#include <cerrno>
#include <cstdio>
#include <cstring>
#include <memory>
#include <sys/stat.h>

namespace lispc {
namespace {

constexpr size_t largestSourceBytes = size_t{256} << 20;
/// A file with a zero among its first bytes is not text.
constexpr size_t bytesThatTellText = 4096;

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

/// Half of a surrogate pair, or of a unit, becomes a byte that checkEncoding refuses.
std::string utf16ToUtf8(std::string_view bytes, bool isBigEndian) {
  const auto unitAt = [&](size_t index) -> char32_t {
    const uint8_t first = bytes[index];
    const uint8_t second = bytes[index + 1];
    return isBigEndian ? first << 8 | second : second << 8 | first;
  };
  constexpr char invalid = '\xFF';
  std::string text;
  for (size_t index = 0; index + 1 < bytes.size(); index += 2) {
    char32_t code = unitAt(index);
    if (code >> 10 == 0x36 && index + 3 < bytes.size() && unitAt(index + 2) >> 10 == 0x37) {
      index += 2;
      code = 0x10000 + ((code & 0x3FF) << 10 | (unitAt(index) & 0x3FF));
    }
    if (isScalarValue(code))
      appendUtf8(text, code);
    else
      text += invalid;
  }
  return bytes.size() % 2 == 0 ? text : text + invalid;
}

void checkIsText(const std::string &path, std::string_view bytes) {
  static constexpr DiagnosticKind binary{"binary-file", "'{}' is {}"};
  const std::string_view start = bytes.substr(0, bytesThatTellText);
  const size_t zeros = std::ranges::count(start, '\0');
  if (zeros == 0)
    return;
  constexpr std::string_view twoZeros("\0\0", 2);
  const bool isWide = zeros * 3 > start.size() && start.find(twoZeros) == std::string_view::npos;
  raiseCompileError({}, binary,
                    {path, isWide ? "UTF-16 without a byte-order mark; save it as UTF-8"
                                  : "a binary file, not source text"});
}

void checkEncoding(const SourceFile &file, const char *encoding) {
  static constexpr DiagnosticKind invalid{"bad-encoding",
                                          "the text here is not valid {}; save the file as UTF-8"};
  for (std::string_view rest = file.text; !rest.empty();) {
    char32_t code = 0;
    const size_t size = decodeUtf8(rest, code);
    const size_t offset = file.text.size() - rest.size();
    if (size == 0)
      raiseCompileError(file.locate(offset, offset + 1), invalid, {encoding});
    rest.remove_prefix(size);
  }
}

FILE *openToRead(const std::string &path) {
  const auto openIt = [&] { return std::fopen(path.c_str(), "rb"); };
  FILE *stream = whilePaused(openIt);
  return stream == nullptr && reclaimDescriptors() ? whilePaused(openIt) : stream;
}

std::string readBytes(const std::string &path, SourceLocation request) {
  static constexpr DiagnosticKind unreadable{"unreadable-file", "cannot read '{}': {}",
                                             Cause::UnreadableFile};
  const bool isStandardInput = path == "-";
  const std::unique_ptr<FILE, int (*)(FILE *)> opened(isStandardInput ? nullptr : openToRead(path),
                                                      std::fclose);
  FILE *stream = isStandardInput ? stdin : opened.get();
  if (stream == nullptr)
    raiseCompileError(request, unreadable, {path, std::strerror(errno)});
  std::string bytes;
  char block[1 << 16];
  while (const size_t count =
             whilePaused([&] { return std::fread(block, 1, sizeof block, stream); })) {
    bytes.append(block, count);
    if (bytes.size() > largestSourceBytes)
      raiseCompileError(request, unreadable, {path, "a source file may have at most 256 MiB"});
  }
  if (std::ferror(stream) != 0)
    raiseCompileError(request, unreadable, {path, std::strerror(errno)});
  return bytes;
}

const std::string *findUnsaved(const std::string &path) {
  return buffers != nullptr ? buffers->find(path) : nullptr;
}

} // namespace

const SourceFile &decodeSource(const std::string &path, std::string bytes) {
  if (buildContext != nullptr)
    buildContext->noteSource(path, bytes);
  const bool isBigEndian = bytes.starts_with("\xFE\xFF");
  const bool isUtf16 = isBigEndian || bytes.starts_with("\xFF\xFE");
  if (isUtf16)
    bytes = utf16ToUtf8(bytes, isBigEndian);
  if (bytes.starts_with(byteOrderMark))
    bytes.erase(0, byteOrderMark.size());
  checkIsText(path, bytes);
  const SourceFile &file = makeSourceFile(path, normalizeLineEnds(bytes));
  checkEncoding(file, isUtf16 ? "UTF-16" : "UTF-8");
  return file;
}

const SourceFile &loadSourceFile(const std::string &path, SourceLocation request) {
  noteFile(path);
  const std::string *unsaved = findUnsaved(path);
  const SourceFile &file = decodeSource(path == "-" ? "<stdin>" : path,
                                        unsaved != nullptr ? *unsaved : readBytes(path, request));
  if (buffers != nullptr)
    buffers->noteLoaded(file, request);
  return file;
}

bool isRegularFile(const std::string &path) {
  noteFile(path);
  struct stat status{};
  return findUnsaved(path) != nullptr ||
         (stat(path.c_str(), &status) == 0 && S_ISREG(status.st_mode));
}

std::string folderOf(std::string_view path) {
  return std::string(path.substr(0, path.rfind('/') + 1));
}

} // namespace lispc
