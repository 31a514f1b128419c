#include "driver/lsp/protocol/Uri.h"

#include <llvm/ADT/StringExtras.h>

#include <filesystem>

namespace lispc::lsp {

std::optional<std::string> pathOfUri(std::string_view uri) {
  llvm::StringRef rest = uri;
  if (!rest.consume_front_insensitive("file:"))
    return std::nullopt;
  if (rest.consume_front("//"))
    rest.consume_front("localhost");
  if (!rest.starts_with("/"))
    return std::nullopt;
  std::string path;
  while (!rest.empty()) {
    uint8_t byte = 0;
    const bool isEscape =
        rest.size() >= 3 && rest[0] == '%' && llvm::tryGetHexFromNibbles(rest[1], rest[2], byte);
    path += isEscape ? static_cast<char>(byte) : rest[0];
    rest = rest.drop_front(isEscape ? 3 : 1);
  }
  return path;
}

std::string uriOfPath(const std::string &path) {
  std::string uri = "file://";
  for (const char byte : std::filesystem::path(path).lexically_normal().string()) {
    const bool isPlain = llvm::isAlnum(byte) || llvm::StringRef("/-._~").contains(byte);
    uri += isPlain ? std::string(1, byte) : "%" + llvm::toHex(llvm::StringRef(&byte, 1));
  }
  return uri;
}

std::string identityOfPath(const std::string &path) {
  std::error_code error;
  const std::string resolved = std::filesystem::weakly_canonical(path, error);
  return uriOfPath(error ? path : resolved);
}

} // namespace lispc::lsp
