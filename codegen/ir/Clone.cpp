#include "codegen/ir/Clone.h"

#include "codegen/ir/Bindings.h"

namespace lispc::ir {
namespace {

class Cloner {
public:
  void copyInto(Function &copy) {
    for (Variable *&parameter : copy.parameters)
      parameter = rebind(parameter);
    copy.body = copyNode(*copy.body);
  }

private:
  template <class Thing> static Thing *renamed(const HeapMap<Thing *, Thing *> &map, Thing *thing) {
    const auto found = map.find(thing);
    return found != map.end() ? found->second : thing;
  }

  Variable *rebind(Variable *variable) {
    Variable *&copy = variables[variable];
    if (copy == nullptr)
      copy = create<Variable>(*variable);
    return copy;
  }

  Node *copyNode(const Node &node) {
    Node *copy = create<Node>(node);
    for (Function *&function : copy->functions)
      function = node.definesFunctions() ? functions[function] = create<Function>(*function)
                                         : renamed(functions, function);
    if (node.is(Kind::Fix))
      for (const Node *binding : node.operands)
        rebind(binding->variable);
    if (node.variable != nullptr)
      copy->variable =
          node.is(Kind::Bind) ? rebind(node.variable) : renamed(variables, node.variable);
    if (node.function != nullptr)
      copy->function = renamed(functions, node.function);
    if (node.definesFunctions())
      for (Function *function : copy->functions)
        copyInto(*function);
    for (Node *&operand : copy->operands)
      operand = copyNode(*operand);
    return copy;
  }

  HeapMap<Variable *, Variable *> variables;
  HeapMap<Function *, Function *> functions;
};

/// Longer chains would only repeat what a recursion shows, at a cost in compile time.
constexpr size_t longestChain = 12;

const Site *appendToChain(const Site *site, const Site *call, size_t room) {
  if (site == nullptr || room == 0)
    return call;
  Site *copy = create<Site>(*site);
  copy->inlinedAt = appendToChain(site->inlinedAt, call, room - 1);
  return copy;
}

} // namespace

Function *clone(const Function &function) {
  auto *copy = create<Function>(function);
  Cloner().copyInto(*copy);
  return copy;
}

const Site *inlinedSite(const Site *site, const Site *call) {
  size_t length = 0;
  for (const Site *link = call; link != nullptr; link = link->inlinedAt)
    ++length;
  if (call == nullptr || (site != nullptr && length >= longestChain))
    return site;
  return appendToChain(site, call, longestChain - length);
}

void markInlined(Node &body, const Site *call) {
  if (call == nullptr)
    return;
  if (body.is(Kind::Call) || body.is(Kind::DirectCall) || body.is(Kind::PrimitiveCall) ||
      body.is(Kind::CheckDefined))
    body.site = inlinedSite(body.site, call);
  if (!body.is(Kind::Fix))
    forEachChild(body, [&](Node *child) { markInlined(*child, call); });
}

Node *inlineBody(Function &function, const Node &call) {
  markInlined(*function.body, call.site);
  return makeSequence(makeBindings(function.parameters, call.operands), function.body);
}

} // namespace lispc::ir
