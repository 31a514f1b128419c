#include "driver/commands/Compile.h"

#include "driver/commands/Outputs.h"
#include "driver/commands/RunCache.h"
#include "driver/io/DriverError.h"
#include "driver/io/Files.h"
#include "driver/stages/Frontend.h"
#include "driver/stages/Generate.h"

#include <cstring>
#include <fcntl.h>
#include <unistd.h>

namespace lispc {
namespace {

/// The bytes of the output, or nothing if the program has errors.
std::optional<std::string> build(const Options &options, Timings &timings) {
  // The line would get in the way of a person who is typing the program, or reading its IR.
  Progress progress(options.inputs[0], options.printAfter.empty() && !options.messages.areJson &&
                                           (options.inputs[0] != "-" || isatty(STDIN_FILENO) == 0));
  progress.report("expanding macros");
  Session session(frontendOptionsFor(options, options.inputs[0]));
  const std::optional<core::Program> source = loadProgram(session, options, options.inputs[0]);
  timings.finish("read-and-expand");
  std::optional<std::string> bytes;
  if (source)
    session.diagnostics.attempt([&] { bytes = generate(*source, options, timings, progress); });
  if (bytes && options.output >= Output::Executable)
    timings.finish("link");
  return printDiagnostics(session) ? bytes : std::nullopt;
}

std::optional<std::string> findOrBuild(const Options &options, Timings &timings) {
  const RunCache cache(options);
  std::optional<CachedProgram> cached = cache.find();
  timings.finish("search-cache");
  if (cached) {
    std::fputs(cached->messages.c_str(), stderr);
    return std::move(cached->executable);
  }
  Inputs inputs;
  inputs.takesFingerprints = true;
  const Transcript transcript;
  std::optional<std::string> executable = build(options, timings);
  if (executable)
    cache.store({transcript.text, *executable}, inputs);
  return executable;
}

/// `arguments` are as execv takes them.
[[noreturn]] void runInEmulator(const targets::Description &target, const MemoryFile &executable,
                                std::span<char *const> arguments) {
  // The emulator opens the file after it has replaced this process.
  fcntl(executable.descriptor, F_SETFD, 0);
  const std::string path = executable.path();
  std::vector<const char *> command{target.emulator, "-0", arguments[0], path.c_str()};
  command.insert(command.end(), arguments.begin() + 1, arguments.end());
  execvp(target.emulator, const_cast<char *const *>(command.data()));
  const std::string cause = std::strerror(errno);
  throw DriverError{"cannot start " + std::string(target.emulator) +
                    " to run the program: " + cause + "; it is in the package qemu-user"};
}

} // namespace

int compile(const Options &options) {
  Timings timings(options.timesPasses);
  Inputs inputs;
  // A debugger must be able to open the files, so it gets the paths as they were given.
  if (!options.hasDebugInfo)
    inputs.recordRelativeTo(frontendOptionsFor(options, options.inputs[0]).searchPath);
  const std::optional<std::string> bytes = build(options, timings);
  if (!bytes)
    return inputErrorStatus;
  writeOutputs(*bytes, options, inputs);
  timings.report();
  return 0;
}

int compileAndRun(const Options &options) {
  Timings timings(options.timesPasses);
  const std::optional<std::string> bytes = findOrBuild(options, timings);
  if (!bytes)
    return inputErrorStatus;
  timings.report();
  const MemoryFile executable(*bytes);
  std::string name = options.inputs[0];
  std::vector<char *> arguments = options.programArguments;
  arguments.insert(arguments.begin(), name.data());
  arguments.push_back(nullptr);
  if (options.isForOtherMachine())
    runInEmulator(options.target(), executable, arguments);
  execv(executable.path().c_str(), arguments.data());
  throw DriverError{std::string("cannot run the program: ") + std::strerror(errno)};
}

} // namespace lispc
