#include "driver/Linker.h"

#include "driver/Failure.h"
#include "driver/Files.h"
#include "frontend/source/Files.h"

#include <lld/Common/Driver.h>
#include <llvm/ADT/StringExtras.h>
#include <llvm/Support/FileSystem.h>
#include <llvm/Support/Regex.h>

#include <unistd.h>

LLD_HAS_DRIVER(elf)

namespace lispc {
namespace {

constexpr const char *dynamicLoader = "/lib64/ld-linux-x86-64.so.2";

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

/// The path of the compiled object would mean nothing to the user.
std::string withoutMemoryFiles(llvm::StringRef messages) {
  const llvm::Regex path("/proc/self/fd/[0-9]+");
  std::string text = messages.rtrim().str();
  while (path.match(text))
    text = path.sub("<program>", text);
  return text;
}

} // namespace

std::string runtimeFile(std::string_view name) {
  const std::string self = llvm::sys::fs::getMainExecutable(nullptr, nullptr);
  const std::string path = (folderOf(self) + "../lib/lispc/").append(name);
  if (!isRegularFile(path))
    throw DriverError{"cannot find '" + path + "', which is part of lispc; install lispc again"};
  return path;
}

LinkCommand::LinkCommand(LinkOptions chosen)
    : options(std::move(chosen)), folders(options.folders),
      arguments{"ld.lld", "--threads=1", "-o", "-"} {
  for (const llvm::StringRef folder : llvm::split(LISPC_SYSTEM_FOLDERS, ':'))
    folders.push_back(options.systemRoot + folder.str());
  // Some libraries are linker scripts that name others.
  for (const std::string &folder : folders)
    add({"-L" + folder});
  if (!options.systemRoot.empty())
    add({"--sysroot=" + options.systemRoot});
}

void LinkCommand::add(std::initializer_list<std::string> more) {
  arguments.insert(arguments.end(), more);
}

std::string LinkCommand::find(const std::vector<std::string> &names) const {
  for (const std::string &folder : folders)
    for (const std::string &name : names)
      if (std::string path = folder + "/" + name; isRegularFile(path))
        return path;
  return "";
}

void LinkCommand::addSystemFiles(std::initializer_list<const char *> names) {
  for (const std::string name : names) {
    const std::string path = find({name});
    if (path.empty())
      throw DriverError{"cannot find '" + name + "', which programs link against; install the " +
                        "package " + packageOf(name)};
    add({path});
  }
}

std::string LinkCommand::findLibrary(const std::string &name) const {
  const std::string shared = "lib" + name + ".so";
  const std::string archive = "lib" + name + ".a";
  std::string path = options.isDynamic ? find({shared, archive}) : find({archive});
  if (!path.empty())
    return path;
  if (!find({shared}).empty())
    throw DriverError{"found " + shared + " but not " + archive + "; link with --dynamic"};
  throw DriverError{"cannot find the library '" + name + "'; install its development package " +
                    "(often lib" + name + "-dev), or name its folder with -L"};
}

void LinkCommand::addUserInputs() {
  for (const std::string &input : options.inputs) {
    const bool isName = input.starts_with("-l");
    if (!isName && !isRegularFile(input))
      throw DriverError{"cannot find '" + input + "'"};
    if (!isName && !options.isDynamic && !input.ends_with(".o") && !input.ends_with(".a"))
      throw DriverError{"'" + input + "' is a shared library; link with --dynamic"};
    add({isName ? findLibrary(input.substr(2)) : input});
  }
}

void LinkCommand::addRuntime() {
  add({runtimeFile("liblispc_runtime.a"), runtimeFile("liblispc_frontend.a")});
}

void LinkCommand::addSystemLibraries() {
  if (options.isDynamic) {
    add({"--as-needed"});
    addSystemFiles({"libgc.so", "libgmp.so", "libutf8proc.so", "libffi.so", "libstdc++.so",
                    "libm.so", "libgcc_s.so", "libc.so"});
  } else {
    addSystemFiles({"libgc.a", "libgmp.a", "libutf8proc.a", "libffi.a", "libstdc++.a", "libm.a",
                    "libgcc.a", "libgcc_eh.a", "libc.a"});
  }
}

std::string LinkCommand::run() const {
  std::vector<const char *> pointers;
  for (const std::string &argument : arguments)
    pointers.push_back(argument.c_str());
  std::string messages;
  llvm::raw_string_ostream stream(messages);
  const MemoryFile output;
  // LLD can write only to a named file or to standard output.
  const Redirection redirection(STDOUT_FILENO, output);
  if (lld::lldMain(pointers, stream, stream, {{lld::Gnu, &lld::elf::link}}).retCode != 0)
    throw DriverError{"the link failed:\n" + withoutMemoryFiles(messages)};
  return output.content();
}

std::string linkExecutable(std::string_view object, const LinkOptions &options) {
  const MemoryFile input(object);
  LinkCommand command(options);
  command.add({"--gc-sections", "--eh-frame-hdr"});
  if (options.isDynamic) {
    command.add({"-pie", "-z", "now", "--hash-style=gnu", "-dynamic-linker", dynamicLoader});
    command.addSystemFiles({"Scrt1.o", "crti.o", "crtbeginS.o"});
  } else {
    command.add({"-static"});
    command.addSystemFiles({"crt1.o", "crti.o", "crtbeginT.o"});
  }
  command.add({input.path()});
  command.addUserInputs();
  command.addRuntime();
  command.addSystemLibraries();
  command.addSystemFiles({options.isDynamic ? "crtendS.o" : "crtend.o", "crtn.o"});
  return command.run();
}

} // namespace lispc
