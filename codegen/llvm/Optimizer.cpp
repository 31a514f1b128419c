#include "codegen/llvm/Optimizer.h"

#include <llvm/IR/InstIterator.h>
#include <llvm/IR/Instructions.h>
#include <llvm/Passes/PassBuilder.h>
#include <llvm/Passes/StandardInstrumentations.h>

namespace lispc::codegen {
namespace {

// As `opt -passes=` takes them. Threading jumps is what joins the fast paths of arithmetic.
constexpr const char *lightPasses = "function(sroa,early-cse,simplifycfg)";
constexpr const char *leanPasses = "function(sroa,early-cse,simplifycfg,"
                                   "instcombine<no-verify-fixpoint>,jump-threading,simplifycfg)";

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

void optimizeModule(llvm::Module &module, llvm::TargetMachine &machine, Effort effort,
                    unsigned level) {
  if (effort == Effort::None)
    return;
  llvm::PipelineTuningOptions tuning;
  tuning.LoopVectorization = tuning.SLPVectorization = level > 1;
  // This is what makes the passes leave a cold function alone.
  llvm::PassInstrumentationCallbacks callbacks;
  llvm::OptNoneInstrumentation coldFilter(/*DebugLogging=*/false);
  coldFilter.registerCallbacks(callbacks);
  llvm::PassBuilder builder(&machine, tuning, std::nullopt, &callbacks);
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
  llvm::ModulePassManager passes;
  if (effort == Effort::Full)
    passes = builder.buildPerModuleDefaultPipeline(levelNumbered(level));
  else
    llvm::cantFail(
        builder.parsePassPipeline(passes, effort == Effort::Lean ? leanPasses : lightPasses));
  passes.run(module, modules);
}

} // namespace lispc::codegen
