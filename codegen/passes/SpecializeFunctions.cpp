// Copies of recursive functions for known argument types.
//
// Numbers often enter a program from `read` or from a data structure, so inference knows nothing of
// them, though they are nearly always fixnums, or nearly always flonums. This pass guesses which,
// and tests the guess at each call:
//
//   (fib n)   becomes   (if (%fixnum? n) (fib.typed n) (fib n))
//
// Inference then finds that the copy's parameter is a fixnum, and most often that the copy's own
// recursive calls need no test. Free variables that a loop computes with become parameters of the
// copy, and are tested in the same way. The original keeps calling itself, so a wrong guess costs
// one test.
//
// Counters that are multiplied with each other are guessed to be small, so that their products and
// the sums of those need no check for overflow.
#include "codegen/ir/Clone.h"
#include "codegen/passes/Passes.h"
#include "frontend/core/KnownPrimitives.h"
#include "runtime/core/Objects.h"

#include <algorithm>

namespace lispc::ir {
namespace {

/// At 40, `triangl` ran 4% more instructions. 600 added 32 KiB of code to the sample, for no gain.
constexpr size_t largestSize = 150;
/// At 2, `mandelbrot` ran 89% more instructions. No function of the sample has use for more than 8.
constexpr size_t mostGuesses = 8;
/// What the copies may add in all. At 500 two programs of the sample ran out, and at this size
/// none.
constexpr size_t smallestGrowthBudget = 2000;

struct Guess {
  Variable *variable;
  const Primitive *test;
  /// With the test for a fixnum: whether it also lies in smallRange.
  bool isSmall = false;
};

/// The test that the variable is likely to pass, or null if there is nothing to gain.
const Primitive *likelyTest(const Variable &variable, bool isTestedForFlonum) {
  const Type &type = variable.type;
  if (variable.isAssigned || type.is(types::Fixnum) ||
      representationOf(type) != Representation::Tagged)
    return nullptr;
  if (type.isLikelyFlonum())
    return &known().isFlonum;
  if (type.isLikelyFixnum())
    return &known().isFixnum;
  // The hints suggest both fixnums and flonums. If the function tests for a flonum itself, it is
  // likely to get one.
  return isTestedForFlonum && type.mayBe(types::Flonum) ? &known().isFlonum : nullptr;
}

/// Whether the variable is free in the function, or a parameter that its recursion changes at most
/// by a constant step.
bool isCounter(const Variable &variable, Function &function) {
  const size_t index =
      std::ranges::find(function.parameters, &variable) - function.parameters.begin();
  bool counts = !variable.isAssigned && variable.type.isLikelyFixnum();
  forEachNode(*function.body, [&](const Node &node) {
    counts = counts && !(node.is<Bind>() && node.variable() == &variable);
    if (node.target() != &function || index == function.parameters.size())
      return;
    const Node *next = node.as<DirectCall>().arguments[index];
    if ((next->calls(known().add) || next->calls(known().subtract)) &&
        next->argument(1)->is<Constant>())
      next = next->argument(0);
    counts = counts && (next->is<Constant>() || next->constantVariable() == &variable);
  });
  return counts;
}

HeapSet<const Variable *> multipliedCounters(Function &function) {
  HeapSet<const Variable *> counters;
  forEachNode(*function.body, [&](const Node &node) {
    if (!node.calls(known().multiply))
      return;
    const Variable *left = node.argument(0)->constantVariable();
    const Variable *right = node.argument(1)->constantVariable();
    if (left != nullptr && right != nullptr && isCounter(*left, function) &&
        isCounter(*right, function))
      counters.insert({left, right});
  });
  std::erase_if(counters, [](const Variable *counter) {
    return counter->type.is(types::Fixnum) && counter->type.range.within(smallRange);
  });
  return counters;
}

/// Guesses for the parameters and free variables that are operands of arithmetic.
HeapVector<Guess> makeGuesses(Function &function) {
  HeapSet<const Variable *> seen;
  HeapSet<const Variable *> testedForFlonum;
  const HeapSet<const Variable *> counters = multipliedCounters(function);
  HeapVector<Guess> guesses;
  forEachNode(*function.body, [&](const Node &node) {
    if (node.is<Bind>())
      seen.insert(node.variable());
    if (node.calls(known().isFlonum))
      testedForFlonum.insert(node.argument(0)->variable());
    for (const Function *inner : node.definedFunctions())
      seen.insert(inner->parameters.begin(), inner->parameters.end());
    const auto *call = node.getIf<PrimitiveCall>();
    for (size_t index = 0; call != nullptr && index < call->arguments.size(); ++index) {
      const Node &operand = *call->arguments[index];
      const TypeSet expected = call->primitive->parameter(index);
      if (!operand.is<Reference>() || !expected.within(types::Number) ||
          expected.within(types::Fixnum) || !seen.insert(operand.variable()).second)
        continue;
      const bool isTested = testedForFlonum.contains(operand.variable());
      if (counters.contains(operand.variable()))
        guesses.push_back({operand.variable(), &known().isFixnum, true});
      else if (const Primitive *test = likelyTest(*operand.variable(), isTested); test != nullptr)
        guesses.push_back({operand.variable(), test});
    }
  });
  guesses.resize(std::min(guesses.size(), mostGuesses));
  return guesses;
}

struct Specialization {
  Function *copy;
  /// One for each parameter of the copy, perhaps without a test. The free variables come last.
  HeapVector<Guess> guesses;
  Variables freeVariables;
};

class Specializer {
public:
  explicit Specializer(size_t growthBudget) : growthBudget(growthBudget) {}

  void visit(Node *&node) {
    if (node->is<Fix>()) {
      visitFix(node->as<Fix>());
      return;
    }
    forEachOperand(*node, [&](Node *&operand) { visit(operand); });
    if (specializations.contains(node->target()))
      node = guardCall(node->as<DirectCall>(), node->site, specializations.at(node->target()));
  }

private:
  /// Calls through a procedure value must reach the test too, so the clause becomes a direct call.
  void redirectClauses(Fix &fix) const {
    for (const Node *binding : fix.bindings) {
      for (Function *&clause : binding->as<Bind>().value->as<Procedure>().clauses) {
        if (!specializations.contains(clause))
          continue;
        auto *caller = create<Function>(*clause);
        for (Variable *&parameter : caller->parameters)
          parameter = makeVariable(symbolName(parameter->name));
        caller->body = makeDirectCall(clause, makeReferences(caller->parameters));
        caller->isRecursive = clause->hasRest = false;
        fix.functions.push_back(clause = caller);
      }
    }
  }

  void visitFix(Fix &fix) {
    redirectClauses(fix);
    Function *candidate = fix.soleFunction();
    if (candidate == nullptr || !specialize(*candidate)) {
      for (Function *function : fix.functions)
        visit(function->body);
      return;
    }
    // The original function runs only when the guess is wrong, so the loops inside it are not
    // specialised.
    Function *copy = specializations.at(candidate).copy;
    visit(copy->body);
    renameFreeVariables(specializations.at(candidate));
    fix.functions.push_back(copy);
  }

  bool specialize(Function &function) {
    const size_t size = sizeOf(*function.body, largestSize);
    if (!function.isRecursive || function.heat != Heat::Hot ||
        size > std::min(largestSize, growthBudget))
      return false;
    const HeapVector<Guess> guesses = makeGuesses(function);
    if (guesses.empty())
      return false;
    growthBudget -= size;
    Specialization plan{clone(function), HeapVector<Guess>(function.parameters.size())};
    plan.copy->name = intern(std::string(symbolName(function.name)) + ".typed");
    plan.copy->hasRest = false;
    for (const Guess &guess : guesses) {
      Variable *variable = guess.variable;
      const size_t index =
          std::ranges::find(function.parameters, variable) - function.parameters.begin();
      if (index < function.parameters.size()) {
        plan.guesses[index] = guess;
        assume(*plan.copy->parameters[index], guess);
      } else {
        plan.guesses.push_back(guess);
        plan.freeVariables.push_back(variable);
        plan.copy->parameters.push_back(makeVariable(symbolName(variable->name)));
      }
    }
    specializations[&function] = std::move(plan);
    return true;
  }

  static void assume(Variable &variable, const Guess &guess) {
    variable.type = variable.type.restrictTo(guess.test->tested)
                        .restrictTo(guess.isSmall ? smallRange : Range::all());
  }

  /// Puts the tests of a guess in front of `others`.
  static Node *addTests(const Guess &guess, Variable *variable, Node *others) {
    const auto require = [&](const Primitive &test, Nodes arguments) {
      others =
          makeIf(makePrimitiveCall(test, std::move(arguments)), others, makeConstant(falseValue));
    };
    if (guess.isSmall) {
      require(known().isGreater,
              {makeReference(variable), makeConstant(fixnum(smallRange.low - 1))});
      require(known().isGreater,
              {makeConstant(fixnum(smallRange.high + 1)), makeReference(variable)});
    }
    if (guess.test != nullptr)
      require(*guess.test, {makeReference(variable)});
    return others;
  }

  void renameFreeVariables(const Specialization &plan) {
    const auto parameters = std::span(plan.copy->parameters).last(plan.freeVariables.size());
    forEachNode(*plan.copy->body, [&](Node &node) {
      const auto found = std::ranges::find(plan.freeVariables, node.variable());
      if (found != plan.freeVariables.end())
        node.as<Reference>().variable = parameters[found - plan.freeVariables.begin()];
    });
  }

  static Node *guardCall(const DirectCall &call, const Site *site, const Specialization &plan) {
    Nodes bindings;
    Variables arguments;
    for (size_t index = 0; index < call.arguments.size(); ++index) {
      Node *operand = call.arguments[index];
      if (Variable *variable = operand->constantVariable()) {
        arguments.push_back(variable);
        continue;
      }
      arguments.push_back(makeVariable(symbolName(call.function->parameters[index]->name)));
      bindings.push_back(makeBind(arguments.back(), operand));
    }
    Node *general = makeDirectCall(call.function, makeReferences(arguments), site);
    arguments.insert(arguments.end(), plan.freeVariables.begin(), plan.freeVariables.end());
    Node *test = makeConstant(trueValue);
    for (size_t index = arguments.size(); index-- > 0;)
      test = addTests(plan.guesses[index], arguments[index], test);
    Node *choice =
        makeIf(test, makeDirectCall(plan.copy, makeReferences(arguments), site), general);
    choice->as<If>().isLikelyTrue = true;
    return makeSequence(std::move(bindings), choice);
  }

  size_t growthBudget;
  HeapMap<const Function *, Specialization> specializations;
};

} // namespace

void specializeFunctions(Program &program) {
  const size_t budget = std::max(smallestGrowthBudget, sizeOf(*program.main->body) / 8);
  Specializer(budget).visit(program.main->body);
}

} // namespace lispc::ir
