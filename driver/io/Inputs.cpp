#include "driver/io/Inputs.h"

#include "driver/io/Files.h"

#include <llvm/ADT/StringExtras.h>
#include <llvm/Support/FileSystem.h>
#include <llvm/Support/MemoryBuffer.h>
#include <llvm/Support/Path.h>
#include <llvm/Support/xxhash.h>

#include <algorithm>

namespace lispc {
namespace {

namespace fs = llvm::sys::fs;

/// Absolute, with no "." or "..", and ending in a slash.
std::string normalized(const std::string &path) {
  llvm::SmallString<128> text(absolutePath(path));
  llvm::sys::path::remove_dots(text, /*remove_dot_dot=*/true);
  return std::string(text) + (text.ends_with("/") ? "" : "/");
}

/// Takes normalized paths.
std::string relativePath(const std::string &path, std::string folder) {
  std::string climb;
  for (; !path.starts_with(folder); climb += "../")
    folder.erase(folder.rfind('/', folder.size() - 2) + 1);
  return climb + llvm::StringRef(path).substr(folder.size()).rtrim('/').str();
}

} // namespace

std::string fingerprintOf(std::string_view bytes) {
  const llvm::XXH128_hash_t hash = llvm::xxh3_128bits(llvm::arrayRefFromStringRef(bytes));
  return llvm::toHex(llvm::StringRef(reinterpret_cast<const char *>(&hash), sizeof hash), true);
}

std::string fingerprintOfFile(const std::string &path) {
  if (!fs::is_regular_file(path))
    return "absent";
  const auto buffer =
      llvm::MemoryBuffer::getFile(path, /*IsText=*/false, /*RequiresNullTerminator=*/false);
  return buffer ? fingerprintOf((*buffer)->getBuffer()) : "unreadable";
}

Inputs::Inputs() { buildContext = this; }

Inputs::~Inputs() { buildContext = nullptr; }

void Inputs::noteFile(const std::string &path) {
  fs::file_status status;
  const bool isStream = path == "-" || (!fs::status(path, status) && fs::is_other(status));
  areAllKnown &= !isStream;
  if (!isStream && std::ranges::count(files, path, &InputFile::path) == 0)
    files.push_back(
        {path, fs::is_regular_file(status), takesFingerprints ? fingerprintOfFile(path) : ""});
}

void Inputs::noteSource(const std::string &path, std::string_view bytes) {
  const auto file = std::ranges::find(files, path, &InputFile::path);
  areAllKnown &= file != files.end() && file->fingerprint == fingerprintOf(bytes);
}

void Inputs::notePrimitive(const Primitive &primitive) {
  areAllKnown &= primitive.effect != Effect::Outside && !primitive.has(Trait::CallsC);
}

void Inputs::recordRelativeTo(const std::vector<std::string> &folders) {
  std::ranges::transform(folders, std::back_inserter(roots), normalized);
}

const char *Inputs::recordedPath(const char *path) {
  if (roots.empty())
    return path;
  std::string &recorded = recordedPaths[path];
  if (recorded.empty()) {
    const std::string whole = normalized(path);
    const auto depth = [&](const std::string &root) {
      return whole.starts_with(root) ? root.size() : 0;
    };
    recorded = relativePath(whole, *std::ranges::max_element(roots, {}, depth));
  }
  return recorded.c_str();
}

} // namespace lispc
