#include "driver/repl/Inspection.h"

#include "driver/stages/Frontend.h"
#include "driver/stages/Generate.h"
#include "frontend/core/CorePrinter.h"
#include "frontend/core/PrimitiveTable.h"
#include "frontend/program/Program.h"
#include "frontend/source/FrontendScope.h"
#include "runtime/io/Printer.h"

#include <csignal>
#include <cstdio>
#include <sys/wait.h>
#include <unistd.h>

namespace lispc::repl {
namespace {

using core::Expression;

Unit expandWithDefinitions(const Forms &forms, const Workspace &workspace) {
  Forms all = workspace.definitionsFor(forms);
  all.insert(all.end(), forms.begin(), forms.end());
  Environment &environment = makeEnvironment(workspace.dialect, ScopeKind::TopLevel);
  core::Expressions statements = expandForms(all, workspace.dialect, environment);
  // The statement that installs a dialect's error printer is dropped, since its code would bury
  // that of the form.
  std::erase_if(statements, [](const Expression *statement) {
    return statement->primitive == &primitiveNamed("%set-error-printer!");
  });
  return {&workspace.dialect, &environment, statements};
}

std::string expansionOf(const Forms &forms, const Workspace &workspace) {
  core::Expressions statements = expandWithDefinitions(forms, workspace).statements;
  std::erase_if(statements, [&](const Expression *statement) {
    return isInUserCode(statement->location) &&
           fileAt(statement->location) != fileAt(forms.front().location);
  });
  return core::print(statements);
}

/// Keeps a value from being optimised away, with less code than a language's own printer has.
Expression *printed(Expression *value) {
  return core::makePrimitiveCall(primitiveNamed("%print"),
                                 {core::makeConstant(intern("write")), value,
                                  core::makePrimitiveCall(primitiveNamed("%standard-output"), {}),
                                  core::makeConstant(fixnum(static_cast<int>(PrintMode::Write)))});
}

std::string codeOf(Forms forms, Output stage, const Workspace &workspace) {
  if (const Value name = workspace.definedName(forms.back()); isTrue(name))
    forms.emplace_back(name, forms.back().location);
  Unit unit = expandWithDefinitions(forms, workspace);
  if (hasResult(unit.statements))
    unit.statements.back() = printed(unit.statements.back());
  Session::current().options.printsResult = false;
  const std::optional<core::Program> program = finishProgram(unit);
  Options options = workspace.options;
  options.inputs = {"<repl>"};
  options.output = stage;
  Timings timings(/*isWanted=*/false);
  Progress progress("<repl>", /*isWanted=*/false);
  return program ? generate(*program, options, timings, progress) : "";
}

int print(Output stage, const Forms &forms, const Workspace &workspace) {
  Session session(Session::current().options);
  session.options.printsResult = true;
  std::string text;
  session.diagnostics.attempt([&] {
    text =
        stage == Output::Expanded ? expansionOf(forms, workspace) : codeOf(forms, stage, workspace);
  });
  if (!printDiagnostics(session))
    return inputErrorStatus;
  std::fputs(text.c_str(), stdout);
  std::fflush(stdout);
  return 0;
}

/// Compiling changes the library's state and runs macros, so it happens in a copy of the process.
/// That also lets Ctrl-C stop LLVM.
pid_t startChild(const std::function<int()> &action) {
  // The copy has no other threads, so it must find them stopped, and then take no lock.
  const FrontendScope inFrontend;
  const CollectorLock lock;
  stopOtherThreads();
  const pid_t child = fork();
  if (child != 0)
    return child;
  threading = nullptr;
  std::signal(SIGINT, SIG_DFL);
  _exit(action());
}

int runInChild(const std::function<int()> &action) {
  const pid_t child = startChild(action);
  if (child < 0) {
    std::perror("error: cannot start the compiler");
    return inputErrorStatus;
  }
  int status = 0;
  while (whilePaused([&] { return waitpid(child, &status, 0); }) < 0 && errno == EINTR)
    continue;
  if (WIFSIGNALED(status))
    psignal(WTERMSIG(status), "error: the compiler was stopped");
  return status == 0 ? 0 : inputErrorStatus;
}

} // namespace

int show(Output stage, std::string_view text, Workspace &workspace) {
  Forms forms;
  if (!workspace.attempt([&] { forms = workspace.read(text); }))
    return inputErrorStatus;
  return forms.empty() ? 0 : runInChild([&] { return print(stage, forms, workspace); });
}

} // namespace lispc::repl
