#include "codegen/ir/Ir.h"

#include "runtime/core/Objects.h"

namespace lispc::ir {

Variable *copyInto(const Function &function, const Variable &variable) {
  auto *copy = create<Variable>(variable);
  copy->site = variable.site != nullptr ? function.site : nullptr;
  copy->parameterNumber = 0;
  return copy;
}

Functions Program::outermostFunctions() const {
  Functions all = functions;
  all.push_back(main);
  return all;
}

Node *make(Node::Form form, const Site *site) { return create<Node>(std::move(form), site); }

Node *makeConstant(Value value) {
  return create<Node>(Constant{value}, nullptr, Type::ofConstant(value));
}

Node *makeReference(Variable *variable) {
  return create<Node>(Reference{variable}, nullptr, variable->type);
}

Node *makeBind(Variable *variable, Node *value) { return make(Bind{variable, value}); }

Node *makeAssign(Variable *variable, Node *value) { return make(Assign{variable, value}); }

Node *makeIf(Node *test, Node *consequent, Node *alternative) {
  return create<Node>(If{test, consequent, alternative}, nullptr,
                      consequent->type.join(alternative->type));
}

Node *makeSequence(Nodes statements, Node *result) {
  if (statements.empty())
    return result;
  return create<Node>(Sequence{std::move(statements), result}, nullptr, result->type);
}

Node *makeDirectCall(Function *function, Nodes arguments, const Site *site) {
  return create<Node>(DirectCall{function, std::move(arguments)}, site, function->result);
}

Node *makePrimitiveCall(const Primitive &primitive, Nodes arguments, const Site *site) {
  return create<Node>(PrimitiveCall{&primitive, intern(primitive.name), std::move(arguments)}, site,
                      Type::of(primitive.result));
}

Variable *makeVariable(std::string_view name, const Type &type) {
  return create<Variable>(intern(name), type);
}

Function *makeFunction(std::string_view name) { return create<Function>(Function{intern(name)}); }

Nodes makeReferences(const Variables &variables) {
  Nodes references;
  for (Variable *variable : variables)
    references.push_back(makeReference(variable));
  return references;
}

} // namespace lispc::ir
