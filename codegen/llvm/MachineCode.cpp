#include "codegen/llvm/MachineCode.h"

#include "codegen/llvm/FrameLiveness.h"
#include "codegen/llvm/SiteEmitter.h"
#include "runtime/control/CallTable.h"

#include <llvm/Analysis/TargetLibraryInfo.h>
#include <llvm/CodeGen/AsmPrinter.h>
#include <llvm/CodeGen/MachineFrameInfo.h>
#include <llvm/CodeGen/MachineFunctionPass.h>
#include <llvm/CodeGen/MachineModuleInfo.h>
#include <llvm/CodeGen/Passes.h>
#include <llvm/CodeGen/TargetPassConfig.h>
#include <llvm/IR/LegacyPassManager.h>
#include <llvm/IR/Module.h>
#include <llvm/MC/MCStreamer.h>
#include <llvm/MC/TargetRegistry.h>
#include <llvm/Support/CommandLine.h>
#include <llvm/Support/TargetSelect.h>
#include <llvm/Target/TargetLoweringObjectFile.h>
#include <llvm/Target/TargetMachine.h>

namespace lispc::codegen {
namespace {

constexpr const char *targetTriple = "x86_64-unknown-linux-gnu";

bool returnsHere(const llvm::MachineInstr &instruction) {
  return instruction.isCall() && !instruction.isReturn();
}

/// Puts labels around each call. Marks on the IR do not reliably reach the call instruction, so
/// this runs when the instructions are final.
class LabelCalls : public llvm::MachineFunctionPass {
public:
  LabelCalls() : MachineFunctionPass(identity) {}

  bool runOnMachineFunction(llvm::MachineFunction &function) override {
    for (llvm::MachineBasicBlock &block : function)
      for (llvm::MachineInstr &instruction : block)
        if (returnsHere(instruction)) {
          instruction.setPreInstrSymbol(function, function.getContext().createTempSymbol("call"));
          instruction.setPostInstrSymbol(function,
                                         function.getContext().createTempSymbol("return"));
        }
    return true;
  }

private:
  static inline char identity = 0;
};

/// Follows each printed function with its CallRecords. LLVM's `pcsections` metadata would do the
/// same, but in an order that depends on addresses, and so differs from run to run.
class RecordCalls : public llvm::MachineFunctionPass {
public:
  RecordCalls(const SiteEmitter &sites, llvm::AsmPrinter &printer)
      : MachineFunctionPass(identity), sites(sites), printer(printer) {}

  bool runOnMachineFunction(llvm::MachineFunction &function) override {
    llvm::MCStreamer &output = *printer.OutStreamer;
    const auto dead = findDeadAtCalls(function);
    output.pushSection();
    output.switchSection(
        printer.getObjFileLowering().getPCSection(callSection, function.getSection()));
    for (const llvm::MachineBasicBlock &block : function)
      for (const llvm::MachineInstr &instruction : block)
        if (returnsHere(instruction))
          record(instruction, dead.at(&instruction));
    output.popSection();
    return false;
  }

private:
  /// Equal lists are written once.
  llvm::MCSymbol *listOf(const decltype(DeadAtCall::words) &ranges) {
    llvm::MCSymbol *&list = lists[ranges];
    if (list != nullptr)
      return list;
    llvm::MCStreamer &output = *printer.OutStreamer;
    output.pushSection();
    output.switchSection(printer.getObjFileLowering().getReadOnlySection());
    output.emitValueToAlignment(llvm::Align(alignof(WordRange)));
    output.emitLabel(list = printer.createTempSymbol("dead"));
    for (const auto &[first, count] : ranges) {
      output.emitInt16(first);
      output.emitInt16(count);
    }
    output.emitZeros(sizeof(WordRange));
    output.popSection();
    return list;
  }

  void record(const llvm::MachineInstr &call, const DeadAtCall &dead) {
    const llvm::MCSymbol *deadWords = listOf(dead.words);
    llvm::MCSymbol *start = printer.createTempSymbol("record");
    printer.OutStreamer->emitLabel(start);
    printer.emitLabelDifference(call.getPostInstrSymbol(), start, sizeof(int32_t));
    printer.OutStreamer->emitInt32(sites.siteIndex(call.getDebugLoc().get()));
    printer.OutStreamer->emitInt16(frameWordsOf(*call.getMF()));
    printer.emitLabelDifference(call.getPostInstrSymbol(), call.getPreInstrSymbol(), 1);
    printer.OutStreamer->emitInt16(dead.registers);
    printer.emitLabelDifference(deadWords, start, sizeof(int32_t));
  }

  static inline char identity = 0;
  const SiteEmitter &sites;
  llvm::AsmPrinter &printer;
  std::map<decltype(DeadAtCall::words), llvm::MCSymbol *> lists;
};

/// These passes take a sixth of the code generator's time, and gain little outside numeric loops.
void leaveOutRefinements(llvm::TargetPassConfig &configuration) {
  for (const char *pass :
       {&llvm::MachineSchedulerID, &llvm::MachineCSEID, &llvm::MachineSinkingID,
        &llvm::EarlyMachineLICMID, &llvm::MachineLICMID, &llvm::MachineCopyPropagationID,
        &llvm::EarlyTailDuplicateID, &llvm::TailDuplicateID, &llvm::MachineLateInstrsCleanupID,
        &llvm::PostRAMachineSinkingID, &llvm::BranchFolderPassID})
    configuration.disablePass(pass);
}

const llvm::Target &initializeTarget() {
  LLVMInitializeX86TargetInfo();
  LLVMInitializeX86Target();
  LLVMInitializeX86TargetMC();
  LLVMInitializeX86AsmPrinter();
  // Loop strength reduction may keep only a pointer that lies outside its object, and the collector
  // would then free that object. Pushing arguments would make the size of a frame vary.
  // Packing scalars into vectors for a small saving lengthens the chains in a loop: at the default
  // threshold `mandelbrot` took 1.5 times as long, and four others with flonums the same.
  // Merging two branches would hide an Operand's flags from the pass that joins fast paths.
  const char *arguments[] = {"lispc", "-disable-lsr", "-no-x86-call-frame-opt", "-slp-threshold=3",
                             "-simplifycfg-branch-fold-threshold=0"};
  llvm::cl::ParseCommandLineOptions(std::size(arguments), arguments, "", nullptr,
                                    "LISPC_LLVM_FLAGS");
  std::string error;
  return *llvm::TargetRegistry::lookupTarget(targetTriple, error);
}

} // namespace

std::unique_ptr<llvm::TargetMachine> createTargetMachine(const BackendOptions &options,
                                                         Effort effort) {
  static const llvm::Target &target = initializeTarget();
  const auto relocation = options.isPositionIndependent ? llvm::Reloc::PIC_ : llvm::Reloc::Static;
  const int level = effort == Effort::None ? 0 : static_cast<int>(options.optimizationLevel);
  llvm::TargetOptions settings;
  settings.AllowFPOpFusion = llvm::FPOpFusion::Strict;
  return std::unique_ptr<llvm::TargetMachine>(target.createTargetMachine(
      targetTriple, options.processor.name, options.processor.features, settings, relocation,
      llvm::CodeModel::Small, *llvm::CodeGenOpt::getLevel(level)));
}

void emitMachineCode(llvm::Module &module, llvm::TargetMachine &machine, const SiteEmitter &sites,
                     Effort effort, Format format, llvm::raw_pwrite_stream &stream) {
  auto &generator = static_cast<llvm::LLVMTargetMachine &>(machine);
  llvm::legacy::PassManager passes;
  passes.add(new llvm::TargetLibraryInfoWrapperPass(machine.getTargetTriple()));
  llvm::TargetPassConfig *configuration = generator.createPassConfig(passes);
  configuration->setDisableVerify(true);
  if (module.debug_compile_units().empty())
    configuration->disablePass(&llvm::LiveDebugValuesID);
  if (effort < Effort::Full)
    leaveOutRefinements(*configuration);
  // The quick selector forgets which calls may not be merged, and a merged call has no line.
  configuration->setEnableTailMerge(effort != Effort::Light);
  passes.add(configuration);
  auto *information = new llvm::MachineModuleInfoWrapperPass(&generator);
  passes.add(information);
  configuration->addISelPasses();
  // This must follow, since adding the selector chooses its kind by the level alone.
  if (effort == Effort::Light)
    machine.setFastISel(true);
  configuration->addMachinePasses();
  configuration->setInitialized();
  passes.add(new LabelCalls());
  const auto fileType = format == Format::Assembly ? llvm::CodeGenFileType::AssemblyFile
                                                   : llvm::CodeGenFileType::ObjectFile;
  llvm::AsmPrinter *printer = machine.getTarget().createAsmPrinter(
      machine, llvm::cantFail(generator.createMCStreamer(stream, nullptr, fileType,
                                                         information->getMMI().getContext())));
  passes.add(printer);
  passes.add(new RecordCalls(sites, *printer));
  passes.add(llvm::createFreeMachineFunctionPass());
  passes.run(module);
}

} // namespace lispc::codegen
