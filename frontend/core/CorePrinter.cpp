#include "frontend/core/CorePrinter.h"

#include "frontend/core/Pretty.h"
#include "runtime/core/Objects.h"

namespace lispc::core {
namespace {

class Unparser {
public:
  Value unparse(const Expression &expression) {
    switch (expression.kind) {
    case Kind::Constant:
      return quoteIfNeeded(expression.value);
    case Kind::Reference:
      return name(expression.variable);
    case Kind::Assignment:
      return unparseStore("set!", expression);
    case Kind::Definition:
      return unparseStore("define", expression);
    case Kind::If:
      return cons(intern("if"), operands(expression));
    case Kind::Lambda:
      if (expression.operands.size() == 1)
        return cons(intern("lambda"), unparse(*expression.operands[0]));
      return cons(intern("case-lambda"), operands(expression));
    case Kind::Clause:
      return unparseClause(expression);
    case Kind::Let:
      return unparseLet(expression);
    case Kind::Body:
      if (expression.variables.empty())
        return cons(intern("begin"), operands(expression));
      return makeList({intern("let"), emptyList}, operands(expression));
    case Kind::Call:
      return operands(expression);
    case Kind::PrimitiveCall:
      return cons(intern(expression.primitive->name), operands(expression));
    }
    return unspecified;
  }

private:
  Value name(const Variable *variable) {
    return names.nameOf(variable, symbolName(variable->name));
  }

  Value operands(const Expression &expression) {
    ListBuilder list;
    for (const Expression *operand : expression.operands)
      list.append(unparse(*operand));
    return list.finish();
  }

  Value unparseStore(const char *keyword, const Expression &store) {
    return makeList({intern(keyword), name(store.variable), unparse(*store.operands[0])});
  }

  Value unparseClause(const Expression &clause) {
    ListBuilder parameters;
    for (size_t index = 0; index < requiredCount(clause); ++index)
      parameters.append(name(clause.variables[index]));
    const Value rest = clause.hasRest ? name(clause.variables.back()) : emptyList;
    return makeList({parameters.finish(rest), unparse(*clause.operands[0])});
  }

  Value unparseLet(const Expression &let) {
    ListBuilder bindings;
    for (size_t index = 0; index < let.variables.size(); ++index)
      bindings.append(makeList({name(let.variables[index]), unparse(*let.operands[index])}));
    return makeList({intern("let"), bindings.finish(), unparse(*let.operands.back())});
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
