// `defmacro`: a procedure that the evaluator runs at compile time, from operands to a form.
#include "frontend/Session.h"
#include "frontend/evaluator/Evaluator.h"
#include "frontend/expander/Expander.h"
#include "frontend/expander/Macro.h"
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
    static constexpr DiagnosticKind failed{"macro-failed", "the macro '{}' failed: {}"};
    try {
      const Value result = runAtCompileTime(Session::current().options.macroSteps,
                                            [&] { return callProcedure(procedure(), operands); });
      return locate(result == multipleValues ? unspecified : result, made);
    } catch (const EvaluationFailure &failure) {
      Diagnostic(use.location, failed, {name.datum, failure.message})
          .note(name.location, "the macro is defined here")
          .raise();
    }
  }

private:
  // Expanded at the first use, so that it may call any function defined by then.
  Value procedure() {
    if (!isTrue(evaluated))
      evaluated = evaluate(*expandNamed(baseSymbol(name.datum), source, environment));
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
