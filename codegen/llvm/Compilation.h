// One unit on its way through LLVM.
#pragma once

#include "codegen/llvm/ModuleEmitter.h"

namespace llvm {
class TargetMachine;
} // namespace llvm

namespace lispc::codegen {

/// The three stages run in the order in which they are declared. Only `emit` uses the Lisp heap or
/// another unit, so the other two may run on any thread.
class Compilation {
public:
  /// `home` is null for the home unit itself, which must be emitted last.
  Compilation(WholeProgram &program, size_t unitNumber, Compilation *home,
              const BackendOptions &options);
  ~Compilation();

  void emit();
  void optimize();
  /// The bytes of an output file.
  std::string render();

private:
  llvm::Module &configured(llvm::Module &empty) const;
  void verifyAfter(llvm::StringRef stage) const;

  Effort effort;
  std::unique_ptr<llvm::TargetMachine> machine;
  llvm::LLVMContext context;
  llvm::Module module;
  ModuleEmitter emitter;
};

} // namespace lispc::codegen
