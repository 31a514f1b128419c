#include "codegen/llvm/Compilation.h"

#include "codegen/llvm/KeepBasesAlive.h"
#include "codegen/llvm/MachineCode.h"
#include "codegen/llvm/Optimizer.h"
#include "codegen/llvm/ShortenTagTests.h"
#include "codegen/verify/Verifier.h"

#include <llvm/Bitcode/BitcodeWriter.h>
#include <llvm/IR/Verifier.h>
#include <llvm/Target/TargetMachine.h>

namespace lispc::codegen {

Compilation::Compilation(WholeProgram &program, size_t unitNumber, Compilation *home,
                         const BackendOptions &options)
    : effort(program.partition.units[unitNumber].effort),
      machine(createTargetMachine(options, effort)), module(options.sourceName, context),
      emitter(configured(module), options, program, unitNumber,
              home != nullptr ? &home->emitter : nullptr) {
  // The names of values are only for people who read the IR.
  context.setDiscardValueNames(options.format == Format::Object);
}

Compilation::~Compilation() = default;

llvm::Module &Compilation::configured(llvm::Module &empty) const {
  empty.setTargetTriple(machine->getTargetTriple().str());
  empty.setDataLayout(machine->createDataLayout());
  return empty;
}

void Compilation::verifyAfter(llvm::StringRef stage) const {
  if (ir::verifiesEveryStage() && llvm::verifyModule(module, &llvm::errs()))
    llvm::report_fatal_error("the LLVM IR is invalid after " + stage);
}

void Compilation::emit() {
  emitter.emit();
  verifyAfter("emission");
}

void Compilation::optimize() {
  optimizeModule(module, *machine, effort, emitter.options.optimizationLevel);
  keepBasesAlive(module, emitter.options.target);
  if (effort != Effort::None)
    shortenTagTests(module);
  emitter.defineTables();
  verifyAfter("optimisation");
}

std::string Compilation::render() {
  const Format format = emitter.options.format;
  llvm::SmallString<0> bytes;
  llvm::raw_svector_ostream stream(bytes);
  if (format == Format::LlvmText)
    module.print(stream, nullptr);
  else if (format == Format::Bitcode)
    llvm::WriteBitcodeToFile(module, stream);
  else
    emitMachineCode(module, *machine, emitter.sites, effort, emitter.options, stream);
  return std::string(bytes);
}

} // namespace lispc::codegen
