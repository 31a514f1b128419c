#include "codegen/llvm/KeepBasesAlive.h"

#include <llvm/IR/IRBuilder.h>
#include <llvm/IR/InlineAsm.h>
#include <llvm/IR/InstIterator.h>
#include <llvm/IR/Module.h>

namespace lispc::codegen {
namespace {

/// Whether the step is a constant that an instruction can hold as its displacement.
bool isShort(const llvm::GEPOperator &step) {
  return llvm::all_of(step.indices(), [](const llvm::Value *index) {
    const auto *constant = llvm::dyn_cast<llvm::ConstantInt>(index);
    return constant != nullptr && constant->getValue().isSignedIntN(24);
  });
}

/// The tagged word of the object, if the address is reached from it by a long or variable step and
/// then by a further one. After a single step, an address is either inside its object or never
/// used. Where addresses are simple, the code generator itself makes two steps of that one.
llvm::Value *baseAfterSeveralSteps(llvm::Value *address, const targets::Description &target) {
  bool hasEarlierVariableStep = false;
  for (bool isLast = true; auto *step = llvm::dyn_cast<llvm::GEPOperator>(address);
       isLast = false) {
    hasEarlierVariableStep |= (!isLast || target.hasSimpleAddresses) && !isShort(*step);
    address = step->getPointerOperand();
  }
  auto *conversion = llvm::dyn_cast<llvm::IntToPtrInst>(address);
  return hasEarlierVariableStep && conversion != nullptr ? conversion->getOperand(0) : nullptr;
}

void addUseAfter(llvm::Instruction &instruction, llvm::Value *word) {
  llvm::IRBuilder<> builder(instruction.getNextNode());
  auto *type = llvm::FunctionType::get(builder.getVoidTy(), word->getType(), false);
  builder.CreateCall(llvm::InlineAsm::get(type, "", "r", /*hasSideEffects=*/true), word);
}

} // namespace

void keepBasesAlive(llvm::Module &module, const targets::Description &target) {
  for (llvm::Function &function : module)
    for (llvm::Instruction &instruction : llvm::instructions(function))
      if (llvm::Value *address = llvm::getLoadStorePointerOperand(&instruction))
        if (llvm::Value *base = baseAfterSeveralSteps(address, target))
          addUseAfter(instruction, base);
}

} // namespace lispc::codegen
