// Each result here must be that of runtime/numbers/Arithmetic.cpp, down to the sign of a zero.
#include "codegen/llvm/ComplexArithmetic.h"

#include "codegen/ir/Masks.h"
#include "codegen/llvm/Result.h"
#include "frontend/core/KnownPrimitives.h"

namespace lispc::codegen {
namespace {

using llvm::BasicBlock;

class ComplexOperation {
public:
  explicit ComplexOperation(PrimitiveUse &use)
      : use(use), builder(use.builder), left(use.operands.front()), right(use.operands.back()) {}

  /// Whether there is a path in line for these operands.
  bool isSupported() const {
    const ir::Node &call = use.node;
    if (call.calls(known().makeRectangular))
      return isSimpleReal(left) && isSimpleReal(right);
    if (call.calls(known().divide))
      return mayBeComplex(left) && isSimpleReal(right);
    return isRingOperation(call) && llvm::all_of(use.operands, [](const Operand &operand) {
             return mayBeComplex(operand) || isSimpleReal(operand);
           });
  }

  Operand emit() {
    Result result(builder, use.node.type);
    slow = builder.makeBlock("slow");
    result.deliver({.type = use.node.type, .raw = compute()});
    builder.emitAside(slow, [&] { result.deliver(use.result(use.callSlowPath())); });
    return result.finish();
  }

private:
  static bool isSimpleReal(const Operand &operand) {
    return operand.type.is(types::Flonum) || operand.type.is(types::Fixnum);
  }

  static bool mayBeComplex(const Operand &operand) { return operand.type.mayBe(types::Complex); }

  llvm::Value *compute() {
    const ir::Node &call = use.node;
    if (call.calls(known().makeRectangular)) {
      llvm::Value *real = asDouble(left);
      return join(real, asDouble(right));
    }
    if (call.calls(known().multiply) && (isSimpleReal(left) || isSimpleReal(right))) {
      llvm::Value *number = parts(isSimpleReal(left) ? right : left);
      return builder.CreateFMul(number, twice(isSimpleReal(left) ? left : right));
    }
    llvm::Value *first = parts(left);
    if (call.calls(known().negate))
      return builder.CreateFNeg(first);
    if (call.calls(known().divide)) {
      if (right.type.is(types::Fixnum))
        builder.require(builder.CreateIsNotNull(builder.word(right)), slow);
      return builder.CreateFDiv(first, twice(right));
    }
    llvm::Value *second = parts(right);
    if (call.calls(known().multiply))
      return multiply(first, second);
    return call.calls(known().add) ? builder.CreateFAdd(first, second)
                                   : builder.CreateFSub(first, second);
  }

  llvm::Value *multiply(llvm::Value *first, llvm::Value *second) {
    const auto product = [&](uint64_t ofFirst, uint64_t ofSecond) {
      llvm::Value *factor = builder.CreateExtractElement(first, ofFirst);
      return builder.CreateFMul(factor, builder.CreateExtractElement(second, ofSecond));
    };
    llvm::Value *products[] = {product(0, 0), product(1, 1), product(0, 1), product(1, 0)};
    llvm::Value *real = builder.CreateFSub(products[0], products[1]);
    llvm::Value *imaginary = builder.CreateFAdd(products[2], products[3]);
    // The runtime recovers an infinity from a product that comes out as not a number.
    builder.require(builder.CreateFCmpORD(real, imaginary), slow);
    return join(real, imaginary);
  }

  llvm::Value *asDouble(const Operand &real) {
    if (real.type.is(types::Flonum))
      return builder.number(real);
    return builder.CreateSIToFP(builder.lowBits(real), builder.getDoubleTy());
  }

  llvm::Value *twice(const Operand &real) { return builder.CreateVectorSplat(2, asDouble(real)); }

  llvm::Value *join(llvm::Value *real, llvm::Value *imaginary) {
    return builder.CreateInsertElement(builder.CreateVectorSplat(2, real), imaginary, 1);
  }

  /// Leaves for the slow path if an operand of unknown type is no inexact complex number.
  llvm::Value *parts(const Operand &operand) {
    if (isSimpleReal(operand))
      return join(asDouble(operand), llvm::ConstantFP::getZero(builder.getDoubleTy()));
    if (operand.type.isInexactComplex())
      return builder.complexParts(operand);
    const Operand tagged{operand.type, builder.word(operand)};
    builder.requireType(tagged, types::Complex, slow);
    builder.requireType(
        {ir::Type::of(types::Real), builder.loadField(tagged.word, fields::realPart())},
        types::Flonum, slow);
    return builder.complexParts(tagged);
  }

  PrimitiveUse &use;
  ValueBuilder &builder;
  const Operand &left;
  const Operand &right;
  BasicBlock *slow = nullptr;
};

} // namespace

std::optional<Operand> emitOnComplexNumbers(PrimitiveUse &use) {
  const bool takesPart = use.node.calls(known().realPart) || use.node.calls(known().imaginaryPart);
  if (takesPart && use.operands[0].type.isInexactComplex())
    return use.result(
        use.builder.CreateExtractElement(use.builder.complexParts(use.operands[0]),
                                         use.node.calls(known().realPart) ? uint64_t{0} : 1));
  if (representationOf(use.node.type) != ir::Representation::Complex || use.operands.empty())
    return std::nullopt;
  ComplexOperation operation(use);
  return operation.isSupported() ? std::optional(operation.emit()) : std::nullopt;
}

} // namespace lispc::codegen
