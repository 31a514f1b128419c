// An assigned variable that is not in a box is seen by this one frame alone. So the part can work
// on a copy, which stays in a register, and hand the last value back in a box when it returns.
#include "codegen/ir/Part.h"

#include "codegen/ir/Walk.h"
#include "frontend/core/KnownPrimitives.h"

namespace lispc::ir {
namespace {

/// Statements that run once the value is known.
Node *followedBy(Node *value, Nodes statements) {
  Variable *result = makeVariable("result", value->type);
  statements.insert(statements.begin(), makeBind(result, value));
  return makeSequence(std::move(statements), makeReference(result));
}

class PartMaker {
public:
  PartMaker(const Function &whole, Node *expression)
      : part(create<Function>(Function{whole.name})) {
    part->body = expression;
    part->site = whole.site;
    part->result = expression->type;
    part->isPart = true;
  }

  void pass(Variable *variable) {
    Variable *copy = copies[variable] = copyInto(*part, *variable);
    copy->isAssigned = false;
    part->parameters.push_back(copy);
    arguments.push_back(makeReference(variable));
  }

  void renameVariables() {
    forEachNode(*part->body, [&](Node &node) {
      const auto found = copies.find(node.variable());
      if (found == copies.end())
        return;
      (node.is<Assign>() ? node.as<Assign>().variable : node.as<Reference>().variable) =
          found->second;
      found->second->isAssigned |= node.is<Assign>();
    });
  }

  void handBackIfAssigned(Variable *variable) {
    Variable *copy = copies.at(variable);
    if (!copy->isAssigned)
      return;
    Variable *box = makeVariable("changed", Type::of(types::Box));
    before.push_back(makeBind(box, makePrimitiveCall(known().box, {makeConstant(falseValue)})));
    arguments.push_back(makeReference(box));
    Variable *parameter = part->parameters.emplace_back(create<Variable>(*box));
    onReturn.push_back(
        makePrimitiveCall(known().setBox, {makeReference(parameter), makeReference(copy)}));
    Node *content = makePrimitiveCall(known().unbox, {makeReference(box)});
    content->type = variable->type;
    after.push_back(makeAssign(variable, content));
  }

  /// A function's closure is its last parameter.
  void moveClosureLast(const Function &whole) {
    const auto closure = copies.find(whole.captured.empty() ? nullptr : whole.parameters.back());
    if (closure == copies.end())
      return;
    const auto parameter = std::ranges::find(part->parameters, closure->second);
    std::swap(arguments[parameter - part->parameters.begin()], arguments.back());
    std::swap(*parameter, part->parameters.back());
    part->captured = whole.captured;
  }

  /// Returns what takes the place of the expression.
  Node *finish(bool isTail) {
    // A call that was no tail call must not become one, or backtraces would lose it.
    if (!isTail)
      part->body = followedBy(part->body, onReturn);
    Node *call = makeDirectCall(part, arguments);
    return after.empty() ? call : makeSequence(before, followedBy(call, after));
  }

  Function *const part;

private:
  HeapMap<const Variable *, Variable *> copies;
  Nodes arguments;
  /// Statements before the call, at the end of the part, and after the call.
  Nodes before;
  Nodes onReturn;
  Nodes after;
};

} // namespace

Variables freeVariablesOf(Node &expression) {
  HeapSet<const Variable *> seen;
  Variables free;
  forEachNode(expression, [&](const Node &node) {
    for (const Function *label : node.definedFunctions())
      seen.insert(label->parameters.begin(), label->parameters.end());
    if (const auto *fix = node.getIf<Fix>())
      for (const Node *binding : fix->bindings)
        seen.insert(binding->variable());
    Variable *variable = node.variable();
    if (variable != nullptr && !variable->isGlobal && seen.insert(variable).second &&
        !node.is<Bind>())
      free.push_back(variable);
  });
  return free;
}

Function *makePart(const Function &whole, Node *&expression, const Variables &free, bool isTail) {
  PartMaker maker(whole, expression);
  for (Variable *variable : free)
    maker.pass(variable);
  maker.renameVariables();
  if (!isTail)
    for (Variable *variable : free)
      maker.handBackIfAssigned(variable);
  maker.moveClosureLast(whole);
  expression = maker.finish(isTail);
  return maker.part;
}

} // namespace lispc::ir
