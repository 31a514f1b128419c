// `defmacro`: a procedure that the evaluator runs at compile time, from operands to a form.
#include "frontend/evaluator/Evaluator.h"
#include "frontend/expander/Expander.h"
#include "frontend/expander/Macro.h"
#include "frontend/expander/Session.h"
#include "runtime/control/Call.h"

namespace lispc {
namespace {

class ProceduralMacro final : public Macro {
public:
  ProceduralMacro(const Form &identifier, const Form &source, Environment &environment)
      : source(source), environment(environment) {
    name = identifier;
  }

  std::optional<Form> transform(const Form &use, Environment & /*scope*/,
                                SourceLocation made) override {
    HeapVector<Value> operands;
    for (const Form &operand : use.rest().elements())
      operands.push_back(operand.datum);
    try {
      const Value result = runAtCompileTime(Session::current().options.macroSteps,
                                            [&] { return callProcedure(procedure(), operands); });
      return locate(result == multipleValues ? unspecified : result, made);
    } catch (const Failure &failure) {
      raiseFailure(use, failure);
    }
  }

private:
  [[noreturn]] void raiseFailure(const Form &use, const Failure &failure) const {
    static constexpr DiagnosticKind failed{"macro-failed", "the macro '{}' failed: {}"};
    static constexpr DiagnosticKind tooCostly{"expansion-too-costly", "the macro '{}' failed: {}",
                                              Cause::ExpansionLimit};
    Diagnostic diagnostic(use.location, failure.kind == FailureKind::Error ? failed : tooCostly,
                          {name.datum, failure.message});
    diagnostic.note(name.location, "the macro is defined here");
    if (const std::string &calls = failure.backtrace; !calls.empty())
      diagnostic.note({}, "the calls in progress were\n" + calls.substr(0, calls.size() - 1));
    diagnostic.raise();
  }

  // Expanded at the first use, so that it may call any function defined by then.
  Value procedure() {
    if (!isTrue(evaluated))
      evaluated = evaluate(*expandPastErrors(
          [this] { return expandNamed(baseSymbol(name.datum), source, environment); }));
    return evaluated;
  }

  Form source;
  Environment &environment;
  Value evaluated = falseValue;
};

} // namespace

Macro *makeProceduralMacro(const Form &name, const Form &procedure, Environment &environment) {
  return create<ProceduralMacro>(name, procedure, environment);
}

} // namespace lispc
