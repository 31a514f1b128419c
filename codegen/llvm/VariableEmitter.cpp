#include "codegen/llvm/VariableEmitter.h"
#include "codegen/ir/Walk.h"

#include <llvm/Transforms/Utils/ModuleUtils.h>

namespace lispc::codegen {
namespace {

/// A store waits for the next location in its variable's procedure. When this many wait, the oldest
/// is taken to have none, and is dropped.
constexpr size_t mostPending = 64;

/// runtime/debugger/lispc-gdb.py knows a value by the name of its type.
llvm::DIType *debugType(llvm::DIBuilder &debug, const llvm::Type *type) {
  constexpr unsigned bits = 64;
  if (type->isDoubleTy())
    return debug.createBasicType("double", bits, llvm::dwarf::DW_ATE_float);
  return debug.createBasicType("lisp_value", bits, llvm::dwarf::DW_ATE_unsigned);
}

llvm::DIType *globalType(llvm::DIBuilder &debug, const ir::Variable &variable,
                         const llvm::GlobalVariable &storage) {
  if (representationOf(variable.type) == ir::Representation::Word)
    return debug.createBasicType("unsigned long", 64, llvm::dwarf::DW_ATE_unsigned);
  if (storage.getValueType()->isVectorTy())
    return debug.createBasicType("complex double", 128, llvm::dwarf::DW_ATE_complex_float);
  return debugType(debug, storage.getValueType());
}

llvm::DILocalVariable *describeLocal(ModuleEmitter &module, const ir::Variable &variable,
                                     const llvm::Type *type, llvm::DILocalScope *scope) {
  llvm::DIBuilder &debug = module.sites.debugBuilder();
  const llvm::StringRef name = llvmName(variable.name);
  const unsigned line = variable.site->line;
  if (variable.parameterNumber != 0) {
    llvm::DILocalVariable *parameter = debug.createParameterVariable(
        scope, name, variable.parameterNumber, scope->getFile(), line, debugType(debug, type));
    // The clauses of a procedure, and inlined procedures of one name, share a scope. A scope may
    // describe each parameter position only once.
    if (module.describedParameters.try_emplace({scope, variable.parameterNumber}, parameter)
            .first->second == parameter)
      return parameter;
  }
  return debug.createAutoVariable(scope, name, scope->getFile(), line, debugType(debug, type));
}

const Site *linkIn(llvm::StringRef procedure, const Site *chain) {
  while (chain != nullptr && procedure != chain->procedure)
    chain = chain->inlinedAt;
  return chain;
}

} // namespace

void VariableEmitter::noteValue(const ir::Variable &variable, const Operand &value) {
  if (!builder.module.options.hasDebugInfo || variable.site == nullptr || variable.isGlobal)
    return;
  // A value that may be either a double or a word gets no new slot: joining the two for the
  // debugger would slow the program down.
  const bool staysFlonum = !variable.isAssigned || variable.type.is(types::Flonum);
  llvm::Value *shown = value.isNumber != nullptr               ? nullptr
                       : value.word != nullptr || !staysFlonum ? value.word
                                                               : value.number;
  llvm::AllocaInst *slot = described.lookup(&variable);
  if (slot != nullptr && (shown == nullptr || shown->getType() != slot->getAllocatedType()))
    shown = slot->getAllocatedType()->isDoubleTy() ? builder.number(value) : builder.word(value);
  if (shown == nullptr)
    return;
  if (unusedSlot == nullptr)
    unusedSlot = builder.makeSlot(builder.getInt64Ty(), "undescribed");
  llvm::StoreInst *store = builder.CreateStore(shown, slot != nullptr ? slot : unusedSlot);
  // The store gets no line, so that `break NAME` stops after the parameters have been stored.
  store->setDebugLoc({});
  if (slot != nullptr)
    return;
  if (pending.size() == mostPending)
    pending.erase(pending.begin());
  pending.emplace_back(&variable, store);
}

void VariableEmitter::noteCaptured(const ir::Function &function, llvm::Value *closure) {
  if (!builder.module.options.hasDebugInfo)
    return;
  const llvm::DebugLoc location = builder.getCurrentDebugLocation();
  builder.SetCurrentDebugLocation({});
  for (const auto [slot, variable] : llvm::enumerate(function.captured))
    noteValue(*variable, {variable->type, builder.loadField(closure, fields::captured(slot))});
  builder.SetCurrentDebugLocation(location);
}

void VariableEmitter::noteOuterVariables(const ir::Function &label,
                                         const HeapMap<const ir::Variable *, Operand> &bound) {
  if (!builder.module.options.hasDebugInfo || label.site == nullptr)
    return;
  llvm::DenseSet<const ir::Variable *> seen;
  ir::forEachNode(*label.body, [&](const ir::Node &use) {
    const ir::Variable *variable = use.variable();
    const auto value = bound.find(variable);
    if (value != bound.end() && variable->site != nullptr &&
        llvm::StringRef(variable->site->procedure) != label.site->procedure &&
        seen.insert(variable).second)
      noteValue(*ir::copyInto(label, *variable), value->second);
  });
}

void VariableEmitter::noteSite(const Site *site) {
  std::erase_if(pending, [&](const auto &entry) {
    const auto [variable, store] = entry;
    const Site *link = linkIn(variable->site->procedure, site);
    if (link == nullptr)
      return false;
    llvm::DILocation *location =
        builder.module.sites.locate(link, builder.function.getSubprogram());
    llvm::Type *type = store->getValueOperand()->getType();
    described[variable] = slotFor(*variable, type, location);
    store->setOperand(llvm::StoreInst::getPointerOperandIndex(), described[variable]);
    return true;
  });
}

llvm::AllocaInst *VariableEmitter::slotFor(const ir::Variable &variable, llvm::Type *type,
                                           llvm::DILocation *location) {
  llvm::AllocaInst *&slot = slots[{location->getScope(), location->getInlinedAt(),
                                   variable.name.bits, type->isDoubleTy()}];
  if (slot != nullptr)
    return slot;
  slot = builder.makeSlot(type, llvmName(variable.name) + ".shown");
  llvm::IRBuilder<> entry(slot->getParent(), std::next(slot->getIterator()));
  entry.SetCurrentDebugLocation({});
  llvm::Value *initial = type->isDoubleTy() ? llvm::ConstantFP::getNaN(type)
                                            : llvm::ConstantInt::get(type, unbound.bits);
  llvm::Instruction *first = entry.CreateStore(initial, slot);
  llvm::DIBuilder &debug = builder.module.sites.debugBuilder();
  debug.insertDeclare(slot, describeLocal(builder.module, variable, type, location->getScope()),
                      debug.createExpression(), location, first);
  return slot;
}

void describeGlobal(ModuleEmitter &module, const ir::Variable &variable,
                    llvm::GlobalVariable &storage) {
  if (!module.options.hasDebugInfo || variable.site == nullptr)
    return;
  llvm::DIBuilder &debug = module.sites.debugBuilder();
  llvm::DIFile *file = debug.createFile(variable.site->file, "");
  storage.addDebugInfo(debug.createGlobalVariableExpression(
      file, llvmName(variable.name), "", file, variable.site->line,
      globalType(debug, variable, storage), true));
}

void requestDebuggerScript(ModuleEmitter &module) {
  if (module.options.debuggerScript.empty())
    return;
  constexpr char pythonFile = 1;
  llvm::Constant *entry = llvm::ConstantDataArray::getString(
      module.module.getContext(), pythonFile + module.options.debuggerScript);
  auto *global = new llvm::GlobalVariable(module.module, entry->getType(), true,
                                          llvm::GlobalValue::PrivateLinkage, entry, "gdb.scripts");
  global->setSection(".debug_gdb_scripts");
  global->setAlignment(llvm::Align(1));
  llvm::appendToUsed(module.module, global);
}

} // namespace lispc::codegen
