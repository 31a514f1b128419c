// LLVM is told that most calls of the runtime write no memory, although any of them may collect.
// The loads of a region's limit and of the young map are volatile for that reason. That objects
// move needs no such care: a value that LLVM keeps across a call pins its object.
#include "codegen/llvm/HeapAccess.h"

#include "runtime/core/Mutator.h"

namespace lispc::codegen {
namespace {

using llvm::BasicBlock;

llvm::Value *loadVolatile(ValueBuilder &builder, llvm::Value *address, llvm::StringRef aliasClass) {
  llvm::Value *word = builder.loadAs(builder.getInt64Ty(), address, aliasClass);
  llvm::cast<llvm::LoadInst>(word)->setVolatile(true);
  return word;
}

llvm::Value *takeFromRegion(ValueBuilder &builder, size_t granules) {
  const size_t region = offsetof(Mutator, compiledRegions) + granules * sizeof(Region);
  llvm::Value *top = builder.mutatorField(region + offsetof(Region, top));
  llvm::Value *below = builder.CreateSub(builder.loadAs(builder.getInt64Ty(), top, "region top"),
                                         builder.getInt64(granules * granuleBytes));
  llvm::Value *limit =
      loadVolatile(builder, builder.mutatorField(region + offsetof(Region, limit)), "region limit");
  llvm::Value *cell = builder.choose(
      builder.CreateICmpSGE(below, limit), [&] { return below; },
      [&] {
        return builder.callRuntime("lispc_refill_region", builder.getInt64Ty(),
                                   builder.getInt64(granules), Behaviour::SlowPath);
      });
  builder.storeAs(cell, top, "region top");
  return cell;
}

/// The address of a new cell, whose words after the first `count` are zero.
llvm::Value *allocateCell(ValueBuilder &builder, size_t count) {
  const size_t granules = llvm::divideCeil(count * wordBytes, granuleBytes);
  if (granules > inlineGranules || !builder.isOptimized)
    return builder.callRuntime("lispc_allocate_words", builder.getInt64Ty(),
                               builder.getInt64(count), Behaviour::Reads);
  llvm::Value *cell = takeFromRegion(builder, granules);
  if (count % 2 != 0)
    builder.storeAs(builder.getInt64(0),
                    builder.CreatePtrAdd(builder.CreateIntToPtr(cell, builder.getPtrTy()),
                                         builder.getInt64(count * wordBytes)),
                    "padding");
  return cell;
}

llvm::Value *emitIsYoung(ValueBuilder &builder, llvm::Value *word) {
  llvm::Type *mapType = llvm::ArrayType::get(builder.getInt64Ty(), youngMapSize);
  llvm::Value *block = builder.CreateLShr(word, blockShift);
  llvm::Value *entry = builder.CreateInBoundsGEP(
      builder.getInt64Ty(), builder.module.runtimeVariable("lispc_young_map", mapType),
      builder.CreateAnd(block, youngMapSize - 1));
  return builder.CreateICmpEQ(loadVolatile(builder, entry, "young map"), block);
}

/// Whether the tag is that of one of the youngTypes. The table of the 16 tags is repeated, since
/// the processor's bit test takes five bits of the word.
llvm::Value *emitHasYoungTag(ValueBuilder &builder, llvm::Value *word) {
  static_assert(!youngTypes.overlaps(types::Symbol | types::Bytevector), "add their tags here");
  uint32_t tags = 0;
  for (const Tag tag :
       {Tag::Pair, Tag::Procedure, Tag::Object, Tag::Vector, Tag::Record, Tag::String})
    tags |= 0x10001U << static_cast<unsigned>(tag);
  llvm::Value *index = builder.CreateAnd(builder.CreateTrunc(word, builder.getInt32Ty()), 31);
  return builder.CreateTrunc(builder.CreateLShr(builder.getInt32(tags), index),
                             builder.getInt1Ty());
}

/// Remembers the slot if the value is young and the object is not. The test that is likelier to
/// settle that comes first.
void emitBarrier(ValueBuilder &builder, llvm::Value *object, llvm::Value *address,
                 const Operand &value, llvm::Value *word) {
  BasicBlock *done = builder.makeBlock("barrier.done");
  const auto skipIf = [&](llvm::Value *condition, Odds odds) {
    BasicBlock *next = builder.makeBlock("barrier");
    builder.branch(condition, done, next, odds);
    builder.enter(next);
  };
  if ((value.type.set & youngTypes).within(types::Number)) {
    if (value.isFixnum != nullptr)
      skipIf(value.isFixnum, Odds::Likely);
    skipIf(builder.CreateNot(builder.hasTag(word, Tag::Object)), Odds::Likely);
  } else if (value.type.mayBe(types::Flonum)) {
    // The bits of a flonum would index a far entry of the young map, and miss the cache.
    skipIf(builder.CreateNot(emitHasYoungTag(builder, word)), Odds::Even);
  } else if (value.type.mayBe(types::Fixnum)) {
    skipIf(builder.isFixnum({value.type, word}), Odds::Even);
  }
  const bool isLikelyYoung = value.type.is(youngTypes | types::Null | types::False);
  if (isLikelyYoung)
    skipIf(emitIsYoung(builder, object), Odds::Even);
  skipIf(builder.CreateNot(emitIsYoung(builder, word)), Odds::Even);
  if (!isLikelyYoung)
    skipIf(emitIsYoung(builder, object), Odds::Even);
  builder.callRuntime("lispc_remember_slot", builder.getVoidTy(), address, Behaviour::SlowPath);
  builder.CreateBr(done);
  builder.enter(done);
}

} // namespace

llvm::Value *emitObject(ValueBuilder &builder, ObjectContents contents) {
  const size_t bytes = contents.size() * wordBytes;
  const bool isLarge = bytes > largestCellBytes;
  llvm::Value *start = isLarge ? builder.callRuntime("lispc_allocate", builder.getInt64Ty(),
                                                     builder.getInt64(bytes), Behaviour::Reads)
                               : allocateCell(builder, contents.size());
  llvm::Value *object =
      builder.CreateAdd(start, builder.getInt64(static_cast<uint64_t>(contents[0].first.tag)));
  for (const auto &[field, value] : contents)
    builder.storeAs(value, builder.addressOf(object, field), field.aliasClass);
  if (isLarge)
    builder.callRuntime("lispc_remember_values", builder.getVoidTy(),
                        {start, builder.getInt64(contents.size())}, Behaviour::Reads);
  return object;
}

void emitStore(ValueBuilder &builder, llvm::Value *object, llvm::Value *address,
               llvm::StringRef aliasClass, const Operand &value) {
  llvm::Value *word = builder.word(value);
  if (value.type.mayBe(youngTypes) && !llvm::isa<llvm::Constant>(word))
    emitBarrier(builder, object, address, value, word);
  builder.storeShared(word, value.type, address, aliasClass);
}

} // namespace lispc::codegen
