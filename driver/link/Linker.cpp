#include "driver/link/Linker.h"

#include "driver/io/Depfile.h"
#include "driver/io/DriverError.h"
#include "driver/link/Archives.h"
#include "driver/link/Substitutes.h"
#include "frontend/source/BuildContext.h"
#include "frontend/source/Files.h"
#include "runtime/io/Descriptors.h"

#include <lld/Common/Driver.h>
#include <llvm/ADT/StringExtras.h>
#include <llvm/Object/Archive.h>
#include <llvm/Support/Path.h>
#include <llvm/Support/Regex.h>

#include <algorithm>
#include <unistd.h>

LLD_HAS_DRIVER(elf)

namespace lispc {
namespace {

/// These load shared libraries, or look into them.
constexpr std::string_view dynamicOnlyFunctions[] = {"dlopen", "dlmopen", "dlsym", "dlvsym",
                                                     "iconv_open"};

/// The path of the compiled object would mean nothing to the user.
std::string withoutMemoryFiles(llvm::StringRef messages) {
  const llvm::Regex path(std::string(descriptorFolder) + R"([0-9]+(\(unit\.o\))?)");
  std::string text = messages.rtrim().str();
  while (path.match(text))
    text = path.sub("<program>", text);
  return text;
}

/// A thin archive holds only the paths of its members, which LLD leaves out of its list of files.
void noteThinMembers(const std::string &path) {
  const auto buffer =
      llvm::MemoryBuffer::getFile(path, /*IsText=*/false, /*RequiresNullTerminator=*/false);
  if (!buffer || !(*buffer)->getBuffer().starts_with(llvm::object::ThinArchiveMagic))
    return;
  llvm::Error error = llvm::Error::success();
  const llvm::object::Archive archive(**buffer, error);
  if (!error)
    for (const llvm::object::Archive::Child &member : archive.children(error))
      noteFile(llvm::expectedToOptional(member.getFullName()).value_or(path));
  llvm::consumeError(std::move(error));
}

/// A linker script may name more files. Each is searched for again, which records the places where
/// a new file would hide it.
void noteOpenedFiles(std::string_view depfile, const LibrarySearch &search) {
  for (const std::string &path : readDependencies(depfile)) {
    if (path.starts_with(descriptorFolder))
      continue;
    noteFile(path);
    noteThinMembers(path);
    if (const llvm::StringRef stem = llvm::sys::path::stem(path); stem.starts_with("lib"))
      std::ignore = search.tryToFind("-l" + stem.substr(3).str());
  }
}

} // namespace

LinkCommand::LinkCommand(LinkOptions chosen)
    : search(chosen), options(std::move(chosen)), arguments{"ld.lld", "--threads=1", "-o", "-"} {
  // Some libraries are linker scripts that name others.
  for (const std::string &folder : search.folders())
    add({"-L" + folder});
  if (!options.systemRoot.empty())
    add({"--sysroot=" + options.systemRoot});
  if (!options.isDynamic)
    add({"-static"});
}

void LinkCommand::add(std::initializer_list<std::string> more) {
  arguments.insert(arguments.end(), more);
}

void LinkCommand::addSystemFiles(std::initializer_list<const char *> names) {
  for (const char *name : names)
    add({search.findSystemFile(name)});
}

void LinkCommand::addTargetArguments() {
  llvm::append_range(arguments, options.target->linkerArguments);
}

void LinkCommand::addProgram(Objects objects) {
  // An archive takes one descriptor, however many objects there are.
  program.emplace(objects.size() == 1 ? objects.front() : makeArchive(objects, "unit.o"));
  add({"--whole-archive", program->path(), "--no-whole-archive"});
}

void LinkCommand::addUserInput(const LinkInput &input) {
  userInputs.push_back(input);
  // If a shared library has no soname, the output records whatever path the linker was given for
  // it.
  if (input.isShared() && options.runsInPlace)
    add({absolutePath(input.path)});
  else if (input.isShared() && !input.searchedName.empty())
    add({"-l:" + input.searchedName});
  else
    add({input.path});
}

void LinkCommand::addUserInputs() {
  for (const std::string &input : options.inputs)
    addUserInput(search.find(input));
}

void LinkCommand::addRuntime() { add({runtimeFile(*options.target, "liblispc_runtime.a")}); }

void LinkCommand::addFrontend() { add({runtimeFile(*options.target, "liblispc_frontend.a")}); }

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

void LinkCommand::addRunPaths() {
  if (options.runsInPlace) {
    // This asks for DT_RPATH, which unlike DT_RUNPATH also applies to the libraries that these
    // libraries need.
    add({"--disable-new-dtags"});
    for (const std::string &folder : options.folders)
      add({"-rpath", absolutePath(folder)});
    for (const LinkInput &input : userInputs)
      if (input.isShared() && input.searchedName.empty())
        add({"-rpath", absolutePath(folderOf(input.path) + ".")});
  }
  for (const std::string &folder : options.runPaths)
    add({"-rpath", folder});
}

void LinkCommand::watch(std::string_view function) {
  add({std::string("--trace-symbol=").append(function)});
}

std::vector<FunctionUse> LinkCommand::usesIn(std::string_view trace) const {
  std::vector<FunctionUse> uses;
  for (const llvm::StringRef line : llvm::split(trace, '\n')) {
    const auto [user, function] = line.rsplit(": reference to ");
    const auto isUser = [&](const LinkInput &input) {
      return user.starts_with(input.path) && !search.isPartOfTheSystem(input);
    };
    const bool isProgram = user.starts_with(descriptorFolder);
    const FunctionUse use{function.str(), isProgram ? "" : user.str()};
    if (!function.empty() && (isProgram || std::ranges::any_of(userInputs, isUser)) &&
        !llvm::is_contained(uses, use))
      uses.push_back(use);
  }
  return uses;
}

LinkResult LinkCommand::run() const {
  const MemoryFile depfile;
  const std::string depfileArgument = "--dependency-file=" + depfile.path();
  std::vector<const char *> pointers;
  for (const std::string &argument : arguments)
    pointers.push_back(argument.c_str());
  pointers.push_back(depfileArgument.c_str());
  std::string trace;
  std::string messages;
  llvm::raw_string_ostream traceStream(trace);
  llvm::raw_string_ostream messageStream(messages);
  const MemoryFile output;
  // LLD can write only to a named file or to standard output.
  const Redirection redirection(STDOUT_FILENO, output);
  if (lld::lldMain(pointers, traceStream, messageStream, {{lld::Gnu, &lld::elf::link}}).retCode !=
      0)
    throw DriverError{"the link failed:\n" + withoutMemoryFiles(messages)};
  noteOpenedFiles(depfile.content(), search);
  return {output.content(), usesIn(trace)};
}

LinkResult linkExecutable(Objects objects, const LinkOptions &options) {
  LinkCommand command(options);
  command.add({"--gc-sections", "--eh-frame-hdr"});
  command.addTargetArguments();
  if (options.isDynamic) {
    command.add({"-pie", "-z", "now", "--hash-style=gnu", "-dynamic-linker",
                 options.target->dynamicLoader});
    command.addSystemFiles({"Scrt1.o", "crti.o", "crtbeginS.o"});
  } else {
    for (const std::string_view function : dynamicOnlyFunctions)
      command.watch(function);
    command.addSystemFiles({"crt1.o", "crti.o", "crtbeginT.o"});
  }
  command.addProgram(objects);
  command.addUserInputs();
  if (!options.isDynamic)
    for (const std::string_view archive : chooseSubstitutes(objects, options))
      command.add({runtimeFile(*options.target, archive)});
  command.addRuntime();
  command.addSystemLibraries();
  command.addFrontend();
  command.addSystemFiles({options.isDynamic ? "crtendS.o" : "crtend.o", "crtn.o"});
  if (options.isDynamic)
    command.addRunPaths();
  return command.run();
}

std::string linkObject(Objects objects, const targets::Description &target) {
  if (objects.size() == 1)
    return objects.front();
  LinkCommand command({.target = &target});
  command.add({"--relocatable"});
  command.addProgram(objects);
  return command.run().bytes;
}

} // namespace lispc
