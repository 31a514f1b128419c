#include "codegen/llvm/Primitives.h"

#include "codegen/llvm/CValues.h"
#include "codegen/llvm/DynamicState.h"
#include "codegen/llvm/ForeignCalls.h"
#include "codegen/llvm/HeapAccess.h"
#include "codegen/types/PrimitiveTypes.h"
#include "frontend/core/KnownPrimitives.h"
#include "runtime/core/Mutator.h"
#include "runtime/core/Utf8.h"

namespace lispc::codegen {
namespace {

using llvm::BasicBlock;
using Emitter = Operand (*)(PrimitiveUse &);

Behaviour behaviourOf(Effect effect) {
  if (effect == Effect::Raises)
    return Behaviour::Raises;
  const bool isOpaque =
      effect == Effect::Writes || effect == Effect::Outside || effect == Effect::Calls;
  return isOpaque ? Behaviour::Opaque : Behaviour::Reads;
}

Operand nothing(PrimitiveUse &use) { return use.builder.constant(unspecified); }

template <Field (*Place)()> Operand readField(PrimitiveUse &use) {
  return use.result(use.builder.loadField(use.word(0), Place()));
}

template <Field (*Place)()> Operand writeField(PrimitiveUse &use) {
  emitStore(use.builder, use.word(0), use.builder.addressOf(use.word(0), Place()),
            Place().aliasClass, use.operands[1]);
  return nothing(use);
}

Operand construct(PrimitiveUse &use, ObjectContents contents) {
  return use.result(emitObject(use.builder, contents));
}

Operand makePair(PrimitiveUse &use) {
  return construct(use, {{fields::car(), use.word(0)}, {fields::cdr(), use.word(1)}});
}

Operand makeBox(PrimitiveUse &use) {
  llvm::Value *kind = use.builder.getInt64(static_cast<uint64_t>(ObjectKind::Box));
  return construct(use, {{fields::kind(), kind}, {fields::boxContent(), use.word(0)}});
}

Operand makeVector(PrimitiveUse &use) {
  llvm::Value *length = use.builder.getInt64(fromIndex(use.operands.size()).bits);
  std::vector<std::pair<Field, llvm::Value *>> contents{{fields::length(Tag::Vector), length}};
  for (size_t index = 0; index < use.operands.size(); ++index)
    contents.emplace_back(fields::element(index), use.word(index));
  return construct(use, contents);
}

Operand makeRecord(PrimitiveUse &use) {
  std::vector<std::pair<Field, llvm::Value *>> contents{{fields::recordType(), use.word(0)}};
  for (size_t index = 1; index < use.operands.size(); ++index)
    contents.emplace_back(fields::ofRecord(index - 1), use.word(index));
  return construct(use, contents);
}

// A tagged fixnum is its integer times eight, the size of a word, so it serves as a byte offset.
llvm::Value *recordFieldAddress(PrimitiveUse &use) {
  return use.builder.CreatePtrAdd(use.builder.addressOf(use.word(0), fields::ofRecord(0)),
                                  use.word(1));
}

Operand readRecord(PrimitiveUse &use) {
  return use.result(use.builder.loadAs(use.builder.getInt64Ty(), recordFieldAddress(use),
                                       fields::ofRecord(0).aliasClass));
}

Operand writeRecord(PrimitiveUse &use) {
  emitStore(use.builder, use.word(0), recordFieldAddress(use), fields::ofRecord(0).aliasClass,
            use.operands[2]);
  return nothing(use);
}

template <class Layout> llvm::Value *lengthOf(PrimitiveUse &use) {
  if (const ir::Constant *literal = use.constant(0);
      literal != nullptr && literal->value.is<Layout>())
    return use.builder.getInt64(fromIndex(literal->value.as<Layout>().size()).bits);
  return use.builder.loadField(use.word(0), fields::length(Layout::tag));
}

template <class Layout> Operand readLength(PrimitiveUse &use) {
  return use.result(lengthOf<Layout>(use));
}

/// Checks the index, and returns the element's address. A negative index is a huge unsigned one.
template <class Layout> llvm::Value *elementAddress(PrimitiveUse &use) {
  ValueBuilder &builder = use.builder;
  llvm::Value *sequence = use.word(0);
  llvm::Value *index = use.word(1);
  BasicBlock *failed = builder.makeBlock("bad.index");
  builder.require(builder.isFixnum(use.operands[1]), failed);
  builder.require(builder.CreateICmpULT(index, lengthOf<Layout>(use)), failed);
  builder.emitAside(failed, [&] {
    builder.raise("lispc_raise_index",
                  {builder.module.data.text(use.primitive().name), sequence, index});
  });
  constexpr size_t elementBytes = sizeof(*std::declval<Layout>().data());
  llvm::Value *offset =
      builder.CreateLShr(index, fixnumShift - std::countr_zero(elementBytes), "", true);
  return builder.CreatePtrAdd(builder.addressOf(sequence, {Layout::tag, sizeof(Layout), ""}),
                              offset);
}

Operand readVector(PrimitiveUse &use) {
  return use.result(use.builder.loadAs(use.builder.getInt64Ty(), elementAddress<Vector>(use),
                                       fields::element(0).aliasClass));
}

Operand writeVector(PrimitiveUse &use) {
  llvm::Value *address = elementAddress<Vector>(use);
  emitStore(use.builder, use.word(0), address, fields::element(0).aliasClass, use.operands[2]);
  return nothing(use);
}

llvm::Value *tagCharacter(ValueBuilder &builder, llvm::Value *code) {
  return builder.CreateOr(builder.CreateShl(code, tagBits, "", true, true),
                          static_cast<uint64_t>(Tag::Character));
}

Operand readString(PrimitiveUse &use) {
  ValueBuilder &builder = use.builder;
  llvm::Value *code =
      builder.loadAs(builder.getInt32Ty(), elementAddress<String>(use), "character");
  return use.result(tagCharacter(builder, builder.CreateZExt(code, builder.getInt64Ty())));
}

Operand writeString(PrimitiveUse &use) {
  ValueBuilder &builder = use.builder;
  llvm::Value *code =
      builder.CreateTrunc(builder.CreateLShr(use.word(2), tagBits), builder.getInt32Ty());
  builder.storeAs(code, elementAddress<String>(use), "character");
  return nothing(use);
}

Operand readBytevector(PrimitiveUse &use) {
  ValueBuilder &builder = use.builder;
  llvm::Value *byte = builder.loadAs(builder.getInt8Ty(), elementAddress<Bytevector>(use), "byte");
  return use.result(builder.tagFixnum(builder.CreateZExt(byte, builder.getInt64Ty())));
}

/// Goes on if the condition holds. Otherwise the primitive's own function raises the error.
void requireOrFail(PrimitiveUse &use, llvm::Value *condition) {
  BasicBlock *failed = use.builder.makeBlock("out.of.range");
  use.builder.require(condition, failed);
  use.builder.emitAside(failed, [&] {
    use.callFunction();
    use.builder.CreateUnreachable();
  });
}

Operand writeBytevector(PrimitiveUse &use) {
  ValueBuilder &builder = use.builder;
  llvm::Value *address = elementAddress<Bytevector>(use);
  llvm::Value *value = use.word(2);
  requireOrFail(use, builder.CreateIsNull(builder.CreateAnd(value, ~fixnum(UINT8_MAX).bits)));
  builder.storeAs(builder.CreateTrunc(builder.untagFixnum(value), builder.getInt8Ty()), address,
                  "byte");
  return nothing(use);
}

Operand characterToInteger(PrimitiveUse &use) {
  return use.result(use.builder.tagFixnum(use.builder.CreateLShr(use.word(0), tagBits)));
}

Operand integerToCharacter(PrimitiveUse &use) {
  ValueBuilder &builder = use.builder;
  llvm::Value *code = builder.untagFixnum(use.word(0));
  const auto isBetween = [&](uint64_t first, uint64_t last) {
    return builder.CreateICmpULE(builder.CreateSub(code, builder.getInt64(first)),
                                 builder.getInt64(last - first));
  };
  requireOrFail(use, builder.CreateOr({isBetween(0, 0xD7FF), isBetween(0xE000, 0x10FFFF),
                                       isBetween(firstStrayByte, lastStrayByte)}));
  return use.result(tagCharacter(builder, code));
}

template <llvm::Instruction::BinaryOps Operation> Operand onFixnums(PrimitiveUse &use) {
  return use.result(use.builder.CreateBinOp(Operation, use.word(0), use.word(1)));
}

llvm::Value *valueCountAddress(ValueBuilder &builder) {
  return builder.mutatorField(offsetof(Mutator, valueCount));
}

Operand returnValues(PrimitiveUse &use) {
  ValueBuilder &builder = use.builder;
  const size_t count = use.operands.size();
  if (count == 1)
    return use.operands[0];
  builder.module.program.widestCall = std::max(builder.module.program.widestCall, count);
  for (size_t index = 0; index < count; ++index)
    builder.storeAs(use.word(index), argumentAddress(builder, builder.getInt64(index)), "argument");
  builder.storeAs(builder.getInt64(count), valueCountAddress(builder), "value count");
  return builder.constant(multipleValues);
}

Operand expectValues(PrimitiveUse &use) {
  ValueBuilder &builder = use.builder;
  llvm::Value *count =
      builder.loadAs(builder.getInt64Ty(), valueCountAddress(builder), "value count");
  llvm::Value *result = use.word(0);
  BasicBlock *other = builder.makeBlock("other.count");
  BasicBlock *done = builder.makeBlock("done");
  builder.branch(
      builder.CreateAnd(builder.CreateICmpEQ(result, builder.getInt64(multipleValues.bits)),
                        builder.CreateICmpEQ(count, builder.untagFixnum(use.word(1)))),
      done, other, Odds::Likely);
  builder.enter(other);
  use.callFunction();
  builder.CreateBr(done);
  builder.enter(done);
  return nothing(use);
}

Operand readValue(PrimitiveUse &use) {
  ValueBuilder &builder = use.builder;
  return use.result(
      takeArgument(builder, argumentAddress(builder, builder.untagFixnum(use.word(0)))));
}

template <size_t Offset> Operand readDynamicState(PrimitiveUse &use) {
  return use.result(loadDynamicState(use.builder, Offset));
}

template <size_t Offset> Operand writeDynamicState(PrimitiveUse &use) {
  storeDynamicState(use.builder, Offset, use.word(0));
  return nothing(use);
}

Emitter inlineEmitterFor(const Primitive &primitive) {
  static const llvm::StringMap<Emitter> emitters = {
      {"cons", makePair},
      {"car", readField<fields::car>},
      {"cdr", readField<fields::cdr>},
      {"set-car!", writeField<fields::car>},
      {"set-cdr!", writeField<fields::cdr>},
      {"%box", makeBox},
      {"%unbox", readField<fields::boxContent>},
      {"%set-box!", writeField<fields::boxContent>},
      {"vector", makeVector},
      {"vector-length", readLength<Vector>},
      {"vector-ref", readVector},
      {"vector-set!", writeVector},
      {"string-length", readLength<String>},
      {"string-ref", readString},
      {"string-set!", writeString},
      {"bytevector-length", readLength<Bytevector>},
      {"bytevector-u8-ref", readBytevector},
      {"bytevector-u8-set!", writeBytevector},
      {"%numeric-vector-type", readField<fields::numberType>},
      {"%numeric-vector-bytes", readField<fields::numberBytes>},
      {"%load-number", emitLoadNumber},
      {"%store-number!", emitStoreNumber},
      {"char->integer", characterToInteger},
      {"integer->char", integerToCharacter},
      {"%make-record", makeRecord},
      {"%record-type", readField<fields::recordType>},
      {"%record-ref", readRecord},
      {"%record-set!", writeRecord},
      {"%fx+", onFixnums<llvm::Instruction::Add>},
      {"%fx-", onFixnums<llvm::Instruction::Sub>},
      {"values", returnValues},
      {"%expect-values", expectValues},
      {"%value-at", readValue},
      {"%parameter-bindings",
       readDynamicState<offsetof(Mutator, values) + offsetof(ThreadValues, parameters)>},
      {"%handlers", readDynamicState<offsetof(DynamicState, handlers)>},
      {"%set-handlers!", writeDynamicState<offsetof(DynamicState, handlers)>},
      {"%winds", readDynamicState<offsetof(DynamicState, winds)>},
      {"%set-winds!", writeDynamicState<offsetof(DynamicState, winds)>},
      {"%continuation-winds", emitContinuationWinds},
      {"%guards", readDynamicState<offsetof(DynamicState, guards)>},
      {"%set-guards!", writeDynamicState<offsetof(DynamicState, guards)>},
  };
  return emitters.lookup(primitive.name);
}

/// %flpower is left out, because LLVM rewrites its `pow` to functions that round differently.
llvm::Intrinsic::ID intrinsicFor(const Primitive &primitive) {
  namespace Intrinsic = llvm::Intrinsic;
  static const llvm::StringMap<Intrinsic::ID> intrinsics = {
      {"%flsqrt", Intrinsic::sqrt},         {"%flfabs", Intrinsic::fabs},
      {"%flcopysign", Intrinsic::copysign}, {"%flfloor", Intrinsic::floor},
      {"%flceil", Intrinsic::ceil},         {"%fltrunc", Intrinsic::trunc},
      {"%flrint", Intrinsic::rint},         {"%flexp", Intrinsic::exp},
      {"%fllog", Intrinsic::log},           {"%fllog2", Intrinsic::log2},
      {"%fllog10", Intrinsic::log10},       {"%flsin", Intrinsic::sin},
      {"%flcos", Intrinsic::cos},           {"%fltan", Intrinsic::tan},
      {"%flasin", Intrinsic::asin},         {"%flacos", Intrinsic::acos},
      {"%flatan", Intrinsic::atan},         {"%flsinh", Intrinsic::sinh},
      {"%flcosh", Intrinsic::cosh},         {"%fltanh", Intrinsic::tanh},
  };
  return intrinsics.lookup(primitive.name);
}

Operand callFlonumFunction(const PrimitiveUse &use) {
  ValueBuilder &builder = use.builder;
  llvm::SmallVector<llvm::Value *> arguments;
  for (const Operand &operand : use.operands)
    arguments.push_back(builder.number(operand));
  const llvm::Intrinsic::ID intrinsic = intrinsicFor(use.primitive());
  if (intrinsic != llvm::Intrinsic::not_intrinsic)
    return use.result(builder.CreateIntrinsic(builder.getDoubleTy(), intrinsic, arguments));
  return use.result(builder.callRuntime(use.primitive().symbol, builder.getDoubleTy(), arguments,
                                        Behaviour::Mathematical));
}

/// The count, and the address of an array of the operands.
llvm::SmallVector<llvm::Value *> variadicArguments(const PrimitiveUse &use) {
  ValueBuilder &builder = use.builder;
  llvm::Type *type = llvm::ArrayType::get(builder.getInt64Ty(), use.operands.size());
  llvm::Value *array = builder.makeSlot(type, "operands");
  for (size_t index = 0; index < use.operands.size(); ++index)
    builder.CreateStore(use.word(index), builder.CreateConstInBoundsGEP2_64(type, array, 0, index));
  return {builder.getInt64(use.operands.size()), array};
}

/// eqv? and equal?: the same word is equal, and an immediate other than a NaN equals nothing else.
void emitEquality(PrimitiveUse &use, const Targets &targets) {
  ValueBuilder &builder = use.builder;
  for (Operand &operand : use.operands)
    operand = {operand.type, builder.word(operand)};
  BasicBlock *different = builder.makeBlock("different");
  builder.branch(builder.CreateICmpEQ(use.word(0), use.word(1)), targets.yes, different);
  builder.enter(different);
  BasicBlock *compare = builder.makeBlock("compare");
  if (use.node.calls(known().isEqv)) {
    llvm::Value *isFlonum = builder.isImmediateFlonum(use.word(0));
    builder.branch(builder.CreateOr(builder.hasTag(use.word(0), Tag::Object), isFlonum), compare,
                   targets.no, Odds::Unlikely);
  } else {
    builder.branchOnType(use.operands[0], types::Fixnum | types::Symbol, targets.no, compare);
  }
  builder.enter(compare);
  builder.branch(builder.CreateICmpNE(use.callFunction().word, builder.getInt64(falseValue.bits)),
                 targets.yes, targets.no);
}

void emitRecordTest(PrimitiveUse &use, const Targets &targets) {
  ValueBuilder &builder = use.builder;
  const ir::Constant *descriptor = use.constant(1);
  if (descriptor != nullptr && descriptor->value == use.operands[0].type.recordType) {
    builder.branchOnType(use.operands[0], types::Record, targets.yes, targets.no, targets.odds);
    return;
  }
  BasicBlock *record = builder.makeBlock("record");
  builder.branchOnType(use.operands[0], types::Record, record, targets.no, targets.odds);
  builder.enter(record);
  llvm::Value *type = builder.loadField(use.word(0), fields::recordType());
  builder.branch(builder.CreateICmpEQ(type, use.word(1)), targets.yes, targets.no, targets.odds);
}

} // namespace

llvm::Value *takeArgument(ValueBuilder &builder, llvm::Value *address) {
  llvm::Value *word = builder.loadAs(builder.getInt64Ty(), address, "argument");
  builder.storeAs(builder.getInt64(0), address, "argument");
  return word;
}

llvm::Value *argumentAddress(ValueBuilder &builder, llvm::Value *index) {
  llvm::Value *place = builder.mutatorField(offsetof(Mutator, argumentBuffer));
  return builder.CreateGEP(builder.getInt64Ty(),
                           builder.loadAs(builder.getPtrTy(), place, "argument buffer"), index);
}

void PrimitiveUse::checkOperands() {
  for (size_t index = 0; index < primitive().arity; ++index)
    builder.check(operands[index], primitive().parameters[index], who());
}

Operand PrimitiveUse::callFunction() const {
  llvm::SmallVector<llvm::Value *> arguments;
  if (primitive().kind == PrimitiveKind::Variadic)
    arguments = variadicArguments(*this);
  else
    for (const Operand &operand : operands)
      arguments.push_back(builder.word(operand));
  return result(builder.callRuntime(primitive().symbol, builder.getInt64Ty(), arguments,
                                    behaviourOf(primitive().effect)));
}

llvm::Value *PrimitiveUse::callSlowPath() const {
  llvm::Value *first = word(0);
  llvm::Value *second = operands.size() == 1 ? first : word(1);
  return builder.callRuntime("lispc_slow_path", builder.getInt64Ty(),
                             {first, second, builder.module.slowPath(primitive(), who())},
                             Behaviour::SlowPath);
}

Operand emitPrimitive(PrimitiveUse &use) {
  if (const std::optional<Operand> result = emitArithmetic(use))
    return *result;
  if (const std::optional<Operand> result = emitForeign(use))
    return *result;
  use.checkOperands();
  if (use.primitive().kind == PrimitiveKind::FlonumFunction)
    return callFlonumFunction(use);
  const Emitter emitter = inlineEmitterFor(use.primitive());
  return emitter != nullptr ? emitter(use) : use.callFunction();
}

bool isInlinePredicate(const Primitive &primitive) {
  return primitive.kind == PrimitiveKind::TypeTest || ir::comparisonOf(primitive) ||
         llvm::is_contained({&known().isEq, &known().isEqv, &known().isEqual, &known().isRecordOf},
                            &primitive);
}

void emitPredicate(PrimitiveUse &use, const Targets &targets) {
  ValueBuilder &builder = use.builder;
  if (use.primitive().kind == PrimitiveKind::TypeTest)
    builder.branchOnType(use.operands[0], use.primitive().tested, targets.yes, targets.no,
                         targets.odds);
  else if (use.node.calls(known().isEq))
    builder.branch(builder.CreateICmpEQ(use.word(0), use.word(1)), targets.yes, targets.no,
                   targets.odds);
  else if (use.node.calls(known().isRecordOf))
    emitRecordTest(use, targets);
  else if (ir::comparisonOf(use.primitive()))
    emitComparison(use, targets);
  else
    emitEquality(use, targets);
}

} // namespace lispc::codegen
