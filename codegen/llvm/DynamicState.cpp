#include "codegen/llvm/DynamicState.h"

#include "runtime/control/Continuation.h"

namespace lispc::codegen {
namespace {

constexpr llvm::StringLiteral aliasClass = "dynamic state";

llvm::Value *loadWord(ValueBuilder &builder, llvm::Value *address, int64_t offset) {
  return builder.CreateLoad(
      builder.getInt64Ty(),
      builder.CreatePtrAdd(builder.CreateIntToPtr(address, builder.getPtrTy()),
                           builder.getInt64(offset)));
}

/// Zero, which is no list, if the escape's frame has moved to the heap.
llvm::Value *windsOfEscape(ValueBuilder &builder, llvm::Value *frame) {
  llvm::Value *barrier = builder.CreateLoad(builder.getInt64Ty(),
                                            builder.mutatorField(offsetof(Mutator, stack) +
                                                                 offsetof(StackBounds, section) +
                                                                 offsetof(StackSection, barrier)));
  // Where there is no barrier, this wraps round to the highest address.
  llvm::Value *lastOnStack = builder.CreateSub(barrier, builder.getInt64(1));
  return builder.choose(
      builder.CreateICmpULE(frame, lastOnStack),
      [&] {
        return loadWord(builder, frame,
                        offsetof(CaptureFrame, state) + offsetof(DynamicState, winds));
      },
      [&] { return builder.getInt64(0); });
}

llvm::Value *windsOfSavedCapture(ValueBuilder &builder, llvm::Value *continuation) {
  return loadWord(builder, continuation,
                  sizeof(Opaque) + offsetof(SavedCapture, state) + offsetof(DynamicState, winds) -
                      static_cast<size_t>(Tag::Object));
}

} // namespace

llvm::Value *loadDynamicState(ValueBuilder &builder, size_t offset) {
  return builder.loadAs(builder.getInt64Ty(),
                        builder.mutatorField(offsetof(Mutator, dynamicState) + offset), aliasClass);
}

void storeDynamicState(ValueBuilder &builder, size_t offset, llvm::Value *word) {
  builder.storeAs(word, builder.mutatorField(offsetof(Mutator, dynamicState) + offset), aliasClass);
}

Operand emitContinuationWinds(PrimitiveUse &use) {
  ValueBuilder &builder = use.builder;
  llvm::Value *continuation = use.word(0);
  llvm::Value *winds = builder.choose(
      builder.isFixnum({ir::Type::any(), continuation}),
      [&] { return windsOfEscape(builder, continuation); },
      [&] { return windsOfSavedCapture(builder, continuation); }, Odds::Even);
  llvm::Value *current = loadDynamicState(builder, offsetof(DynamicState, winds));
  return use.result(builder.choose(
      builder.CreateICmpEQ(winds, current), [&] { return current; },
      [&] { return use.callFunction().word; }));
}

} // namespace lispc::codegen
