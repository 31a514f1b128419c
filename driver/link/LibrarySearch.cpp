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

} // namespace

std::string LinkInput::fileName() const { return llvm::sys::path::filename(path).str(); }

LibrarySearch::LibrarySearch(const LinkOptions &options)
    : isDynamic(options.isDynamic), allFolders(options.folders) {
  for (const llvm::StringRef folder : llvm::split(LISPC_SYSTEM_FOLDERS, ':'))
    systemFolders.push_back(options.systemRoot + folder.str());
  allFolders.insert(allFolders.end(), systemFolders.begin(), systemFolders.end());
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
                    "(often lib" + name + "-dev), or name its folder with -L"};
}

std::string LibrarySearch::findSystemFile(const std::string &name) const {
  std::string path = firstExisting({name});
  if (path.empty())
    throw DriverError{"cannot find '" + name + "', which programs link against; install the " +
                      "package " + packageOf(name)};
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

std::string runtimeFile(std::string_view name) {
  llvm::SmallString<128> path(llvm::sys::fs::getMainExecutable(nullptr, nullptr));
  llvm::sys::path::append(path, "../../lib/lispc", name);
  // gdb trusts a folder by the text of its path.
  llvm::sys::path::remove_dots(path, /*remove_dot_dot=*/true);
  std::string text(path);
  if (!isRegularFile(text))
    throw DriverError{"cannot find '" + text + "', which is part of lispc; install lispc again"};
  return text;
}

} // namespace lispc
