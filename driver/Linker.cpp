// Linking, by LLD in this process.
#include "driver/Linker.h"

#include "driver/Failure.h"
#include "driver/Files.h"
#include "frontend/source/Files.h"

#include <lld/Common/Driver.h>
#include <llvm/ADT/StringExtras.h>
#include <llvm/Support/FileSystem.h>

#include <unistd.h>

LLD_HAS_DRIVER(elf)

namespace lispc {
namespace {

/// lib/lispc, beside the folder that holds this executable.
std::string runtimeFile(std::string_view name) {
  const std::string self = llvm::sys::fs::getMainExecutable(nullptr, nullptr);
  return (folderOf(self) + "../lib/lispc/").append(name);
}

std::string systemFile(const std::string &name) {
  for (const llvm::StringRef folder : llvm::split(LISPC_SYSTEM_FOLDERS, ':'))
    if (std::string path = (folder + "/" + name).str(); isRegularFile(path))
      return path;
  throw DriverError{"cannot find '" + name + "', which programs link against"};
}

std::vector<std::string> linkerArguments(const std::string &object) {
  std::vector<std::string> arguments{
      "ld.lld", "-static", "--gc-sections", "--eh-frame-hdr", "--threads=1", "-o", "-"};
  for (const char *name : {"crt1.o", "crti.o", "crtbeginT.o"})
    arguments.push_back(systemFile(name));
  arguments.push_back(object);
  for (const char *name : {"liblispc_runtime.a", "liblispc_frontend.a"})
    arguments.push_back(runtimeFile(name));
  for (const char *name : {"libgc.a", "libgmp.a", "libutf8proc.a", "libstdc++.a", "libm.a",
                           "libgcc.a", "libgcc_eh.a", "libc.a", "crtend.o", "crtn.o"})
    arguments.push_back(systemFile(name));
  return arguments;
}

} // namespace

std::string linkExecutable(std::string_view object) {
  const MemoryFile input(object);
  const MemoryFile output;
  const std::vector<std::string> arguments = linkerArguments(input.path());
  std::vector<const char *> pointers;
  for (const std::string &argument : arguments)
    pointers.push_back(argument.c_str());
  std::string messages;
  llvm::raw_string_ostream stream(messages);
  // LLD can write only to a named file or to standard output.
  const Redirection redirection(STDOUT_FILENO, output);
  if (lld::lldMain(pointers, stream, stream, {{lld::Gnu, &lld::elf::link}}).retCode != 0)
    throw DriverError{"the link failed:\n" + messages};
  return output.content();
}

} // namespace lispc
