// One walk over the program, which carries what is known of each value.
//
// A call of a known procedure is tried out: the walk enters the callee with what is known of the
// arguments, and follows only the branches that this decides. So (cadr 5) needs no table of
// signatures, and the libraries of all dialects are checked alike.
//
// A false alarm costs more than a missed one. Once the program has tested a variable, by any means,
// nothing is known of it any more, since the test may be what protects the later uses.
#include "frontend/program/CertainFailures.h"

#include "frontend/core/KnownPrimitives.h"
#include "frontend/expander/Session.h"
#include "frontend/program/KnownValues.h"
#include "runtime/control/Call.h"
#include "runtime/core/Objects.h"

#include <algorithm>
#include <set>

namespace lispc {
namespace {

using core::Expression;
using core::Kind;
using core::Variable;

/// How many expressions the trial of one call may look at, which keeps the walk linear. It is
/// generous: 10 finds all the warnings of certain-failures.lisp, and 10,000 costs `compiler` no
/// measurable time.
constexpr size_t stepsForTrial = 150;

constexpr DiagnosticKind wrongCount{"wrong-argument-count", "{} takes {}, but gets {}"};
constexpr DiagnosticKind alwaysFails{"certain-failure", "this always fails: {}"};

bool isAnonymousThunk(const Expression &expression) {
  return expression.kind == Kind::Lambda && !isTrue(expression.value) &&
         arityMask(expression) == Arity{0, false}.mask();
}

/// Handlers surround the call of a thunk: `guard` and `catch` make one of their body. A procedure
/// that such a thunk names, or a thunk that is passed on by name, may be meant to fail too.
class HandledCode {
public:
  void find(Expression &expression, bool isHandled) {
    isHandled |= isAnonymousThunk(expression);
    if (isHandled && expression.kind == Kind::Reference)
      named.insert(expression.variable);
    for (Expression *operand : expression.operands) {
      if (operand->kind == Kind::Reference && operand != expression.operands[0])
        passed.insert(operand->variable);
      find(*operand, isHandled);
    }
    isInUse = true;
  }

  /// `variable` is bound to the Lambda, or is null.
  bool includes(const Expression &lambda, const Variable *variable) const {
    return isInUse && (isAnonymousThunk(lambda) || named.contains(variable) ||
                       (passed.contains(variable) && (arityMask(lambda) & 1) != 0));
  }

private:
  bool isInUse = false;
  HeapSet<const Variable *> named;
  HeapSet<const Variable *> passed;
};

struct Finding {
  Diagnostic diagnostic;
  /// Inside a procedure that was tried out, the user's expression that fails.
  SourceLocation origin;
};

class Checker {
public:
  explicit Checker(const HandledCode &handled) : handled(handled) {}

  void checkProgram(const core::Expressions &statements) {
    declareProcedures(statements);
    for (const Expression *statement : statements)
      visit(*statement);
  }

  /// A procedure that fails with any arguments is blamed itself, and not each of its calls.
  void report(Diagnostics &diagnostics) {
    for (Finding &finding : findings) {
      if ((finding.origin && blamed.contains(finding.origin)) ||
          Session::current().mayBeData(finding.diagnostic.location))
        continue;
      if (finding.origin)
        finding.diagnostic.note(finding.origin, "the call fails here");
      diagnostics.report(finding.diagnostic, Severity::Warning);
    }
  }

private:
  static constexpr KnownValue unknown{};
  static constexpr KnownValue neverReturns{types::None};

  /// `owner` is the variable that takes the value, if one does.
  KnownValue visit(const Expression &expression, const Variable *owner = nullptr) {
    if (trial != nullptr && stepsLeft == 0)
      return unknown;
    stepsLeft -= trial != nullptr ? 1 : 0;
    switch (expression.kind) {
    case Kind::Constant:
      return KnownValue::of(expression.value);
    case Kind::Reference:
      return expression.earlierMeaning() == nullptr ? valueOf(*expression.variable) : unknown;
    case Kind::Assignment:
    case Kind::Definition:
      return bind(*expression.variable, expression.stored()) ? unknown : neverReturns;
    case Kind::If:
      return visitIf(expression);
    case Kind::Lambda:
      return visitLambda(expression, owner);
    case Kind::Let:
      return visitLet(expression);
    case Kind::Body:
      return visitBody(expression);
    default:
      return visitCall(expression);
    }
  }

  KnownValue valueOf(const Variable &variable) const {
    if (variable.isAssigned)
      return unknown;
    if (variable.global != nullptr && variable.global->isBuiltIn) {
      const Expression *definition = variable.global->expanded;
      const bool isLambda = definition != nullptr && definition->kind == Kind::Lambda;
      return isLambda ? procedure(*definition) : unknown;
    }
    const auto found = knownValues.find(&variable);
    return found != knownValues.end() ? found->second : unknown;
  }

  static KnownValue procedure(const Expression &lambda) {
    return {.type = types::Procedure, .lambda = &lambda};
  }

  /// Returns false if the value's expression never returns.
  bool bind(const Variable &variable, const Expression &value) {
    const KnownValue result = visit(value, &variable);
    knownValues[&variable] = result.type.isEmpty() ? unknown : result;
    return !result.type.isEmpty();
  }

  void forgetTested(const Expression &operand) {
    if (trial == nullptr && operand.kind == Kind::Reference &&
        valueOf(*operand.variable).lambda == nullptr)
      knownValues.erase(operand.variable);
  }

  void declareProcedures(const core::Expressions &statements) {
    for (const Expression *statement : statements)
      if (statement->kind == Kind::Definition) {
        const Expression &value = statement->stored();
        knownValues[statement->variable] = value.kind == Kind::Lambda ? procedure(value) : unknown;
      }
  }

  KnownValue visitIf(const Expression &conditional) {
    const TypeSet test = visit(conditional.test()).type;
    forgetTested(conditional.test());
    if (test.isEmpty())
      return neverReturns;
    if (test == types::False || !test.overlaps(types::False))
      return visit(test == types::False ? conditional.alternative() : conditional.consequent());
    if (trial != nullptr) {
      // The trial ends at a test that it cannot decide: either branch might escape, so nothing
      // after it is certain to run.
      stepsLeft = 0;
      return unknown;
    }
    ++openTests;
    const TypeSet consequent = visit(conditional.consequent()).type;
    const TypeSet alternative = visit(conditional.alternative()).type;
    --openTests;
    return {consequent | alternative};
  }

  KnownValue visitLambda(const Expression &lambda, const Variable *owner) {
    if (trial != nullptr || handled.includes(lambda, owner))
      return procedure(lambda);
    active.insert(&lambda);
    for (const Expression *clause : lambda.clauses()) {
      for (const Variable *parameter : clause->variables)
        knownValues.erase(parameter);
      visit(clause->body());
    }
    active.erase(&lambda);
    return procedure(lambda);
  }

  bool exceedsTrial(const Expression &expression) {
    if (trial != nullptr && expression.operands.size() > stepsLeft)
      stepsLeft = 0;
    return trial != nullptr && stepsLeft == 0;
  }

  KnownValue visitLet(const Expression &let) {
    if (exceedsTrial(let))
      return unknown;
    for (size_t index = 0; index < let.variables.size(); ++index)
      if (!bind(*let.variables[index], *let.initialValues()[index]))
        return neverReturns;
    return visit(let.body());
  }

  KnownValue visitBody(const Expression &body) {
    if (exceedsTrial(body))
      return unknown;
    declareProcedures(body.statements());
    KnownValue result;
    for (size_t index = 0; index < body.statements().size() && !result.type.isEmpty(); ++index)
      result = visit(*body.statements()[index]);
    return result;
  }

  KnownValue visitCall(const Expression &call) {
    KnownValues operands;
    for (const Expression *operand : call.operands) {
      operands.push_back(visit(*operand));
      if (operands.back().type.isEmpty())
        return neverReturns;
      if (trial != nullptr && stepsLeft == 0)
        return unknown;
    }
    const bool isPrimitive = call.kind == Kind::PrimitiveCall;
    const KnownValue result =
        isPrimitive ? applyPrimitive(call, operands) : applyProcedure(call, operands);
    if (isPrimitive ? result.type.within(types::Boolean) : result.type.overlaps(types::Boolean))
      for (const Expression *operand : call.operands)
        forgetTested(*operand);
    return result;
  }

  KnownValue applyPrimitive(const Expression &call, const KnownValues &arguments) {
    if (call.primitive->kind == PrimitiveKind::TypeTest && call.primitive != &known().isFalse)
      lastTested = call.primitive->tested;
    else if (call.primitive == &known().isRecordOf)
      lastTested = types::Record;
    const std::string failure = certainFailureOf(call, arguments, lastTested);
    return failure.empty() ? resultOf(*call.primitive, arguments) : fail(call, failure);
  }

  KnownValue applyProcedure(const Expression &call, const KnownValues &operands) {
    const KnownValue &callee = operands[0];
    if (!callee.type.overlaps(types::Procedure))
      return fail(call, "it calls " + describe(callee.type) + ", which is no procedure");
    if (callee.lambda == nullptr)
      return unknown;
    const auto arguments = std::span(operands).subspan(1);
    if (const Expression *clause = clauseFor(*callee.lambda, arguments.size()))
      return tryOut(call, *callee.lambda, *clause, arguments);
    return failByCount(call, *callee.lambda);
  }

  KnownValue tryOut(const Expression &call, const Expression &lambda, const Expression &clause,
                    std::span<const KnownValue> arguments) {
    if (clause.variables.size() > stepsForTrial || !active.insert(&lambda).second)
      return unknown;
    const Expression *outer = trial;
    if (outer == nullptr) {
      trial = &call;
      stepsLeft = stepsForTrial;
      lastTested = types::None;
    }
    const size_t required = clause.arity().required;
    for (size_t index = 0; index < required; ++index)
      knownValues[clause.variables[index]] = arguments[index];
    if (clause.hasRest)
      knownValues[clause.variables.back()] = {arguments.size() > required ? types::Pair
                                                                          : types::Null};
    const size_t findingsBefore = findings.size();
    KnownValue result = visit(clause.body());
    trial = outer;
    active.erase(&lambda);
    // What a closure captured is known only during this call.
    result.lambda = nullptr;
    return outer == nullptr && findings.size() > findingsBefore ? unknown : result;
  }

  KnownValue failByCount(const Expression &call, const Expression &lambda) {
    const std::string name =
        isTrue(lambda.value) ? "'" + std::string(procedureName(lambda)) + "'" : "the procedure";
    Diagnostic diagnostic(call.location, wrongCount,
                          {name, describeArity(arityMask(lambda)), call.arguments().size()});
    if (trial != nullptr)
      return isInUserCode(call.location) || isInUserCode(lambda.location)
                 ? fail(call, diagnostic.message)
                 : neverReturns;
    if (isInUserCode(lambda.location))
      diagnostic.note(lambda.location, "it is defined here");
    return blame(diagnostic);
  }

  KnownValue fail(const Expression &call, const std::string &reason) {
    const SourceLocation location = (trial != nullptr ? *trial : call).location;
    const bool hasOrigin = isInUserCode(call.location) && call.location != location;
    // A macro may have copied its operand into both a test and the code that the test protects.
    const bool mayBeProtected = openTests > 0 && expansionAt(location) != nullptr;
    if (!isInUserCode(location) || mayBeProtected)
      return neverReturns;
    const Diagnostic diagnostic(location, alwaysFails, {reason});
    if (trial == nullptr)
      return blame(diagnostic);
    blamed.insert(location);
    findings.push_back({diagnostic, hasOrigin ? call.location : SourceLocation{}});
    return neverReturns;
  }

  /// The walk goes on as if the expression had a value, to find the next mistake too.
  KnownValue blame(const Diagnostic &diagnostic) {
    if (isInUserCode(diagnostic.location)) {
      blamed.insert(diagnostic.location);
      findings.push_back({diagnostic, {}});
    }
    return unknown;
  }

  const HandledCode &handled;
  HeapMap<const Variable *, KnownValue> knownValues;
  /// The procedures that the walk is in, whose parameters a trial must not disturb.
  HeapSet<const Expression *> active;
  /// The call that is being tried out.
  const Expression *trial = nullptr;
  size_t stepsLeft = 0;
  TypeSet lastTested;
  /// How many undecided conditionals surround the expression.
  size_t openTests = 0;
  std::vector<Finding> findings;
  std::set<SourceLocation> blamed;
};

} // namespace

void warnOfCertainFailures(const core::Expressions &statements, bool handlesErrors) {
  HandledCode handled;
  if (handlesErrors)
    for (Expression *statement : statements)
      handled.find(*statement, false);
  Checker checker(handled);
  checker.checkProgram(statements);
  checker.report(Session::current().diagnostics);
}

} // namespace lispc
