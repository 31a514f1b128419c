#include "driver/Libraries.h"

#include "driver/Failure.h"
#include "driver/Files.h"
#include "frontend/source/Files.h"

#include <llvm/Object/ArchiveWriter.h>
#include <llvm/Support/Path.h>

#include <algorithm>
#include <dlfcn.h>

namespace lispc {
namespace {

/// Nothing in the program refers to the functions of lispc.h. This brings in their object file.
constexpr const char *includeInterface = "--undefined=lispc_open";

/// Parts of the C library, which is always loaded. Their .so files are linker scripts or absent.
constexpr std::string_view partsOfTheCLibrary[] = {"-lc", "-lm", "-ldl", "-lpthread", "-lrt"};

std::string makeArchive(std::string_view object) {
  const llvm::NewArchiveMember member(llvm::MemoryBufferRef(object, "lispc-library.o"));
  auto archive = llvm::writeArchiveToBuffer(member, llvm::SymtabWritingMode::NormalSymtab,
                                            llvm::object::Archive::K_GNU, /*Deterministic=*/true,
                                            /*Thin=*/false);
  if (!archive)
    throw DriverError{"cannot make the archive: " + llvm::toString(archive.takeError())};
  return (*archive)->getBuffer().str();
}

/// What dlopen should get for an input of the linker.
std::string pathToLoad(const std::string &input, const std::vector<std::string> &folders) {
  if (!input.starts_with("-l"))
    return input.find('/') == std::string::npos ? "./" + input : input;
  std::string name = "lib" + input.substr(2) + ".so";
  for (const std::string &folder : folders)
    if (isRegularFile(folder + "/" + name))
      return folder + "/" + name;
  return name;
}

} // namespace

std::string libraryNameOf(const std::string &input) {
  const llvm::StringRef stem = llvm::sys::path::stem(input);
  return input == "-" || stem.empty() ? "a" : stem.str();
}

std::string linkStaticLibrary(std::string_view object, const LinkOptions &options) {
  const MemoryFile input(object);
  LinkOptions archivesOnly = options;
  archivesOnly.isDynamic = false;
  LinkCommand command(archivesOnly);
  command.add({"--relocatable", includeInterface, input.path()});
  command.addUserInputs();
  command.addRuntime();
  if (!options.isDynamic)
    command.addSystemFiles({"libgc.a", "libgmp.a", "libutf8proc.a", "libffi.a"});
  return makeArchive(command.run());
}

std::string linkSharedLibrary(std::string_view object, LinkOptions options) {
  // Debian's archives of the collector and of GMP are not position-independent.
  options.isDynamic = true;
  const MemoryFile input(object);
  const MemoryFile exports("{ global: lispc_*; local: *; };");
  LinkCommand command(std::move(options));
  // The collector and the handler of stack overflows keep pointers into it, so it is never
  // unloaded.
  command.add({"-shared", "-z", "nodelete", "-z", "now", "-Bsymbolic", "--no-undefined",
               "--gc-sections", "--eh-frame-hdr", "--hash-style=gnu", includeInterface,
               "--version-script=" + exports.path()});
  command.addSystemFiles({"crti.o", "crtbeginS.o"});
  command.add({input.path()});
  command.addUserInputs();
  command.addRuntime();
  command.addSystemLibraries();
  command.addSystemFiles({"crtendS.o", "crtn.o"});
  return command.run();
}

void loadSharedLibraries(const LinkOptions &options) {
  for (const std::string &input : options.inputs) {
    if (std::ranges::count(partsOfTheCLibrary, input) > 0)
      continue;
    if (dlopen(pathToLoad(input, options.folders).c_str(), RTLD_LAZY | RTLD_GLOBAL) == nullptr)
      throw DriverError{"--interpret can call only shared libraries, and cannot load '" + input +
                        "': " + dlerror()};
  }
}

} // namespace lispc
