// Many compilations in one process, as a language server or a fuzzer makes them.
#include "frontend/expander/Session.h"
#include "frontend/program/Program.h"
#include "frontend/source/Render.h"

#include <gc/gc.h>
#include <gtest/gtest.h>

#include <malloc.h>

namespace lispc {
namespace {

/// Its diagnostics, rendered after the session has ended.
std::string compile(const std::string &path, const std::string &text) {
  std::vector<Diagnostic> diagnostics;
  {
    Session session({.prelude = ""});
    buildProgram(makeSourceFile(path, text), nullptr);
    diagnostics = session.diagnostics.take();
  }
  std::string messages;
  for (const Diagnostic &diagnostic : diagnostics)
    messages += renderDiagnostic(diagnostic, false);
  return messages;
}

size_t bytesInUse() {
  GC_gcollect();
  return GC_get_memory_use() + mallinfo2().uordblks;
}

/// Each has a path, a macro and a name of its own, and draws a warning inside that macro.
void compileNumbered(size_t first, size_t end) {
  for (size_t number = first; number < end; ++number) {
    const std::string name = "name" + std::to_string(number);
    const std::string messages =
        compile(name + ".lisp", "(define-syntax " + name + " (syntax-rules () ((_) (car 1))))\n" +
                                    "(define x (" + name + "))");
    ASSERT_TRUE(messages.starts_with(name + ".lisp:2:11: warning: this always fails")) << messages;
    ASSERT_NE(messages.find(name + ".lisp:1:16: note: in the expansion"), std::string::npos);
  }
}

TEST(Sessions, AHundredThousandRunInFlatMemory) {
  compileNumbered(0, 10'000);
  const size_t early = bytesInUse();
  compileNumbered(10'000, 100'000);
  // One symbol kept from each would take over 4 MB.
  EXPECT_LT(bytesInUse(), early + (size_t{2} << 20));
}

TEST(Sessions, EachFindsTheLibraryUnchanged) {
  const std::string program = R"(
    (defmacro report ()
      (let ((number (random-integer 1000000000)))
        (error "drew" number)))
    (report))";
  const std::string first = compile("a.lisp", program);
  EXPECT_NE(first.find("drew"), std::string::npos) << first;
  EXPECT_EQ(compile("a.lisp", program), first);
}

TEST(Sessions, NoneSeesTheDefinitionsOfAnEarlierOne) {
  EXPECT_EQ(compile("a.lisp", "(define secret 1) (print (eval 'secret (interaction-environment)))"),
            "");
  const std::string messages =
      compile("b.lisp", "(defmacro peek () (eval 'secret (interaction-environment))) (peek)");
  EXPECT_NE(messages.find("unbound name: secret"), std::string::npos) << messages;
}

TEST(Sessions, ADiagnosticKeepsItsFile) {
  static constexpr DiagnosticKind kind{"", "here"};
  std::vector<Diagnostic> diagnostics;
  for (size_t line = 1; line <= 1000; ++line)
    diagnostics.emplace_back(makeSourceFile("kept", std::string(line, '\n')).locate(line, line),
                             kind);
  GC_gcollect();
  for (size_t line = 1; line <= 1000; ++line)
    makeSourceFile("gone", std::string(line, ' '));
  for (size_t line = 2; const Diagnostic &diagnostic : diagnostics)
    ASSERT_EQ(formatLocation(diagnostic.location), "kept:" + std::to_string(line++) + ":1");
}

} // namespace
} // namespace lispc
