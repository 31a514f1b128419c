// The LLVM module of a unit: its functions, variables and data, and what it uses of the runtime.
#pragma once

#include "codegen/llvm/SiteEmitter.h"
#include "codegen/llvm/StaticData.h"
#include "codegen/llvm/WholeProgram.h"

#include <llvm/IR/ValueHandle.h>

namespace lispc::codegen {

/// How many words the prototype of an Entry has.
inline constexpr size_t uniformArity = registerArguments + 2;

/// What LLVM may assume of a function of the runtime.
enum class Behaviour : uint8_t {
  /// It may read and write any memory.
  Opaque,
  /// It writes no memory that compiled code has seen, at least when it returns.
  Reads,
  /// Like Reads, but rarely called, and it saves the caller's registers.
  SlowPath,
  /// A function of its arguments alone.
  Mathematical,
  Raises,
};

class ModuleEmitter {
public:
  /// `home` is null for the home unit itself.
  ModuleEmitter(llvm::Module &module, const BackendOptions &options, WholeProgram &program,
                size_t unitNumber, ModuleEmitter *home);

  void emit();
  /// Lists the sites and the variables that are left once LLVM has optimised the module.
  void defineTables();

  void setCommonAttributes(llvm::Function &function) const;

  llvm::Function *function(const ir::Function &source);
  llvm::Type *machineType(ir::Representation representation) const;
  ir::Representation parameterRepresentation(const ir::Function &function,
                                             const ir::Variable &parameter) const;
  ir::Representation resultRepresentation(const ir::Function &function) const;
  ir::Representation globalRepresentation(const ir::Variable &variable) const;
  llvm::GlobalVariable *global(const ir::Variable &variable);
  /// The one closure of an entry that captures nothing.
  llvm::Constant *staticClosure(const ir::Function &entry);

  llvm::Function *runtimeFunction(llvm::StringRef symbol, llvm::Type *result,
                                  llvm::ArrayRef<llvm::Type *> parameters, Behaviour behaviour);
  llvm::GlobalVariable *runtimeVariable(llvm::StringRef symbol, llvm::Type *type);

  /// Where a direct tail call puts the arguments that its uniform prototype has no room for.
  llvm::GlobalVariable *overflowArgument(size_t index);

  /// Describes the primitive to the runtime, as a SlowPath of runtime/control/Checks.h.
  llvm::Constant *slowPath(const Primitive &primitive, Value who);

  /// Marks a load or store as touching only one kind of place, such as "car".
  llvm::MDNode *aliasClass(llvm::StringRef name);

  llvm::Module &module;
  const BackendOptions &options;
  WholeProgram &program;
  const Unit &unit;
  const bool hasThreads;
  /// It has threads, which may see each other's stores out of order. See Sharing.h.
  const bool hasWeakOrder;
  llvm::IntegerType *const wordType;
  llvm::Type *const doubleType;
  llvm::PointerType *const pointerType;
  llvm::FunctionType *const entryType;
  StaticData data;
  SiteEmitter sites;
  /// With -g, the parameters that already have debug information, by scope and position.
  llvm::DenseMap<std::pair<llvm::DIScope *, unsigned>, llvm::DILocalVariable *> describedParameters;

private:
  bool isHome() const { return &home == this; }
  llvm::FunctionType *typeOf(const ir::Function &source) const;
  void prepareDefinition(const ir::Function &source);
  llvm::GlobalVariable *staticClosureStorage(const ir::Function &entry);
  void emitMain();
  void defineGlobalTable();

  ModuleEmitter &home;
  HeapMap<const ir::Function *, llvm::Function *> functions;
  HeapMap<const ir::Variable *, llvm::GlobalVariable *> globals;
  HeapMap<const ir::Function *, llvm::GlobalVariable *> staticClosures;
  /// Those that can hold young objects. Each is null once LLVM has removed it.
  std::vector<llvm::WeakVH> rootGlobals;
  llvm::GlobalVariable *globalTable = nullptr;
  std::vector<llvm::GlobalVariable *> overflowArguments;
  std::map<std::pair<const Primitive *, uint64_t>, llvm::Constant *> slowPaths;
  llvm::StringMap<llvm::MDNode *> aliasClasses;
};

/// A source name as LLVM can take it.
llvm::StringRef llvmName(Value symbol);

} // namespace lispc::codegen
