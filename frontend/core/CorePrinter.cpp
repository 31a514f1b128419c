#include "frontend/core/CorePrinter.h"

#include "frontend/core/Pretty.h"

namespace lispc::core {
namespace {

class Unparser {
public:
  Value unparse(const Expression &expression) {
    switch (expression.kind) {
    case Kind::Constant:
      return quoteIfNeeded(expression.value);
    case Kind::Reference:
      return names.of(*expression.variable);
    case Kind::Assignment:
    case Kind::Definition:
      return keywordForm(expression.is(Kind::Definition) ? "define" : "set!",
                         {names.of(*expression.variable), unparse(expression.stored())});
    case Kind::If:
      return keywordForm("if", {}, operands(expression));
    case Kind::Lambda:
      if (expression.clauses().size() == 1)
        return keywordForm("lambda", {}, unparse(*expression.clauses().front()));
      return keywordForm("case-lambda", {}, operands(expression));
    case Kind::Clause:
      return makeList({parameters(expression), unparse(expression.body())});
    case Kind::Let:
      return keywordForm("let", {bindings(expression), unparse(expression.body())});
    case Kind::Body:
      if (expression.variables.empty())
        return keywordForm("begin", {}, operands(expression));
      return keywordForm("let", {emptyList}, operands(expression));
    case Kind::Call:
      return operands(expression);
    case Kind::PrimitiveCall:
      return keywordForm(expression.primitive->name, {}, operands(expression));
    }
    return unspecified;
  }

private:
  Value operands(const Expression &expression) {
    return unparseEach(expression.operands, [&](const Expression &part) { return unparse(part); });
  }

  Value parameters(const Expression &clause) {
    const auto name = [&](const Variable &parameter) { return names.of(parameter); };
    return withRestParameter(unparseEach(clause.variables, name), clause.hasRest);
  }

  Value bindings(const Expression &let) {
    ListBuilder list;
    for (size_t index = 0; index < let.variables.size(); ++index)
      list.append(
          makeList({names.of(*let.variables[index]), unparse(*let.initialValues()[index])}));
    return list.finish();
  }

  UniqueNames names;
};

} // namespace

std::string print(const Expressions &statements) {
  Unparser unparser;
  std::string text;
  for (const Expression *statement : statements)
    text += prettyPrint(unparser.unparse(*statement));
  return text;
}

} // namespace lispc::core
