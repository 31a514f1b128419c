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

ir::Program optimize(const core::Program &source, const Options &options, Timings &timings) {
  ir::Program program = ir::lower(source);
  ir::runPipeline(
      program, options.optimizationLevel, [&](std::string_view pass, const ir::Program &now) {
        timings.finish(pass);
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
    return linkObject(generated);
  }
}

} // namespace

std::string generate(const core::Program &source, const Options &options, Timings &timings) {
  if (options.output == Output::Expanded)
    return core::print(source.statements);
  // The passes and LLVM keep pointers to the collected heap in memory from malloc.
  const CollectionPause pause;
  const ir::Program program = optimize(source, options, timings);
  if (options.output == Output::Ir)
    return ir::print(program);
  codegen::Backend backend(
      {.sourceName = recordedPath(options.inputs[0].c_str()),
       .optimizationLevel = options.optimizationLevel,
       .processor = options.processor,
       .isPositionIndependent = options.output != Output::Executable || options.link.isDynamic,
       .hasDebugInfo = options.hasDebugInfo,
       .libraryName = options.output > Output::Executable ? libraryNameOf(options.inputs[0]) : "",
       .debuggerScript = options.hasDebugInfo ? runtimeFile("lispc-gdb.py") : ""});
  backend.emit(program);
  timings.finish("emit-llvm");
  backend.optimize();
  timings.finish("optimize-llvm");
  const std::string bytes = backend.render(formatOf(options.output));
  timings.finish("generate-code");
  return link(std::array{bytes}, source, options);
}

} // namespace lispc
