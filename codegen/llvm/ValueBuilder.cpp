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
    {types::Opaque, ObjectKind::Opaque}, {types::NumericVector, ObjectKind::NumericVector},
};

constexpr TypeSet objectTypes = (types::Number - types::Fixnum) | types::Box | types::Table |
                                types::Port | types::Error | types::Opaque | types::NumericVector;

/// Roughly how many instructions tell whether a value is in the set.
int testCost(TypeSet set) {
  int cost = (set.overlaps(types::Fixnum) ? 1 : 0) + (set.overlaps(objectTypes) ? 5 : 0);
  for (const auto &[type, tag] : typesByTag)
    cost += set.overlaps(type) ? 2 : 0;
  for (const auto &[type, value] : typesByValue)
    cost += set.overlaps(type) ? 1 : 0;
  return cost;
}

Odds reversed(Odds odds) {
  if (odds == Odds::Even)
    return odds;
  return odds == Odds::Likely ? Odds::Unlikely : Odds::Likely;
}

} // namespace

ValueBuilder::ValueBuilder(ModuleEmitter &module, llvm::Function &function)
    : IRBuilder(function.getContext()), module(module), function(function),
      isOptimized(module.unit.effort != Effort::None && !function.hasOptNone()) {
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
                                  llvm::function_ref<llvm::Value *()> rare, Odds odds) {
  BasicBlock *blocks[] = {makeBlock("common"), makeBlock("rare")};
  BasicBlock *done = makeBlock("done");
  branch(condition, blocks[0], blocks[1], odds);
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

llvm::Value *ValueBuilder::hasTag(llvm::Value *tagged, Tag tag) {
  return CreateICmpEQ(CreateAnd(tagged, tagMask), getInt64(static_cast<uint64_t>(tag)));
}

llvm::Value *ValueBuilder::isFixnum(const Operand &operand) {
  if (!operand.type.mayBe(types::Fixnum) || operand.isOnlyDouble())
    return getFalse();
  if (operand.type.is(types::Fixnum))
    return getTrue();
  if (operand.word == nullptr)
    return CreateICmpULE(operand.raw, getInt64(fixnumMax));
  if (operand.isFixnum != nullptr)
    return operand.isFixnum;
  llvm::Value *hasFixnumTag = CreateICmpEQ(CreateAnd(operand.word, fixnumMask), getInt64(0));
  return operand.isNumber != nullptr ? CreateLogicalAnd(CreateNot(operand.isNumber), hasFixnumTag)
                                     : hasFixnumTag;
}

void ValueBuilder::branchOnType(const Operand &operand, TypeSet wanted, BasicBlock *yes,
                                BasicBlock *no, Odds odds) {
  const TypeSet possible = operand.isOnlyDouble() ? types::Flonum : operand.type.set;
  const TypeSet accepted = possible & wanted;
  const TypeSet refused = possible - wanted;
  if (accepted.isEmpty() || refused.isEmpty()) {
    CreateBr(refused.isEmpty() ? yes : no);
    return;
  }
  if (operand.word == nullptr) {
    const bool wantsFixnum = accepted.overlaps(types::Fixnum);
    branch(isFixnum(operand), wantsFixnum ? yes : no, wantsFixnum ? no : yes);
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

Operand ValueBuilder::requireType(const Operand &operand, TypeSet wanted, BasicBlock *otherwise) {
  if (operand.type.is(wanted))
    return operand;
  BasicBlock *passed = makeBlock("ok");
  branchOnType(operand, wanted, passed, otherwise, Odds::Likely);
  enter(passed);
  Operand narrowed = operand;
  narrowed.type = operand.type.restrictTo(wanted);
  return narrowed;
}

void ValueBuilder::check(Operand &operand, TypeSet expected, Value who) {
  if (operand.type.is(expected))
    return;
  BasicBlock *failed = makeBlock("wrong.type");
  const Operand narrowed = requireType(operand, expected, failed);
  emitAside(failed, [&] {
    raise("lispc_raise_type",
          {module.data.text(symbolName(who)), getInt32(expected.bits), word(operand)});
  });
  operand = narrowed;
}

llvm::Value *ValueBuilder::addressOf(llvm::Value *object, const Field &field) {
  const int64_t displacement = static_cast<int64_t>(field.offset) - static_cast<int>(field.tag);
  return CreatePtrAdd(CreateIntToPtr(object, getPtrTy()), getInt64(displacement));
}

llvm::Value *ValueBuilder::loadAs(llvm::Type *type, llvm::Value *address,
                                  llvm::StringRef aliasClass) {
  llvm::LoadInst *instruction = CreateLoad(type, address);
  instruction->setMetadata(llvm::LLVMContext::MD_tbaa, module.aliasClass(aliasClass));
  if (module.hasThreads && type == getInt64Ty() && isChangeable(aliasClass))
    instruction->setAtomic(llvm::AtomicOrdering::Unordered);
  return instruction;
}

llvm::StoreInst *ValueBuilder::storeAs(llvm::Value *value, llvm::Value *address,
                                       llvm::StringRef aliasClass) {
  llvm::StoreInst *instruction = CreateStore(value, address);
  instruction->setMetadata(llvm::LLVMContext::MD_tbaa, module.aliasClass(aliasClass));
  return instruction;
}

void ValueBuilder::storeShared(llvm::Value *value, const ir::Type &type, llvm::Value *address,
                               llvm::StringRef aliasClass) {
  constexpr TypeSet immediate = types::Fixnum | types::Boolean | types::Null | types::Character |
                                types::Unspecified | types::EndOfFile | types::Marker;
  llvm::StoreInst *instruction = storeAs(value, address, aliasClass);
  if (module.hasThreads && value->getType() == getInt64Ty())
    instruction->setAtomic(type.is(immediate) ? llvm::AtomicOrdering::Unordered
                                              : llvm::AtomicOrdering::Release);
}

llvm::Value *ValueBuilder::loadField(llvm::Value *object, const Field &field) {
  return loadAs(getInt64Ty(), addressOf(object, field), field.aliasClass);
}

llvm::Value *ValueBuilder::threadLocal(llvm::StringRef symbol, llvm::Type *type) {
  llvm::GlobalVariable *variable = module.runtimeVariable(symbol, type);
  variable->setThreadLocalMode(module.options.libraryName.empty()
                                   ? llvm::GlobalValue::LocalExecTLSModel
                                   : llvm::GlobalValue::InitialExecTLSModel);
  return CreateThreadLocalAddress(variable);
}

llvm::Value *ValueBuilder::mutatorField(size_t offset) {
  if (module.hasThreads) {
    llvm::LoadInst *own = CreateLoad(getPtrTy(), threadLocal("lispc_own_mutator", getPtrTy()));
    own->setMetadata(llvm::LLVMContext::MD_invariant_load, llvm::MDNode::get(Context, {}));
    return CreateInBoundsPtrAdd(own, getInt64(offset));
  }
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
