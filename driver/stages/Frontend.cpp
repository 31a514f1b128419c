#include "driver/stages/Frontend.h"

#include "driver/io/Progress.h"
#include "driver/stages/MainFile.h"
#include "frontend/program/Program.h"
#include "frontend/source/Files.h"
#include "runtime/io/Port.h"

namespace lispc {

bool printDiagnostics(Session &session) {
  bool succeeded = true;
  Progress::makeRoom();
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
      [&] { program = buildProgram(loadMainFile(options, input), options.dialect); });
  return printDiagnostics(session) ? program : std::nullopt;
}

} // namespace lispc
