#include "codegen/llvm/Optimizer.h"

#include <llvm/IR/InstIterator.h>
#include <llvm/IR/Instructions.h>
#include <llvm/Passes/PassBuilder.h>

namespace lispc::codegen {
namespace {

bool isGuaranteedJump(const llvm::Instruction &instruction) {
  const auto *call = llvm::dyn_cast<llvm::CallInst>(&instruction);
  return call != nullptr && call->isMustTailCall();
}

/// Stops LLVM from turning recursion into a loop in a function that has a `musttail` call. To do
/// that, LLVM 19 may compute the result just before every return, where nothing may come between a
/// `musttail` call and its return. This is a pass because inlining can make a function recursive.
struct KeepRecursionBesideJumps : llvm::PassInfoMixin<KeepRecursionBesideJumps> {
  static llvm::PreservedAnalyses run(llvm::Function &function, llvm::FunctionAnalysisManager &) {
    if (llvm::none_of(llvm::instructions(function), isGuaranteedJump))
      return llvm::PreservedAnalyses::all();
    for (llvm::Instruction &instruction : llvm::instructions(function)) {
      auto *call = llvm::dyn_cast<llvm::CallInst>(&instruction);
      if (call != nullptr && call->getCalledFunction() == &function && !call->isMustTailCall())
        call->setTailCallKind(llvm::CallInst::TCK_NoTail);
    }
    return llvm::PreservedAnalyses::all();
  }
};

llvm::OptimizationLevel levelNumbered(unsigned level) {
  return level == 1   ? llvm::OptimizationLevel::O1
         : level == 2 ? llvm::OptimizationLevel::O2
                      : llvm::OptimizationLevel::O3;
}

} // namespace

void optimizeModule(llvm::Module &module, llvm::TargetMachine &machine, unsigned level) {
  if (level == 0)
    return;
  llvm::PipelineTuningOptions tuning;
  tuning.LoopVectorization = tuning.SLPVectorization = level > 1;
  llvm::PassBuilder builder(&machine, tuning);
  builder.registerPeepholeEPCallback(
      [](llvm::FunctionPassManager &passes, llvm::OptimizationLevel) {
        passes.addPass(KeepRecursionBesideJumps());
      });

  llvm::LoopAnalysisManager loops;
  llvm::FunctionAnalysisManager functions;
  llvm::CGSCCAnalysisManager callCycles;
  llvm::ModuleAnalysisManager modules;
  builder.registerLoopAnalyses(loops);
  builder.registerFunctionAnalyses(functions);
  builder.registerCGSCCAnalyses(callCycles);
  builder.registerModuleAnalyses(modules);
  builder.crossRegisterProxies(loops, functions, callCycles, modules);
  builder.buildPerModuleDefaultPipeline(levelNumbered(level)).run(module, modules);
}

} // namespace lispc::codegen
