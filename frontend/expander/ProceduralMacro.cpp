// `defmacro`: a procedure that the evaluator runs at compile time, from operands to a form.
#include "frontend/Session.h"
#include "frontend/evaluator/Evaluator.h"
#include "frontend/expander/Expander.h"
#include "frontend/expander/Macro.h"
#include "runtime/control/Call.h"

namespace lispc {
namespace {

/// Without the last line end.
std::string backtraceIn(const EvaluationFailure &failure) {
  const size_t message = failure.report.rfind(failure.message + "\n  in ");
  if (message == std::string::npos)
    return "";
  const size_t start = message + failure.message.size() + 1;
  return failure.report.substr(start, failure.report.size() - start - 1);
}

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
    } catch (const EvaluationFailure &failure) {
      raiseFailure(use, failure);
    }
  }

private:
  [[noreturn]] void raiseFailure(const Form &use, const EvaluationFailure &failure) const {
    static constexpr DiagnosticKind failed{"macro-failed", "the macro '{}' failed: {}"};
    static constexpr DiagnosticKind tooCostly{"expansion-too-costly", "the macro '{}' failed: {}"};
    Diagnostic diagnostic(use.location, failure.hasReachedLimit ? tooCostly : failed,
                          {name.datum, failure.message});
    diagnostic.note(name.location, "the macro is defined here");
    if (const std::string calls = backtraceIn(failure); !calls.empty())
      diagnostic.note({}, "the calls in progress were\n" + calls);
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
