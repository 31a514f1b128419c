#include "codegen/llvm/ModuleEmitter.h"

#include "codegen/llvm/FunctionEmitter.h"
#include "codegen/llvm/HeapAccess.h"
#include "codegen/llvm/LibraryImage.h"
#include "codegen/llvm/Linkage.h"
#include "runtime/control/Call.h"
#include "runtime/core/Objects.h"

#include <llvm/IR/MDBuilder.h>
#include <llvm/Support/ModRef.h>

namespace lispc::codegen {
namespace {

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

size_t mostStackArguments(const llvm::Module &module, size_t inRegisters) {
  size_t most = inRegisters;
  for (const llvm::Function &function : module) {
    size_t words = 0;
    // A complex number takes two words, and perhaps one of padding.
    for (const llvm::Argument &argument : function.args())
      words += argument.getType()->isVectorTy() ? 3 : 1;
    most = std::max(most, function.isDeclaration() ? 0 : words);
  }
  return most - inRegisters;
}

} // namespace

llvm::StringRef llvmName(Value symbol) {
  return llvm::StringRef(symbolName(symbol)).take_until([](char byte) { return byte == '\0'; });
}

ModuleEmitter::ModuleEmitter(llvm::Module &module, const BackendOptions &options,
                             WholeProgram &program, size_t unitNumber, ModuleEmitter *home)
    : module(module), options(options), program(program), unit(program.partition.units[unitNumber]),
      hasThreads(program.source.hasThreads),
      hasWeakOrder(hasThreads && options.target.hasWeakMemoryOrder),
      wordType(llvm::Type::getInt64Ty(module.getContext())),
      doubleType(llvm::Type::getDoubleTy(module.getContext())),
      pointerType(llvm::PointerType::getUnqual(module.getContext())),
      entryType(llvm::FunctionType::get(wordType, std::vector<llvm::Type *>(uniformArity, wordType),
                                        false)),
      data(module, home != nullptr ? &home->data : nullptr), sites(module, options, unitNumber),
      home(home != nullptr ? *home : *this) {}

void ModuleEmitter::emit() {
  for (const ir::Function *source : unit.functions)
    prepareDefinition(*source);
  for (const ir::Function *source : unit.functions)
    FunctionEmitter(*this, *source).emitFunction();
  if (isHome()) {
    emitMain();
    requestDebuggerScript(*this);
  }
  if (!options.libraryName.empty())
    placeLibraryCode(module);
  program.mostStackArguments = std::max(
      program.mostStackArguments, mostStackArguments(module, options.target.argumentRegisters));
  sites.finishFunctions();
}

void ModuleEmitter::setCommonAttributes(llvm::Function &function) const {
  function.setDoesNotThrow();
  // Backtraces walk the stack by these tables, from a signal handler too.
  function.setUWTableKind(llvm::UWTableKind::Async);
  function.addFnAttr("probe-stack", "inline-asm");
  if (options.target.needsFramePointers)
    function.addFnAttr("frame-pointer", "non-leaf");
  function.addFnAttr("target-cpu", options.processor.name);
  if (const std::string changes = featureChanges(options.processor, options.target);
      !changes.empty())
    function.addFnAttr("target-features", changes);
  if (options.processor.name == options.target.baselineProcessor)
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
      representation == ir::Representation::Complex && program.tailCalls.isUniform(function);
  return isTooWide ? ir::Representation::Tagged : representation;
}

ir::Representation ModuleEmitter::resultRepresentation(const ir::Function &function) const {
  return program.tailCalls.isUniform(function) ? ir::Representation::Tagged
                                               : representationOf(function.result);
}

ir::Representation ModuleEmitter::globalRepresentation(const ir::Variable &variable) const {
  const ir::Representation representation = representationOf(variable.type);
  // Another thread could see half of a store of two words.
  const bool isTooWide =
      representation == ir::Representation::Complex && variable.isAssigned && hasWeakOrder;
  return isTooWide ? ir::Representation::Tagged : representation;
}

llvm::FunctionType *ModuleEmitter::typeOf(const ir::Function &source) const {
  if (program.tailCalls.isUniform(source))
    return entryType;
  std::vector<llvm::Type *> parameters;
  for (const ir::Variable *parameter : source.parameters)
    parameters.push_back(machineType(representationOf(parameter->type)));
  return llvm::FunctionType::get(machineType(resultRepresentation(source)), parameters, false);
}

llvm::Function *ModuleEmitter::function(const ir::Function &source) {
  llvm::Function *&declared = functions[&source];
  if (declared != nullptr)
    return declared;
  declared = llvm::Function::Create(typeOf(source), llvm::GlobalValue::ExternalLinkage,
                                    isHome() ? symbolFor(llvmName(source.name)) : "", module);
  if (!isHome())
    takeSharedName(*declared, home.function(source)->getName());
  declared->setDoesNotThrow();
  // An unused declaration that was hidden would stay in the object, and GNU ld would want it
  // defined.
  declared->setDSOLocal(true);
  return declared;
}

void ModuleEmitter::prepareDefinition(const ir::Function &source) {
  llvm::Function &defined = *function(source);
  setCommonAttributes(defined);
  if (program.partition.exported.contains(&source))
    shareWithUnits(defined);
  else
    defined.setLinkage(llvm::GlobalValue::InternalLinkage);
  const bool isAmongHotCode = source.heat == ir::Heat::Cold && unit.effort != Effort::None;
  if (isAmongHotCode)
    defined.addFnAttr(llvm::Attribute::OptimizeNone);
  if (isAmongHotCode || source.isPart || source.usage == Usage::Rare)
    defined.addFnAttr(llvm::Attribute::NoInline);
  // The last call of a part may not have been the last of its function, and belongs in backtraces.
  if (source.isPart)
    defined.addFnAttr("disable-tail-calls", "true");
  sites.describe(defined, source);
}

void ModuleEmitter::emitMain() {
  llvm::IRBuilder<> builder(module.getContext());
  llvm::Function *body = function(*program.source.main);
  llvm::Constant *symbols = llvm::ConstantArray::get(
      llvm::ArrayType::get(wordType, data.symbols().size()), data.symbols());
  globalTable = new llvm::GlobalVariable(module, wordType, true, llvm::GlobalValue::ExternalLinkage,
                                         nullptr, "lisp globals");
  llvm::Constant *image = llvm::ConstantStruct::getAnon(
      {body, data.global(symbols, "symbols", true), builder.getInt64(data.symbols().size()),
       sites.declareTable(), globalTable, builder.getInt64(program.widestCall),
       builder.getInt64(program.overflowWords)});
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

void ModuleEmitter::defineTables() {
  sites.defineEntries();
  if (!isHome())
    return;
  sites.defineTable(program.mostStackArguments);
  defineGlobalTable();
}

// The young space needs the variables' addresses. Taking those earlier would hinder the optimiser.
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
  if (storage != nullptr)
    return storage;
  const ir::Representation representation = globalRepresentation(variable);
  llvm::Type *type = machineType(representation);
  if (!isHome())
    return storage = importVariable(*home.global(variable), module, type);
  storage = new llvm::GlobalVariable(module, type, false, llvm::GlobalValue::InternalLinkage,
                                     llvm::Constant::getNullValue(type),
                                     symbolFor(llvmName(variable.name)));
  describeGlobal(*this, variable, *storage);
  if (representation == ir::Representation::Tagged && variable.type.mayBe(youngTypes))
    rootGlobals.emplace_back(storage);
  return storage;
}

llvm::GlobalVariable *ModuleEmitter::staticClosureStorage(const ir::Function &entry) {
  llvm::GlobalVariable *&storage = staticClosures[&entry];
  if (storage != nullptr)
    return storage;
  if (isHome())
    return storage = data.global(function(entry), llvmName(entry.name) + ".closure", true);
  storage = importVariable(*home.staticClosureStorage(entry), module, pointerType);
  // Seeing the content, LLVM can make a call of the closure direct.
  storage->setInitializer(function(entry));
  storage->setLinkage(llvm::GlobalValue::AvailableExternallyLinkage);
  return storage;
}

llvm::Constant *ModuleEmitter::staticClosure(const ir::Function &entry) {
  return data.address(staticClosureStorage(entry), static_cast<uint64_t>(Tag::Procedure));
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
  if (!isHome())
    return importVariable(*home.overflowArgument(index), module, wordType);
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
