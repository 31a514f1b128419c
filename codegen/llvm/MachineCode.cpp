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
#include <llvm/Target/TargetLoweringObjectFile.h>
#include <llvm/Target/TargetMachine.h>

namespace lispc::codegen {
namespace {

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
  RecordCalls(const targets::Description &target, const SiteEmitter &sites,
              llvm::AsmPrinter &printer)
      : MachineFunctionPass(identity), target(target), sites(sites), printer(printer) {}

  bool runOnMachineFunction(llvm::MachineFunction &function) override {
    llvm::MCStreamer &output = *printer.OutStreamer;
    const auto dead = findDeadAtCalls(function, target);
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
    printer.OutStreamer->emitIntValue(dead.registers,
                                      std::bit_ceil(target.lastValueRegister / CHAR_BIT + 1));
    printer.emitLabelDifference(deadWords, start, sizeof(int32_t));
  }

  static inline char identity = 0;
  const targets::Description &target;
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

const llvm::Target &initializeBackend(const targets::Description &target) {
  const llvm::Target &backend = loadBackend(target);
  // Loop strength reduction may keep only a pointer that lies outside its object, and the collector
  // would then free that object.
  // Packing scalars into vectors for a small saving lengthens the chains in a loop: at the default
  // threshold `mandelbrot` took 1.5 times as long, and four others with flonums the same.
  // Merging two branches would hide an Operand's flags from the pass that joins fast paths.
  std::vector arguments{"lispc", "-disable-lsr", "-slp-threshold=3",
                        "-simplifycfg-branch-fold-threshold=0"};
  llvm::append_range(arguments, target.llvmOptions);
  llvm::cl::ParseCommandLineOptions(static_cast<int>(arguments.size()), arguments.data(), "",
                                    nullptr, "LISPC_LLVM_FLAGS");
  return backend;
}

} // namespace

std::unique_ptr<llvm::TargetMachine> createTargetMachine(const BackendOptions &options,
                                                         Effort effort) {
  // LLVM's options last for the process, which therefore compiles for one target only.
  static const llvm::Target &backend = initializeBackend(options.target);
  const auto relocation = options.isPositionIndependent ? llvm::Reloc::PIC_ : llvm::Reloc::Static;
  const int level = effort == Effort::None ? 0 : static_cast<int>(options.optimizationLevel);
  llvm::TargetOptions settings;
  settings.AllowFPOpFusion = llvm::FPOpFusion::Strict;
  return std::unique_ptr<llvm::TargetMachine>(backend.createTargetMachine(
      options.target.llvmTriple, options.processor.name,
      featureChanges(options.processor, options.target), settings, relocation,
      llvm::CodeModel::Small, *llvm::CodeGenOpt::getLevel(level)));
}

void emitMachineCode(llvm::Module &module, llvm::TargetMachine &machine, const SiteEmitter &sites,
                     Effort effort, const BackendOptions &options,
                     llvm::raw_pwrite_stream &stream) {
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
  const auto fileType = options.format == Format::Assembly ? llvm::CodeGenFileType::AssemblyFile
                                                           : llvm::CodeGenFileType::ObjectFile;
  llvm::AsmPrinter *printer = machine.getTarget().createAsmPrinter(
      machine, llvm::cantFail(generator.createMCStreamer(stream, nullptr, fileType,
                                                         information->getMMI().getContext())));
  passes.add(printer);
  passes.add(new RecordCalls(options.target, sites, *printer));
  passes.add(llvm::createFreeMachineFunctionPass());
  passes.run(module);
}

} // namespace lispc::codegen
