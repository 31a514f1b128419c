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
  const Effect effect = call.primitive->effect;
  return (effect == Effect::Pure || effect == Effect::Reads || effect == Effect::Allocates) &&
         passesSignature(call);
}

/// The functions and procedures of a Fix or of Labels, while their bodies are being walked.
struct Group {
  explicit Group(Node &node)
      : node(node), size(node.functions.size() + (node.is(Kind::Fix) ? node.operands.size() : 0)),
        uses(size), isLive(size, false) {}

  /// The functions come first, then the procedures.
  Function *function(size_t member) const {
    return member < node.functions.size() ? node.functions[member] : nullptr;
  }
  Node *binding(size_t member) const { return node.operands[member - node.functions.size()]; }

  void reach(size_t member) {
    if (!isLive[member])
      pending.push_back(member);
    isLive[member] = true;
  }

  Node &node;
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
    if (node.is(Kind::Reference) && node.variable->isAssigned)
      readVariables.insert(node.variable);
    if (node.variable != nullptr)
      node.variable->references = node.variable->assignments = 0;
    for (Function *function : node.functions) {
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
    switch (node->kind) {
    case Kind::Reference:
      ++node->variable->references;
      noteUse(node->variable);
      return node;
    case Kind::Assign:
      return sweepAssignment(node, need);
    case Kind::If:
      return sweepIf(node, need);
    case Kind::Sequence:
      return sweepSequence(*node, need);
    case Kind::Labels:
      return sweepLabels(node);
    default:
      sweepOperation(*node);
      return node;
    }
  }

  static bool hasNoEffectOfItsOwn(const Node &node) {
    return node.is(Kind::Constant) || node.is(Kind::Reference) ||
           (node.is(Kind::PrimitiveCall) && isRemovable(node));
  }

  Node *sweepOperandsForEffect(const Node &node) {
    Nodes effects;
    for (Node *operand : node.operands)
      if (Node *effect = sweep(operand, Need::Effect))
        effects.push_back(effect);
    return effects.empty() ? nullptr : makeSequence(std::move(effects), makeConstant(unspecified));
  }

  void sweepOperation(Node &node) {
    if (node.function != nullptr) {
      ++node.function->calls;
      noteUse(node.function);
    }
    for (size_t index = 0; index < node.operands.size(); ++index) {
      Node *&operand = node.operands[index];
      operand = sweep(operand, Need::Value);
      if (operand->is(Kind::Reference) && isCalledBy(node, index))
        operand->variable->isCalled = true;
    }
  }

  static bool isCalledBy(const Node &node, size_t index) {
    if (node.function != nullptr)
      return node.function->parameters[index]->isCalled;
    const bool isControl =
        node.primitive != nullptr && node.primitive->kind == PrimitiveKind::Control;
    return index == 0 && (node.is(Kind::Call) || isControl);
  }

  Node *sweepAssignment(Node *assignment, Need need) {
    if (!readVariables.contains(assignment->variable))
      return sweep(makeSequence({assignment->operands[0]}, makeConstant(unspecified)), need);
    ++assignment->variable->assignments;
    sweepOperation(*assignment);
    return assignment;
  }

  Node *sweepIf(Node *node, Need need) {
    Node *consequent = sweep(node->operands[1], need);
    Node *alternative = sweep(node->operands[2], need);
    if (consequent == nullptr && alternative == nullptr)
      return sweep(node->operands[0], Need::Effect);
    const auto orNothing = [](Node *branch) {
      return branch != nullptr ? branch : makeConstant(unspecified);
    };
    Node *swept = makeIf(sweep(node->operands[0], Need::Truth), orNothing(consequent),
                         orNothing(alternative));
    swept->isLikelyTrue = node->isLikelyTrue;
    return swept;
  }

  Node *sweepSequence(const Node &sequence, Need need) {
    Node *result = sweep(sequence.operands.back(), need);
    Nodes reversed;
    for (size_t index = sequence.operands.size() - 1; index-- > 0;) {
      Node *statement = sequence.operands[index];
      if (statement->is(Kind::Fix))
        sweepFix(*statement, reversed);
      else if (reversed.empty() && result != nullptr && forward(*statement, result, need))
        continue;
      else if (Node *kept = statement->is(Kind::Bind) ? sweepBind(statement)
                                                      : sweep(statement, Need::Effect))
        reversed.push_back(kept);
    }
    std::ranges::reverse(reversed);
    if (result == nullptr && reversed.empty())
      return nullptr;
    return makeSequence(std::move(reversed),
                        result != nullptr ? result : makeConstant(unspecified));
  }

  /// Moves a bound value into the test that follows, if that is all that uses it. The
  /// second use that `or` makes does not count where only the truth is needed.
  bool forward(const Node &binding, Node *&result, Need need) {
    if (!binding.is(Kind::Bind) || binding.variable->isAssigned)
      return false;
    const auto isUse = [&](const Node *node) {
      return node->is(Kind::Reference) && node->variable == binding.variable;
    };
    const uint32_t references = binding.variable->references;
    if (!result->is(Kind::If) || !isUse(result->operands[0]))
      return false;
    Node *value = binding.operands[0];
    const bool isOr = references == 2 && isUse(result->operands[1]) &&
                      (need != Need::Value || value->type.is(types::Boolean));
    if (references != 1 && !isOr)
      return false;
    result = makeIf(sweep(value, Need::Truth), isOr ? makeConstant(trueValue) : result->operands[1],
                    result->operands[2]);
    return true;
  }

  Node *sweepBind(Node *binding) {
    Variable &variable = *binding->variable;
    variable.isAssigned = variable.assignments > 0;
    if (variable.references == 0 && !variable.isAssigned)
      return variable.isOptional ? nullptr : sweep(binding->operands[0], Need::Effect);
    binding->operands[0] = sweep(binding->operands[0], Need::Value);
    return binding;
  }

  void sweepMembers(Group &group) {
    const auto identity = [&](size_t member) -> const void * {
      const Function *function = group.function(member);
      return function != nullptr ? static_cast<const void *>(function)
                                 : group.binding(member)->variable;
    };
    for (size_t member = 0; member < group.size; ++member) {
      members[identity(member)] = {&group, member};
      const Function *function = group.function(member);
      if (function != nullptr ? function->calls + function->procedures > 0
                              : group.binding(member)->variable->references > 0)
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
    for (Function *clause : group.binding(group.current)->operands[0]->functions) {
      ++clause->procedures;
      noteUse(clause);
    }
  }

  void sweepFix(Node &fix, Nodes &reversed) {
    Group group(fix);
    sweepMembers(group);
    Nodes parts;
    for (size_t member = 0; member < group.size; ++member)
      if (group.isLive[member])
        for (const Graph::Component &component : group.uses.componentsFrom(member))
          parts.push_back(makePart(group, component));
    reversed.insert(reversed.end(), parts.rbegin(), parts.rend());
  }

  static Node *makePart(const Group &group, const Graph::Component &component) {
    Node *part = makeFix({});
    for (const size_t member : component) {
      if (Function *function = group.function(member)) {
        function->isRecursive = group.uses.isCyclic(component);
        part->functions.push_back(function);
      } else {
        part->operands.push_back(group.binding(member));
      }
    }
    return part;
  }

  Node *sweepLabels(Node *labels) {
    labels->operands[0] = sweep(labels->operands[0], Need::Value);
    Group group(*labels);
    sweepMembers(group);
    std::erase_if(labels->functions, [](const Function *label) { return label->calls == 0; });
    return labels->functions.empty() ? labels->operands[0] : labels;
  }

  /// The assigned variables that anything read before this walk.
  HeapSet<const Variable *> readVariables;
  HeapMap<const void *, std::pair<Group *, size_t>> members;
};

} // namespace

void removeDeadCode(Program &program) { Sweeper().run(program); }

} // namespace lispc::ir
