// Usage: lispc_interpret FILE [ARGUMENT...]
//
// Does what `lispc run --interpret FILE` does, and needs no LLVM. So the tests can run the
// evaluator of another kind of machine.
#include "frontend/evaluator/Evaluator.h"
#include "frontend/expander/Session.h"
#include "frontend/program/Program.h"
#include "frontend/reflection/Reflection.h"
#include "frontend/source/Files.h"
#include "runtime/control/SavedFrames.h"
#include "runtime/system/Program.h"
#include "runtime/system/Startup.h"

#include <cstdio>

namespace lispc {
namespace {

void interpret(const std::string &path) {
  Session session({.searchPath = {folderOf(path)}, .runTimeSearchPath = {folderOf(path)}});
  std::optional<core::Program> program;
  session.diagnostics.attempt([&] { program = buildProgram(loadSourceFile(path), nullptr); });
  if (!program) {
    std::fprintf(stderr, "%s has errors, which `lispc check` shows\n", path.c_str());
    return;
  }
  nameProcessAfter(path.c_str());
  forgetCompileTimeValues();
  mutator->dynamicState.allowsYoungSpace = true;
  runInNestedSection([&] { return evaluateStatements(program->statements); });
  finishProgram();
}

} // namespace
} // namespace lispc

int main(int count, char **arguments) {
  if (count < 2) {
    std::fputs("usage: lispc_interpret FILE [ARGUMENT...]\n", stderr);
    return 2;
  }
  lispc::reserveStandardDescriptors();
  lispc::programArguments = {arguments + 1, arguments + count};
  lispc::runOnLispStack([&] { lispc::interpret(arguments[1]); });
  return 1;
}
