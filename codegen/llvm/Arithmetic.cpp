// Generic arithmetic. Each operation has up to three paths: fixnums in line, flonums in line, and a
// cold call that checks the operands and handles the whole tower. Types rule paths out. Hints
// decide whether a path that might be taken is worth its code, and which comes first.
#include "codegen/llvm/ComplexArithmetic.h"
#include "codegen/llvm/Primitives.h"
#include "codegen/llvm/Result.h"
#include "codegen/llvm/WordArithmetic.h"
#include "codegen/types/PrimitiveTypes.h"
#include "frontend/core/KnownPrimitives.h"

namespace lispc::codegen {
namespace {

using llvm::BasicBlock;
using llvm::Instruction;

/// A fixnum of this size converts to a double exactly.
constexpr ir::Range exactInDouble{-(int64_t{1} << 53), int64_t{1} << 53};

/// The tagged operands of a fixnum path, which leaves for `slow` if its result is no fixnum.
struct Fixnums {
  ValueBuilder &builder;
  llvm::Value *left;
  llvm::Value *right;
  ir::Range leftRange;
  ir::Range rightRange;
  bool mayOverflow;
  BasicBlock *slow;
};

using FixnumPath = llvm::Value *(*)(const Fixnums &);
using FlonumPath = llvm::Value *(*)(ValueBuilder &, llvm::Value *, llvm::Value *);

llvm::Value *checked(const Fixnums &on, Instruction::BinaryOps operation, llvm::Value *left,
                     llvm::Value *right) {
  ValueBuilder &builder = on.builder;
  if (!on.mayOverflow) {
    llvm::Value *result = builder.CreateBinOp(operation, left, right);
    if (auto *instruction = llvm::dyn_cast<Instruction>(result))
      instruction->setHasNoSignedWrap();
    return result;
  }
  const llvm::Intrinsic::ID intrinsic =
      operation == Instruction::Add   ? llvm::Intrinsic::sadd_with_overflow
      : operation == Instruction::Sub ? llvm::Intrinsic::ssub_with_overflow
                                      : llvm::Intrinsic::smul_with_overflow;
  llvm::Value *both = builder.CreateBinaryIntrinsic(intrinsic, left, right);
  builder.require(builder.CreateNot(builder.CreateExtractValue(both, 1)), on.slow);
  return builder.CreateExtractValue(both, 0);
}

template <Instruction::BinaryOps Operation> llvm::Value *addOrSubtract(const Fixnums &on) {
  return checked(on, Operation, on.left, on.right);
}

llvm::Value *negate(const Fixnums &on) {
  return checked(on, Instruction::Sub, on.builder.getInt64(0), on.left);
}

llvm::Value *multiply(const Fixnums &on) {
  if (llvm::isa<llvm::Constant>(on.left))
    return checked(on, Instruction::Mul, on.right, on.builder.untagFixnum(on.left));
  return checked(on, Instruction::Mul, on.left, on.builder.untagFixnum(on.right));
}

// The slow path takes zero and negative divisors, which leaves nothing here that can overflow.
llvm::Value *divideBy(const Fixnums &on, Instruction::BinaryOps whenUnsigned,
                      Instruction::BinaryOps whenSigned) {
  ValueBuilder &builder = on.builder;
  if (on.rightRange.low <= 0)
    builder.require(builder.CreateICmpSGT(on.right, builder.getInt64(0)), on.slow);
  return builder.CreateBinOp(on.leftRange.low >= 0 ? whenUnsigned : whenSigned, on.left, on.right);
}

llvm::Value *quotient(const Fixnums &on) {
  return on.builder.tagFixnum(divideBy(on, Instruction::UDiv, Instruction::SDiv));
}

llvm::Value *remainder(const Fixnums &on) {
  return divideBy(on, Instruction::URem, Instruction::SRem);
}

llvm::Value *modulo(const Fixnums &on) {
  ValueBuilder &builder = on.builder;
  llvm::Value *rest = remainder(on);
  if (on.leftRange.low >= 0)
    return rest;
  return builder.CreateSelect(builder.CreateIsNeg(rest), builder.CreateAdd(rest, on.right), rest);
}

llvm::Value *divideExactly(const Fixnums &on) {
  on.builder.require(on.builder.CreateIsNull(remainder(on)), on.slow);
  return on.builder.tagFixnum(on.builder.CreateSDiv(on.left, on.right));
}

template <Instruction::BinaryOps Operation> llvm::Value *bitwise(const Fixnums &on) {
  return on.builder.CreateBinOp(Operation, on.left, on.right);
}

llvm::Value *shift(const Fixnums &on) {
  constexpr int64_t longestShift = 63;
  ValueBuilder &builder = on.builder;
  llvm::Value *amount = builder.untagFixnum(on.right);
  const auto atLeastZero = [&](llvm::Value *count) {
    return builder.CreateSelect(builder.CreateIsNeg(count), builder.getInt64(0), count);
  };
  llvm::Value *up = atLeastZero(amount);
  llvm::Value *down = atLeastZero(builder.CreateNeg(amount));
  builder.require(builder.CreateICmpULE(builder.CreateOr(up, down), builder.getInt64(longestShift)),
                  on.slow);
  llvm::Value *raised = builder.CreateShl(on.left, up);
  if (on.mayOverflow)
    builder.require(builder.CreateICmpEQ(builder.CreateAShr(raised, up), on.left), on.slow);
  return builder.CreateAnd(builder.CreateAShr(raised, down), ~fixnumMask);
}

template <Instruction::BinaryOps Operation>
llvm::Value *onDoubles(ValueBuilder &builder, llvm::Value *left, llvm::Value *right) {
  return builder.CreateBinOp(Operation, left, right);
}

llvm::Value *negateDouble(ValueBuilder &builder, llvm::Value *number, llvm::Value * /*same*/) {
  return builder.CreateFNeg(number);
}

struct Operation {
  FixnumPath onFixnums = nullptr;
  FlonumPath onFlonums = nullptr;
};

const Operation *operationFor(const Primitive &primitive) {
  static const llvm::StringMap<Operation> operations = {
      {"%add", {addOrSubtract<Instruction::Add>, onDoubles<Instruction::FAdd>}},
      {"%subtract", {addOrSubtract<Instruction::Sub>, onDoubles<Instruction::FSub>}},
      {"%multiply", {multiply, onDoubles<Instruction::FMul>}},
      {"%divide", {divideExactly, onDoubles<Instruction::FDiv>}},
      {"%negate", {negate, negateDouble}},
      {"quotient", {quotient}},
      {"remainder", {remainder}},
      {"modulo", {modulo}},
      {"%bitwise-and", {bitwise<Instruction::And>}},
      {"%bitwise-or", {bitwise<Instruction::Or>}},
      {"%bitwise-xor", {bitwise<Instruction::Xor>}},
      {"arithmetic-shift", {shift}},
  };
  const auto found = operations.find(primitive.name);
  return found != operations.end() ? &found->second : nullptr;
}

/// Emits the choice among the paths. Each callback ends its block with a branch.
class Dispatcher {
public:
  explicit Dispatcher(PrimitiveUse &use)
      : use(use), builder(use.builder), left(use.operands.front()), right(use.operands.back()),
        isComparison(ir::comparisonOf(use.primitive()).has_value()) {
    for (Operand &operand : use.operands)
      operand = builder.withoutRaw(operand);
  }

  using OnFixnums = llvm::function_ref<void(const Fixnums &)>;
  using OnFlonums = llvm::function_ref<void(llvm::Value *, llvm::Value *)>;

  void emit(OnFixnums onFixnums, OnFlonums onFlonums,
            llvm::function_ref<void(llvm::Value *)> onSlow) {
    slow = builder.makeBlock("slow");
    const bool triesFlonums = onFlonums && isFlonumPathWorthwhile();
    if (onFixnums && isFixnumPathWorthwhile(triesFlonums)) {
      BasicBlock *next = triesFlonums ? builder.makeBlock("not.fixnums") : slow;
      requireFixnums(next);
      onFixnums({builder, left.word, right.word, fixnumPart(left).range, fixnumPart(right).range,
                 mayOverflow(), slow});
      if (triesFlonums)
        builder.enter(next);
    } else if (!triesFlonums) {
      builder.CreateBr(slow);
    }
    if (triesFlonums)
      emitFlonumPath(onFlonums);
    builder.emitAside(slow, [&] { onSlow(use.callSlowPath()); });
  }

private:
  static ir::Type fixnumPart(const Operand &operand) {
    return operand.type.restrictTo(types::Fixnum);
  }

  static bool suggestsFlonum(const Operand &operand) {
    return operand.type.isLikelyFlonum() ||
           (operand.type.mayBe(types::Flonum) && (operand.type.hints & ir::FromFlonum) != 0);
  }

  bool isFlonumPathWorthwhile() const { return suggestsFlonum(left) || suggestsFlonum(right); }

  bool isFixnumPathWorthwhile(bool triesFlonums) const {
    const auto isUnlikely = [&](const Operand &operand) {
      return !operand.type.mayBe(types::Fixnum) || operand.word == nullptr ||
             (triesFlonums && operand.isNumber != nullptr);
    };
    return builder.isOptimized && !isUnlikely(left) && !isUnlikely(right);
  }

  bool mayOverflow() const {
    const ir::Type operands[] = {fixnumPart(left), fixnumPart(right)};
    return ir::resultType(use.primitive(), operands).mayBe(types::Bignum);
  }

  void requireFixnums(BasicBlock *otherwise) {
    const auto needsTagTest = [](const Operand &operand) {
      return !operand.type.is(types::Fixnum) && operand.isFixnum == nullptr &&
             operand.isNumber == nullptr;
    };
    const auto require = [&](const Operand &operand) {
      BasicBlock *fixnums = builder.makeBlock("fixnums");
      builder.branch(builder.isFixnum(operand), fixnums, otherwise,
                     otherwise == slow ? Odds::Likely : Odds::Even);
      builder.enter(fixnums);
    };
    if (needsTagTest(left) && needsTagTest(right))
      return require({ir::Type::any(), builder.CreateOr(left.word, right.word)});
    // A flag gets a branch of its own, ahead of the other test, or LLVM would not join the fast
    // path that set it to this one.
    const bool leftLeads = right.isFixnum == nullptr;
    for (const Operand *operand : {leftLeads ? &left : &right, leftLeads ? &right : &left})
      if (!operand->type.is(types::Fixnum))
        require(*operand);
  }

  /// One operand must be a flonum. The other may then be a fixnum.
  void emitFlonumPath(OnFlonums onFlonums) {
    const auto certainty = [](const Operand &operand) {
      return std::tuple(operand.type.is(types::Flonum), operand.type.isLikelyFlonum(),
                        suggestsFlonum(operand));
    };
    const bool leftLeads = certainty(left) >= certainty(right);
    llvm::Value *leader = requireFlonum(leftLeads ? left : right);
    llvm::Value *follower = &left == &right ? leader : requireConvertible(leftLeads ? right : left);
    onFlonums(leftLeads ? leader : follower, leftLeads ? follower : leader);
  }

  llvm::Value *requireFlonum(const Operand &operand) {
    if (operand.type.is(types::Flonum))
      return builder.number(operand);
    const auto [isAtHand, number] = builder.testAndDecodeFlonum(operand);
    builder.require(isAtHand, slow);
    return number;
  }

  /// Converts a fixnum operand to a double. The slow path takes it instead where that would change
  /// the result: a comparison must be exact, and a division by an exact zero must fail.
  llvm::Value *convertFixnum(const Operand &operand) {
    builder.require(builder.isFixnum(operand), slow);
    llvm::Value *integer = builder.untagFixnum(operand.word);
    if (isComparison && !fixnumPart(operand).range.within(exactInDouble))
      builder.require(
          builder.CreateICmpULE(builder.CreateSub(integer, builder.getInt64(exactInDouble.low)),
                                builder.getInt64(exactInDouble.high - exactInDouble.low)),
          slow);
    if (use.primitive().has(Trait::Divides) && &operand == &right)
      builder.require(builder.CreateIsNotNull(integer), slow);
    return builder.CreateSIToFP(integer, builder.getDoubleTy());
  }

  llvm::Value *requireConvertible(const Operand &operand) {
    if (operand.type.isLikelyFlonum() || !operand.type.mayBe(types::Fixnum) ||
        operand.word == nullptr)
      return requireFlonum(operand);
    if (!operand.type.mayBe(types::Flonum))
      return convertFixnum(operand);
    const Cell cell = builder.makeCell(ir::Type::of(types::Flonum), "converted");
    const auto [isAtHand, number] = builder.testAndDecodeFlonum(operand);
    builder.CreateStore(number, cell.number);
    BasicBlock *convert = builder.makeBlock("convert");
    BasicBlock *done = builder.makeBlock("converted");
    builder.branch(isAtHand, done, convert);
    builder.enter(convert);
    builder.CreateStore(convertFixnum(operand), cell.number);
    builder.CreateBr(done);
    builder.enter(done);
    return builder.load(cell).number;
  }

  PrimitiveUse &use;
  ValueBuilder &builder;
  const Operand &left;
  const Operand &right;
  bool isComparison;
  BasicBlock *slow = nullptr;
};

Operand emitOperation(PrimitiveUse &use, const Operation &operation) {
  Result result(use.builder, use.node.type);
  const auto onFlonums = [&](llvm::Value *left, llvm::Value *right) {
    result.deliver(operation.onFlonums(use.builder, left, right), types::Flonum);
  };
  Dispatcher(use).emit(
      [&](const Fixnums &on) { result.deliver(operation.onFixnums(on), types::Fixnum); },
      operation.onFlonums != nullptr ? Dispatcher::OnFlonums(onFlonums) : nullptr,
      [&](llvm::Value *word) { result.deliver(word, types::Number); });
  return result.finish();
}

Operand emitToFlonum(PrimitiveUse &use) {
  ValueBuilder &builder = use.builder;
  Result result(use.builder, use.node.type);
  Dispatcher(use).emit(
      [&](const Fixnums &on) {
        result.deliver(builder.CreateSIToFP(builder.untagFixnum(on.left), builder.getDoubleTy()),
                       types::Flonum);
      },
      [&](llvm::Value *number, llvm::Value * /*same*/) { result.deliver(number, types::Flonum); },
      [&](llvm::Value *word) { result.deliver(word, types::Flonum); });
  return result.finish();
}

Operand emitFlonumToInteger(PrimitiveUse &use) {
  ValueBuilder &builder = use.builder;
  use.checkOperands();
  Result result(use.builder, use.node.type);
  llvm::Value *number = builder.number(use.operands[0]);
  llvm::Value *limit =
      llvm::ConstantFP::get(builder.getDoubleTy(), -static_cast<double>(fixnumMin));
  BasicBlock *large = builder.makeBlock("large");
  builder.require(
      builder.CreateFCmpOLT(builder.CreateUnaryIntrinsic(llvm::Intrinsic::fabs, number), limit),
      large);
  result.deliver(builder.tagFixnum(builder.CreateFPToSI(number, builder.getInt64Ty())),
                 types::Fixnum);
  builder.emitAside(large, [&] { result.deliver(use.callFunction().word, types::ExactInteger); });
  return result.finish();
}

llvm::CmpInst::Predicate predicateFor(ir::Comparison comparison, bool isFloating) {
  using llvm::CmpInst;
  if (comparison.whenLess)
    return comparison.whenEqual ? (isFloating ? CmpInst::FCMP_OLE : CmpInst::ICMP_SLE)
                                : (isFloating ? CmpInst::FCMP_OLT : CmpInst::ICMP_SLT);
  if (comparison.whenGreater)
    return CmpInst::getSwappedPredicate(predicateFor(comparison.mirrored(), isFloating));
  return isFloating ? CmpInst::FCMP_OEQ : CmpInst::ICMP_EQ;
}

} // namespace

std::optional<Operand> emitArithmetic(PrimitiveUse &use) {
  if (const std::optional<Operand> result = emitOnWords(use))
    return result;
  if (const std::optional<Operand> result = emitOnComplexNumbers(use))
    return result;
  if (const Operation *operation = operationFor(use.primitive()))
    return emitOperation(use, *operation);
  if (use.node.calls(known().toFlonum))
    return emitToFlonum(use);
  if (use.node.calls(known().flonumToInteger))
    return emitFlonumToInteger(use);
  return std::nullopt;
}

void emitComparison(PrimitiveUse &use, const Targets &targets) {
  ValueBuilder &builder = use.builder;
  const ir::Comparison comparison = *ir::comparisonOf(use.primitive());
  const auto finish = [&](llvm::Value *holds) {
    builder.branch(holds, targets.yes, targets.no, targets.odds);
  };
  const auto finishSlowly = [&](llvm::Value *word) {
    finish(builder.CreateICmpNE(word, builder.getInt64(falseValue.bits)));
  };
  if (takesWords(use)) {
    BasicBlock *slow = builder.makeBlock("slow");
    llvm::Value *left = requireWord(builder, use.operands[0], slow);
    llvm::Value *right = requireWord(builder, use.operands[1], slow);
    finish(builder.CreateICmp(llvm::ICmpInst::getUnsignedPredicate(predicateFor(comparison, false)),
                              left, right));
    builder.emitAside(slow, [&] { finishSlowly(use.callSlowPath()); });
    return;
  }
  Dispatcher(use).emit(
      [&](const Fixnums &on) {
        finish(builder.CreateICmp(predicateFor(comparison, false), on.left, on.right));
      },
      [&](llvm::Value *left, llvm::Value *right) {
        finish(builder.CreateFCmp(predicateFor(comparison, true), left, right));
      },
      finishSlowly);
}

} // namespace lispc::codegen
