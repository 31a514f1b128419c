// Translation of one entry at a time in a lasting environment, as a REPL does it.
#include "frontend/evaluator/Evaluator.h"
#include "frontend/expander/Session.h"
#include "frontend/library/Unit.h"
#include "frontend/reflection/Reflection.h"

#include <gtest/gtest.h>

namespace lispc {
namespace {

class Entries {
public:
  explicit Entries(std::string_view name)
      : dialect(*dialectNamed(name)),
        environment(makeEnvironment(dialect, ScopeKind::Interactive)) {}

  Value enter(const std::string &text) {
    const Forms forms = readFile(makeSourceFile("entry", text), &dialect).forms;
    const core::Expressions statements = expandForms(forms, dialect, environment);
    EXPECT_TRUE(session.diagnostics.take().empty()) << text;
    return runIsolated([&] { return evaluateStatements(statements); });
  }

private:
  Session session{{}};
  const Dialect &dialect;
  Environment &environment;
};

TEST(DialectEntries, JcliSeesLaterDefinitions) {
  Entries entries("jcli");
  entries.enter("(define f (lambda () (g)))");
  EXPECT_THROW(entries.enter("(f)"), Failure);
  entries.enter("(define g (lambda () 1))");
  EXPECT_EQ(entries.enter("(f)"), fixnum(1));
  entries.enter("(define g (lambda () 2))");
  entries.enter("(if #t (define abs (abs -3)) 0)");
  EXPECT_EQ(entries.enter("(+ (f) abs)"), fixnum(5));
}

TEST(DialectEntries, LisplikeNamesAreUndefinedUntilSet) {
  Entries entries("lisplike");
  entries.enter("(define (f unused) (|| x x))");
  EXPECT_EQ(entries.enter("(f)"), unspecified);
  entries.enter("(set x 1)");
  entries.enter("(set x (+ x 1))");
  entries.enter("(set old f)");
  entries.enter("(define (f) 0)");
  EXPECT_EQ(entries.enter("(+ (old) (f))"), flonum(2));
}

TEST(DialectEntries, LiscriptVariablesLastAsFieldsOfGlobal) {
  Entries entries("liscript");
  entries.enter("(setl count 1)");
  entries.enter("(setf global step 2)");
  entries.enter("(func bump () (do (setl step (* step 2)) (setl count (+ count step))))");
  entries.enter("(() bump)");
  EXPECT_EQ(entries.enter("(+ step (getf global count))"), flonum(9));
}

TEST(DialectEntries, LaterDefinitionsReplaceBuiltIns) {
  Entries entries("jcli");
  entries.enter("(define f (lambda () (reduce + 0 (list 1 2))))");
  EXPECT_EQ(entries.enter("(f)"), fixnum(3));
  entries.enter("(define reduce (lambda (f initial items) initial))");
  EXPECT_EQ(entries.enter("(f)"), fixnum(0));
}

TEST(DialectEntries, LispxsKeepsMacrosAndReboundBuiltIns) {
  Entries entries("lispxs");
  entries.enter("(define f (lambda (x) (twice (* x 3))))");
  EXPECT_THROW(entries.enter("(f 1)"), Failure);
  entries.enter("(defmacro twice (e) (cons '+ (cons e (cons e nil))))");
  EXPECT_EQ(entries.enter("(f 1)"), flonum(6));
  entries.enter("(set! * +)");
  EXPECT_EQ(entries.enter("(f 1)"), flonum(8));
}

TEST(DialectEntries, BombardoEntriesShareOneContext) {
  Entries entries("bombardo");
  entries.enter("(define context (getContext))");
  entries.enter("(define a 1) (tableSet context `(b 2))");
  EXPECT_EQ(entries.enter("(+ context.a b)"), fixnum(3));
}

} // namespace
} // namespace lispc
