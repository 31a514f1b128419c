// Closures copy the variables that they capture, and continuations copy the stack, so an assigned
// variable that either can reach moves into a box, which the copies share. Other assigned variables
// stay as they are, and end up in registers.
#include "codegen/passes/Passes.h"
#include "codegen/passes/Sharing.h"
#include "frontend/core/KnownPrimitives.h"

namespace lispc::ir {
namespace {

class Boxer {
public:
  explicit Boxer(const Program &program)
      : shared(findSharedVariables(program)), mayReenter(capturesContinuations(program)) {}

  void visit(Node *&node) {
    if (node->definesFunctions())
      for (Function *function : node->functions)
        boxParameters(*function);
    forEachChild(*node, [&](Node *&child) { visit(child); });
    if (node->variable != nullptr && needsBox(node->variable))
      node = rewrite(*node);
  }

private:
  bool needsBox(Variable *variable) const {
    return variable->isAssigned && !variable->isGlobal && (mayReenter || shared.contains(variable));
  }

  Variable *boxOf(const Variable *variable) {
    Variable *&box = boxes[variable];
    if (box == nullptr) {
      box = create<Variable>(variable->name, Type::of(types::Box));
      box->site = variable->site;
    }
    return box;
  }

  void boxParameters(Function &function) {
    Nodes bindings;
    for (Variable *&parameter : function.parameters) {
      if (!needsBox(parameter))
        continue;
      auto *argument = create<Variable>(parameter->name, parameter->type);
      bindings.push_back(makeBind(parameter, makeReference(argument)));
      parameter = argument;
    }
    function.body = makeSequence(std::move(bindings), function.body);
  }

  Node *rewrite(const Node &node) {
    Variable *box = boxOf(node.variable);
    if (node.is(Kind::Bind))
      return makeBind(box, makePrimitiveCall(known().box, node.operands));
    if (node.is(Kind::Assign))
      return makePrimitiveCall(known().setBox, {makeReference(box), node.operands[0]});
    Node *content = makePrimitiveCall(known().unbox, {makeReference(box)});
    content->type = node.type;
    return content;
  }

  HeapSet<Variable *> shared;
  bool mayReenter;
  HeapMap<const Variable *, Variable *> boxes;
};

} // namespace

void boxAssignments(Program &program) { Boxer(program).visit(program.main->body); }

} // namespace lispc::ir
