#include "codegen/llvm/Sharing.h"

#include "codegen/ir/Graph.h"
#include "codegen/ir/Walk.h"
#include "codegen/llvm/ValueBuilder.h"
#include "frontend/core/KnownPrimitives.h"
#include "runtime/core/Mutator.h"

#include <llvm/IR/InlineAsm.h>

namespace lispc::codegen {

RepeatingCalls::RepeatingCalls(const ir::Program &program) {
  const ir::Functions functions = program.outermostFunctions();
  HeapMap<const ir::Function *, size_t> numbers;
  for (size_t number = 0; number < functions.size(); ++number)
    numbers[functions[number]] = number;
  ir::Graph graph(functions.size());
  for (const ir::Function *function : functions)
    forEachNode(*function->body, [&](const ir::Node &node) {
      if (node.is<ir::DirectCall>())
        graph.addEdge(numbers[function], numbers[node.target()]);
    });
  for (size_t root = 0; root < functions.size(); ++root)
    for (const ir::Graph::Component &component : graph.componentsFrom(root))
      for (const size_t member : component)
        cycles[functions[member]] = component[0];
}

bool RepeatingCalls::includes(const ir::Function &caller, const ir::Node &call) const {
  if (call.is<ir::DirectCall>())
    return cycles.at(&caller) == cycles.at(call.target());
  return call.callsUnknownProcedure() || call.calls(known().resume);
}

bool isChangeable(llvm::StringRef aliasClass) {
  return llvm::is_contained({"car", "cdr", "box", "element", "character", "byte", "raw number",
                             "record field", "assigned global"},
                            aliasClass);
}

llvm::Value *emitAttentionTest(ValueBuilder &builder, uint8_t bits) {
  llvm::Value *flags =
      builder.loadAs(builder.getInt8Ty(),
                     builder.threadLocal("lispc_attention", builder.getInt8Ty()), "attention");
  llvm::cast<llvm::LoadInst>(flags)->setVolatile(true);
  return builder.CreateIsNotNull(builder.CreateAnd(flags, bits));
}

void emitSafePoint(ValueBuilder &builder) {
  llvm::BasicBlock *wanted = builder.makeBlock("safe.point");
  llvm::BasicBlock *done = builder.makeBlock("go.on");
  builder.branch(emitAttentionTest(builder, ForThreads), wanted, done, Odds::Unlikely);
  builder.emitAside(wanted, [&] {
    builder.callRuntime("lispc_reach_safe_point", builder.getVoidTy(), {}, Behaviour::SlowPath);
    builder.CreateBr(done);
  });
  builder.enter(done);
  // No instruction, but LLVM takes it for a store into all that can change. So a loop that waits
  // for another thread's store reads that place each time.
  llvm::CallInst *change = builder.CreateCall(llvm::InlineAsm::get(
      llvm::FunctionType::get(builder.getVoidTy(), false), "", "~{memory}", true));
  change->setDoesNotThrow();
  change->setMetadata(llvm::LLVMContext::MD_tbaa, builder.module.aliasClass(changeable));
}

void emitDefinitionBarrier(ValueBuilder &builder) {
  if (!builder.module.hasWeakOrder)
    return;
  builder.callRuntime("lispc_announce_definition", builder.getVoidTy(), {}, Behaviour::SlowPath);
}

llvm::Value *emitGlobalLoad(ValueBuilder &builder, const ir::Variable &variable,
                            llvm::StringRef aliasClass) {
  llvm::GlobalVariable *global = builder.module.global(variable);
  const auto load = [&] { return builder.loadAs(global->getValueType(), global, aliasClass); };
  llvm::Value *value = load();
  if (!builder.module.hasWeakOrder || !variable.isAssigned || !variable.type.mayBe(types::Marker))
    return value;
  return builder.choose(
      builder.CreateICmpNE(value, builder.getInt64(unbound.bits)), [&] { return value; },
      [&] {
        builder.CreateFence(llvm::AtomicOrdering::Acquire);
        return load();
      });
}

} // namespace lispc::codegen
