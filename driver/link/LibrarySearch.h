// Which file an input of the linker stands for. Every kind of output, and the evaluator, find their
// libraries here. Every function may throw a DriverError.
#pragma once

#include "driver/options/LinkOptions.h"

#include <optional>

namespace lispc {

struct LinkInput {
  std::string path;
  /// If it was named by -l: its path within the folder where it was found.
  std::string searchedName;

  std::string fileName() const;
  /// A shared library, or a linker script in the place of one.
  bool isShared() const { return !path.ends_with(".o") && !path.ends_with(".a"); }
};

class LibrarySearch {
public:
  explicit LibrarySearch(const LinkOptions &options);

  /// For one of LinkOptions::inputs. A dynamic link prefers a shared library to an archive in the
  /// same folder, and a static one takes none.
  std::optional<LinkInput> tryToFind(const std::string &input) const;
  /// The same, with an error that says what to do if there is no such file.
  LinkInput find(const std::string &input) const;

  /// A file that all programs link against, such as crt1.o or libc.a.
  std::string findSystemFile(const std::string &name) const;

  /// Whether the file is part of the system's C or C++ library, of which a process has one copy.
  bool isPartOfTheSystem(const LinkInput &input) const;

  /// The user's, then the system's.
  const std::vector<std::string> &folders() const { return allFolders; }

private:
  /// The first of the names in the first folder that has any, or nothing.
  std::string firstExisting(const std::vector<std::string> &names) const;

  /// The name under which apt installs that package for the target.
  std::string forTarget(const std::string &package) const;

  const targets::Description &target;
  bool isDynamic;
  std::vector<std::string> systemFolders;
  std::vector<std::string> allFolders;
};

/// The path of a file in lib/lispc, beside the folder that holds this executable.
std::string installedFile(std::string_view name);

/// An archive of the runtime. Those for another kind of machine lie in a folder of its name.
std::string runtimeFile(const targets::Description &target, std::string_view name);

/// Fails unless the runtime has been built for the target.
void requireRuntime(const targets::Description &target);

} // namespace lispc
