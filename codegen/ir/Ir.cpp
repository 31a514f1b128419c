#include "codegen/ir/Ir.h"

#include "frontend/core/KnownPrimitives.h"
#include "runtime/core/Objects.h"

namespace lispc::ir {

Variable *copyInto(const Function &function, const Variable &variable) {
  auto *copy = create<Variable>(variable);
  copy->site = variable.site != nullptr ? function.site : nullptr;
  copy->parameterNumber = 0;
  return copy;
}

Node *make(Kind kind, Nodes operands, const Site *site) {
  auto *node = create<Node>(kind);
  node->operands = std::move(operands);
  node->site = site;
  return node;
}

Node *makeConstant(Value value) {
  Node *node = make(Kind::Constant);
  node->value = value;
  node->type = Type::ofConstant(value);
  return node;
}

Node *makeReference(Variable *variable) {
  Node *node = make(Kind::Reference);
  node->variable = variable;
  node->type = variable->type;
  return node;
}

Node *makeBind(Variable *variable, Node *value) {
  Node *node = make(Kind::Bind, {value});
  node->variable = variable;
  return node;
}

Node *makeAssign(Variable *variable, Node *value) {
  Node *node = make(Kind::Assign, {value});
  node->variable = variable;
  return node;
}

Node *makeIf(Node *test, Node *consequent, Node *alternative) {
  Node *node = make(Kind::If, {test, consequent, alternative});
  node->type = consequent->type.join(alternative->type);
  return node;
}

Node *makeSequence(Nodes statements, Node *result) {
  if (statements.empty())
    return result;
  statements.push_back(result);
  Node *node = make(Kind::Sequence, std::move(statements));
  node->type = result->type;
  return node;
}

Node *makeFix(Functions functions, Nodes bindings) {
  Node *node = make(Kind::Fix, std::move(bindings));
  node->functions = std::move(functions);
  return node;
}

Node *makeDirectCall(Function *function, Nodes arguments, const Site *site) {
  Node *node = make(Kind::DirectCall, std::move(arguments), site);
  node->function = function;
  node->type = function->result;
  return node;
}

Node *makePrimitiveCall(const Primitive &primitive, Nodes arguments, const Site *site) {
  Node *node = make(Kind::PrimitiveCall, std::move(arguments), site);
  node->primitive = &primitive;
  node->value = intern(primitive.name);
  node->type = Type::of(primitive.result);
  return node;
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

size_t sizeOf(Node &node, size_t limit) {
  if (node.is(Kind::Constant) || node.is(Kind::Reference))
    return 0;
  size_t size = node.is(Kind::Sequence) || node.is(Kind::Bind) ? 0 : 1;
  forEachChild(node, [&](Node *child) {
    if (size <= limit)
      size += sizeOf(*child, limit - size);
  });
  return size;
}

bool usesPrimitiveWith(Trait trait, const Program &program) {
  bool isUsed = false;
  const auto search = [&](const Function *function) {
    forEachNode(*function->body, [&](const Node &node) {
      isUsed |= node.primitive != nullptr && node.primitive->has(trait);
    });
  };
  search(program.main);
  for (const Function *function : program.functions)
    search(function);
  return isUsed;
}

bool capturesContinuations(const Program &program) {
  return usesPrimitiveWith(Trait::MayReenter, program);
}

} // namespace lispc::ir
