// Linking, by LLD in this process. Every function here may throw a DriverError.
#pragma once

#include <string>
#include <vector>

namespace lispc {

struct LinkOptions {
  /// Objects, archives, shared libraries and "-lNAME", in the order of the command line.
  std::vector<std::string> inputs;
  /// Searched for libraries before the system's folders.
  std::vector<std::string> folders;
  /// Goes before each of the system's folders.
  std::string systemRoot;
  /// Whether to take the C library, the collector and the rest as shared libraries.
  bool isDynamic = false;
};

/// One call of the linker. Each kind of output is a sequence of these steps.
class LinkCommand {
public:
  explicit LinkCommand(LinkOptions options);

  void add(std::initializer_list<std::string> more);
  /// Files of the C or C++ library, such as crt1.o or libc.a.
  void addSystemFiles(std::initializer_list<const char *> names);
  /// LinkOptions::inputs.
  void addUserInputs();
  /// lispc's own archives.
  void addRuntime();
  /// The collector, GMP, utf8proc, libffi, and the C and C++ libraries.
  void addSystemLibraries();

  /// The bytes of the output.
  std::string run() const;

private:
  std::string findLibrary(const std::string &name) const;
  /// The first of the names in the first folder that has any, or nothing.
  std::string find(const std::vector<std::string> &names) const;

  LinkOptions options;
  std::vector<std::string> folders;
  std::vector<std::string> arguments;
};

/// The path of a file in lib/lispc, beside the folder that holds this executable.
std::string runtimeFile(std::string_view name);

/// The bytes of an executable made of `object` and the runtime.
std::string linkExecutable(std::string_view object, const LinkOptions &options);

} // namespace lispc
