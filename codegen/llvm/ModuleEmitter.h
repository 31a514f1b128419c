// The LLVM module of a program: its functions, variables and data, and what it uses of the runtime.
#pragma once

#include "codegen/llvm/Sharing.h"
#include "codegen/llvm/SiteEmitter.h"
#include "codegen/llvm/StaticData.h"
#include "codegen/llvm/TailCalls.h"

#include <llvm/IR/ValueHandle.h>
#include <optional>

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
  ModuleEmitter(llvm::Module &module, const BackendOptions &options);

  void emit(const ir::Program &program);
  /// Lists the variables for the young space. That takes their addresses, so it comes only after
  /// LLVM has optimised them.
  void defineGlobalTable();

  void setCommonAttributes(llvm::Function &function) const;

  llvm::Function *function(const ir::Function &source) const { return functions.at(&source); }
  llvm::Type *machineType(ir::Representation representation) const;
  ir::Representation parameterRepresentation(const ir::Function &function,
                                             const ir::Variable &parameter) const;
  ir::Representation resultRepresentation(const ir::Function &function) const;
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
  llvm::IntegerType *const wordType;
  llvm::Type *const doubleType;
  llvm::PointerType *const pointerType;
  llvm::FunctionType *const entryType;
  StaticData data;
  SiteEmitter sites;
  std::optional<TailCalls> tailCalls;
  bool hasThreads = false;
  /// Only with threads.
  std::optional<RepeatingCalls> repeatingCalls;
  /// With threads, each has its own place for overflow arguments, of this many words.
  size_t overflowWords = 0;
  /// The most arguments or values that any call passes through the argument buffer.
  size_t widestCall = 0;
  /// With -g, the parameters that already have debug information, by scope and position.
  llvm::DenseMap<std::pair<llvm::DIScope *, unsigned>, llvm::DILocalVariable *> describedParameters;

private:
  void declare(const ir::Function &source);
  void emitMain(const ir::Program &program);

  HeapMap<const ir::Function *, llvm::Function *> functions;
  HeapMap<const ir::Variable *, llvm::GlobalVariable *> globals;
  HeapMap<const ir::Function *, llvm::Constant *> staticClosures;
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
