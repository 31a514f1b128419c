// An entry is one file, so it appears and vanishes whole, and processes need no locks. Its name is
// the fingerprint of what is known before compiling: the compiler, the flags and the main file.
// What only compiling reveals is listed inside, and checked at each use: every library, included
// file and archive, and every path at which one was looked for in vain.
//
//   entry = field(fingerprint of the rest) field(messages) field(executable) file*
//   file  = field(path) field(fingerprint)
#include "driver/commands/RunCache.h"

#include "driver/io/DriverError.h"
#include "driver/io/Environment.h"
#include "driver/io/Files.h"
#include "driver/link/LibrarySearch.h"
#include "runtime/system/MemoryLimits.h"

#include <llvm/Support/FileSystem.h>
#include <llvm/Support/MemoryBuffer.h>

#include <algorithm>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

namespace lispc {
namespace {

namespace fs = llvm::sys::fs;

constexpr size_t defaultLimitBytes = size_t{256} << 20;
constexpr llvm::StringLiteral entryExtension = ".program";

std::string field(std::string_view content) {
  return (std::to_string(content.size()) + ":").append(content);
}

/// Takes one field off the front of the text. If that is malformed, all of the text is taken.
std::string_view takeField(llvm::StringRef &text) {
  size_t size = 0;
  if (text.consumeInteger(10, size) || !text.consume_front(":"))
    size = text.size();
  const std::string_view content = std::string_view(text.data(), text.size()).substr(0, size);
  text = text.substr(size);
  return content;
}

/// Creates the cache's folder. Returns nothing if other users could put programs in it.
std::string prepareFolder() {
  llvm::SmallString<128> folder(environmentVariable("XDG_CACHE_HOME"));
  if (!folder.starts_with("/"))
    folder = environmentVariable("HOME") + "/.cache";
  if (!folder.starts_with("/") || folder == "/.cache")
    return "";
  folder += "/lispc";
  fs::file_status status;
  if (fs::create_directories(folder, true, fs::owner_all) || fs::status(folder, status))
    return "";
  const bool isShared = (status.permissions() & (fs::group_write | fs::others_write)) != 0;
  return status.getUser() == geteuid() && !isShared ? std::string(folder) : "";
}

std::string keyOf(const Options &options) {
  std::string key = fingerprintOfFile("/proc/self/exe") + fingerprintOfFile(options.inputs[0]);
  for (const std::string &argument : options.ownArguments)
    key += field(argument);
  key += field(options.processor.name) + field(options.processor.features);
  key += field(usesColour() ? "colour" : "plain");
  // The run paths of a dynamic program are absolute.
  key += field(options.link.isDynamic ? absolutePath(".") : "");
  for (const char *name : {"LISPC_LLVM_FLAGS", "LISPC_SHRINK_LIMITS", "LISPC_VERIFY"})
    key += field(environmentVariable(name));
  // Two installations may have the same compiler and different runtimes.
  return fingerprintOf(key + field(runtimeFile(options.target(), "liblispc_runtime.a")));
}

void removeLeastRecentlyUsed(const std::string &folder, size_t limitBytes) {
  std::vector<std::tuple<llvm::sys::TimePoint<>, size_t, std::string>> entries;
  std::error_code error;
  for (fs::directory_iterator entry(folder, error), end; !error && entry != end;
       entry.increment(error))
    if (const auto status = entry->status(); status && entry->path().ends_with(entryExtension))
      entries.emplace_back(status->getLastModificationTime(), status->getSize(), entry->path());
  std::ranges::sort(entries, std::greater());
  size_t total = 0;
  for (const auto &[time, size, path] : entries) {
    total += size;
    if (total > limitBytes)
      unlink(path.c_str());
  }
}

} // namespace

RunCache::RunCache(const Options &options)
    : limitBytes(sizeFromEnvironment("LISPC_CACHE_LIMIT", defaultLimitBytes)) {
  if (options.usesCache && options.printAfter.empty() && limitBytes > 0)
    folder = prepareFolder();
  if (!folder.empty())
    entryPath = folder + "/" + keyOf(options) + entryExtension.str();
}

std::optional<CachedProgram> RunCache::find() const {
  const auto buffer = llvm::MemoryBuffer::getFile(entryPath);
  if (!buffer)
    return std::nullopt;
  llvm::StringRef rest = (*buffer)->getBuffer();
  if (const std::string_view expected = takeField(rest); expected != fingerprintOf(rest))
    return std::nullopt;
  CachedProgram program{std::string(takeField(rest)), std::string(takeField(rest))};
  while (!rest.empty())
    if (const std::string path(takeField(rest)); takeField(rest) != fingerprintOfFile(path))
      return std::nullopt;
  utimensat(AT_FDCWD, entryPath.c_str(), nullptr, 0);
  return program;
}

void RunCache::store(const CachedProgram &program, const Inputs &inputs) const {
  if (folder.empty() || !inputs.areAllKnown)
    return;
  std::string content = field(program.messages) + field(program.executable);
  for (const InputFile &file : inputs.files) {
    // If the file changed meanwhile, there is no telling which version was compiled.
    if (file.fingerprint != fingerprintOfFile(file.path))
      return;
    content += field(file.path) + field(file.fingerprint);
  }
  try {
    writeOutput(entryPath, field(fingerprintOf(content)) + content, false);
  } catch (const DriverError &) {
    return;
  }
  removeLeastRecentlyUsed(folder, limitBytes);
}

} // namespace lispc
