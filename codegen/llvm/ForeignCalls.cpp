#include "codegen/llvm/ForeignCalls.h"

#include "codegen/llvm/CValues.h"
#include "frontend/core/KnownPrimitives.h"
#include "runtime/core/Mutator.h"
#include "runtime/foreign/Signature.h"

namespace lispc::codegen {
namespace {

/// The function's name and its signature come before the arguments.
constexpr size_t firstArgument = 2;

llvm::FunctionCallee declareFunction(ValueBuilder &builder, llvm::StringRef name,
                                     llvm::FunctionType *type) {
  llvm::Module &module = builder.module.module;
  // A private global of this module may have the C function's name. Nothing depends on that
  // global's name, so it gives the name up.
  if (llvm::GlobalVariable *data = module.getNamedGlobal(name))
    data->setName(name + ".data");
  return module.getOrInsertFunction(name, type);
}

llvm::FunctionType *functionType(ValueBuilder &builder, const Signature &signature) {
  llvm::SmallVector<llvm::Type *> parameters;
  for (const CType type : signature.parameters().first(signature.fixedCount))
    parameters.push_back(machineType(builder, type));
  return llvm::FunctionType::get(machineType(builder, signature.result), parameters,
                                 signature.isVariadic);
}

/// Sets the flag that says C is running. While it is set, a signal handler may run Lisp code, so
/// LLVM must not move any work across the store.
void setRunningC(ValueBuilder &builder, bool isRunning) {
  const auto fence = [&] {
    builder.CreateFence(llvm::AtomicOrdering::SequentiallyConsistent,
                        llvm::SyncScope::SingleThread);
  };
  fence();
  builder.CreateStore(builder.getInt8(isRunning ? 1 : 0),
                      builder.mutatorField(offsetof(Mutator, isRunningC)),
                      /*isVolatile=*/true);
  fence();
}

llvm::CallInst *callC(ValueBuilder &builder, llvm::StringRef name, const Signature &signature,
                      llvm::ArrayRef<llvm::Value *> arguments) {
  setRunningC(builder, true);
  llvm::CallInst *call = builder.CreateCall(
      declareFunction(builder, name, functionType(builder, signature)), arguments);
  // C functions expect the caller to widen what is narrower than an int.
  for (const auto [index, type] : llvm::enumerate(signature.parameters()))
    if (sizeOf(type) < sizeOf(CType::Int32))
      call->addParamAttr(index, isSigned(type) ? llvm::Attribute::SExt : llvm::Attribute::ZExt);
  builder.makeTraceable(*call);
  setRunningC(builder, false);
  return call;
}

/// A function that makes the call while its thread is paused. It saves all of its caller's
/// registers, where another thread's collection can find them.
llvm::Function *makePausingCaller(ModuleEmitter &module, llvm::StringRef name,
                                  const Signature &signature, llvm::FunctionType *type) {
  auto *caller = llvm::Function::Create(type, llvm::GlobalValue::InternalLinkage, "paused." + name,
                                        module.module);
  module.setCommonAttributes(*caller);
  caller->addFnAttr(llvm::Attribute::NoInline);
  ValueBuilder builder(module, *caller);
  builder.CreateIntrinsic(llvm::Intrinsic::eh_unwind_init, {}, {});
  builder.callRuntime("lispc_leave_for_c", builder.getVoidTy(), {}, Behaviour::Opaque);
  llvm::Value *result =
      callC(builder, name, signature,
            llvm::SmallVector<llvm::Value *>(llvm::make_pointer_range(caller->args())));
  builder.callRuntime("lispc_return_from_c", builder.getVoidTy(), {}, Behaviour::Opaque)
      ->setTailCallKind(llvm::CallInst::TCK_NoTail);
  builder.CreateRet(signature.result != CType::Void ? result : nullptr);
  return caller;
}

llvm::CallInst *callCWhilePaused(ValueBuilder &builder, llvm::StringRef name,
                                 const Signature &signature,
                                 llvm::ArrayRef<llvm::Value *> arguments) {
  llvm::SmallVector<llvm::Type *> parameters;
  for (const llvm::Value *argument : arguments)
    parameters.push_back(argument->getType());
  auto *type = llvm::FunctionType::get(machineType(builder, signature.result), parameters, false);
  llvm::CallInst *call =
      builder.CreateCall(makePausingCaller(builder.module, name, signature, type), arguments);
  builder.makeTraceable(*call);
  return call;
}

Operand emitCall(PrimitiveUse &use) {
  ValueBuilder &builder = use.builder;
  const Signature signature(use.constant(1)->value);
  llvm::SmallVector<llvm::Value *> arguments;
  for (const auto [index, type] : llvm::enumerate(signature.parameters()))
    arguments.push_back(toC(builder, type, use.operands[firstArgument + index]));
  const auto callBy = [&](auto call) {
    return fromC(builder, signature.result,
                 call(builder, llvmName(use.constant(0)->value), signature, arguments));
  };
  if (!builder.module.hasThreads)
    return use.result(callBy(callC));
  llvm::Value *thread =
      builder.CreateLoad(builder.getPtrTy(), builder.mutatorField(offsetof(Mutator, thread)));
  return use.result(builder.choose(
      builder.CreateIsNull(thread), [&] { return callBy(callC); },
      [&] { return callBy(callCWhilePaused); }, Odds::Even));
}

Operand emitAddress(PrimitiveUse &use) {
  ValueBuilder &builder = use.builder;
  llvm::FunctionCallee function =
      declareFunction(builder, llvmName(use.constant(0)->value),
                      llvm::FunctionType::get(builder.getVoidTy(), false));
  return use.result(
      builder.tagFixnum(builder.CreatePtrToInt(function.getCallee(), builder.getInt64Ty())));
}

Operand emitCallbackCheck(PrimitiveUse &use) {
  ValueBuilder &builder = use.builder;
  llvm::Value *nothing = builder.getInt64(unspecified.bits);
  return use.result(builder.choose(
      builder.CreateNot(emitAttentionTest(builder, ForCallbacks)), [&] { return nothing; },
      [&] { return use.callFunction().word; }));
}

bool namesItsFunction(const PrimitiveUse &use) {
  return use.operands.size() >= firstArgument && use.constant(0) != nullptr &&
         use.constant(1) != nullptr;
}

} // namespace

std::optional<Operand> emitForeign(PrimitiveUse &use) {
  if (use.primitive().has(Trait::CallsC) && namesItsFunction(use))
    return emitCall(use);
  if (use.node.calls(known().foreignAddress) && use.constant(0) != nullptr)
    return emitAddress(use);
  if (use.node.calls(known().checkCallbacks))
    return emitCallbackCheck(use);
  return std::nullopt;
}

} // namespace lispc::codegen
