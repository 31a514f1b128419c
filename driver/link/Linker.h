// Linking, by LLD in this process. Every function here may throw a DriverError.
#pragma once

#include "driver/io/Files.h"
#include "driver/link/LibrarySearch.h"

#include <span>

namespace lispc {

/// The bytes of the objects that a program was compiled to.
using Objects = std::span<const std::string>;

/// A call of a function from the program, or from one of LinkOptions::inputs.
struct FunctionUse {
  bool operator==(const FunctionUse &) const = default;

  std::string function;
  /// Empty for the program. A member of an archive is "ARCHIVE(MEMBER)".
  std::string user;
};

struct LinkResult {
  std::string bytes;
  /// Of the functions given to LinkCommand::watch.
  std::vector<FunctionUse> uses;
};

/// One call of the linker. Each kind of output is a sequence of these steps.
class LinkCommand {
public:
  explicit LinkCommand(LinkOptions options);

  void add(std::initializer_list<std::string> more);
  /// Files of the C or C++ library, such as crt1.o or libc.a.
  void addSystemFiles(std::initializer_list<const char *> names);
  /// What the target asks of an executable or a shared library.
  void addTargetArguments();
  void addProgram(Objects objects);
  void addUserInput(const LinkInput &input);
  /// All of LinkOptions::inputs.
  void addUserInputs();
  void addRuntime();
  /// The collector, GMP, utf8proc, libffi, and the C and C++ libraries.
  void addSystemLibraries();
  /// After the C++ library, which would otherwise take an instance of a template from the frontend,
  /// and with it all that the frontend refers to.
  void addFrontend();
  /// For a dynamic output, after the user's inputs: where the loader is to look for them.
  void addRunPaths();
  void watch(std::string_view function);

  /// Tells the build context of every file that the linker opens.
  LinkResult run() const;

  const LibrarySearch search;

private:
  std::vector<FunctionUse> usesIn(std::string_view trace) const;

  LinkOptions options;
  std::optional<MemoryFile> program;
  std::vector<LinkInput> userInputs;
  std::vector<std::string> arguments;
};

/// An executable made of the objects and the runtime. For a static one, the result lists the uses
/// of functions that work only in a dynamic one.
LinkResult linkExecutable(Objects objects, const LinkOptions &options);

/// The objects as one.
std::string linkObject(Objects objects, const targets::Description &target);

} // namespace lispc
