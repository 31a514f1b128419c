// Calls, closures and entries. runtime/control/Call.h has the convention for procedure values.
#include "codegen/llvm/FunctionEmitter.h"
#include "codegen/llvm/HeapAccess.h"
#include "runtime/control/Call.h"
#include "runtime/core/Objects.h"

namespace lispc::codegen {
namespace {

using ir::Node;
using llvm::BasicBlock;

/// The position of the first argument among the parameters of an Entry.
constexpr size_t firstArgument = uniformArity - registerArguments;

void padToUniformArity(llvm::SmallVectorImpl<llvm::Value *> &words, llvm::Type *wordType) {
  words.resize(uniformArity, llvm::PoisonValue::get(wordType));
}

llvm::Value *overflowAddress(ValueBuilder &builder, size_t index) {
  ModuleEmitter &module = builder.module;
  if (!module.hasThreads)
    return module.overflowArgument(index);
  module.program.overflowWords = std::max(module.program.overflowWords, index - uniformArity + 1);
  llvm::Value *words = builder.loadAs(
      module.pointerType, builder.mutatorField(offsetof(Mutator, overflowArguments)), "overflow");
  return builder.CreateConstGEP1_64(module.wordType, words, index - uniformArity);
}

} // namespace

// In a uniform prototype, a double travels as its raw bits.
FunctionEmitter::Operands FunctionEmitter::receiveParameters() {
  Operands arguments;
  for (const auto &[index, parameter] : llvm::enumerate(source.parameters)) {
    llvm::Value *value = index < function.arg_size()
                             ? function.getArg(index)
                             : takeArgument(builder, overflowAddress(builder, index));
    // LLVM would make an argument's place on the stack that of its variable. But that place lies in
    // the caller's frame, which may have been saved, and is then put back as it was.
    if (function.arg_size() > uniformArity)
      value = builder.CreateFreeze(value);
    value->setName(llvmName(parameter->name));
    const ir::Representation representation = module.parameterRepresentation(source, *parameter);
    value = builder.CreateBitCast(value, module.machineType(representation));
    arguments.push_back(ValueBuilder::fromMachine(value, representation, parameter->type));
  }
  return arguments;
}

llvm::CallInst *FunctionEmitter::emitDirectCall(const ir::Function &callee,
                                                const Operands &arguments) {
  const bool isUniform = module.program.tailCalls.isUniform(callee);
  llvm::SmallVector<llvm::Value *> passed;
  for (const auto &[parameter, argument] : llvm::zip(callee.parameters, arguments)) {
    llvm::Value *value =
        builder.toMachine(argument, module.parameterRepresentation(callee, *parameter));
    passed.push_back(isUniform ? builder.CreateBitCast(value, module.wordType) : value);
  }
  if (isUniform) {
    for (size_t index = uniformArity; index < passed.size(); ++index)
      builder.storeAs(passed[index], overflowAddress(builder, index), "argument");
    padToUniformArity(passed, module.wordType);
  }
  return builder.CreateCall(module.function(callee), passed);
}

llvm::CallInst *FunctionEmitter::emitUnknownCall(Operands operands, bool isTail) {
  BasicBlock *callable = builder.makeBlock("callable");
  BasicBlock *failed = builder.makeBlock("not.procedure");
  builder.branchOnType(operands[0], types::Procedure, callable, failed, Odds::Likely);
  builder.emitAside(failed,
                    [&] { builder.raise("lispc_raise_not_procedure", builder.word(operands[0])); });
  builder.enter(callable);

  const size_t count = operands.size() - 1;
  const uint64_t site = isTail ? module.sites.indexOf(builder.getCurrentDebugLocation().get()) : 0;
  llvm::SmallVector<llvm::Value *> words{builder.word(operands[0]),
                                         builder.getInt64(site << callSiteShift | count)};
  for (const Operand &argument : llvm::drop_begin(operands))
    words.push_back(builder.word(argument));
  for (size_t index = registerArguments; index < count; ++index)
    builder.storeAs(words[firstArgument + index], argumentAddress(builder, builder.getInt64(index)),
                    "argument");
  module.program.widestCall = std::max(module.program.widestCall, count);
  padToUniformArity(words, module.wordType);
  llvm::Value *entry = builder.loadAs(
      module.pointerType, builder.addressOf(words[0], fields::entry()), fields::entry().aliasClass);
  return builder.CreateCall(module.entryType, entry, words);
}

llvm::CallInst *FunctionEmitter::emitControlCall(const Primitive &primitive,
                                                 const Operands &arguments) {
  llvm::SmallVector<llvm::Value *> words(firstArgument, llvm::PoisonValue::get(module.wordType));
  for (const Operand &argument : arguments)
    words.push_back(builder.word(argument));
  padToUniformArity(words, module.wordType);
  return builder.CreateCall(module.runtimeFunction(primitive.symbol, module.wordType,
                                                   module.entryType->params(), Behaviour::Opaque),
                            words);
}

bool FunctionEmitter::isCall(const Node &node) {
  return node.is<ir::DirectCall>() || node.callsUnknownProcedure();
}

ir::Representation FunctionEmitter::resultRepresentation(const Node &call) const {
  return call.is<ir::DirectCall>() ? module.resultRepresentation(*call.target())
                                   : ir::Representation::Tagged;
}

llvm::CallInst *FunctionEmitter::emitCall(const Node &node, bool isTail) {
  const Operands operands = emitOperands(node);
  llvm::CallInst *call = node.is<ir::DirectCall>() ? emitDirectCall(*node.target(), operands)
                         : node.is<ir::Call>()     ? emitUnknownCall(operands, isTail)
                                                   : emitControlCall(*node.primitive(), operands);
  const bool entersLibrary =
      node.is<ir::PrimitiveCall>() || (node.is<ir::DirectCall>() && node.target()->site == nullptr);
  if (isTail && module.program.tailCalls.mustJump(source, node.target()))
    call->setTailCallKind(llvm::CallInst::TCK_MustTail);
  else if (entersLibrary || (node.is<ir::Call>() && !isTail))
    builder.makeTraceable(*call);
  // Equal calls in two branches would become one with no line, and vanish from backtraces.
  else if (!isTail && node.site != nullptr)
    call->addFnAttr(llvm::Attribute::NoMerge);
  return call;
}

void FunctionEmitter::emitTailCall(const Node &node) {
  if (node.target() == &source) {
    emitJump(node);
    return;
  }
  llvm::CallInst *call = emitCall(node, true);
  if (resultRepresentation(node) == module.resultRepresentation(source))
    builder.CreateRet(call);
  else
    deliver(ValueBuilder::fromMachine(call, resultRepresentation(node), node.type),
            {Destination::Kind::Return});
}

// The closures of a group may capture each other. A slot for one that does not exist yet is filled
// afterwards.
void FunctionEmitter::emitClosures(const ir::Fix &fix) {
  llvm::SmallPtrSet<const ir::Variable *, 4> unmade;
  for (const Node *binding : fix.bindings)
    unmade.insert(binding->variable());
  llvm::SmallVector<std::tuple<const ir::Variable *, Field, const Node *>> lateSlots;
  for (const Node *binding : fix.bindings) {
    const auto [variable, value] = binding->as<ir::Bind>();
    const auto &closure = value->as<ir::Closure>();
    llvm::Value *entry = closure.entry != nullptr
                             ? module.function(*closure.entry)
                             : llvm::Constant::getNullValue(module.pointerType);
    std::vector<std::pair<Field, llvm::Value *>> contents{{fields::entry(), entry}};
    for (const auto &[index, captured] : llvm::enumerate(closure.captured)) {
      const bool isLate = unmade.contains(captured->variable());
      contents.emplace_back(fields::captured(index),
                            isLate ? builder.getInt64(0) : builder.word(emit(*captured)));
      if (isLate)
        lateSlots.emplace_back(variable, fields::captured(index), captured);
    }
    bind(*variable, {value->type, emitObject(builder, contents)});
    unmade.erase(variable);
  }
  for (const auto &[variable, field, captured] : lateSlots) {
    llvm::Value *object = read(*variable).word;
    emitStore(builder, object, builder.addressOf(object, field), field.aliasClass, emit(*captured));
  }
}

void FunctionEmitter::emitDispatch(const ir::Dispatch &dispatch) {
  bind(*source.parameters[0], {source.parameters[0]->type, function.getArg(0)});
  debugVariables.noteCaptured(source, function.getArg(0));
  function.getArg(1)->setName("count.and.site");
  // The count is compared as a signed number, so that a describeRequest matches no clause.
  llvm::Value *count = builder.CreateTrunc(function.getArg(1), builder.getInt32Ty(), "count");
  for (const ir::Function *clause : dispatch.clauses) {
    BasicBlock *accepted = builder.makeBlock("clause");
    BasicBlock *next = builder.makeBlock("other.count");
    llvm::Value *required = builder.getInt32(clause->arity().required);
    builder.branch(clause->hasRest ? builder.CreateICmpSGE(count, required)
                                   : builder.CreateICmpEQ(count, required),
                   accepted, next, clause == dispatch.clauses.back() ? Odds::Likely : Odds::Even);
    builder.enter(accepted);
    hasSafePoint = false;
    receiveArguments(*clause, count);
    emitInto(*clause->body, {Destination::Kind::Return});
    builder.enter(next);
  }
  declineCall(dispatch);
}

llvm::Value *FunctionEmitter::receiveArgument(size_t index) {
  if (index < registerArguments)
    return function.getArg(firstArgument + index);
  return takeArgument(builder, argumentAddress(builder, builder.getInt64(index)));
}

void FunctionEmitter::receiveArguments(const ir::Function &clause, llvm::Value *count) {
  setSite(nullptr);
  auto parameter = clause.parameters.begin();
  size_t index = 0;
  for (; index < clause.arity().required; ++index)
    bind(**parameter++, {ir::Type::any(), receiveArgument(index)});
  if (!clause.hasRest)
    return;
  const auto isMissing = [&] { return builder.CreateICmpSLE(count, builder.getInt32(index)); };
  if (clause.spreadsRest()) {
    llvm::Value *remaining = builder.CreateNUWSub(count, builder.getInt32(index));
    bind(**parameter++, {ir::Type::integers(ir::lengthRange),
                         builder.tagFixnum(builder.CreateZExt(remaining, module.wordType))});
    llvm::Value *absent = builder.getInt64(falseValue.bits);
    for (; *parameter != clause.parameters.back(); ++index) {
      llvm::Value *word =
          index < registerArguments
              ? builder.CreateSelect(isMissing(), absent, receiveArgument(index))
              : builder.choose(
                    isMissing(), [&] { return absent; }, [&] { return receiveArgument(index); });
      bind(**parameter++, {ir::Type::any(), word});
    }
  }
  llvm::SmallVector<llvm::Value *> arguments{builder.getInt64(index)};
  for (llvm::Argument &argument : llvm::drop_begin(function.args()))
    arguments.push_back(&argument);
  llvm::Value *list = builder.choose(
      isMissing(), [&] { return builder.getInt64(emptyList.bits); },
      [&] {
        return builder.callRuntime("lispc_collect_rest", module.wordType, arguments,
                                   Behaviour::Reads);
      },
      clause.spreadsRest() ? Odds::Likely : Odds::Even);
  bind(**parameter, {ir::Type::of(types::List), list});
}

void FunctionEmitter::declineCall(const ir::Dispatch &dispatch) {
  int64_t arityMask = 0;
  for (const ir::Function *clause : dispatch.clauses)
    arityMask |= clause->arity().mask();
  llvm::Constant *name =
      module.data.text(dispatch.name.is<Symbol>() ? symbolName(dispatch.name) : "");
  llvm::Value *information =
      module.data.global(llvm::ConstantStruct::getAnon({name, builder.getInt64(arityMask)}),
                         llvmName(source.name) + ".info", true);
  setSite(nullptr);
  builder.CreateRet(builder.callRuntime("lispc_decline_call", module.wordType,
                                        {information, function.getArg(1)}, Behaviour::Opaque));
}

} // namespace lispc::codegen
