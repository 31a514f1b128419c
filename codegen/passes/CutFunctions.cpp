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

bool isCrowded(const Function &function) {
  return mostLiveValues(function) > limits().mostHotValues;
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

class Cutter {
public:
  Cutter(Function &function, Functions &parts) : function(function), parts(parts) {}

  void run() {
    const Remainder whole = visitBody();
    const bool isLong = whole.size > limits().longestHotFunction;
    if (whole.loopSize > 0 && whole.size - whole.loopSize <= limits().longestLoopCompanion)
      function.heat = Heat::Hot;
    if (function.heat == Heat::Hot && !isLong && !isCrowded(function))
      return;
    function.heat = std::min(function.heat, Heat::Warm);
    cutsLoops = true;
    if (whole.loopSize > 0)
      lengths.emplace(function);
    cutsByLength = isLong;
    if (isLong || whole.loopSize > 0)
      settle(function, visitBody());
  }

private:
  /// Lowers the heat of a function or a part that is still too much for LLVM.
  void settle(Function &piece, Remainder code) const {
    if (code.size > limits().longestHotFunction && code.refusedSize > 0 && !isPacked)
      code = Cutter(piece, parts).packAndCut();
    // What cannot be cut takes LLVM's quick path.
    if (code.size > 2 * limits().longestHotFunction)
      piece.heat = Heat::Cold;
    else if (piece.heat == Heat::Hot && isCrowded(piece))
      piece.heat = Heat::Warm;
  }

  Remainder packAndCut() {
    packFarVariables(function);
    isPacked = cutsByLength = true;
    return visitBody();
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
    return (cutsLoops && code.loopSize > 0) ||
           (cutsByLength && code.size >= std::max(limits().partSize, code.refusedSize * 3 / 2));
  }

  Remainder tryToCut(Node *&node, Remainder code, bool isTail) {
    if (code.loopSize > 0 && lengths)
      lengths->measureAgainIn(node);
    const Variables free = freeVariablesOf(*node);
    const size_t mostFree = std::max(limits().mostCrossingVariables, isPacked ? code.size / 2 : 0);
    if (code.loopSize == 0 && free.size() > mostFree) {
      code.refusedSize = code.size;
      return code;
    }
    Function *part = makePart(function, node, free, isTail);
    part->heat = code.loopSize > 0 ? Heat::Hot : function.heat;
    settle(*part, code);
    parts.push_back(part);
    return {sizeOf(*node)};
  }

  Function &function;
  Functions &parts;
  /// The first walk only measures.
  bool cutsLoops = false;
  bool cutsByLength = false;
  bool isPacked = false;
  bool isInLoop = false;
  size_t labelDepth = 0;
  std::optional<Lengths> lengths;
  HeapMap<const Function *, size_t> labelDepths;
};

} // namespace

void cutFunctions(Program &program) {
  Functions all;
  for (Function *function : program.functions) {
    Cutter(*function, all).run();
    all.push_back(function);
  }
  Cutter(*program.main, all).run();
  program.functions = std::move(all);
}

} // namespace lispc::ir
