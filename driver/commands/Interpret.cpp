#include "driver/commands/Interpret.h"

#include "driver/link/Loader.h"
#include "driver/stages/Frontend.h"
#include "driver/stages/Timings.h"
#include "frontend/evaluator/Evaluator.h"
#include "frontend/reflection/Reflection.h"
#include "runtime/control/SavedFrames.h"
#include "runtime/core/Mutator.h"
#include "runtime/system/Program.h"
#include "runtime/system/Startup.h"

namespace lispc {

int check(const Options &options) {
  int status = 0;
  Timings timings(options.timesPasses);
  for (const std::string &input : options.inputs) {
    Session session(frontendOptionsFor(options, input));
    if (!loadProgram(session, options, input))
      status = inputErrorStatus;
    timings.finish("read-and-expand");
  }
  timings.report();
  return status;
}

int interpret(const Options &options) {
  loadLinkerInputs(options.link);
  Timings timings(options.timesPasses);
  std::string input = options.inputs[0];
  Session session(frontendOptionsFor(options, input));
  const std::optional<core::Program> program = loadProgram(session, options, input);
  if (!program)
    return inputErrorStatus;
  timings.finish("read-and-expand");
  timings.report();
  if (options.command == Command::Run)
    nameProcessAfter(input.c_str());
  std::vector<char *> arguments = options.programArguments;
  arguments.insert(arguments.begin(), input.data());
  programArguments = arguments;
  failureStatus = uncaughtErrorStatus;
  forgetCompileTimeValues();
  mutator->dynamicState.allowsYoungSpace = true;
  runInNestedSection([&] { return evaluateStatements(program->statements); });
  finishProgram();
}

} // namespace lispc
