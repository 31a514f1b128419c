// The evaluator must call the functions that a compiled program would. So the linker makes one
// small shared library of the inputs, following linker scripts as it always does, and the loader
// then searches them in their order.
#include "driver/link/Loader.h"

#include "driver/io/DriverError.h"
#include "driver/io/Files.h"
#include "driver/link/Linker.h"
#include "runtime/foreign/EvaluatedCall.h"

#include <dlfcn.h>
#include <link.h>

namespace lispc {
namespace {

// RTLD_DEEPBIND keeps the libraries' calls of their own functions from reaching lispc's libraries
// of the same names. The address sanitizer refuses that flag.
constexpr int loadFlags =
    RTLD_LAZY | RTLD_GLOBAL | (__has_feature(address_sanitizer) ? 0 : RTLD_DEEPBIND);

/// The loader knows more folders than the linker, such as those of LD_LIBRARY_PATH.
std::optional<LinkInput> askLoaderFor(const std::string &input) {
  if (!input.starts_with("-l"))
    return std::nullopt;
  void *library = dlopen(("lib" + input.substr(2) + ".so").c_str(), loadFlags);
  const link_map *description = nullptr;
  if (library == nullptr ||
      dlinfo(library, RTLD_DI_LINKMAP, static_cast<void *>(&description)) != 0)
    return std::nullopt;
  return LinkInput{description->l_name};
}

std::vector<LinkInput> findInputs(const LinkOptions &options, const LibrarySearch &search) {
  std::vector<LinkInput> inputs;
  for (const std::string &name : options.inputs) {
    std::optional<LinkInput> found = search.tryToFind(name);
    if (!found)
      found = askLoaderFor(name);
    const LinkInput input = found ? *found : search.find(name);
    // This process has its own copy of those archives.
    if (input.isShared() || !search.isPartOfTheSystem(input))
      inputs.push_back(input);
  }
  return inputs;
}

std::string linkInputs(LinkCommand &command, const std::vector<LinkInput> &inputs) {
  command.add({"-shared", "-Bsymbolic", "--eh-frame-hdr", "--allow-multiple-definition"});
  command.addSystemFiles({"crti.o", "crtbeginS.o"});
  for (const LinkInput &input : inputs) {
    // Evaluated code may come to call any member of an archive.
    command.add({input.isShared() ? "--no-whole-archive" : "--whole-archive"});
    command.addUserInput(input);
  }
  command.add({"--no-whole-archive", "--as-needed"});
  command.addSystemFiles({"libc.so", "crtendS.o", "crtn.o"});
  command.addRunPaths();
  try {
    return command.run().bytes;
  } catch (const DriverError &error) {
    throw DriverError{"the evaluator needs shared libraries, or code compiled with -fPIC; " +
                      error.message};
  }
}

} // namespace

void loadLinkerInputs(LinkOptions options) {
  if (options.inputs.empty())
    return;
  options.isDynamic = true;
  options.runsInPlace = true;
  LinkCommand command(options);
  const std::vector<LinkInput> inputs = findInputs(options, command.search);
  // The loader identifies a library by its path. The file stays open, so that its path is never
  // reused for another.
  static const MemoryFile library(linkInputs(command, inputs));
  foreignLibraries = dlopen(library.path().c_str(), loadFlags);
  if (foreignLibraries != nullptr)
    return;
  // A library's soname may be the name of no file. Loading it by its path first lets the loader
  // find it by that soname too.
  for (const LinkInput &input : inputs)
    dlopen(absolutePath(input.path).c_str(), loadFlags);
  foreignLibraries = dlopen(library.path().c_str(), loadFlags);
  if (foreignLibraries == nullptr)
    throw DriverError{std::string("cannot load a library: ") + dlerror()};
}

} // namespace lispc
