#include "driver/commands/Compile.h"
#include "driver/commands/Doc.h"
#include "driver/commands/Interpret.h"
#include "driver/commands/Test.h"
#include "driver/io/DriverError.h"
#include "driver/io/Files.h"
#include "driver/lsp/Server.h"
#include "driver/repl/Repl.h"
#include "runtime/system/Program.h"
#include "runtime/system/Startup.h"

#include <cstdio>

namespace lispc {
namespace {

int runCommand(const Options &options) {
  switch (options.command) {
  case Command::Help:
    writeOutput("-", helpText(), false);
    return 0;
  case Command::Version:
    writeOutput("-", "lispc " LISPC_VERSION "\n", false);
    return 0;
  case Command::Check:
    return check(options);
  case Command::Eval:
    return interpret(options);
  case Command::Repl:
    return repl::run(options);
  case Command::Test:
    return runTests(options);
  case Command::Doc:
    return showDocumentation(options);
  case Command::Lsp:
    return lsp::serve(options);
  case Command::Run:
    return options.interprets ? interpret(options) : compileAndRun(options);
  case Command::Compile:
    return compile(options);
  }
  return 0;
}

int runDriver(std::span<char *const> arguments) {
  try {
    const Options options = parseOptions(arguments);
    messageOptions = options.messages;
    return runCommand(options);
  } catch (const UsageError &error) {
    std::fprintf(stderr, "lispc: error: %s\nTry 'lispc --help'.\n", error.message.c_str());
    return usageErrorStatus;
  } catch (const DriverError &error) {
    static constexpr DiagnosticKind failed{"build-failed", "{}"};
    printMessage({{}, failed, {error.message}});
    return inputErrorStatus;
  }
}

} // namespace
} // namespace lispc

int main(int count, char **arguments) {
  lispc::reserveStandardDescriptors();
  int status = 0;
  lispc::failureStatus = lispc::inputErrorStatus;
  // Every stage recurses over the program, so the compiler needs the deep stack too.
  lispc::runOnLispStack([&] { status = lispc::runDriver({arguments + 1, arguments + count}); });
  return status;
}
