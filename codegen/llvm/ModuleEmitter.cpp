#include "codegen/llvm/ModuleEmitter.h"

#include "codegen/llvm/FunctionEmitter.h"
#include "codegen/llvm/HeapAccess.h"
#include "codegen/llvm/LibraryImage.h"
#include "runtime/control/Call.h"
#include "runtime/core/Objects.h"

#include <llvm/IR/MDBuilder.h>
#include <llvm/Support/ModRef.h>

namespace lispc::codegen {
namespace {

/// The prefix keeps a program's own `floor` or `main` from clashing with the C function of that
/// name.
constexpr llvm::StringLiteral namePrefix = "lisp.";

void describeBehaviour(llvm::Function &function, Behaviour behaviour) {
  function.setDoesNotThrow();
  if (behaviour == Behaviour::Opaque)
    return;
  if (behaviour == Behaviour::Mathematical) {
    function.setDoesNotAccessMemory();
    function.setWillReturn();
    return;
  }
  function.setMemoryEffects(llvm::MemoryEffects::readOnly() |
                            llvm::MemoryEffects::inaccessibleMemOnly());
  if (behaviour == Behaviour::Raises) {
    function.setDoesNotReturn();
    function.addFnAttr(llvm::Attribute::Cold);
  } else if (behaviour == Behaviour::SlowPath) {
    function.setCallingConv(llvm::CallingConv::PreserveMost);
    function.addFnAttr(llvm::Attribute::Cold);
  }
}

} // namespace

llvm::StringRef llvmName(Value symbol) {
  return llvm::StringRef(symbolName(symbol)).take_until([](char byte) { return byte == '\0'; });
}

ModuleEmitter::ModuleEmitter(llvm::Module &module, const BackendOptions &options)
    : module(module), options(options), wordType(llvm::Type::getInt64Ty(module.getContext())),
      doubleType(llvm::Type::getDoubleTy(module.getContext())),
      pointerType(llvm::PointerType::getUnqual(module.getContext())),
      entryType(llvm::FunctionType::get(wordType, std::vector<llvm::Type *>(uniformArity, wordType),
                                        false)),
      data(module), sites(module, options) {}

void ModuleEmitter::emit(const ir::Program &program) {
  tailCalls.emplace(program);
  hasThreads = program.hasThreads;
  if (hasThreads)
    repeatingCalls.emplace(program);
  const ir::Functions all = program.outermostFunctions();
  for (const ir::Function *source : all)
    declare(*source);
  for (const ir::Function *source : all)
    FunctionEmitter(*this, *source).emitFunction();
  emitMain(program);
  requestDebuggerScript(*this);
  sites.finishFunctions();
}

void ModuleEmitter::setCommonAttributes(llvm::Function &function) const {
  function.setDoesNotThrow();
  // Backtraces walk the stack by these tables, from a signal handler too.
  function.setUWTableKind(llvm::UWTableKind::Async);
  function.addFnAttr("probe-stack", "inline-asm");
  function.addFnAttr("target-cpu", options.processor.name);
  if (!options.processor.features.empty())
    function.addFnAttr("target-features", options.processor.features);
  if (options.processor.name == Processor{}.name)
    function.addFnAttr("tune-cpu", "generic");
}

llvm::Type *ModuleEmitter::machineType(ir::Representation representation) const {
  if (representation == ir::Representation::Complex)
    return llvm::FixedVectorType::get(doubleType, 2);
  return representation == ir::Representation::Flonum ? doubleType : wordType;
}

ir::Representation ModuleEmitter::parameterRepresentation(const ir::Function &function,
                                                          const ir::Variable &parameter) const {
  const ir::Representation representation = representationOf(parameter.type);
  const bool isTooWide =
      representation == ir::Representation::Complex && tailCalls->isUniform(function);
  return isTooWide ? ir::Representation::Tagged : representation;
}

ir::Representation ModuleEmitter::resultRepresentation(const ir::Function &function) const {
  return tailCalls->isUniform(function) ? ir::Representation::Tagged
                                        : representationOf(function.result);
}

void ModuleEmitter::declare(const ir::Function &source) {
  llvm::FunctionType *type = entryType;
  if (!tailCalls->isUniform(source)) {
    std::vector<llvm::Type *> parameters;
    for (const ir::Variable *parameter : source.parameters)
      parameters.push_back(machineType(representationOf(parameter->type)));
    type = llvm::FunctionType::get(machineType(resultRepresentation(source)), parameters, false);
  }
  llvm::Function *function = llvm::Function::Create(type, llvm::GlobalValue::InternalLinkage,
                                                    namePrefix + llvmName(source.name), module);
  setCommonAttributes(*function);
  if (source.isRunOnce || source.usage == Usage::Rare)
    function->addFnAttr(llvm::Attribute::NoInline);
  sites.describe(*function, source);
  functions[&source] = function;
}

void ModuleEmitter::emitMain(const ir::Program &program) {
  llvm::IRBuilder<> builder(module.getContext());
  llvm::Function *body = function(*program.main);
  llvm::Constant *symbols = llvm::ConstantArray::get(
      llvm::ArrayType::get(wordType, data.symbols().size()), data.symbols());
  globalTable = new llvm::GlobalVariable(module, wordType, true, llvm::GlobalValue::ExternalLinkage,
                                         nullptr, "lisp globals");
  llvm::Constant *image = llvm::ConstantStruct::getAnon(
      {body, data.global(symbols, "symbols", true), builder.getInt64(data.symbols().size()),
       sites.table(), globalTable, builder.getInt64(widestCall), builder.getInt64(overflowWords)});
  if (!options.libraryName.empty())
    return emitLibraryImage(*this, image);

  llvm::Type *status = builder.getInt32Ty();
  llvm::Function *main =
      llvm::Function::Create(llvm::FunctionType::get(status, {status, pointerType}, false),
                             llvm::GlobalValue::ExternalLinkage, "main", module);
  setCommonAttributes(*main);
  builder.SetInsertPoint(llvm::BasicBlock::Create(module.getContext(), "entry", main));
  llvm::Function *run = runtimeFunction("lispc_run_program", status,
                                        {status, pointerType, pointerType}, Behaviour::Opaque);
  builder.CreateRet(builder.CreateCall(
      run, {main->getArg(0), main->getArg(1), data.global(image, "image", true)}));
}

void ModuleEmitter::defineGlobalTable() {
  std::vector<llvm::Constant *> addresses;
  for (llvm::Value *global : rootGlobals)
    if (global != nullptr)
      addresses.push_back(llvm::cast<llvm::Constant>(global));
  llvm::Constant *table = llvm::ConstantStruct::getAnon(
      {llvm::ConstantInt::get(wordType, addresses.size()),
       llvm::ConstantArray::get(llvm::ArrayType::get(pointerType, addresses.size()), addresses)});
  globalTable->replaceAllUsesWith(data.global(table, "global.addresses", true));
  globalTable->eraseFromParent();
}

llvm::GlobalVariable *ModuleEmitter::global(const ir::Variable &variable) {
  llvm::GlobalVariable *&storage = globals[&variable];
  if (storage == nullptr) {
    const ir::Representation representation = representationOf(variable.type);
    llvm::Type *type = machineType(representation);
    storage = new llvm::GlobalVariable(module, type, false, llvm::GlobalValue::InternalLinkage,
                                       llvm::Constant::getNullValue(type),
                                       namePrefix + llvmName(variable.name));
    describeGlobal(*this, variable, *storage);
    if (representation == ir::Representation::Tagged && variable.type.mayBe(youngTypes))
      rootGlobals.emplace_back(storage);
  }
  return storage;
}

llvm::Constant *ModuleEmitter::staticClosure(const ir::Function &entry) {
  llvm::Constant *&closure = staticClosures[&entry];
  if (closure == nullptr)
    closure = data.address(data.global(function(entry), llvmName(entry.name) + ".closure", true),
                           static_cast<uint64_t>(Tag::Procedure));
  return closure;
}

llvm::Function *ModuleEmitter::runtimeFunction(llvm::StringRef symbol, llvm::Type *result,
                                               llvm::ArrayRef<llvm::Type *> parameters,
                                               Behaviour behaviour) {
  if (llvm::Function *declared = module.getFunction(symbol))
    return declared;
  llvm::Function *function =
      llvm::Function::Create(llvm::FunctionType::get(result, parameters, false),
                             llvm::GlobalValue::ExternalLinkage, symbol, module);
  function->setVisibility(llvm::GlobalValue::HiddenVisibility);
  describeBehaviour(*function, behaviour);
  return function;
}

llvm::GlobalVariable *ModuleEmitter::runtimeVariable(llvm::StringRef symbol, llvm::Type *type) {
  auto *variable = llvm::cast<llvm::GlobalVariable>(module.getOrInsertGlobal(symbol, type));
  variable->setVisibility(llvm::GlobalValue::HiddenVisibility);
  return variable;
}

llvm::GlobalVariable *ModuleEmitter::overflowArgument(size_t index) {
  while (overflowArguments.size() <= index - uniformArity)
    overflowArguments.push_back(
        new llvm::GlobalVariable(module, wordType, false, llvm::GlobalValue::InternalLinkage,
                                 llvm::Constant::getNullValue(wordType), "overflow.argument"));
  return overflowArguments[index - uniformArity];
}

llvm::Constant *ModuleEmitter::slowPath(const Primitive &primitive, Value who) {
  llvm::Constant *&path = slowPaths[{&primitive, who.bits}];
  if (path == nullptr) {
    llvm::Constant *target =
        runtimeFunction(primitive.symbol, wordType,
                        std::vector<llvm::Type *>(primitive.arity, wordType), Behaviour::Reads);
    llvm::Constant *operands = llvm::ConstantInt::get(llvm::Type::getInt32Ty(module.getContext()),
                                                      primitive.parameters[0].bits);
    path =
        data.global(llvm::ConstantStruct::getAnon({target, data.text(symbolName(who)), operands}),
                    "slow." + llvmName(who), true);
  }
  return path;
}

llvm::MDNode *ModuleEmitter::aliasClass(llvm::StringRef name) {
  llvm::MDNode *&access = aliasClasses[name];
  if (access == nullptr) {
    llvm::MDBuilder metadata(module.getContext());
    llvm::MDNode *parent = metadata.createTBAARoot("lisp");
    if (isChangeable(name))
      parent = metadata.createTBAAScalarTypeNode(changeable, parent);
    llvm::MDNode *type = metadata.createTBAAScalarTypeNode(name, parent);
    access = metadata.createTBAAStructTagNode(type, type, 0);
  }
  return access;
}

} // namespace lispc::codegen
