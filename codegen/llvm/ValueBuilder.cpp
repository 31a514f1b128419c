#include "codegen/llvm/ValueBuilder.h"

#include "runtime/core/Mutator.h"
#include "runtime/core/Objects.h"

#include <llvm/IR/MDBuilder.h>

namespace lispc::codegen {
namespace {

using llvm::BasicBlock;

/// The odds that LLVM gives to C's __builtin_expect.
constexpr uint32_t likelyWeight = 2000;

constexpr std::pair<TypeSet, Tag> typesByTag[] = {
    {types::Pair, Tag::Pair},           {types::Symbol, Tag::Symbol},
    {types::Vector, Tag::Vector},       {types::String, Tag::String},
    {types::Procedure, Tag::Procedure}, {types::Record, Tag::Record},
    {types::Character, Tag::Character}, {types::Bytevector, Tag::Bytevector},
};

constexpr std::pair<TypeSet, Value> typesByValue[] = {
    {types::Null, emptyList},        {types::False, falseValue},        {types::True, trueValue},
    {types::EndOfFile, endOfFile},   {types::Unspecified, unspecified}, {types::Marker, unbound},
    {types::Marker, multipleValues},
};

constexpr std::pair<TypeSet, ObjectKind> typesByKind[] = {
    {types::Flonum, ObjectKind::Flonum}, {types::Bignum, ObjectKind::Bignum},
    {types::Ratio, ObjectKind::Ratio},   {types::Complex, ObjectKind::Complex},
    {types::Box, ObjectKind::Box},       {types::Table, ObjectKind::Table},
    {types::Port, ObjectKind::Port},     {types::Error, ObjectKind::Error},
    {types::Opaque, ObjectKind::Opaque},
};

constexpr TypeSet objectTypes = (types::Number - types::Fixnum) | types::Box | types::Table |
                                types::Port | types::Error | types::Opaque;

/// Roughly how many comparisons tell whether a value is in the set.
int testCost(TypeSet set) {
  return std::popcount((set - types::Fixnum - objectTypes).bits) +
         (set.overlaps(types::Fixnum) ? 1 : 0) + (set.overlaps(objectTypes) ? 3 : 0);
}

Odds reversed(Odds odds) {
  if (odds == Odds::Even)
    return odds;
  return odds == Odds::Likely ? Odds::Unlikely : Odds::Likely;
}

} // namespace

ValueBuilder::ValueBuilder(ModuleEmitter &module, llvm::Function &function)
    : IRBuilder(function.getContext()), module(module), function(function) {
  SetInsertPoint(makeBlock("entry"));
}

BasicBlock *ValueBuilder::makeBlock(const llvm::Twine &name) {
  return BasicBlock::Create(getContext(), name, &function);
}

void ValueBuilder::enter(BasicBlock *block) {
  block->moveAfter(&function.back());
  SetInsertPoint(block);
}

void ValueBuilder::branch(llvm::Value *condition, BasicBlock *yes, BasicBlock *no, Odds odds) {
  if (const auto *decided = llvm::dyn_cast<llvm::ConstantInt>(condition)) {
    CreateBr(decided->isOne() ? yes : no);
    return;
  }
  llvm::MDNode *weights = nullptr;
  if (odds != Odds::Even)
    weights = llvm::MDBuilder(getContext())
                  .createBranchWeights(odds == Odds::Likely ? likelyWeight : 1,
                                       odds == Odds::Likely ? 1 : likelyWeight);
  CreateCondBr(condition, yes, no, weights);
}

void ValueBuilder::require(llvm::Value *condition, BasicBlock *otherwise) {
  if (condition == getTrue())
    return;
  BasicBlock *next = makeBlock("ok");
  branch(condition, next, otherwise, Odds::Likely);
  enter(next);
}

void ValueBuilder::markUnreachable() {
  CreateUnreachable();
  enter(makeBlock("dead"));
}

void ValueBuilder::emitAside(BasicBlock *block, llvm::function_ref<void()> emit) {
  if (block->use_empty()) {
    block->eraseFromParent();
    return;
  }
  BasicBlock *present = GetInsertBlock();
  enter(block);
  emit();
  SetInsertPoint(present);
}

llvm::AllocaInst *ValueBuilder::makeSlot(llvm::Type *type, const llvm::Twine &name) {
  BasicBlock &entry = function.getEntryBlock();
  return llvm::IRBuilder<>(&entry, entry.begin()).CreateAlloca(type, nullptr, name);
}

llvm::Value *ValueBuilder::choose(llvm::Value *condition,
                                  llvm::function_ref<llvm::Value *()> common,
                                  llvm::function_ref<llvm::Value *()> rare) {
  BasicBlock *blocks[] = {makeBlock("common"), makeBlock("rare")};
  BasicBlock *done = makeBlock("done");
  branch(condition, blocks[0], blocks[1], Odds::Likely);
  llvm::Value *values[2];
  for (size_t index = 0; index < 2; ++index) {
    enter(blocks[index]);
    values[index] = index == 0 ? common() : rare();
    blocks[index] = GetInsertBlock();
    CreateBr(done);
  }
  enter(done);
  llvm::PHINode *result = CreatePHI(values[0]->getType(), 2);
  result->addIncoming(values[0], blocks[0]);
  result->addIncoming(values[1], blocks[1]);
  return result;
}

Operand ValueBuilder::constant(Value value) {
  Operand operand{ir::Type::ofConstant(value), module.data.word(value)};
  if (isFlonum(value))
    operand.number = llvm::ConstantFP::get(getDoubleTy(), flonumValue(value));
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

llvm::Value *ValueBuilder::word(const Operand &operand) {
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

llvm::Value *ValueBuilder::toMachine(const Operand &operand, llvm::Type *type) {
  return type->isDoubleTy() ? number(operand) : word(operand);
}

Operand ValueBuilder::fromMachine(llvm::Value *value, const ir::Type &type) {
  return value->getType()->isDoubleTy() ? Operand{.type = type, .number = value}
                                        : Operand{type, value};
}

Cell ValueBuilder::makeCell(const ir::Type &type, const llvm::Twine &name) {
  const bool isSplit =
      type.isLikelyFlonum() && type.is(types::Number | types::Unspecified) && !isUnboxed(type);
  return {type, isUnboxed(type) ? nullptr : makeSlot(getInt64Ty(), name),
          isUnboxed(type) || isSplit ? makeSlot(getDoubleTy(), name) : nullptr,
          isSplit ? makeSlot(getInt1Ty(), name) : nullptr};
}

void ValueBuilder::store(const Cell &cell, const Operand &operand) {
  if (cell.isNumber == nullptr) {
    llvm::AllocaInst *slot = cell.word != nullptr ? cell.word : cell.number;
    CreateStore(toMachine(operand, slot->getAllocatedType()), slot);
    return;
  }
  const auto [isAtHand, decoded] = testAndDecodeFlonum(operand);
  CreateStore(isAtHand, cell.isNumber);
  CreateStore(decoded, cell.number);
  CreateStore(isAtHand == getTrue() ? llvm::PoisonValue::get(getInt64Ty()) : operand.word,
              cell.word);
}

Operand ValueBuilder::load(const Cell &cell, const llvm::Twine &name) {
  const auto part = [&](llvm::AllocaInst *slot) -> llvm::Value * {
    return slot != nullptr ? CreateLoad(slot->getAllocatedType(), slot, name) : nullptr;
  };
  return {cell.type, part(cell.word), part(cell.number), part(cell.isNumber)};
}

llvm::Value *ValueBuilder::hasTag(llvm::Value *tagged, Tag tag) {
  return CreateICmpEQ(CreateAnd(tagged, tagMask), getInt64(static_cast<uint64_t>(tag)));
}

llvm::Value *ValueBuilder::isFixnum(const Operand &operand) {
  if (!operand.type.mayBe(types::Fixnum) || operand.word == nullptr)
    return getFalse();
  if (operand.type.is(types::Fixnum))
    return getTrue();
  if (operand.isFixnum != nullptr)
    return operand.isFixnum;
  llvm::Value *hasFixnumTag = CreateICmpEQ(CreateAnd(operand.word, fixnumMask), getInt64(0));
  return operand.isNumber != nullptr ? CreateLogicalAnd(CreateNot(operand.isNumber), hasFixnumTag)
                                     : hasFixnumTag;
}

void ValueBuilder::branchOnType(const Operand &operand, TypeSet wanted, BasicBlock *yes,
                                BasicBlock *no, Odds odds) {
  const TypeSet possible = operand.word != nullptr ? operand.type.set : types::Flonum;
  const TypeSet accepted = possible & wanted;
  const TypeSet refused = possible - wanted;
  if (accepted.isEmpty() || refused.isEmpty()) {
    CreateBr(refused.isEmpty() ? yes : no);
    return;
  }
  if (operand.isNumber != nullptr) {
    BasicBlock *tagged = makeBlock("tagged");
    branch(operand.isNumber, wanted.overlaps(types::Flonum) ? yes : no, tagged, Odds::Likely);
    enter(tagged);
  }
  const Operand plain{.type = operand.type, .word = operand.word, .isFixnum = operand.isFixnum};
  if (testCost(accepted) <= testCost(refused))
    branchOnSimpleTypes(plain, accepted, yes, no, odds);
  else
    branchOnSimpleTypes(plain, refused, no, yes, reversed(odds));
}

void ValueBuilder::branchOnSimpleTypes(const Operand &operand, TypeSet tested, BasicBlock *yes,
                                       BasicBlock *no, Odds odds) {
  llvm::Value *matches = nullptr;
  const auto add = [&](llvm::Value *test) {
    matches = matches != nullptr ? CreateOr(matches, test) : test;
  };
  if (const TypeSet fixnums = tested & types::Fixnum;
      fixnums == (operand.type.set & types::Fixnum)) {
    if (!fixnums.isEmpty())
      add(isFixnum(operand));
  } else if (!fixnums.isEmpty()) {
    constexpr uint64_t signBit = uint64_t{1} << 63;
    add(CreateICmpEQ(CreateAnd(operand.word, signBit | fixnumMask),
                     getInt64(fixnums == types::Index ? 0 : signBit)));
  }
  if (tested.overlaps(types::Flonum))
    add(isImmediateFlonum(operand.word));
  for (const auto &[type, tag] : typesByTag)
    if (tested.overlaps(type))
      add(hasTag(operand.word, tag));
  for (const auto &[type, value] : typesByValue)
    if (tested.overlaps(type))
      add(CreateICmpEQ(operand.word, getInt64(value.bits)));
  if (!tested.overlaps(objectTypes)) {
    branch(matches, yes, no, odds);
    return;
  }

  if (matches != nullptr) {
    BasicBlock *other = makeBlock("other");
    branch(matches, yes, other, odds);
    enter(other);
  }
  BasicBlock *object = makeBlock("object");
  branch(hasTag(operand.word, Tag::Object), object, no, matches != nullptr ? Odds::Unlikely : odds);
  enter(object);
  llvm::SwitchInst *byKind = CreateSwitch(loadField(operand.word, fields::kind()), no);
  for (const auto &[type, kind] : typesByKind)
    if (tested.overlaps(type))
      byKind->addCase(getInt64(static_cast<uint64_t>(kind)), yes);
}

void ValueBuilder::check(Operand &operand, TypeSet expected, Value who) {
  if (operand.type.is(expected))
    return;
  BasicBlock *passed = makeBlock("ok");
  BasicBlock *failed = makeBlock("wrong.type");
  branchOnType(operand, expected, passed, failed, Odds::Likely);
  emitAside(failed, [&] {
    raise("lispc_raise_type",
          {module.data.text(symbolName(who)), getInt32(expected.bits), word(operand)});
  });
  enter(passed);
  operand.type = operand.type.restrictTo(expected);
}

llvm::Value *ValueBuilder::addressOf(llvm::Value *object, const Field &field) {
  const int64_t displacement = static_cast<int64_t>(field.offset) - static_cast<int>(field.tag);
  return CreatePtrAdd(CreateIntToPtr(object, getPtrTy()), getInt64(displacement));
}

llvm::Value *ValueBuilder::loadAs(llvm::Type *type, llvm::Value *address,
                                  llvm::StringRef aliasClass) {
  llvm::LoadInst *instruction = CreateLoad(type, address);
  instruction->setMetadata(llvm::LLVMContext::MD_tbaa, module.aliasClass(aliasClass));
  return instruction;
}

void ValueBuilder::storeAs(llvm::Value *value, llvm::Value *address, llvm::StringRef aliasClass) {
  CreateStore(value, address)
      ->setMetadata(llvm::LLVMContext::MD_tbaa, module.aliasClass(aliasClass));
}

llvm::Value *ValueBuilder::loadField(llvm::Value *object, const Field &field) {
  return loadAs(getInt64Ty(), addressOf(object, field), field.aliasClass);
}

llvm::Value *ValueBuilder::mutatorField(size_t offset) {
  llvm::Type *type = llvm::ArrayType::get(getInt64Ty(), sizeof(Mutator) / wordBytes);
  return CreateInBoundsPtrAdd(module.runtimeVariable("lispc_mutator", type), getInt64(offset));
}

void ValueBuilder::makeTraceable(llvm::CallInst &call) const {
  // A call in the library has no line yet, but gets one wherever LLVM inlines its function.
  call.addFnAttr(llvm::Attribute::NoMerge);
  if (call.getDebugLoc() && call.getDebugLoc().getLine() != 0)
    call.setTailCallKind(llvm::CallInst::TCK_NoTail);
}

llvm::CallInst *ValueBuilder::callRuntime(llvm::StringRef symbol, llvm::Type *result,
                                          llvm::ArrayRef<llvm::Value *> arguments,
                                          Behaviour behaviour) {
  llvm::SmallVector<llvm::Type *> parameters;
  for (const llvm::Value *argument : arguments)
    parameters.push_back(argument->getType());
  llvm::Function *callee = module.runtimeFunction(symbol, result, parameters, behaviour);
  llvm::CallInst *call = CreateCall(callee, arguments);
  call->setCallingConv(callee->getCallingConv());
  if (behaviour != Behaviour::Mathematical)
    makeTraceable(*call);
  return call;
}

void ValueBuilder::raise(llvm::StringRef symbol, llvm::ArrayRef<llvm::Value *> arguments) {
  callRuntime(symbol, getVoidTy(), arguments, Behaviour::Raises);
  CreateUnreachable();
}

} // namespace lispc::codegen
