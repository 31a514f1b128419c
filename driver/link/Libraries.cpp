#include "driver/link/Libraries.h"

#include "driver/io/Files.h"
#include "driver/link/Archives.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/Support/Path.h>

namespace lispc {
namespace {

/// Nothing in the program refers to the functions of lispc.h. This brings in their object file.
constexpr const char *includeInterface = "--undefined=lispc_open";

/// A static library holds these unless it is made with --dynamic.
constexpr std::initializer_list<const char *> runtimeArchives = {"libgc.a", "libgmp.a",
                                                                 "libutf8proc.a", "libffi.a"};

/// Nothing if the input is left to the host's own link. A copy of part of the C library would clash
/// with the host's, and an archive cannot hold a shared library.
std::optional<LinkInput> findForArchive(const std::string &input, const LinkOptions &options,
                                        const LibrarySearch &archives) {
  std::optional<LinkInput> found = archives.tryToFind(input);
  if (!found)
    found = LibrarySearch(options).find(input);
  const bool isShared =
      options.isDynamic &&
      (found->isShared() || llvm::is_contained(runtimeArchives, found->fileName()));
  if (isShared || archives.isPartOfTheSystem(*found))
    return std::nullopt;
  return archives.find(input);
}

} // namespace

std::string libraryNameOf(const std::string &input) {
  const llvm::StringRef stem = llvm::sys::path::stem(input);
  return input == "-" || stem.empty() ? "a" : stem.str();
}

std::string linkStaticLibrary(Objects objects, const LinkOptions &options) {
  LinkOptions archivesOnly = options;
  archivesOnly.isDynamic = false;
  LinkCommand command(archivesOnly);
  command.add({"--relocatable", includeInterface});
  command.addProgram(objects);
  for (const std::string &name : options.inputs)
    if (const std::optional<LinkInput> found = findForArchive(name, options, command.search))
      command.addUserInput(*found);
  command.addRuntime();
  command.addFrontend();
  if (!options.isDynamic)
    command.addSystemFiles(runtimeArchives);
  return makeArchive(std::array{command.run().bytes}, "lispc-library.o");
}

std::string linkSharedLibrary(Objects objects, LinkOptions options) {
  // Debian's archives of the collector and of GMP are not position-independent.
  options.isDynamic = true;
  const MemoryFile exports("{ global: lispc_*; local: *; };");
  LinkCommand command(std::move(options));
  // The collector and the handler of stack overflows keep pointers into it, so it is never
  // unloaded.
  command.add({"-shared", "-z", "nodelete", "-z", "now", "-Bsymbolic-functions", "--no-undefined",
               "--gc-sections", "--eh-frame-hdr", "--hash-style=gnu", includeInterface,
               "--version-script=" + exports.path()});
  command.addTargetArguments();
  command.addSystemFiles({"crti.o", "crtbeginS.o"});
  command.addProgram(objects);
  command.addUserInputs();
  command.addRuntime();
  command.addSystemLibraries();
  command.addFrontend();
  command.addSystemFiles({"crtendS.o", "crtn.o"});
  command.addRunPaths();
  return command.run().bytes;
}

} // namespace lispc
