#include "codegen/llvm/WordArithmetic.h"

#include "codegen/ir/Masks.h"
#include "codegen/llvm/Result.h"
#include "frontend/core/KnownPrimitives.h"

namespace lispc::codegen {
namespace {

using ir::Node;
using llvm::BasicBlock;

const ir::Nodes &argumentsOf(const Node &call) { return call.as<ir::PrimitiveCall>().arguments; }

/// Whether only the low bits of that argument are computed, when only those of the call are.
bool wraps(const Node &call, size_t index) {
  const Node &argument = *call.argument(index);
  if (!argument.type.mayBe(types::Bignum) || argument.type.isLikelyFlonum() ||
      !(isRingOperation(argument) || isBitOperation(argument)))
    return false;
  // A shift to the right brings high bits down.
  return !call.calls(known().shift) || (index == 0 && call.argument(1)->type.range.low >= 0);
}

/// Whether the operation may fail although its leaves have the right types: a shift may be too
/// long, and a bit operation may find that a sum or product is no integer.
bool mayFailLate(const Node &call) {
  if (call.calls(known().shift) && call.argument(1)->type.range.high > ir::smallRange.high)
    return true;
  for (size_t index = 0; isBitOperation(call) && index < argumentsOf(call).size(); ++index)
    if (wraps(call, index) && !call.argument(index)->type.is(types::ExactInteger))
      return true;
  return false;
}

bool areAtomsAfter(const Node &call, size_t index) {
  return llvm::all_of(llvm::drop_begin(argumentsOf(call), index + 1), std::mem_fn(&Node::isAtom));
}

/// Whether the argument belongs to the tree. A call `isLast` if no leaf with an effect follows it.
bool isInner(const Node &call, size_t index, bool isLast) {
  return wraps(call, index) &&
         (!mayFailLate(*call.argument(index)) || (isLast && areAtomsAfter(call, index)));
}

Operand fromWord(llvm::Value *bits, const ir::Type &type) {
  return {.type = type.restrictTo(types::ExactInteger).restrictToWords(), .raw = bits};
}

/// A tree of operations under a mask. Its leaves run first. If all are exact integers, the
/// operations wrap round. Otherwise a cold path does them in full, and reports any error.
class MaskedTree {
public:
  MaskedTree(ValueBuilder &builder, llvm::function_ref<Operand(const Node &)> emitLeaf,
             llvm::function_ref<void(const Site *)> setSite)
      : builder(builder), emitLeaf(emitLeaf), setSite(setSite) {}

  Operand emit(const Node &root) {
    emitLeaves(root, true);
    Result result(builder, root.type);
    slow = builder.makeBlock("slow");
    result.deliver(fromWord(lowBits(root), root.type));
    builder.emitAside(slow, [&] { result.deliver(computeInFull(root)); });
    return result.finish();
  }

private:
  void emitLeaves(const Node &call, bool isLast) {
    for (const auto &[index, argument] : llvm::enumerate(argumentsOf(call))) {
      if (isInner(call, index, isLast))
        emitLeaves(*argument, isLast && areAtomsAfter(call, index));
      else
        leaves.try_emplace(argument, emitLeaf(*argument));
    }
    // An error must come before the effects of later leaves. If there are none, it can wait.
    if (isLast)
      return;
    setSite(call.site);
    for (const auto &[index, argument] : llvm::enumerate(argumentsOf(call)))
      if (const auto leaf = leaves.find(argument); leaf != leaves.end())
        builder.check(leaf->second, call.primitive()->parameter(index),
                      call.as<ir::PrimitiveCall>().who);
  }

  llvm::Value *lowBits(const Node &node) {
    if (const auto leaf = leaves.find(&node); leaf != leaves.end()) {
      return builder.lowBits(builder.requireType(leaf->second, types::ExactInteger, slow));
    }
    if (node.calls(known().shift))
      return shift(*node.argument(0), leaves.at(node.argument(1)));
    llvm::Value *left = lowBits(*node.argument(0));
    if (node.calls(known().negate))
      return builder.CreateNeg(left);
    if (const std::optional<uint64_t> mask = maskOfDivision(node))
      return builder.CreateAnd(left, *mask);
    return builder.CreateBinOp(instructionFor(node), left, lowBits(*node.argument(1)));
  }

  static llvm::Instruction::BinaryOps instructionFor(const Node &call) {
    using llvm::Instruction;
    return call.calls(known().add)          ? Instruction::Add
           : call.calls(known().subtract)   ? Instruction::Sub
           : call.calls(known().multiply)   ? Instruction::Mul
           : call.calls(known().bitwiseAnd) ? Instruction::And
           : call.calls(known().bitwiseOr)  ? Instruction::Or
                                            : Instruction::Xor;
  }

  llvm::Value *shift(const Node &number, const Operand &amount) {
    constexpr int64_t longestShift = 63;
    llvm::Value *count = builder.lowBits(builder.requireType(amount, types::Fixnum, slow));
    builder.require(builder.CreateICmpULE(builder.CreateAdd(count, builder.getInt64(longestShift)),
                                          builder.getInt64(2 * longestShift)),
                    slow);
    if (amount.type.range.low >= 0)
      return builder.CreateShl(lowBits(number), count);
    return builder.choose(
        builder.CreateICmpSLE(count, builder.getInt64(0)),
        [&] { return shiftDown(leaves.at(&number), builder.CreateNeg(count)); },
        [&] { return builder.CreateShl(lowBits(number), count); });
  }

  llvm::Value *shiftDown(const Operand &number, llvm::Value *count) {
    const auto asWord = [&] {
      return builder.CreateLShr(requireWord(builder, number, slow), count);
    };
    if (!number.type.mayBe(types::NegativeFixnum))
      return asWord();
    return builder.choose(
        builder.isFixnum(number),
        [&] { return builder.CreateAShr(builder.untagFixnum(builder.word(number)), count); },
        asWord);
  }

  Operand computeInFull(const Node &node) {
    if (const auto leaf = leaves.find(&node); leaf != leaves.end())
      return leaf->second;
    PrimitiveUse use{builder, node, {}};
    for (const Node *argument : argumentsOf(node))
      use.operands.push_back(computeInFull(*argument));
    setSite(node.site);
    return use.result(use.callSlowPath());
  }

  ValueBuilder &builder;
  llvm::function_ref<Operand(const Node &)> emitLeaf;
  llvm::function_ref<void(const Site *)> setSite;
  HeapMap<const Node *, Operand> leaves;
  BasicBlock *slow = nullptr;
};

} // namespace

bool isMaskedArithmetic(const Node &node) {
  const bool wrapsRound = maskOfDivision(node) && node.argument(0)->type.mayBe(types::ExactInteger);
  if ((!isBitOperation(node) && !wrapsRound) || node.type.mayExceedWord ||
      !node.type.mayBe(types::ExactInteger))
    return false;
  for (const auto &[index, argument] : llvm::enumerate(argumentsOf(node)))
    if (isInner(node, index, true) || representationOf(argument->type) == ir::Representation::Word)
      return true;
  return false;
}

Operand emitMaskedArithmetic(ValueBuilder &builder, const Node &root,
                             llvm::function_ref<Operand(const Node &)> emitLeaf,
                             llvm::function_ref<void(const Site *)> setSite) {
  return MaskedTree(builder, emitLeaf, setSite).emit(root);
}

bool takesWords(const PrimitiveUse &use) {
  const auto isUntagged = [](const Operand &operand) {
    return operand.word == nullptr && representationOf(operand.type) == ir::Representation::Word;
  };
  const auto mayBeWord = [](const Operand &operand) {
    return operand.type.mayBe(types::Index | types::Bignum) && !operand.type.isLikelyFlonum();
  };
  return llvm::any_of(use.operands, isUntagged) && llvm::all_of(use.operands, mayBeWord);
}

llvm::Value *requireWord(ValueBuilder &builder, const Operand &operand, BasicBlock *otherwise) {
  if (operand.type.isWord())
    return builder.lowBits(operand);
  const Operand integer = builder.requireType(operand, types::Index | types::Bignum, otherwise);
  llvm::Value *tagged = builder.word(integer);
  return builder.choose(
      builder.isFixnum(integer), [&] { return builder.untagFixnum(tagged); },
      [&] {
        builder.require(builder.CreateICmpEQ(builder.loadField(tagged, fields::limbCount()),
                                             builder.getInt64(1)),
                        otherwise);
        return builder.loadField(tagged, fields::lowestLimb());
      });
}

std::optional<Operand> emitOnWords(PrimitiveUse &use) {
  if (!takesWords(use))
    return std::nullopt;
  ValueBuilder &builder = use.builder;
  const Node &call = use.node;
  if (call.calls(known().toFlonum))
    return use.result(builder.CreateUIToFP(use.operands[0].raw, builder.getDoubleTy()));
  if (!call.calls(known().quotient) && !call.calls(known().remainder) &&
      !call.calls(known().modulo))
    return std::nullopt;
  Result result(builder, call.type);
  BasicBlock *slow = builder.makeBlock("slow");
  llvm::Value *dividend = requireWord(builder, use.operands[0], slow);
  llvm::Value *divisor = requireWord(builder, use.operands[1], slow);
  builder.require(builder.CreateIsNotNull(divisor), slow);
  result.deliver(fromWord(call.calls(known().quotient) ? builder.CreateUDiv(dividend, divisor)
                                                       : builder.CreateURem(dividend, divisor),
                          call.type));
  builder.emitAside(slow, [&] { result.deliver(use.result(use.callSlowPath())); });
  return result.finish();
}

} // namespace lispc::codegen
