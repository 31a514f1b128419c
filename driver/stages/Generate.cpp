#include "driver/stages/Generate.h"

#include "codegen/ir/Printer.h"
#include "codegen/llvm/Backend.h"
#include "codegen/lower/Lower.h"
#include "codegen/passes/Pipeline.h"
#include "driver/io/Files.h"
#include "driver/link/Libraries.h"
#include "frontend/core/CorePrinter.h"
#include "frontend/foreign/ForeignForms.h"
#include "frontend/source/BuildContext.h"

#include <algorithm>

namespace lispc {
namespace {

ir::Program optimize(const core::Program &source, const Options &options, Timings &timings,
                     Progress &progress) {
  const std::vector<std::string_view> passes = ir::passNames();
  progress.report("optimising", 0, passes.size());
  ir::Program program = ir::lower(source);
  ir::runPipeline(
      program, options.optimizationLevel, [&](std::string_view pass, const ir::Program &now) {
        timings.finish(pass);
        progress.report("optimising", std::ranges::find(passes, pass) - passes.begin() + 1,
                        passes.size());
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

codegen::BackendOptions backendOptionsFor(const Options &options) {
  return {.sourceName = recordedPath(options.inputs[0].c_str()),
          .format = formatOf(options.output),
          .optimizationLevel = options.optimizationLevel,
          .jobs = options.jobs,
          .target = options.target(),
          .processor = options.processor,
          .isPositionIndependent = options.output != Output::Executable || options.link.isDynamic,
          .hasDebugInfo = options.hasDebugInfo,
          .libraryName =
              options.output > Output::Executable ? libraryNameOf(options.inputs[0]) : "",
          .debuggerScript = options.hasDebugInfo ? installedFile("lispc-gdb.py") : ""};
}

/// Of the statement that declares a C function.
SourceLocation declarationOf(const std::string &function, const core::Program &source) {
  SourceLocation location;
  for (core::Expression *statement : source.statements)
    core::forEachExpression(*statement, [&](const core::Expression &expression) {
      if (callsForeignFunction(expression, function))
        location =
            statement->variable != nullptr ? statement->variable->location : statement->location;
    });
  return location;
}

void warnOfDynamicOnly(const FunctionUse &use, const core::Program &source) {
  static constexpr DiagnosticKind dynamicOnly{
      "needs-dynamic", "{} calls '{}', which fails in a static executable; link with --dynamic"};
  const bool isProgram = use.user.empty();
  const SourceLocation location =
      isProgram ? declarationOf(use.function, source) : SourceLocation{};
  Session::current().diagnostics.report(
      {location, dynamicOnly, {isProgram ? "the program" : use.user, use.function}},
      Severity::Warning);
}

std::string link(Objects generated, const core::Program &source, const Options &options) {
  switch (options.output) {
  case Output::Executable: {
    LinkResult result = linkExecutable(generated, options.link);
    for (const FunctionUse &use : result.uses)
      warnOfDynamicOnly(use, source);
    return std::move(result.bytes);
  }
  case Output::StaticLibrary:
    return linkStaticLibrary(generated, options.link);
  case Output::SharedLibrary:
    return linkSharedLibrary(generated, options.link);
  default:
    return linkObject(generated, options.target());
  }
}

} // namespace

std::string generate(const core::Program &source, const Options &options, Timings &timings,
                     Progress &progress) {
  if (options.output == Output::Expanded)
    return core::print(source.statements);
  // The link would find that out too, but only after all the work.
  if (options.output >= Output::Executable)
    requireRuntime(options.target());
  const ir::Program program = optimize(source, options, timings, progress);
  // LLVM keeps pointers to the collected heap in memory from malloc.
  const CollectionPause pause;
  if (options.output == Output::Ir)
    return ir::print(program);
  const codegen::BackendOutput output =
      codegen::runBackend(program, backendOptionsFor(options), [&](size_t completed, size_t total) {
        progress.report("generating code", completed, total);
      });
  timings.finishTogether({{"emit-llvm", output.emitting},
                          {"optimize-llvm", output.optimizing},
                          {"generate-code", output.generating}});
  progress.report("linking");
  return link(output.files, source, options);
}

} // namespace lispc
