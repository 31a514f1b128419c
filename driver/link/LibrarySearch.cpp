#include "driver/link/LibrarySearch.h"

#include "driver/io/DriverError.h"
#include "frontend/source/Files.h"

#include <llvm/ADT/StringExtras.h>
#include <llvm/Support/FileSystem.h>
#include <llvm/Support/Path.h>

#include <algorithm>

namespace lispc {
namespace {

constexpr std::string_view partsOfTheSystem[] = {
    "libanl",  "libc",       "libdl",     "libgcc", "libgcc_eh", "libgcc_s", "libm",
    "libmvec", "libpthread", "libresolv", "librt",  "libstdc++", "libutil"};

/// The Debian package that holds a file which every program links against.
const char *packageOf(std::string_view file) {
  constexpr std::pair<std::string_view, const char *> packages[] = {
      {"libgc.", "libgc-dev"},
      {"libgmp.", "libgmp-dev"},
      {"libutf8proc.", "libutf8proc-dev"},
      {"libffi.", "libffi-dev"},
      {"libstdc++.", "libstdc++-" LISPC_GCC_VERSION "-dev"},
      {"libgcc", "libgcc-" LISPC_GCC_VERSION "-dev"},
      {"crtbegin", "libgcc-" LISPC_GCC_VERSION "-dev"},
      {"crtend", "libgcc-" LISPC_GCC_VERSION "-dev"}};
  for (const auto &[prefix, package] : packages)
    if (file.starts_with(prefix))
      return package;
  return "libc6-dev";
}

bool isOwn(const targets::Description &target) { return &target == &targets::own::description; }

/// For this machine, those that lispc was built with. For another, those in which Debian puts the
/// packages of a second architecture.
std::vector<std::string> systemFoldersOf(const targets::Description &target) {
  if (isOwn(target)) {
    const auto folders = llvm::split(LISPC_SYSTEM_FOLDERS, ':');
    return {folders.begin(), folders.end()};
  }
  const std::string name(target.name);
  return {"/usr/lib/" + name, "/usr/lib/gcc/" + name + "/" LISPC_GCC_VERSION,
          "/usr/local/lib/" + name};
}

std::string pathInInstallation(std::string_view name) {
  llvm::SmallString<128> path(llvm::sys::fs::getMainExecutable(nullptr, nullptr));
  llvm::sys::path::append(path, "../../lib/lispc", name);
  // gdb trusts a folder by the text of its path.
  llvm::sys::path::remove_dots(path, /*remove_dot_dot=*/true);
  return std::string(path);
}

} // namespace

std::string LinkInput::fileName() const { return llvm::sys::path::filename(path).str(); }

LibrarySearch::LibrarySearch(const LinkOptions &options)
    : target(*options.target), isDynamic(options.isDynamic), allFolders(options.folders) {
  for (const std::string &folder : systemFoldersOf(target))
    systemFolders.push_back(options.systemRoot + folder);
  allFolders.insert(allFolders.end(), systemFolders.begin(), systemFolders.end());
}

std::string LibrarySearch::forTarget(const std::string &package) const {
  return isOwn(target) ? package : package + ":" + std::string(target.debianArchitecture);
}

std::string LibrarySearch::firstExisting(const std::vector<std::string> &names) const {
  for (const std::string &folder : allFolders)
    for (const std::string &name : names)
      if (std::string path = folder + "/" + name; isRegularFile(path))
        return path;
  return "";
}

std::optional<LinkInput> LibrarySearch::tryToFind(const std::string &input) const {
  if (!input.starts_with("-l"))
    return isRegularFile(input) ? std::optional<LinkInput>({input}) : std::nullopt;
  const std::string stem = "lib" + input.substr(2);
  std::vector<std::string> names{stem + ".a"};
  if (input.starts_with("-l:"))
    names = {input.substr(3)};
  else if (isDynamic)
    names.insert(names.begin(), stem + ".so");
  const std::string path = firstExisting(names);
  if (path.empty())
    return std::nullopt;
  return LinkInput{path, path.ends_with(names.front()) ? names.front() : names.back()};
}

LinkInput LibrarySearch::find(const std::string &input) const {
  const std::optional<LinkInput> found = tryToFind(input);
  if (found && found->isShared() && !isDynamic)
    throw DriverError{"'" + found->path + "' is a shared library; link with --dynamic"};
  if (found)
    return *found;
  if (!input.starts_with("-l") || input.starts_with("-l:"))
    throw DriverError{"cannot find '" + input + "'"};
  const std::string name = input.substr(2);
  if (!firstExisting({"lib" + name + ".so"}).empty())
    throw DriverError{"found lib" + name + ".so but not lib" + name + ".a; link with --dynamic"};
  throw DriverError{"cannot find the library '" + name + "'; install its development package " +
                    "(often " + forTarget("lib" + name + "-dev") + "), or name its folder with -L"};
}

std::string LibrarySearch::findSystemFile(const std::string &name) const {
  std::string path = firstExisting({name});
  if (path.empty())
    throw DriverError{"cannot find '" + name + "', which programs link against; install the " +
                      "package " + forTarget(packageOf(name))};
  return path;
}

bool LibrarySearch::isPartOfTheSystem(const LinkInput &input) const {
  const std::string name = input.fileName();
  const auto holdsInput = [&](const std::string &folder) {
    return llvm::sys::fs::equivalent(folder, folderOf(input.path) + ".");
  };
  // The name alone does not tell, since a project may have a libutil of its own.
  return std::ranges::count(partsOfTheSystem, name.substr(0, name.find('.'))) > 0 &&
         std::ranges::any_of(systemFolders, holdsInput);
}

std::string installedFile(std::string_view name) {
  std::string path = pathInInstallation(name);
  if (!isRegularFile(path))
    throw DriverError{"cannot find '" + path + "', which is part of lispc; install lispc again"};
  return path;
}

std::string runtimeFile(const targets::Description &target, std::string_view name) {
  if (isOwn(target))
    return installedFile(name);
  const std::string folder(target.name);
  std::string path = pathInInstallation(folder + "/" + std::string(name));
  if (!isRegularFile(path))
    throw DriverError{"this lispc has no runtime for " + folder +
                      "; run './dev cross' in its source folder to build one, and then install " +
                      "lispc again if you use an installed copy"};
  return path;
}

void requireRuntime(const targets::Description &target) {
  runtimeFile(target, "liblispc_runtime.a");
}

} // namespace lispc
