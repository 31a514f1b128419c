// Conversions between tagged values and raw numbers.
#include "codegen/llvm/HeapAccess.h"
#include "codegen/llvm/ValueBuilder.h"
#include "runtime/numbers/Integers.h"

namespace lispc::codegen {

using ir::Representation;

Operand ValueBuilder::constant(Value value) {
  Operand operand{ir::Type::ofConstant(value), module.data.word(value)};
  if (isFlonum(value))
    operand.number = llvm::ConstantFP::get(getDoubleTy(), flonumValue(value));
  if (representationOf(operand.type) == Representation::Word)
    operand.raw = getInt64(integers::lowBits(value));
  if (representationOf(operand.type) == Representation::Complex) {
    const Complex &number = value.as<Complex>();
    const double parts[] = {flonumValue(number.real), flonumValue(number.imaginary)};
    operand.raw = llvm::ConstantDataVector::get(getContext(), parts);
  }
  return operand;
}

llvm::Value *ValueBuilder::isImmediateFlonum(llvm::Value *tagged) {
  return CreateICmpEQ(CreateAnd(tagged, flonumMask), getInt64(flonumTag));
}

llvm::Value *ValueBuilder::encodeFlonum(llvm::Value *number) {
  llvm::Value *bits = CreateBitCast(number, getInt64Ty());
  llvm::Value *biased = CreateAdd(bits, getInt64(flonumBias));
  llvm::Value *rotated = CreateIntrinsic(getInt64Ty(), llvm::Intrinsic::fshl,
                                         {biased, biased, getInt64(flonumRotation)});
  return choose(
      isImmediateFlonum(rotated), [&] { return rotated; },
      [&] { return callRuntime("lispc_box_flonum", getInt64Ty(), bits, Behaviour::SlowPath); });
}

llvm::Value *ValueBuilder::decodeFlonum(llvm::Value *tagged) {
  llvm::Value *biased = CreateIntrinsic(getInt64Ty(), llvm::Intrinsic::fshr,
                                        {tagged, tagged, getInt64(flonumRotation)});
  return CreateBitCast(CreateSub(biased, getInt64(flonumBias)), getDoubleTy());
}

llvm::Value *ValueBuilder::encodeRaw(const Operand &operand) {
  if (!operand.raw->getType()->isVectorTy())
    return choose(
        isFixnum(operand), [&] { return tagFixnum(operand.raw); },
        [&] {
          return callRuntime("lispc_integer_from_word", getInt64Ty(), operand.raw,
                             Behaviour::Reads);
        });
  llvm::Value *real = encodeFlonum(CreateExtractElement(operand.raw, uint64_t{0}));
  llvm::Value *imaginary = encodeFlonum(CreateExtractElement(operand.raw, 1));
  return emitObject(*this, {{fields::kind(), getInt64(static_cast<uint64_t>(ObjectKind::Complex))},
                            {fields::realPart(), real},
                            {fields::imaginaryPart(), imaginary}});
}

llvm::Value *ValueBuilder::word(const Operand &operand) {
  if (operand.raw != nullptr && operand.word == nullptr)
    return encodeRaw(operand);
  if (operand.isNumber != nullptr && operand.type.mayBe(types::Flonum))
    return choose(
        operand.isNumber, [&] { return encodeFlonum(operand.number); },
        [&] { return operand.word; });
  return operand.word != nullptr ? operand.word : encodeFlonum(operand.number);
}

std::pair<llvm::Value *, llvm::Value *> ValueBuilder::testAndDecodeFlonum(const Operand &operand) {
  if (operand.number != nullptr)
    return {operand.isNumber != nullptr ? operand.isNumber : getTrue(), operand.number};
  if (!operand.type.mayBe(types::Flonum))
    return {getFalse(), llvm::PoisonValue::get(getDoubleTy())};
  return {isImmediateFlonum(operand.word), decodeFlonum(operand.word)};
}

llvm::Value *ValueBuilder::number(const Operand &operand) {
  const auto [isAtHand, decoded] = testAndDecodeFlonum(operand);
  if (isAtHand == getTrue())
    return decoded;
  return choose(
      isAtHand, [decoded] { return decoded; },
      [&] { return CreateBitCast(loadField(operand.word, fields::boxedNumber()), getDoubleTy()); });
}

llvm::Value *ValueBuilder::lowBits(const Operand &operand) {
  // In code that is never reached, the operand may be of the other raw kind.
  if (operand.raw != nullptr && operand.raw->getType()->isIntegerTy())
    return operand.raw;
  llvm::Value *tagged = word(operand);
  if (!operand.type.mayBe(types::Bignum))
    return untagFixnum(tagged);
  return choose(
      isFixnum(operand), [&] { return untagFixnum(tagged); },
      [&] {
        llvm::Value *limb = loadField(tagged, fields::lowestLimb());
        if (!operand.type.mayExceedWord)
          return limb;
        return CreateSelect(CreateIsNeg(loadField(tagged, fields::limbCount())), CreateNeg(limb),
                            limb);
      });
}

llvm::Value *ValueBuilder::complexParts(const Operand &operand) {
  if (operand.raw != nullptr && operand.raw->getType()->isVectorTy())
    return operand.raw;
  llvm::Value *tagged = word(operand);
  llvm::Value *parts = llvm::PoisonValue::get(module.machineType(Representation::Complex));
  for (uint64_t index = 0; const Field &field : {fields::realPart(), fields::imaginaryPart()})
    parts = CreateInsertElement(
        parts, number({ir::Type::of(types::Flonum), loadField(tagged, field)}), index++);
  return parts;
}

Operand ValueBuilder::withoutRaw(const Operand &operand) {
  return operand.raw != nullptr ? Operand{operand.type, word(operand)} : operand;
}

llvm::Value *ValueBuilder::toMachine(const Operand &operand, Representation representation) {
  if (representation == Representation::Tagged)
    return word(operand);
  if (representation == Representation::Flonum)
    return number(operand);
  return representation == Representation::Word ? lowBits(operand) : complexParts(operand);
}

Operand ValueBuilder::fromMachine(llvm::Value *value, Representation representation,
                                  const ir::Type &type) {
  if (representation == Representation::Word || representation == Representation::Complex)
    return {.type = type, .raw = value};
  return fromMachine(value, type);
}

Operand ValueBuilder::fromMachine(llvm::Value *value, const ir::Type &type) {
  return value->getType()->isDoubleTy() ? Operand{.type = type, .number = value}
                                        : Operand{type, value};
}

Cell ValueBuilder::makeCell(const ir::Type &type, const llvm::Twine &name, bool expectsDouble) {
  const Representation representation = representationOf(type);
  llvm::AllocaInst *slot = makeSlot(module.machineType(representation), name);
  if (representation == Representation::Flonum)
    return {.type = type, .number = slot};
  if (representation != Representation::Tagged)
    return {.type = type, .raw = slot};
  if (expectsDouble ? type.mayBe(types::Flonum)
                    : type.isLikelyFlonum() && type.is(types::Number | types::Unspecified))
    return {type, slot, makeSlot(getDoubleTy(), name), makeSlot(getInt1Ty(), name)};
  return {type, slot};
}

void ValueBuilder::store(const Cell &cell, const Operand &given) {
  if (cell.isNumber == nullptr) {
    llvm::AllocaInst *slot = cell.word != nullptr  ? cell.word
                             : cell.raw != nullptr ? cell.raw
                                                   : cell.number;
    CreateStore(toMachine(given, representationOf(cell.type)), slot);
    return;
  }
  const Operand operand = withoutRaw(given);
  const auto [isAtHand, decoded] = testAndDecodeFlonum(operand);
  CreateStore(isAtHand, cell.isNumber);
  CreateStore(decoded, cell.number);
  // In place of poison LLVM keeps the word that was there, which must not be a large object.
  llvm::Value *unused = cell.type.is(types::Number | types::Unspecified)
                            ? llvm::PoisonValue::get(getInt64Ty())
                            : llvm::Constant::getNullValue(getInt64Ty());
  CreateStore(isAtHand == getTrue() ? unused : operand.word, cell.word);
}

Operand ValueBuilder::load(const Cell &cell, const llvm::Twine &name) {
  const auto part = [&](llvm::AllocaInst *slot) -> llvm::Value * {
    return slot != nullptr ? CreateLoad(slot->getAllocatedType(), slot, name) : nullptr;
  };
  return {cell.type,           part(cell.word), part(cell.number),
          part(cell.isNumber), nullptr,         part(cell.raw)};
}

} // namespace lispc::codegen
