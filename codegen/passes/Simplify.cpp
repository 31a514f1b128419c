// One forward walk that propagates what is known about variables, and inlines.
//
// The walk flattens as it goes: the statements inside an operand move out to the enclosing
// sequence, so that the operand itself is plain to see. After (map (lambda (x) ...) items) is
// inlined, the parameter of `map` is thereby bound to a known procedure, and its call is direct.
#include "codegen/ir/Bindings.h"
#include "codegen/ir/Clauses.h"
#include "codegen/ir/Clone.h"
#include "codegen/ir/Limits.h"
#include "codegen/passes/FoldPrimitives.h"
#include "codegen/passes/Passes.h"
#include "frontend/core/KnownPrimitives.h"

#include <algorithm>

namespace lispc::ir {
namespace {

// The sizes are in the units of sizeOf. LLVM inlines too, so these limits only have to let through
// what gains from this IR's knowledge of types and procedures.

/// For code that runs once. At 12, the sample had 121 KiB more code, and ran as many instructions.
constexpr size_t tinySize = 3;
/// At 4, `queens` and `conform` ran 16% and 21% more instructions. At 40, the sample ran 2% fewer,
/// but had 777 KiB more code.
constexpr size_t smallSize = 12;
/// Outside the loops of a large program. At 12, `compiler` had a sixth more hot code, and ran 3%
/// fewer instructions.
constexpr size_t frugalSize = 8;
/// For a callee that gets a known procedure. At 40, the `matrix` of r7rs-benchmarks ran 10% more
/// instructions. 600 gained nothing.
constexpr size_t higherOrderSize = 150;
/// A guard against self-application, which could be inlined for ever. The sample needs only 2.
constexpr size_t deepestInlining = 10;

/// The inner functions of a built-in are as hot as its hottest use. A copy has only one use.
void coolInnerFunctions(const Function &copy) {
  forEachNode(*copy.body, [&](const Node &node) {
    for (Function *inner : node.definedFunctions())
      inner->heat = inner->isRecursive ? inner->heat : Heat::Cold;
  });
}

class Simplifier {
public:
  Simplifier(Program &program, bool inlines)
      : program(program), inlines(inlines), mayReenter(capturesContinuations(program)) {}

  void simplifyFunction(Function &function) {
    const size_t longest = longestHot(program, function.isRecursive);
    const Caller outer = std::exchange(caller, {&function});
    if (inlines)
      caller.room = function.heat == Heat::Hot && &function != program.main
                        ? longest - std::min(longest, ownSize(function))
                        : SIZE_MAX;
    function.body = simplifyBlock(function.body);
    caller = outer;
  }

private:
  /// The function whose body is being simplified.
  struct Caller {
    const Function *function = nullptr;
    /// How much more code it can take before it would have to be cut.
    size_t room = 0;
    /// Whether hot code depends on the value being computed, and so gains from knowing its type.
    bool feedsHotCode = false;
  };

  /// Simplifies a node whose statements must stay where they are.
  Node *simplifyBlock(Node *node) {
    Nodes outer = std::exchange(statements, {});
    Node *result = simplify(node);
    return makeSequence(std::exchange(statements, std::move(outer)), result);
  }

  Node *simplify(Node *node) {
    if (node->is<Reference>())
      return simplifyReference(node);
    if (const auto *choice = node->getIf<If>())
      return simplifyIf(*choice);
    if (const auto *sequence = node->getIf<Sequence>()) {
      for (Node *statement : sequence->statements)
        simplifyStatement(statement);
      return simplify(sequence->result);
    }
    const bool outer = caller.feedsHotCode;
    if (const Function *callee = node->target(); callee != nullptr && callee->site != nullptr)
      caller.feedsHotCode |= std::ranges::any_of(callee->parameters, &Variable::feedsHotCode);
    simplifyOperands(*node);
    caller.feedsHotCode = outer;
    return reduce(node);
  }

  /// Improves a node whose operands are already simplified.
  Node *reduce(Node *node) {
    if (node->is<Call>())
      return reduceCall(node);
    if (node->is<DirectCall>())
      return reduceDirectCall(node);
    if (!node->is<PrimitiveCall>())
      return node;
    Node *folded = foldPrimitive(node);
    return folded != node ? reduce(folded) : node;
  }

  Node *simplifyReference(Node *reference) {
    if (const auto atom = atoms.find(reference->variable()); atom != atoms.end())
      return create<Node>(*atom->second);
    reference->type = reference->type.restrictTo(reference->variable()->type.set);
    return reference;
  }

  void simplifyStatement(Node *statement) {
    if (statement->is<Fix>())
      return simplifyFix(statement);
    if (!statement->is<Bind>())
      return emit(simplify(statement));
    const auto [variable, value] = statement->as<Bind>();
    // A built-in's initialiser is not flattened, so that all of it is removed if the built-in is
    // unused.
    const bool mayGo = variable->isOptional && !variable->isAssigned;
    const bool outer = std::exchange(caller.feedsHotCode, variable->feedsHotCode);
    bind(variable, mayGo ? simplifyBlock(value) : simplify(value));
    caller.feedsHotCode = outer;
  }

  void emit(Node *effect) {
    if (!effect->isAtom())
      statements.push_back(effect);
  }

  /// Whether the variable and the atom could come to differ. A continuation can run a top-level
  /// definition again, which changes the variable that it defines and no copy of it.
  bool mayDiverge(const Variable &variable, const Node &atom) const {
    const auto isDefinition = [](const Variable &each) {
      return each.isTopLevel && !each.isOptional;
    };
    return mayReenter && atom.is<Reference>() && procedureIn(atom, procedures) == nullptr &&
           (isDefinition(variable) || isDefinition(*atom.variable()));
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

  void simplifyFix(Node *statement) {
    const Fix &fix = statement->as<Fix>();
    for (const Node *binding : fix.bindings) {
      const auto [variable, procedure] = binding->as<Bind>();
      procedures[variable] = &procedure->as<Procedure>();
      variable->type = Type::of(types::Procedure);
    }
    for (Function *function : fix.functions)
      simplifyFunction(*function);
    finished.insert(fix.functions.begin(), fix.functions.end());
    statements.push_back(statement);
  }

  void simplifyOperands(Node &node) {
    std::vector<Node **> uncomputed;
    forEachOperand(node, [&](Node *&operand) {
      const size_t start = statements.size();
      operand = simplify(operand);
      if (!std::ranges::all_of(std::span(statements).subspan(start), &Node::is<Fix>)) {
        // Simplifying this operand moved statements out in front of the node. The earlier operands
        // must still run first, so they are bound to variables before those statements.
        Nodes bindings;
        for (Node **earlier : std::exchange(uncomputed, {}))
          *earlier = makeAtom(*earlier, bindings);
        statements.insert(statements.begin() + start, bindings.begin(), bindings.end());
      }
      if (!operand->isAtom())
        uncomputed.push_back(&operand);
    });
  }

  static Node *makeAtom(Node *value, Nodes &bindings) {
    Variable *temporary = makeVariable("operand", value->type);
    bindings.push_back(makeBind(temporary, value));
    return makeReference(temporary);
  }

  Node *simplifyIf(If choice) {
    choice.test = simplify(choice.test);
    for (; choice.test->calls(known().isFalse); choice.test = choice.test->argument(0))
      std::swap(choice.consequent, choice.alternative);
    if (Node *branch = decidedBranch(choice)) {
      emit(choice.test);
      return simplify(branch);
    }
    Node *consequent = simplifyBlock(choice.consequent);
    return makeIf(choice.test, consequent, simplifyBlock(choice.alternative));
  }

  Node *reduceCall(Node *node) {
    const Call &call = node->as<Call>();
    const Procedure *procedure = procedureIn(*call.callee, procedures);
    Function *clause =
        procedure != nullptr ? clauseFor(*procedure, call.arguments.size()) : nullptr;
    if (clause == nullptr)
      return node;
    Nodes arguments = argumentsFor(*clause, call.arguments);
    if (clause->hasRest)
      arguments.back() = reduce(arguments.back());
    return reduceDirectCall(makeDirectCall(clause, std::move(arguments), node->site));
  }

  /// Whether the callee gets a known procedure of at least that heat to call.
  bool passesProcedure(const DirectCall &call, Heat least) const {
    for (size_t index = 0; index < call.arguments.size(); ++index) {
      const Procedure *procedure = procedureIn(*call.arguments[index], procedures);
      if (call.function->parameters[index]->isCalled && procedure != nullptr &&
          std::ranges::any_of(procedure->clauses,
                              [&](const Function *clause) { return clause->heat >= least; }))
        return true;
    }
    return false;
  }

  size_t sizeLimitFor(const DirectCall &call) const {
    const bool isAsked = call.function->usage == Usage::Inline;
    if (caller.function->heat == Heat::Hot) {
      if (isAsked || passesProcedure(call, Heat::Cold))
        return higherOrderSize;
      if (caller.function == program.main)
        return tinySize;
      return program.isLarge && !caller.function->isRecursive ? frugalSize : smallSize;
    }
    // A hot procedure gains from a loop of its own. A `call/cc` that sees its receiver may turn out
    // to be a mere escape, which spares the whole program the cost of continuations.
    const bool helpsOthers =
        passesProcedure(call, Heat::Hot) ||
        (isAsked && (caller.feedsHotCode || passesProcedure(call, Heat::Cold)));
    return helpsOthers ? higherOrderSize : tinySize;
  }

  Node *reduceDirectCall(Node *node) {
    const DirectCall &call = node->as<DirectCall>();
    const Function &callee = *call.function;
    if (!inlines || callee.isRecursive || callee.usage == Usage::Rare ||
        !finished.contains(&callee) || inliningDepth == deepestInlining)
      return node;
    const size_t limit = std::min(sizeLimitFor(call),
                                  std::max(tinySize, std::min(caller.room, program.growthBudget)));
    const size_t size = sizeOf(*callee.body, limit);
    if (size > limit)
      return node;
    if (size > tinySize) {
      program.growthBudget -= size;
      caller.room -= size;
    }
    Function *copy = clone(callee);
    if (callee.site == nullptr && !passesProcedure(call, Heat::Hot) &&
        passesProcedure(call, Heat::Cold) && caller.function->heat == Heat::Cold)
      coolInnerFunctions(*copy);
    markInlined(*copy->body, node->site);
    for (const Node *binding : makeBindings(copy->parameters, call.arguments))
      bind(binding->variable(), binding->as<Bind>().value);
    ++inliningDepth;
    Node *result = simplify(copy->body);
    --inliningDepth;
    return result;
  }

  /// The statements of the sequence being built.
  Nodes statements;
  /// Variables that are gone, and what stands for each.
  HeapMap<const Variable *, const Node *> atoms;
  KnownProcedures procedures;
  /// The functions that have been simplified. Only these may be copied into a caller.
  HeapSet<const Function *> finished;
  Program &program;
  bool inlines;
  bool mayReenter;
  Caller caller;
  size_t inliningDepth = 0;
};

} // namespace

void simplify(Program &program) { Simplifier(program, false).simplifyFunction(*program.main); }

void inlineCalls(Program &program) { Simplifier(program, true).simplifyFunction(*program.main); }

} // namespace lispc::ir
