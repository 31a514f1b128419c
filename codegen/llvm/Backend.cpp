#include "codegen/llvm/Backend.h"

#include "codegen/llvm/KeepBasesAlive.h"
#include "codegen/llvm/MachineCode.h"
#include "codegen/llvm/ModuleEmitter.h"
#include "codegen/llvm/Optimizer.h"
#include "codegen/llvm/ShortenTagTests.h"
#include "codegen/verify/Verifier.h"

#include <llvm/Bitcode/BitcodeWriter.h>
#include <llvm/IR/Verifier.h>
#include <llvm/Target/TargetMachine.h>

namespace lispc::codegen {

struct Backend::State {
  explicit State(BackendOptions chosen)
      : options(std::move(chosen)), machine(createTargetMachine(options)),
        module(options.sourceName, context), emitter(configured(module), options) {}

  llvm::Module &configured(llvm::Module &empty) const {
    empty.setTargetTriple(machine->getTargetTriple().str());
    empty.setDataLayout(machine->createDataLayout());
    return empty;
  }

  void verifyAfter(llvm::StringRef stage) const {
    if (ir::verifiesEveryStage() && llvm::verifyModule(module, &llvm::errs()))
      llvm::report_fatal_error("the LLVM IR is invalid after " + stage);
  }

  BackendOptions options;
  std::unique_ptr<llvm::TargetMachine> machine;
  llvm::LLVMContext context;
  llvm::Module module;
  ModuleEmitter emitter;
};

Backend::Backend(BackendOptions options) : state(std::make_unique<State>(std::move(options))) {}

Backend::~Backend() = default;

void Backend::emit(const ir::Program &program) {
  state->emitter.emit(program);
  state->verifyAfter("emission");
}

void Backend::optimize() {
  optimizeModule(state->module, *state->machine, state->options.optimizationLevel);
  keepBasesAlive(state->module);
  if (state->options.optimizationLevel > 0)
    shortenTagTests(state->module);
  state->emitter.sites.defineTable();
  state->emitter.defineGlobalTable();
  state->verifyAfter("optimisation");
}

std::string Backend::render(Format format) {
  llvm::SmallString<0> bytes;
  llvm::raw_svector_ostream stream(bytes);
  if (format == Format::LlvmText)
    state->module.print(stream, nullptr);
  else if (format == Format::Bitcode)
    llvm::WriteBitcodeToFile(state->module, stream);
  else
    emitMachineCode(state->module, *state->machine, state->emitter.sites, format, stream);
  return std::string(bytes);
}

} // namespace lispc::codegen
