// One forward walk that propagates what is known about variables, and inlines.
//
// The walk flattens as it goes: the statements inside an operand move out to the enclosing
// sequence, so that the operand itself is plain to see. After (map (lambda (x) ...) items) is
// inlined, the parameter of `map` is thereby bound to a known procedure, and its call is direct.
#include "codegen/ir/Bindings.h"
#include "codegen/ir/Clone.h"
#include "codegen/passes/FoldPrimitives.h"
#include "codegen/passes/Passes.h"
#include "frontend/core/KnownPrimitives.h"

#include <algorithm>

namespace lispc::ir {
namespace {

// In the units of sizeOf. LLVM inlines too, so these limits only have to let through what gains
// from this IR's knowledge of types and procedures.
constexpr size_t tinySize = 3;
constexpr size_t smallSize = 12;
constexpr size_t higherOrderSize = 150;
constexpr size_t deepestInlining = 10;
constexpr size_t smallestGrowthBudget = 5000;

class Simplifier {
public:
  Simplifier(const Program &program, size_t growthBudget)
      : growthBudget(growthBudget), mayReenter(capturesContinuations(program)) {}

  /// Simplifies a node whose statements must stay where they are.
  Node *simplifyBlock(Node *node) {
    Nodes outer = std::exchange(statements, {});
    Node *result = simplify(node);
    return makeSequence(std::exchange(statements, std::move(outer)), result);
  }

private:
  Node *simplify(Node *node) {
    switch (node->kind) {
    case Kind::Reference:
      return simplifyReference(node);
    case Kind::If:
      return simplifyIf(node);
    case Kind::Sequence:
      for (Node *statement : std::span(node->operands).first(node->operands.size() - 1))
        simplifyStatement(statement);
      return simplify(node->operands.back());
    default:
      simplifyOperands(*node);
      return reduce(node);
    }
  }

  /// Improves a node whose operands are already simplified.
  Node *reduce(Node *node) {
    if (node->is(Kind::Call))
      return reduceCall(node);
    if (node->is(Kind::DirectCall))
      return reduceDirectCall(node);
    if (!node->is(Kind::PrimitiveCall))
      return node;
    Node *folded = foldPrimitive(node);
    return folded != node ? reduce(folded) : node;
  }

  Node *simplifyReference(Node *reference) {
    if (const auto atom = atoms.find(reference->variable); atom != atoms.end())
      return create<Node>(*atom->second);
    reference->type = reference->type.restrictTo(reference->variable->type.set);
    return reference;
  }

  void simplifyStatement(Node *statement) {
    if (statement->is(Kind::Fix))
      simplifyFix(statement);
    else if (!statement->is(Kind::Bind))
      emit(simplify(statement));
    else if (statement->variable->isOptional && !statement->variable->isAssigned)
      bind(statement->variable, simplifyBlock(statement->operands[0]));
    else
      bind(statement->variable, simplify(statement->operands[0]));
  }

  void emit(Node *effect) {
    if (!effect->isAtom())
      statements.push_back(effect);
  }

  /// A continuation can run a top-level definition again, which changes that variable alone.
  bool mayDiverge(const Variable &variable, const Node &atom) const {
    const auto isDefinition = [](const Variable &each) {
      return each.isTopLevel && !each.isOptional;
    };
    return mayReenter && atom.is(Kind::Reference) && procedureIn(atom) == nullptr &&
           (isDefinition(variable) || isDefinition(*atom.variable));
  }

  void bind(Variable *variable, Node *value) {
    if (!variable->isAssigned && value->isAtom() && !mayDiverge(*variable, *value)) {
      atoms[variable] = value;
      return;
    }
    if (!variable->isAssigned)
      variable->type = variable->type.restrictTo(value->type.set);
    statements.push_back(makeBind(variable, value));
  }

  void simplifyFix(Node *fix) {
    for (Node *binding : fix->operands) {
      procedures[binding->variable] = binding->operands[0];
      binding->variable->type = Type::of(types::Procedure);
    }
    ++functionDepth;
    for (Function *function : fix->functions)
      function->body = simplifyBlock(function->body);
    --functionDepth;
    finished.insert(fix->functions.begin(), fix->functions.end());
    statements.push_back(fix);
  }

  void simplifyOperands(Node &node) {
    size_t settled = 0;
    for (size_t index = 0; index < node.operands.size(); ++index) {
      const size_t start = statements.size();
      node.operands[index] = simplify(node.operands[index]);
      const auto isFix = [](const Node *statement) { return statement->is(Kind::Fix); };
      if (std::ranges::all_of(std::span(statements).subspan(start), isFix))
        continue;
      // The earlier operands must still run before the statements that this one let out.
      Nodes bindings;
      for (; settled < index; ++settled)
        node.operands[settled] = makeAtom(node.operands[settled], bindings);
      statements.insert(statements.begin() + start, bindings.begin(), bindings.end());
    }
  }

  static Node *makeAtom(Node *value, Nodes &bindings) {
    if (value->isAtom())
      return value;
    Variable *temporary = makeVariable("operand", value->type);
    bindings.push_back(makeBind(temporary, value));
    return makeReference(temporary);
  }

  Node *simplifyIf(Node *node) {
    Node *&test = node->operands[0];
    test = simplify(test);
    for (; test->calls(known().isFalse); test = test->operands[0])
      std::swap(node->operands[1], node->operands[2]);
    if (test->type.is(types::False) || !test->type.mayBe(types::False)) {
      emit(test);
      return simplify(node->operands[test->type.is(types::False) ? 2 : 1]);
    }
    Node *consequent = simplifyBlock(node->operands[1]);
    return makeIf(test, consequent, simplifyBlock(node->operands[2]));
  }

  const Node *procedureIn(const Node &operand) const {
    const auto found = procedures.find(operand.is(Kind::Reference) ? operand.variable : nullptr);
    return found != procedures.end() ? found->second : nullptr;
  }

  Node *reduceCall(Node *call) {
    const Node *procedure = procedureIn(*call->operands[0]);
    if (procedure == nullptr)
      return call;
    Nodes arguments(call->operands.begin() + 1, call->operands.end());
    const auto clause = std::ranges::find_if(
        procedure->functions, [&](Function *each) { return each->accepts(arguments.size()); });
    if (clause == procedure->functions.end())
      return call;
    if ((*clause)->hasRest) {
      const auto rest = arguments.begin() + (*clause)->requiredCount();
      Node *list = reduce(makePrimitiveCall(known().list, Nodes(rest, arguments.end())));
      arguments.erase(rest, arguments.end());
      arguments.push_back(list);
    }
    return reduceDirectCall(makeDirectCall(*clause, std::move(arguments), call->site));
  }

  bool passesKnownProcedure(const Node &call) const {
    for (size_t index = 0; index < call.operands.size(); ++index)
      if (call.function->parameters[index]->isCalled &&
          procedureIn(*call.operands[index]) != nullptr)
        return true;
    return false;
  }

  size_t sizeLimitFor(const Node &call) const {
    if (call.function->isInline || passesKnownProcedure(call))
      return higherOrderSize;
    // Code outside all functions runs once.
    return functionDepth > 0 ? smallSize : tinySize;
  }

  Node *reduceDirectCall(Node *call) {
    const Function &callee = *call->function;
    if (callee.isRecursive || !finished.contains(&callee) || inliningDepth == deepestInlining)
      return call;
    const size_t limit = std::min(sizeLimitFor(*call), growthBudget);
    const size_t size = sizeOf(*callee.body, limit);
    if (growthBudget == 0 || size > limit)
      return call;
    growthBudget -= size > tinySize ? size : 0;
    Function *copy = clone(callee);
    markInlined(*copy->body, call->site);
    for (const Node *binding : makeBindings(copy->parameters, call->operands))
      bind(binding->variable, binding->operands[0]);
    ++inliningDepth;
    Node *result = simplify(copy->body);
    --inliningDepth;
    return result;
  }

  /// Those of the sequence being built.
  Nodes statements;
  /// Variables that are gone, and what stands for each.
  HeapMap<const Variable *, const Node *> atoms;
  HeapMap<const Variable *, const Node *> procedures;
  /// Only a function that has been simplified is in a state to be copied.
  HeapSet<const Function *> finished;
  size_t growthBudget;
  bool mayReenter;
  size_t functionDepth = 0;
  size_t inliningDepth = 0;
};

} // namespace

void simplify(Program &program) {
  program.main->body = Simplifier(program, 0).simplifyBlock(program.main->body);
}

void inlineCalls(Program &program) {
  const size_t budget = std::max(smallestGrowthBudget, sizeOf(*program.main->body) / 2);
  program.main->body = Simplifier(program, budget).simplifyBlock(program.main->body);
}

} // namespace lispc::ir
