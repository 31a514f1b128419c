#include "codegen/ir/Clone.h"

#include "codegen/ir/Bindings.h"
#include "codegen/ir/Walk.h"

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
    std::visit([&](auto &form) { rename(form); }, copy->form);
    for (Function *function : copy->definedFunctions())
      copyInto(*function);
    forEachOperand(*copy, [&](Node *&operand) { operand = copyNode(*operand); });
    return copy;
  }

  void redefine(Functions &group) {
    for (Function *&function : group)
      function = functions[function] = create<Function>(*function);
  }

  void rename(Reference &use) const { use.variable = renamed(variables, use.variable); }
  void rename(Assign &use) const { use.variable = renamed(variables, use.variable); }
  void rename(Bind &bind) { bind.variable = rebind(bind.variable); }
  void rename(DirectCall &call) const { call.function = renamed(functions, call.function); }
  void rename(Jump &jump) const { jump.label = renamed(functions, jump.label); }
  void rename(Labels &labels) { redefine(labels.labels); }

  void rename(Fix &fix) {
    redefine(fix.functions);
    for (const Node *binding : fix.bindings)
      rebind(binding->variable());
  }

  void rename(Procedure &procedure) const {
    for (Function *&clause : procedure.clauses)
      clause = renamed(functions, clause);
  }

  /// No other form that exists before closure conversion refers to a variable or a function.
  static void rename(const auto & /*form*/) {}

  HeapMap<Variable *, Variable *> variables;
  HeapMap<Function *, Function *> functions;
};

/// How many inlined calls a site remembers. A limit of 3 lost some in `conform` and `scheme`, and a
/// higher one added nothing to either.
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
  if (body.is<Call, DirectCall, PrimitiveCall, CheckDefined>())
    body.site = inlinedSite(body.site, call);
  if (!body.is<Fix>())
    forEachChild(body, [&](Node *child) { markInlined(*child, call); });
}

bool keepsOwnFrame(const Function &function) {
  // With no limit, the sample ran 1% fewer instructions, nearly all of it in `ray`. Moving no
  // function cost up to 6%.
  constexpr size_t largestMovedSize = 30;
  return function.usage == Usage::Rare ||
         (function.isTopLevel && !fitsIn(largestMovedSize, function));
}

Node *inlineBody(Function &function, const Node &call) {
  markInlined(*function.body, call.site);
  return makeSequence(makeBindings(function.parameters, call.as<DirectCall>().arguments),
                      function.body);
}

Function *outlineBranch(Function &function, Node *&branch) {
  auto *outlined = create<Function>(function);
  outlined->hasRest = false;
  outlined->body = branch;
  HeapMap<const Variable *, Variable *> renamed;
  for (Variable *&parameter : outlined->parameters) {
    Variable *fresh = create<Variable>(*parameter);
    renamed[std::exchange(parameter, fresh)] = fresh;
  }
  forEachNode(*branch, [&](Node &node) {
    if (const auto found = renamed.find(node.variable()); found != renamed.end())
      (node.is<Assign>() ? node.as<Assign>().variable : node.as<Reference>().variable) =
          found->second;
  });
  branch = makeDirectCall(outlined, makeReferences(function.parameters));
  return outlined;
}

} // namespace lispc::ir
