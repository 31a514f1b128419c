#include "codegen/ir/Printer.h"

#include "frontend/core/Pretty.h"
#include "runtime/core/Objects.h"

#include <algorithm>

namespace lispc::ir {
namespace {

Value form(const char *keyword, std::initializer_list<Value> leading, Value rest = emptyList) {
  return cons(intern(keyword), makeList(leading, rest));
}

class Unparser {
public:
  Value unparse(const char *keyword, const Function &function) {
    ListBuilder heading;
    heading.append(name(function));
    for (size_t index = 0; index < function.requiredCount(); ++index)
      heading.append(declaration(*function.parameters[index]));
    const Value rest = function.hasRest ? name(*function.parameters.back()) : emptyList;
    return form(keyword, {heading.finish(rest)}, statements(*function.body));
  }

private:
  Value name(const Variable &variable) {
    return variableNames.nameOf(&variable, symbolName(variable.name));
  }

  Value name(const Function &function) {
    return functionNames.nameOf(&function, symbolName(function.name));
  }

  Value declaration(const Variable &variable) {
    if (variable.type.set == types::Any)
      return name(variable);
    std::string type = toString(variable.type);
    // A bar would make the symbol print in quotes.
    std::ranges::replace(type, '|', '/');
    return makeList({name(variable), intern(type)});
  }

  Value statements(const Node &body) {
    return body.is(Kind::Sequence) ? operands(body) : makeList({unparse(body)});
  }

  Value operands(const Node &node) {
    ListBuilder list;
    for (const Node *operand : node.operands)
      list.append(unparse(*operand));
    return list.finish();
  }

  Value definitions(const char *keyword, const Node &node) {
    ListBuilder list;
    for (const Function *function : node.functions)
      list.append(unparse(keyword, *function));
    return list.finish(operands(node));
  }

  Value clauseNames(const Node &procedure) {
    ListBuilder list;
    for (const Function *clause : procedure.functions)
      list.append(name(*clause));
    return list.finish();
  }

  Value withFunction(const char *keyword, const Node &node) {
    const Value function = name(*node.function);
    return form(keyword, {function}, operands(node));
  }

  Value unparse(const Node &node) {
    switch (node.kind) {
    case Kind::Constant:
      return quoteIfNeeded(node.value);
    case Kind::Reference:
      return name(*node.variable);
    case Kind::Assign:
      return form("set!", {name(*node.variable), unparse(*node.operands[0])});
    case Kind::CheckDefined:
      return form("check-defined", {}, operands(node));
    case Kind::If:
      return form("if", {}, operands(node));
    case Kind::Sequence:
      return form("begin", {}, operands(node));
    case Kind::Bind:
      return form(node.variable->isGlobal ? "define" : "bind",
                  {declaration(*node.variable), unparse(*node.operands[0])});
    case Kind::Fix:
      return form("fix", {}, definitions("function", node));
    case Kind::Procedure:
      return form("procedure", {}, clauseNames(node));
    case Kind::Call:
      return form("call-unknown", {}, operands(node));
    case Kind::DirectCall:
      return withFunction("call", node);
    case Kind::PrimitiveCall:
      return form(node.primitive->name, {}, operands(node));
    case Kind::Labels:
      return form("labels", {}, definitions("label", node));
    case Kind::Jump:
      return withFunction("jump", node);
    case Kind::Closure:
      return node.function != nullptr ? withFunction("closure", node)
                                      : form("environment", {}, operands(node));
    case Kind::Captured:
      return form("captured", {unparse(*node.operands[0]), node.value});
    case Kind::Dispatch:
      return form("dispatch", {}, definitions("clause", node));
    }
    return unspecified;
  }

  UniqueNames variableNames;
  UniqueNames functionNames;
};

} // namespace

std::string print(const Program &program) {
  Unparser unparser;
  std::string text;
  for (const Function *function : program.functions) {
    const char *keyword = function->body->is(Kind::Dispatch) ? "entry" : "function";
    text += prettyPrint(unparser.unparse(keyword, *function)) + "\n";
  }
  return text + prettyPrint(unparser.unparse("function", *program.main));
}

} // namespace lispc::ir
