// A vector is made once its variables are bound, and never changes. One vector for the whole
// function would be simpler, but a continuation that binds a variable again would overwrite the
// value that another continuation still needs.
#include "codegen/ir/Packing.h"

#include "codegen/ir/Limits.h"
#include "codegen/ir/Walk.h"
#include "frontend/core/KnownPrimitives.h"

namespace lispc::ir {
namespace {

class Packer {
public:
  void run(Function &function) {
    findLastUses(function);
    // Captured values can be read only through the parameter itself.
    if (!function.captured.empty())
      lastUses.erase(function.parameters.back());
    if (!isEntry(function))
      return visitFunction(function);
    for (Function *clause : function.body->definedFunctions())
      visitFunction(*clause);
  }

private:
  struct Place {
    Variable *vector;
    int64_t slot;
  };

  /// A position is the number of uses of variables that come before it.
  void findLastUses(const Function &function) {
    size_t uses = 0;
    forEachNode(*function.body, [&](const Node &node) {
      if (node.is<Reference, Assign>())
        lastUses[node.variable()] = uses++;
    });
  }

  bool isUsedFarAhead(const Variable *variable) const {
    const auto found = lastUses.find(variable);
    return !variable->isGlobal && found != lastUses.end() &&
           found->second > position + limits().partSize;
  }

  void visitFunction(Function &function) {
    Nodes packings;
    for (Variable *parameter : function.parameters)
      if (!parameter->isAssigned && isUsedFarAhead(parameter))
        pack(parameter, packings);
    visit(function.body);
    function.body = makeSequence(std::move(packings), function.body);
    waiting.clear();
  }

  void visit(Node *&node) {
    position += node->is<Reference, Assign>() ? 1 : 0;
    if (auto *sequence = node->getIf<Sequence>())
      return visitSequence(*sequence);
    forEachChild(*node, [&](Node *&child) { visit(child); });
    if (node->is<Reference>())
      node = read(node);
    else if (node->is<Assign>() && boxes.contains(node->variable()))
      node = makePrimitiveCall(known().setBox, {boxOf(*node), node->as<Assign>().value});
  }

  void visitSequence(Sequence &sequence) {
    const Variables waitingOutside = waiting;
    const size_t packedOutside = packed.size();
    for (Node *statement : std::exchange(sequence.statements, {})) {
      visit(statement);
      sequence.statements.push_back(statement);
      if (statement->is<Bind>())
        noteBinding(statement->as<Bind>(), sequence.statements);
      else if (const auto *fix = statement->getIf<Fix>())
        for (Node *binding : fix->bindings)
          noteBinding(binding->as<Bind>(), sequence.statements);
    }
    visit(sequence.result);
    // The vectors that were made here go out of scope.
    for (; packed.size() > packedOutside; packed.pop_back())
      places.erase(packed.back());
    waiting = waitingOutside;
  }

  void noteBinding(Bind &bind, Nodes &statements) {
    if (!isUsedFarAhead(bind.variable))
      return;
    if (bind.variable->isAssigned) {
      Variable *box = create<Variable>(bind.variable->name, Type::of(types::Box));
      boxes[bind.variable] = box;
      bind = {box, makePrimitiveCall(known().box, {bind.value})};
    }
    pack(bind.variable, statements);
  }

  /// Adds the statement that makes a vector, once there are enough variables to fill one.
  void pack(Variable *variable, Nodes &statements) {
    waiting.push_back(variable);
    if (waiting.size() < limits().packedVariables)
      return;
    Variable *vector = makeVariable("packed", Type::of(types::Vector));
    statements.push_back(
        makeBind(vector, makePrimitiveCall(known().vector, makeReferences(waiting))));
    for (int64_t slot = 0; slot < std::ssize(waiting); ++slot)
      places[packed.emplace_back(waiting[slot])] = {vector, slot};
    waiting.clear();
  }

  Node *read(Node *reference) {
    Node *value = reference;
    if (boxes.contains(reference->variable()))
      value = makePrimitiveCall(known().unbox, {boxOf(*reference)});
    else if (const auto found = places.find(reference->variable()); found != places.end())
      value = makePrimitiveCall(known().vectorRef, {makeReference(found->second.vector),
                                                    makeConstant(fixnum(found->second.slot))});
    value->type = reference->type;
    return value;
  }

  Node *boxOf(const Node &use) { return read(makeReference(boxes.at(use.variable()))); }

  HeapMap<const Variable *, size_t> lastUses;
  size_t position = 0;
  /// Variables in scope that will go into the next vector, and those that are in one.
  Variables waiting;
  Variables packed;
  HeapMap<const Variable *, Place> places;
  HeapMap<const Variable *, Variable *> boxes;
};

} // namespace

void packFarVariables(Function &function) { Packer().run(function); }

} // namespace lispc::ir
