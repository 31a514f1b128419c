#pragma once

#include <llvm/IR/Module.h>

namespace lispc::codegen {

/// Rewrites `(word & mask) == tag` as `((word - tag) & mask) == 0`, which needs no copy of the word
/// and so one instruction less. LLVM's optimiser prefers the first form, so this comes after it.
void shortenTagTests(llvm::Module &module);

} // namespace lispc::codegen
