// `if` and the forms that chain it. They are built in for the sake of exact errors, and so that a
// thousand clauses cost no more than a thousand steps.
#include "frontend/core/PrimitiveTable.h"
#include "frontend/expander/Expander.h"

namespace lispc {
namespace {

using core::Expression;
using core::Kind;

constexpr size_t many = SpecialForm::many;

Expression *makeIf(const Use &use, Expression *test, Expression *consequent,
                   Expression *alternative = core::makeConstant(unspecified)) {
  return core::make(Kind::If, use.form.location, {test, consequent, alternative});
}

/// Builds a series of tests, each in the alternative of the one before.
class Chain {
public:
  explicit Chain(const Use &use) : use(use) {}

  void bind(core::Variable *variable, Expression *value) {
    extend(core::makeLet(variable, value, nullptr));
  }

  void branch(Expression *test, Expression *consequent) { extend(makeIf(use, test, consequent)); }

  /// Yields the value of `test` if that is true.
  void yieldIfTrue(Expression *test) {
    core::Variable *value = core::makeTemporary("value");
    bind(value, test);
    branch(core::makeReference(value), core::makeReference(value));
  }

  Expression *finish(Expression *otherwise = core::makeConstant(unspecified)) {
    extend(otherwise);
    return first;
  }

private:
  void extend(Expression *next) {
    (last == nullptr ? first : last->operands.back()) = next;
    last = next;
  }

  const Use &use;
  Expression *first = nullptr;
  Expression *last = nullptr;
};

Expression *expandIf(const Use &use) {
  Expression *test = expand(use.operands[0], use.environment);
  Expression *consequent = expand(use.operands[1], use.environment);
  return makeIf(use, test, consequent, expandSequence(use.operandsFrom(2), {}, use.environment));
}

Expression *expandAnd(const Use &use) {
  if (use.operands.empty())
    return core::makeConstant(trueValue);
  Expression *result = expand(use.operands.back(), use.environment);
  for (size_t index = use.operands.size() - 1; index > 0; --index)
    result = makeIf(use, expand(use.operands[index - 1], use.environment), result,
                    core::makeConstant(falseValue));
  return result;
}

Expression *expandOr(const Use &use) {
  if (use.operands.empty())
    return core::makeConstant(falseValue);
  Chain chain(use);
  for (const Form &operand : FormSpan(use.operands).first(use.operands.size() - 1))
    chain.yieldIfTrue(expand(operand, use.environment));
  return chain.finish(expand(use.operands.back(), use.environment));
}

bool isElseClause(const Use &use, const Form &clause) {
  if (!isKeyword(clause.first(), "else", use.environment))
    return false;
  if (&clause != &use.operands.back() || !clause.rest().isPair())
    use.reject(clause);
  return true;
}

bool hasArrow(const Use &use, FormSpan parts) {
  if (parts.size() < 2 || !isKeyword(parts[1], "=>", use.environment))
    return false;
  if (parts.size() != 3)
    use.reject(parts[1]);
  return true;
}

// (test expression ...), or (test => receiver), which passes on `subject`.
Expression *expandOutcome(const Use &use, FormSpan parts, core::Variable *subject) {
  if (subject == nullptr || !hasArrow(use, parts))
    return expandSequence(parts.subspan(1), use.form.location, use.environment);
  return core::make(Kind::Call, parts[2].location,
                    {expand(parts[2], use.environment), core::makeReference(subject)});
}

Expression *expandCond(const Use &use) {
  Chain chain(use);
  for (const Form &clause : use.operands) {
    const Forms parts = use.list(clause, 1);
    if (isElseClause(use, clause))
      return chain.finish(expandOutcome(use, parts, nullptr));
    Expression *test = expand(parts[0], use.environment);
    if (parts.size() == 1) {
      chain.yieldIfTrue(test);
    } else if (hasArrow(use, parts)) {
      core::Variable *value = core::makeTemporary("value");
      chain.bind(value, test);
      chain.branch(core::makeReference(value), expandOutcome(use, parts, value));
    } else {
      chain.branch(test, expandOutcome(use, parts, nullptr));
    }
  }
  return chain.finish();
}

Expression *makeMembershipTest(const Use &use, core::Variable *key, const Form &data) {
  Chain chain(use);
  for (const Form &datum : use.list(data)) {
    Expression *constant = core::makeConstant(stripAliases(datum.datum));
    chain.branch(
        core::makePrimitiveCall(primitiveNamed("eqv?"), {core::makeReference(key), constant}),
        core::makeConstant(trueValue));
  }
  return chain.finish(core::makeConstant(falseValue));
}

Expression *expandCase(const Use &use) {
  Chain chain(use);
  core::Variable *key = core::makeTemporary("key");
  chain.bind(key, expand(use.operands[0], use.environment));
  for (const Form &clause : use.operandsFrom(1)) {
    const Forms parts = use.list(clause, 1);
    if (isElseClause(use, clause))
      return chain.finish(expandOutcome(use, parts, key));
    chain.branch(makeMembershipTest(use, key, parts[0]), expandOutcome(use, parts, key));
  }
  return chain.finish();
}

} // namespace

SpecialForms conditionalForms() {
  static constexpr SpecialForm forms[] = {
      //> (if test consequent [alternative]) Evaluates one of the two, by whether the test is true.
      {"if", "(if test consequent [alternative])", 2, 3, expandIf},
      //> (and expression ...) The first false value, or else the last one.
      {"and", "(and expression ...)", 0, many, expandAnd},
      //> (or expression ...) The first true value, or `#f`.
      {"or", "(or expression ...)", 0, many, expandOr},
      //> (cond (test expression ...) ...) Takes the first clause whose test is true.
      {"cond", "(cond (test expression ...) ... [(else expression ...)])", 0, many, expandCond},
      //> (case key ((datum ...) expression ...) ...) Takes the first clause with a datum that is
      //>   `eqv?` to the key.
      {"case", "(case key ((datum ...) expression ...) ... [(else expression ...)])", 1, many,
       expandCase},
      //> `else`: Starts the last clause, which is taken if no other is.
      {"else", "a clause of cond, case, guard or cond-expand"},
      //> `=>`: In a clause, passes the value of the test to a procedure.
      {"=>", "a clause of cond, case or guard"},
  };
  return forms;
}

} // namespace lispc
