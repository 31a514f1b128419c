#include "driver/Frontend.h"

#include "driver/Loader.h"
#include "driver/Timings.h"
#include "driver/repl/ProgramText.h"
#include "frontend/evaluator/Evaluator.h"
#include "frontend/program/Program.h"
#include "frontend/reflection/Reflection.h"
#include "frontend/source/Files.h"
#include "runtime/control/Program.h"
#include "runtime/control/Report.h"
#include "runtime/io/Port.h"
#include "runtime/system/Startup.h"

namespace lispc {

bool printDiagnostics(Session &session) {
  bool succeeded = true;
  // Macros may have printed something.
  flushAllPorts();
  for (const Diagnostic &diagnostic : session.diagnostics.take())
    succeeded &= printMessage(diagnostic);
  return succeeded;
}

FrontendOptions frontendOptionsFor(const Options &options, const std::string &input) {
  FrontendOptions frontend = options.frontend;
  frontend.searchPath.insert(frontend.searchPath.begin(), folderOf(input));
  // An output file must not depend on the folder in which it was built.
  frontend.runTimeSearchPath =
      options.command == Command::Compile ? options.frontend.searchPath : frontend.searchPath;
  frontend.isHosted = options.output > Output::Executable;
  if (frontend.isHosted && !frontend.printsResult)
    frontend.printsResult = false;
  return frontend;
}

std::optional<core::Program> loadProgram(Session &session, const Options &options,
                                         const std::string &input) {
  std::optional<core::Program> program;
  session.diagnostics.attempt(
      [&] { program = buildProgram(repl::loadMainFile(options, input), options.dialect); });
  return printDiagnostics(session) ? program : std::nullopt;
}

int check(const Options &options) {
  int status = 0;
  Timings timings;
  for (const std::string &input : options.inputs) {
    Session session(frontendOptionsFor(options, input));
    if (!loadProgram(session, options, input))
      status = inputErrorStatus;
    timings.finish("read-and-expand");
  }
  timings.reportIf(options.timesPasses);
  return status;
}

int interpret(const Options &options) {
  loadLinkerInputs(options.link);
  Timings timings;
  std::string input = options.inputs[0];
  Session session(frontendOptionsFor(options, input));
  const std::optional<core::Program> program = loadProgram(session, options, input);
  if (!program)
    return inputErrorStatus;
  timings.finish("read-and-expand");
  timings.reportIf(options.timesPasses);
  if (options.command == Command::Run)
    nameProcessAfter(input.c_str());
  std::vector<char *> arguments = options.programArguments;
  arguments.insert(arguments.begin(), input.data());
  programArguments = arguments;
  failureStatus = uncaughtErrorStatus;
  forgetCompileTimeValues();
  evaluateStatements(program->statements);
  exitProgram(0);
}

} // namespace lispc
