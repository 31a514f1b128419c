#include "driver/Compile.h"

#include "codegen/ir/Printer.h"
#include "codegen/llvm/Backend.h"
#include "codegen/lower/Lower.h"
#include "codegen/passes/Pipeline.h"
#include "driver/Failure.h"
#include "driver/Files.h"
#include "driver/Frontend.h"
#include "driver/Linker.h"
#include "frontend/core/CorePrinter.h"

#include <algorithm>
#include <cstring>
#include <filesystem>
#include <unistd.h>

namespace lispc {
namespace {

ir::Program optimize(const core::Program &source, const Options &options) {
  ir::Program program = ir::lower(source);
  ir::runPipeline(
      program, options.optimizationLevel, [&](std::string_view pass, const ir::Program &now) {
        if (std::ranges::count(options.printAfter, pass) +
                std::ranges::count(options.printAfter, "all") >
            0)
          writeOutput("-", ";;; after " + std::string(pass) + "\n" + ir::print(now), false);
      });
  return program;
}

codegen::Format formatOf(Output output) {
  switch (output) {
  case Output::Llvm:
    return codegen::Format::LlvmText;
  case Output::Bitcode:
    return codegen::Format::Bitcode;
  case Output::Assembly:
    return codegen::Format::Assembly;
  default:
    return codegen::Format::Object;
  }
}

/// The bytes of the output, or nothing if the program has errors.
std::optional<std::string> build(Session &session, const Options &options) {
  const std::optional<core::Program> source = loadProgram(session, options, options.inputs[0]);
  std::optional<std::string> bytes;
  if (source)
    session.diagnostics.attempt([&] { bytes = generate(*source, options); });
  printDiagnostics(session);
  return bytes;
}

std::string outputPathFor(const Options &options) {
  if (!options.outputPath.empty())
    return options.outputPath;
  const std::string &input = options.inputs[0];
  const std::string stem = input == "-" ? "a" : std::filesystem::path(input).stem().string();
  switch (options.output) {
  case Output::Bitcode:
    return stem + ".bc";
  case Output::Object:
    return stem + ".o";
  case Output::Executable:
    return input == "-" ? "a.out" : stem;
  default:
    return "-";
  }
}

void refuseToOverwrite(const std::string &output, const std::vector<std::string> &inputs) {
  std::error_code ignored;
  for (const std::string &input : inputs)
    if (std::filesystem::equivalent(output, input, ignored))
      throw DriverError{"the output would overwrite the input '" + input +
                        "'; name another with -o"};
}

} // namespace

std::string generate(const core::Program &source, const Options &options) {
  if (options.output == Output::Expanded)
    return core::print(source.statements);
  // The passes and LLVM keep pointers to the collected heap in memory from malloc.
  const CollectionPause pause;
  const ir::Program program = optimize(source, options);
  if (options.output == Output::Ir)
    return ir::print(program);
  codegen::Backend backend(
      {.sourceName = options.inputs[0],
       .optimizationLevel = options.optimizationLevel,
       .cpu = options.cpu,
       .isPositionIndependent = options.output != Output::Executable || options.link.isDynamic,
       .hasDebugInfo = options.hasDebugInfo});
  backend.emit(program);
  backend.optimize();
  const std::string bytes = backend.render(formatOf(options.output));
  return options.output == Output::Executable ? linkExecutable(bytes, options.link) : bytes;
}

int compile(const Options &options) {
  Session session(frontendOptionsFor(options, options.inputs[0]));
  const std::optional<std::string> bytes = build(session, options);
  if (!bytes)
    return inputErrorStatus;
  const std::string path = outputPathFor(options);
  refuseToOverwrite(path, session.dependencies);
  writeOutput(path, *bytes, options.output == Output::Executable);
  return 0;
}

int compileAndRun(const Options &options) {
  Session session(frontendOptionsFor(options, options.inputs[0]));
  const std::optional<std::string> bytes = build(session, options);
  if (!bytes)
    return inputErrorStatus;
  const MemoryFile executable(*bytes);
  std::string name = options.inputs[0];
  std::vector<char *> arguments = options.programArguments;
  arguments.insert(arguments.begin(), name.data());
  arguments.push_back(nullptr);
  execv(executable.path().c_str(), arguments.data());
  throw DriverError{std::string("cannot run the program: ") + std::strerror(errno)};
}

} // namespace lispc
