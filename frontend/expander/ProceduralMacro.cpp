// Macros whose code the evaluator runs at compile time.
#include "frontend/evaluator/Evaluator.h"
#include "frontend/expander/Macro.h"
#include "frontend/expander/MacroRun.h"
#include "frontend/expander/Session.h"
#include "runtime/control/Call.h"

namespace lispc {
namespace {

class Run final : public MacroRun {
public:
  Run(Value who, Environment &definitionScope, Environment &useScope)
      : renamer(*create<Renamer>(who)), definitionScope(definitionScope), useScope(useScope) {}

  Value rename(Value identifier, Environment *home) override {
    return renamer.rename(identifier, home != nullptr ? *home : definitionScope);
  }

  bool haveSameMeaning(Value left, Value right) override {
    return meanTheSame(left, useScope, right, useScope);
  }

private:
  Renamer &renamer;
  Environment &definitionScope;
  Environment &useScope;
};

class ProceduralMacro : public Macro {
public:
  ProceduralMacro(const Form &identifier, const Form &source, Environment &environment)
      : source(source), environment(environment) {
    name = identifier;
  }

  std::optional<Form> unusedSource() const override {
    return isTrue(evaluated) ? std::nullopt : std::optional(source);
  }

protected:
  ~ProceduralMacro() = default;

  /// Calls the procedure that `source` gives.
  Value call(const Form &use, Environment &scope, std::span<const Value> arguments) {
    const Value keyword = use.isPair() ? car(use.datum) : use.datum;
    const Run run(whoForUse(environment, keyword, scope), environment, scope);
    try {
      const Value result = runAtCompileTime(Session::current().options.macroSteps,
                                            [&] { return callProcedure(procedure(), arguments); });
      return result == multipleValues ? unspecified : result;
    } catch (const Failure &failure) {
      raiseFailure(use, failure);
    }
  }

private:
  [[noreturn]] void raiseRefusal(const Form &use, const Failure &failure) const {
    static constexpr DiagnosticKind refused{
        "macro-refused", "the macro '{}' is not expanded here: {}", Cause::Sandbox};
    // It might have defined any name.
    Session::current().hasAllImports = false;
    raiseCompileError(use.location, refused, {name.datum, failure.message});
  }

  [[noreturn]] void raiseFailure(const Form &use, const Failure &failure) const {
    if (failure.kind == FailureKind::Refused)
      raiseRefusal(use, failure);
    static constexpr DiagnosticKind failed{"macro-failed", "the macro '{}' failed: {}"};
    static constexpr DiagnosticKind tooCostly{"expansion-too-costly", "the macro '{}' failed: {}",
                                              Cause::ExpansionLimit};
    Diagnostic diagnostic(use.location, failure.kind == FailureKind::Error ? failed : tooCostly,
                          {name.datum, failure.message});
    if (isInUserCode(name.location))
      diagnostic.note(name.location, "the macro is defined here");
    if (const std::string &calls = failure.backtrace; !calls.empty())
      diagnostic.note({}, "the calls in progress were\n" + calls.substr(0, calls.size() - 1));
    diagnostic.raise();
  }

  // Expanded at the first use, so that it may call any function defined by then.
  Value procedure() {
    if (isTrue(evaluated))
      return evaluated;
    Environment &scope = environment.makeChild();
    scope.macroScope = &environment;
    return evaluated = evaluate(*expandPastErrors(
               [&] { return expandNamed(baseSymbol(name.datum), source, scope); }));
  }

  Form source;
  Environment &environment;
  Value evaluated = falseValue;
};

/// `defmacro`: from operands to a form.
class OperandMacro final : public ProceduralMacro {
public:
  using ProceduralMacro::ProceduralMacro;

  std::optional<Form> transform(const Form &use, Environment &scope, SourceLocation made) override {
    HeapVector<Value> operands;
    for (const Form &operand : use.rest().elements())
      operands.push_back(operand.datum);
    return locate(call(use, scope, operands), made);
  }
};

/// Its procedure comes from %transformer-entry, which says how it is called.
class TransformerMacro final : public ProceduralMacro {
public:
  using ProceduralMacro::ProceduralMacro;

  std::optional<Form> transform(const Form &use, Environment &scope, SourceLocation made) override {
    return offer("call", use, scope, made);
  }

  std::optional<Form> transformAsVariable(const Form &use, Environment &scope,
                                          SourceLocation made) override {
    return offer(use.isPair() ? "assignment" : "reference", use, scope, made);
  }

private:
  std::optional<Form> offer(std::string_view role, const Form &use, Environment &scope,
                            SourceLocation made) {
    const Value result =
        call(use, scope, std::array{intern(role), makeLocatedPair(use, emptyList)});
    return result.is<Pair>() ? std::optional(Form(result, made).first()) : std::nullopt;
  }
};

} // namespace

Macro *makeProceduralMacro(const Form &name, const Form &procedure, Environment &environment) {
  return create<OperandMacro>(name, procedure, environment);
}

Macro *makeTransformerMacro(const Form &name, const Form &expression, Environment &environment) {
  const Form source = makeForm(expression.location, {systemName("%transformer-entry"), expression});
  return create<TransformerMacro>(name, source, environment);
}

} // namespace lispc
