#include "codegen/llvm/CValues.h"

#include <climits>

namespace lispc::codegen {
namespace {

llvm::Value *wideIntegerFromC(ValueBuilder &builder, llvm::Value *word, bool isSignedWord) {
  const int64_t lowest = isSignedWord ? fixnumMin : 0;
  llvm::Value *fits = builder.CreateICmpULE(builder.CreateSub(word, builder.getInt64(lowest)),
                                            builder.getInt64(fixnumMax - lowest));
  return builder.choose(
      fits, [&] { return builder.tagFixnum(word); },
      [&] {
        return builder.callRuntime("lispc_from_c_word", builder.getInt64Ty(),
                                   {word, builder.getInt64(isSignedWord ? 1 : 0)},
                                   Behaviour::Reads);
      });
}

/// Nothing unless the type, which is the third operand, is a constant.
std::optional<CType> elementType(const PrimitiveUse &use) {
  const ir::Constant *letter = use.constant(2);
  return letter != nullptr ? std::optional(static_cast<CType>(toIndex(letter->value)))
                           : std::nullopt;
}

llvm::Value *elementAddress(const PrimitiveUse &use, CType type) {
  ValueBuilder &builder = use.builder;
  return builder.CreateInBoundsGEP(
      machineType(builder, type),
      toC(builder, CType::Address, {ir::Type::of(types::Bytevector), use.word(0)}),
      builder.untagFixnum(use.word(1)));
}

} // namespace

llvm::Type *machineType(ValueBuilder &builder, CType type) {
  switch (type) {
  case CType::Void:
    return builder.getVoidTy();
  case CType::Float:
    return builder.getFloatTy();
  case CType::Double:
    return builder.getDoubleTy();
  case CType::Address:
    return builder.getPtrTy();
  default:
    return builder.getIntNTy(CHAR_BIT * sizeOf(type));
  }
}

llvm::Value *toC(ValueBuilder &builder, CType type, const Operand &operand) {
  llvm::Type *target = machineType(builder, type);
  if (isFloating(type))
    return builder.CreateFPCast(builder.number(operand), target);
  llvm::Value *tagged = builder.word(operand);
  if (operand.type.is(types::Bytevector))
    return builder.addressOf(tagged, {Tag::Bytevector, sizeof(Bytevector), ""});
  if (sizeOf(type) < wordBytes)
    return builder.CreateTrunc(builder.untagFixnum(tagged), target);
  llvm::Value *word = builder.choose(
      builder.isFixnum(operand), [&] { return builder.untagFixnum(tagged); },
      [&] {
        return builder.callRuntime("lispc_to_c_word", builder.getInt64Ty(), tagged,
                                   Behaviour::Reads);
      });
  return builder.CreateBitOrPointerCast(word, target);
}

llvm::Value *fromC(ValueBuilder &builder, CType type, llvm::Value *value) {
  llvm::Type *word = builder.getInt64Ty();
  if (type == CType::Void)
    return builder.getInt64(fixnum(0).bits);
  if (isFloating(type))
    return builder.CreateFPCast(value, builder.getDoubleTy());
  if (sizeOf(type) < wordBytes)
    return builder.tagFixnum(builder.CreateIntCast(value, word, isSigned(type)));
  return wideIntegerFromC(builder, builder.CreateBitOrPointerCast(value, word), isSigned(type));
}

Operand emitLoadNumber(PrimitiveUse &use) {
  const std::optional<CType> type = elementType(use);
  if (!type)
    return use.callFunction();
  ValueBuilder &builder = use.builder;
  llvm::Value *raw =
      builder.loadAs(machineType(builder, *type), elementAddress(use, *type), "raw number");
  return use.result(fromC(builder, *type, raw));
}

Operand emitStoreNumber(PrimitiveUse &use) {
  const std::optional<CType> type = elementType(use);
  if (!type)
    return use.callFunction();
  llvm::Value *raw = toC(use.builder, *type, use.operands[3]);
  use.builder.storeAs(raw, elementAddress(use, *type), "raw number");
  return use.builder.constant(unspecified);
}

} // namespace lispc::codegen
