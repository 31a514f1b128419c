// One backward walk. All uses of a variable come after its binding, so by the time the walk reaches
// a binding, the count of its uses in live code is final.
#include "codegen/ir/Graph.h"
#include "codegen/passes/FoldPrimitives.h"
#include "codegen/passes/Passes.h"

#include <algorithm>

namespace lispc::ir {
namespace {

/// What is wanted of an expression.
enum class Need : uint8_t { Value, Truth, Effect };

bool isRemovable(const Node &call) {
  const Effect effect = call.primitive()->effect;
  return (effect == Effect::Pure || effect == Effect::Reads || effect == Effect::Allocates) &&
         passesSignature(call);
}

/// The functions and procedures of a Fix or of Labels, while their bodies are being walked.
struct Group {
  Group(const Functions &functions, std::span<Node *const> bindings)
      : functions(functions), bindings(bindings), size(functions.size() + bindings.size()),
        uses(size), isLive(size, false) {}

  /// The functions come first, then the procedures.
  Function *function(size_t member) const {
    return member < functions.size() ? functions[member] : nullptr;
  }
  Node *binding(size_t member) const { return bindings[member - functions.size()]; }

  void reach(size_t member) {
    if (!isLive[member])
      pending.push_back(member);
    isLive[member] = true;
  }

  const Functions &functions;
  std::span<Node *const> bindings;
  size_t size;
  Graph uses;
  std::vector<bool> isLive;
  std::vector<size_t> pending;
  size_t current = 0;
};

class Sweeper {
public:
  void run(Program &program) {
    forEachNode(*program.main->body, [&](Node &node) { resetCounts(node); });
    program.main->body = sweep(program.main->body, Need::Value);
  }

private:
  void resetCounts(Node &node) {
    if (Variable *variable = node.variable()) {
      variable->references = variable->assignments = 0;
      if (node.is<Reference>() && variable->isAssigned)
        readVariables.insert(variable);
    }
    for (Function *function : node.definedFunctions()) {
      function->calls = function->procedures = 0;
      for (Variable *parameter : function->parameters)
        parameter->references = parameter->assignments = 0;
    }
  }

  void noteUse(const void *used) {
    if (const auto found = members.find(used); found != members.end()) {
      const auto [group, member] = found->second;
      group->uses.addEdge(group->current, member);
      group->reach(member);
    }
  }

  /// Null if the value is not needed and nothing is left.
  Node *sweep(Node *node, Need need) {
    if (need == Need::Effect && hasNoEffectOfItsOwn(*node))
      return sweepOperandsForEffect(*node);
    if (const auto *reference = node->getIf<Reference>()) {
      ++reference->variable->references;
      noteUse(reference->variable);
      return node;
    }
    if (node->is<Assign>())
      return sweepAssignment(node, need);
    if (const auto *choice = node->getIf<If>())
      return sweepIf(*choice, need);
    if (const auto *sequence = node->getIf<Sequence>())
      return sweepSequence(*sequence, need);
    if (node->is<Labels>())
      return sweepLabels(node);
    sweepOperation(*node);
    return node;
  }

  static bool hasNoEffectOfItsOwn(const Node &node) {
    return node.is<Constant, Reference>() || (node.is<PrimitiveCall>() && isRemovable(node));
  }

  Node *sweepOperandsForEffect(Node &node) {
    Nodes effects;
    forEachOperand(node, [&](Node *operand) {
      if (Node *effect = sweep(operand, Need::Effect))
        effects.push_back(effect);
    });
    return effects.empty() ? nullptr : makeSequence(std::move(effects), makeConstant(unspecified));
  }

  void sweepOperation(Node &node) {
    if (Function *target = node.target()) {
      ++target->calls;
      noteUse(target);
    }
    size_t index = 0;
    forEachOperand(node, [&](Node *&operand) {
      operand = sweep(operand, Need::Value);
      if (operand->is<Reference>() && callsOperand(node, index))
        operand->variable()->isCalled = true;
      ++index;
    });
  }

  static bool callsOperand(const Node &node, size_t index) {
    if (const Function *target = node.target())
      return target->parameters[index]->isCalled;
    return index == 0 && node.callsUnknownProcedure();
  }

  Node *sweepAssignment(Node *assignment, Need need) {
    const auto [variable, value] = assignment->as<Assign>();
    if (!readVariables.contains(variable))
      return sweep(makeSequence({value}, makeConstant(unspecified)), need);
    ++variable->assignments;
    sweepOperation(*assignment);
    return assignment;
  }

  Node *sweepIf(const If &choice, Need need) {
    Node *consequent = sweep(choice.consequent, need);
    Node *alternative = sweep(choice.alternative, need);
    if (consequent == nullptr && alternative == nullptr)
      return sweep(choice.test, Need::Effect);
    const auto orNothing = [](Node *branch) {
      return branch != nullptr ? branch : makeConstant(unspecified);
    };
    Node *swept =
        makeIf(sweep(choice.test, Need::Truth), orNothing(consequent), orNothing(alternative));
    swept->as<If>().isLikelyTrue = choice.isLikelyTrue;
    return swept;
  }

  Node *sweepSequence(const Sequence &sequence, Need need) {
    Node *result = sweep(sequence.result, need);
    Nodes reversed;
    for (size_t index = sequence.statements.size(); index-- > 0;) {
      Node *statement = sequence.statements[index];
      if (statement->is<Fix>())
        sweepFix(statement->as<Fix>(), reversed);
      else if (reversed.empty() && result != nullptr && moveIntoTest(*statement, result, need))
        continue;
      else if (Node *kept =
                   statement->is<Bind>() ? sweepBind(statement) : sweep(statement, Need::Effect))
        reversed.push_back(kept);
    }
    std::ranges::reverse(reversed);
    if (result == nullptr && reversed.empty())
      return nullptr;
    return makeSequence(std::move(reversed),
                        result != nullptr ? result : makeConstant(unspecified));
  }

  /// Turns (bind x value) (if x ...) into (if value ...), if nothing else uses x. `or` uses x again
  /// as the consequent, which can be #t where only the truth is needed.
  bool moveIntoTest(const Node &statement, Node *&result, Need need) {
    const auto *bind = statement.getIf<Bind>();
    const auto *choice = result->getIf<If>();
    if (bind == nullptr || choice == nullptr || choice->test->constantVariable() != bind->variable)
      return false;
    const uint32_t references = bind->variable->references;
    const bool isOr = references == 2 && choice->consequent->constantVariable() == bind->variable &&
                      (need != Need::Value || bind->value->type.is(types::Boolean));
    if (references != 1 && !isOr)
      return false;
    result = makeIf(sweep(bind->value, Need::Truth),
                    isOr ? makeConstant(trueValue) : choice->consequent, choice->alternative);
    return true;
  }

  Node *sweepBind(Node *binding) {
    auto &[variable, value] = binding->as<Bind>();
    variable->isAssigned = variable->assignments > 0;
    if (variable->references == 0 && !variable->isAssigned)
      return variable->isOptional ? nullptr : sweep(value, Need::Effect);
    value = sweep(value, Need::Value);
    return binding;
  }

  void sweepMembers(Group &group) {
    const auto identity = [&](size_t member) -> const void * {
      const Function *function = group.function(member);
      return function != nullptr ? static_cast<const void *>(function)
                                 : group.binding(member)->variable();
    };
    for (size_t member = 0; member < group.size; ++member) {
      members[identity(member)] = {&group, member};
      const Function *function = group.function(member);
      if (function != nullptr ? function->calls + function->procedures > 0
                              : group.binding(member)->variable()->references > 0)
        group.reach(member);
    }
    while (!group.pending.empty()) {
      group.current = group.pending.back();
      group.pending.pop_back();
      sweepMember(group);
    }
    for (size_t member = 0; member < group.size; ++member)
      members.erase(identity(member));
  }

  void sweepMember(const Group &group) {
    if (Function *function = group.function(group.current)) {
      function->body = sweep(function->body, Need::Value);
      for (Variable *parameter : function->parameters)
        parameter->isAssigned = parameter->assignments > 0;
      return;
    }
    const Node &procedure = *group.binding(group.current)->as<Bind>().value;
    for (Function *clause : procedure.as<Procedure>().clauses) {
      ++clause->procedures;
      noteUse(clause);
    }
  }

  void sweepFix(const Fix &fix, Nodes &reversed) {
    Group group(fix.functions, fix.bindings);
    sweepMembers(group);
    Nodes parts;
    for (size_t member = 0; member < group.size; ++member)
      if (group.isLive[member])
        for (const Graph::Component &component : group.uses.componentsFrom(member))
          parts.push_back(makePart(group, component));
    reversed.insert(reversed.end(), parts.rbegin(), parts.rend());
  }

  static Node *makePart(const Group &group, const Graph::Component &component) {
    Fix part;
    for (const size_t member : component) {
      if (Function *function = group.function(member)) {
        function->isRecursive = group.uses.isCyclic(component);
        part.functions.push_back(function);
      } else {
        part.bindings.push_back(group.binding(member));
      }
    }
    return make(std::move(part));
  }

  Node *sweepLabels(Node *node) {
    auto &[labels, start] = node->as<Labels>();
    start = sweep(start, Need::Value);
    Group group(labels, {});
    sweepMembers(group);
    std::erase_if(labels, [](const Function *label) { return label->calls == 0; });
    return labels.empty() ? start : node;
  }

  /// The assigned variables that anything read before this walk.
  HeapSet<const Variable *> readVariables;
  HeapMap<const void *, std::pair<Group *, size_t>> members;
};

} // namespace

void removeDeadCode(Program &program) { Sweeper().run(program); }

} // namespace lispc::ir
