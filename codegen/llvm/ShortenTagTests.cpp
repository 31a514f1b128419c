#include "codegen/llvm/ShortenTagTests.h"

#include "runtime/core/Value.h"

#include <llvm/IR/IRBuilder.h>
#include <llvm/IR/InstIterator.h>
#include <llvm/IR/PatternMatch.h>

namespace lispc::codegen {
namespace {

void shorten(llvm::ICmpInst &test) {
  using namespace llvm::PatternMatch;
  llvm::Value *word = nullptr;
  uint64_t mask = 0;
  uint64_t tag = 0;
  if (!test.isEquality() || !match(test.getOperand(0), m_And(m_Value(word), m_ConstantInt(mask))) ||
      !match(test.getOperand(1), m_ConstantInt(tag)) || tag == 0 || tag > mask ||
      (mask != tagMask && mask != flonumMask))
    return;
  llvm::IRBuilder<> builder(&test);
  llvm::Value *low = builder.CreateZExtOrTrunc(word, builder.getInt32Ty());
  test.setOperand(0, builder.CreateAnd(builder.CreateSub(low, builder.getInt32(tag)), mask));
  test.setOperand(1, builder.getInt32(0));
}

} // namespace

void shortenTagTests(llvm::Module &module) {
  for (llvm::Function &function : module)
    for (llvm::Instruction &instruction : llvm::instructions(function))
      if (auto *test = llvm::dyn_cast<llvm::ICmpInst>(&instruction))
        shorten(*test);
}

} // namespace lispc::codegen
