// LLVM takes more than linear time on a function, and spends the same effort on all of it. So a
// long function is cut into parts, and a hot loop is cut out of the colder code around it.
//
// The walk goes from the leaves up, and cuts as soon as an expression is long enough. A long body
// or a long `cond` thus becomes a chain of parts, each of which ends by calling the next.
#include "codegen/ir/Lengths.h"
#include "codegen/ir/Limits.h"
#include "codegen/ir/Packing.h"
#include "codegen/ir/Part.h"
#include "codegen/ir/Pressure.h"
#include "codegen/ir/Walk.h"
#include "codegen/passes/Passes.h"

namespace lispc::ir {
namespace {

bool isHotLoop(const Function *label) { return label->isRecursive && label->heat == Heat::Hot; }

bool startsHotLoop(const Node &node) {
  return node.is<Labels>() && std::ranges::any_of(node.definedFunctions(), isHotLoop);
}

/// What is left of an expression after the cuts inside it.
struct Remainder {
  void include(const Remainder &other) {
    size += other.size;
    loopSize += other.loopSize;
    outermostJump = std::min(outermostJump, other.outermostJump);
    refusedSize = std::max(refusedSize, other.refusedSize);
  }

  size_t size = 0;
  /// How much of that lies in hot loops.
  size_t loopSize = 0;
  /// Among the labels that it jumps to, the least number of Labels around one.
  size_t outermostJump = SIZE_MAX;
  /// The size at which a cut inside it was last refused.
  size_t refusedSize = 0;
};

bool isLong(const Program &program, const Function &function, const Remainder &code) {
  return code.size > longestHot(program, function.isRecursive || 2 * code.loopSize > code.size);
}

/// The highest heat at which LLVM compiles the function, as it stands, in reasonable time.
Heat affordableHeat(const Program &program, const Function &function, const Remainder &code) {
  if (function.heat == Heat::Cold)
    return Heat::Cold;
  const size_t values = mostLiveValues(function);
  const bool isFarTooLong =
      isLong(program, function, code) && code.size > 2 * limits().longestHotFunction;
  if (isFarTooLong || values > limits().mostWarmValues)
    return Heat::Cold;
  return values > limits().mostHotValues ? Heat::Warm : Heat::Hot;
}

/// Which cuts a walk makes. With none, it only measures.
struct Plan {
  bool cutsLoops = false;
  bool cutsByLength = false;
  /// Whether the function's variables have been packed, so that no further remedy is left.
  bool isPacked = false;
};

class Cutter {
public:
  Cutter(Program &program, Function &function, Plan plan)
      : program(program), function(function), plan(plan) {
    if (plan.cutsLoops)
      lengths.emplace(function);
  }

  Remainder measure() { return visitBody(); }
  void cut() { settle(function, visitBody()); }

private:
  /// Deals with a function or a part that is still too much for LLVM.
  void settle(Function &piece, const Remainder &code) const {
    if (code.size > limits().longestHotFunction && code.refusedSize > 0 && !plan.isPacked) {
      packFarVariables(piece);
      return Cutter(program, piece, {.cutsByLength = true, .isPacked = true}).cut();
    }
    piece.heat = std::min(piece.heat, affordableHeat(program, piece, code));
  }

  Remainder visitBody() {
    if (!isEntry(function))
      return visitInside(*function.body, true);
    Remainder all;
    for (Function *clause : function.body->definedFunctions())
      all.include(visitInside(*clause->body, true));
    return all;
  }

  Remainder visit(Node *&node, bool isTail) {
    const Remainder remainder = visitInside(*node, isTail);
    if (node->is<Bind, Fix>() || !isDue(remainder))
      return remainder;
    return tryToCut(node, remainder, isTail);
  }

  Remainder visitInside(Node &node, bool isTail) {
    if (auto *sequence = node.getIf<Sequence>())
      return visitSequence(*sequence, isTail);
    if (node.is<Labels>())
      return visitLabels(node, isTail);
    if (node.is<Constant, Reference, Fix, Closure>())
      return {sizeOf(node)};
    Remainder remainder{node.is<Bind>() ? 0U : 1U};
    if (node.is<Jump>())
      remainder.outermostJump = labelDepths.at(node.target());
    const auto *choice = node.getIf<If>();
    forEachOperand(node, [&](Node *&operand) {
      remainder.include(visit(operand, isTail && choice != nullptr && operand != choice->test));
    });
    return remainder;
  }

  Remainder visitSequence(Sequence &sequence, bool isTail) {
    Nodes &statements = sequence.statements;
    Remainder rest = visit(sequence.result, isTail);
    for (size_t index = statements.size(); index-- > 0;) {
      rest.include(visit(statements[index], false));
      if (index == 0 || !isDue(rest))
        continue;
      sequence.result =
          makeSequence(Nodes(statements.begin() + index, statements.end()), sequence.result);
      statements.resize(index);
      rest = tryToCut(sequence.result, rest, isTail);
    }
    return rest;
  }

  Remainder visitLabels(Node &node, bool isTail) {
    for (const Function *label : node.definedFunctions())
      labelDepths[label] = labelDepth;
    ++labelDepth;
    Remainder blocks{1};
    const bool wasInLoop = std::exchange(isInLoop, isInLoop || startsHotLoop(node));
    for (Function *label : node.definedFunctions())
      blocks.include(visit(label->body, isTail));
    blocks.loopSize = isInLoop ? blocks.size : blocks.loopSize;
    isInLoop = wasInLoop;
    blocks.include(visit(node.as<Labels>().start, isTail));
    --labelDepth;
    return blocks;
  }

  bool isDue(const Remainder &code) const {
    if (isInLoop || code.outermostJump < labelDepth)
      return false;
    // Each try takes time in the size, so after a refusal the size must first grow by a half.
    return (plan.cutsLoops && code.loopSize > 0) ||
           (plan.cutsByLength &&
            code.size >= std::max(limits().partSize, code.refusedSize * 3 / 2));
  }

  Remainder tryToCut(Node *&node, Remainder code, bool isTail) {
    if (code.loopSize > 0 && lengths)
      lengths->measureAgainIn(node);
    const Variables free = freeVariablesOf(*node);
    const size_t mostFree =
        std::max(limits().mostCrossingVariables, plan.isPacked ? code.size / 2 : 0);
    if (code.loopSize == 0 && free.size() > mostFree) {
      code.refusedSize = code.size;
      return code;
    }
    Function *part = makePart(function, node, free, isTail);
    part->heat = code.loopSize > 0 ? Heat::Hot : function.heat;
    settle(*part, code);
    program.functions.push_back(part);
    return {sizeOf(*node)};
  }

  Program &program;
  Function &function;
  Plan plan;
  bool isInLoop = false;
  size_t labelDepth = 0;
  std::optional<Lengths> lengths;
  HeapMap<const Function *, size_t> labelDepths;
};

void cutFunction(Program &program, Function &function) {
  const Remainder whole = Cutter(program, function, {}).measure();
  const bool hasLoop = whole.loopSize > 0;
  if (hasLoop && whole.size - whole.loopSize <= limits().longestLoopCompanion)
    function.heat = Heat::Hot;
  if (function.heat == Heat::Hot && !isLong(program, function, whole) &&
      affordableHeat(program, function, whole) == Heat::Hot)
    return;
  function.heat = std::min(function.heat, Heat::Warm);
  const Plan plan{.cutsLoops = hasLoop, .cutsByLength = whole.size > limits().longestHotFunction};
  if (plan.cutsLoops || plan.cutsByLength)
    Cutter(program, function, plan).cut();
  else
    function.heat = std::min(function.heat, affordableHeat(program, function, whole));
}

} // namespace

void cutFunctions(Program &program) {
  // Each part comes just before the function that it was cut from.
  for (Function *function : std::exchange(program.functions, {})) {
    cutFunction(program, *function);
    program.functions.push_back(function);
  }
  cutFunction(program, *program.main);
}

} // namespace lispc::ir
