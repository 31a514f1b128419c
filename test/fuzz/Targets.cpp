#include "test/fuzz/Targets.h"

#include "frontend/core/CorePrinter.h"
#include "frontend/evaluator/Evaluator.h"
#include "frontend/expander/Session.h"
#include "frontend/program/Program.h"
#include "frontend/reader/Reader.h"
#include "frontend/source/Files.h"
#include "frontend/source/Render.h"
#include "runtime/io/Port.h"
#include "runtime/io/Printer.h"
#include "test/fuzz/DataTargets.h"
#include "test/fuzz/Sandbox.h"

#include <cstdio>
#include <cstdlib>

namespace lispc::fuzz {
namespace {

constexpr int64_t macroSteps = 2000;

/// What `write` makes of data must read back as data that it writes the same way.
void checkRoundTrip(const Forms &forms) {
  const std::string written = toText(makeForm({}, forms).datum, PrintMode::Write);
  std::string rewritten;
  Session::current().diagnostics.attempt([&] {
    const SyntaxOptions syntax;
    Reader reader(openMemoryInputPort(written, ReadsText), syntax);
    rewritten = toText(reader.read()->datum, PrintMode::Write);
  });
  if (rewritten == written)
    return;
  std::fprintf(stderr, "%s\nreads back as\n%s\n", written.c_str(), rewritten.c_str());
  std::abort();
}

void readInEverySyntax(const SourceFile &file) {
  for (const Dialect *dialect : allDialects()) {
    Session::current().diagnostics.attempt([&] {
      const Forms forms = readAll(file, dialect->syntax);
      if (dialect == &defaultDialect())
        checkRoundTrip(forms);
    });
  }
}

void expandProgram(const SourceFile &file, const Dialect &dialect) {
  if (const std::optional<core::Program> program = buildProgram(file, &dialect))
    core::print(program->statements);
  forgetCompileTimeValues();
}

Target makeTarget(const std::function<void(const SourceFile &)> &stage) {
  return [stage](std::string_view input) {
    std::string messages;
    runInSandbox([&] {
      Session session({.prelude = "", .macroSteps = macroSteps});
      session.diagnostics.attempt([&] { stage(decodeSource("input", std::string(input))); });
      for (const Diagnostic &diagnostic : session.diagnostics.take())
        messages += renderDiagnostic(diagnostic, false);
    });
    return messages;
  };
}

} // namespace

Target targetNamed(std::string_view name) {
  if (name == "reader")
    return makeTarget(readInEverySyntax);
  if (name == "json" || name == "csv")
    return name == "json" ? fuzzJson : fuzzCsv;
  if (const Dialect *dialect = dialectNamed(name))
    return makeTarget([dialect](const SourceFile &file) { expandProgram(file, *dialect); });
  std::fprintf(stderr, "the targets are reader, json, csv, %s\n", listDialects().c_str());
  std::exit(2);
}

} // namespace lispc::fuzz
