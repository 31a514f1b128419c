#include "codegen/llvm/MachineCode.h"

#include "codegen/llvm/SiteEmitter.h"

#include <llvm/Analysis/TargetLibraryInfo.h>
#include <llvm/CodeGen/MachineFunctionPass.h>
#include <llvm/CodeGen/MachineModuleInfo.h>
#include <llvm/CodeGen/Passes.h>
#include <llvm/CodeGen/TargetPassConfig.h>
#include <llvm/IR/LegacyPassManager.h>
#include <llvm/MC/TargetRegistry.h>
#include <llvm/Support/CommandLine.h>
#include <llvm/Support/TargetSelect.h>
#include <llvm/Target/TargetMachine.h>

namespace lispc::codegen {
namespace {

constexpr const char *targetTriple = "x86_64-unknown-linux-gnu";

/// Asks the assembly printer to list each call. Marks on the IR do not reliably reach the call
/// instruction, so this runs when the instructions are final.
class RecordCalls : public llvm::MachineFunctionPass {
public:
  explicit RecordCalls(const SiteEmitter &sites) : MachineFunctionPass(identity), sites(sites) {}

  bool runOnMachineFunction(llvm::MachineFunction &function) override {
    for (llvm::MachineBasicBlock &block : function)
      for (llvm::MachineInstr &instruction : block)
        if (instruction.isCall() && !instruction.isReturn())
          instruction.setPCSections(function, sites.callRecord(instruction.getDebugLoc().get()));
    return true;
  }

private:
  static inline char identity = 0;
  const SiteEmitter &sites;
};

const llvm::Target &initializeTarget() {
  LLVMInitializeX86TargetInfo();
  LLVMInitializeX86Target();
  LLVMInitializeX86TargetMC();
  LLVMInitializeX86AsmPrinter();
  // Loop strength reduction may keep only a pointer that lies outside its object, and the collector
  // would then free that object.
  const char *arguments[] = {"lispc", "-disable-lsr"};
  llvm::cl::ParseCommandLineOptions(std::size(arguments), arguments, "", nullptr,
                                    "LISPC_LLVM_FLAGS");
  std::string error;
  return *llvm::TargetRegistry::lookupTarget(targetTriple, error);
}

} // namespace

std::unique_ptr<llvm::TargetMachine> createTargetMachine(const BackendOptions &options) {
  static const llvm::Target &target = initializeTarget();
  const auto relocation = options.isPositionIndependent ? llvm::Reloc::PIC_ : llvm::Reloc::Static;
  llvm::TargetOptions settings;
  settings.AllowFPOpFusion = llvm::FPOpFusion::Strict;
  return std::unique_ptr<llvm::TargetMachine>(target.createTargetMachine(
      targetTriple, options.cpu, "", settings, relocation, llvm::CodeModel::Small,
      *llvm::CodeGenOpt::getLevel(static_cast<int>(options.optimizationLevel))));
}

void emitMachineCode(llvm::Module &module, llvm::TargetMachine &machine, const SiteEmitter &sites,
                     Format format, llvm::raw_pwrite_stream &stream) {
  auto &generator = static_cast<llvm::LLVMTargetMachine &>(machine);
  llvm::legacy::PassManager passes;
  passes.add(new llvm::TargetLibraryInfoWrapperPass(machine.getTargetTriple()));
  llvm::TargetPassConfig *configuration = generator.createPassConfig(passes);
  configuration->setDisableVerify(true);
  passes.add(configuration);
  auto *information = new llvm::MachineModuleInfoWrapperPass(&generator);
  passes.add(information);
  configuration->addISelPasses();
  configuration->addMachinePasses();
  configuration->setInitialized();
  passes.add(new RecordCalls(sites));
  const auto fileType = format == Format::Assembly ? llvm::CodeGenFileType::AssemblyFile
                                                   : llvm::CodeGenFileType::ObjectFile;
  generator.addAsmPrinter(passes, stream, nullptr, fileType, information->getMMI().getContext());
  passes.add(llvm::createFreeMachineFunctionPass());
  passes.run(module);
}

} // namespace lispc::codegen
