// Closures copy the variables that they capture, and continuations copy the stack, so an assigned
// variable that either can reach moves into a box, which the copies share. Other assigned variables
// stay as they are, and end up in registers.
#include "codegen/ir/Reentry.h"
#include "codegen/ir/Sharing.h"
#include "codegen/passes/Passes.h"
#include "frontend/core/KnownPrimitives.h"

namespace lispc::ir {
namespace {

class Boxer {
public:
  explicit Boxer(const Program &program)
      : shared(findSharedVariables(program)),
        exposed(Reentry(program).findExposedVariables(program)) {}

  void visit(Node *&node) {
    for (Function *function : node->definedFunctions())
      boxParameters(*function);
    forEachChild(*node, [&](Node *&child) { visit(child); });
    if (Variable *variable = node->variable(); variable != nullptr && needsBox(variable))
      node = rewrite(*node);
  }

private:
  bool needsBox(Variable *variable) const {
    return variable->isAssigned && !variable->isGlobal &&
           (exposed.contains(variable) || shared.contains(variable));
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
    Variable *box = boxOf(node.variable());
    if (const auto *bind = node.getIf<Bind>())
      return makeBind(box, makePrimitiveCall(known().box, {bind->value}));
    if (const auto *assign = node.getIf<Assign>())
      return makePrimitiveCall(known().setBox, {makeReference(box), assign->value});
    Node *content = makePrimitiveCall(known().unbox, {makeReference(box)});
    content->type = node.type;
    return content;
  }

  HeapSet<Variable *> shared;
  HeapSet<Variable *> exposed;
  HeapMap<const Variable *, Variable *> boxes;
};

} // namespace

void boxAssignments(Program &program) { Boxer(program).visit(program.main->body); }

} // namespace lispc::ir
