#include "codegen/llvm/FunctionEmitter.h"

#include "codegen/ir/Walk.h"
#include "codegen/llvm/WordArithmetic.h"
#include "frontend/core/KnownPrimitives.h"

#include <llvm/ADT/SetOperations.h>
#include <llvm/Transforms/Utils/BasicBlockUtils.h>

namespace lispc::codegen {
namespace {

using ir::Node;
using llvm::BasicBlock;

bool isPredicate(const Node &node) {
  return node.is<ir::PrimitiveCall>() && isInlinePredicate(*node.primitive());
}

bool branches(const Node &node) {
  return node.is<ir::If, ir::Labels, ir::Jump>() || isPredicate(node);
}

bool mayComputeDouble(const Node &node) {
  if (const auto *choice = node.getIf<ir::If>())
    return mayComputeDouble(*choice->consequent) || mayComputeDouble(*choice->alternative);
  if (const auto *sequence = node.getIf<ir::Sequence>())
    return mayComputeDouble(*sequence->result);
  return node.is<ir::PrimitiveCall>() && node.type.set == types::Flonum;
}

/// The loop variables for which all arithmetic that computes a next value is likely on flonums.
/// The first value may be of any type.
llvm::DenseSet<const ir::Variable *> findSteppedByFlonums(const ir::Function &function) {
  llvm::DenseSet<const ir::Variable *> byFlonums;
  llvm::DenseSet<const ir::Variable *> byOthers;
  forEachNode(*function.body, [&](const Node &node) {
    if (!node.is<ir::Jump>() && node.target() != &function)
      return;
    for (const auto &[variable, next] : llvm::zip(node.target()->parameters, operandsOf(node)))
      if (next->is<ir::PrimitiveCall>() && next->type.is(types::Number))
        (next->type.isLikelyFlonum() ? byFlonums : byOthers).insert(variable);
  });
  return llvm::set_difference(byFlonums, byOthers);
}

/// Whether the node is certain to raise an error, or to call a rare function.
bool isRare(const Node &node) {
  if (node.is<ir::Sequence>())
    return llvm::any_of(operandsOf(node), [](const Node *part) { return isRare(*part); });
  if (node.is<ir::DirectCall>())
    return node.target()->usage == Usage::Rare;
  return node.is<ir::PrimitiveCall>() && node.primitive()->effect == Effect::Raises &&
         !node.calls(known().resume);
}

llvm::StringRef aliasClassOf(const ir::Variable &global) {
  return global.isAssigned ? "assigned global" : "global";
}

Odds oddsOf(const ir::If &choice) {
  if (choice.isLikelyTrue || isRare(*choice.alternative))
    return Odds::Likely;
  return isRare(*choice.consequent) ? Odds::Unlikely : Odds::Even;
}

} // namespace

FunctionEmitter::FunctionEmitter(ModuleEmitter &module, const ir::Function &source)
    : module(module), source(source), function(*module.function(source)), builder(module, function),
      steppedByFlonums(findSteppedByFlonums(source)) {}

void FunctionEmitter::emitFunction() {
  setSite(source.site);
  if (isEntry(source)) {
    emitDispatch(source.body->as<ir::Dispatch>());
  } else {
    const Operands arguments = receiveParameters();
    if (!source.captured.empty())
      debugVariables.noteCaptured(source, arguments.back().word);
    if (module.program.tailCalls.callsItself(source)) {
      declareLabel(source);
      for (const auto &[cell, argument] : llvm::zip(labels.at(&source).parameters, arguments))
        builder.store(cell, argument);
      builder.CreateBr(labels.at(&source).block);
      emitLabelBody(source, {Destination::Kind::Return});
    } else {
      for (const auto &[parameter, argument] : llvm::zip(source.parameters, arguments))
        bind(*parameter, argument);
      emitInto(*source.body, {Destination::Kind::Return});
    }
  }
  llvm::EliminateUnreachableBlocks(function);
}

void FunctionEmitter::setSite(const Site *site) {
  builder.SetCurrentDebugLocation(module.sites.locate(site, function.getSubprogram()));
  debugVariables.noteSite(site);
}

void FunctionEmitter::emitInto(const Node &node, const Destination &destination) {
  using enum Destination::Kind;
  if (const auto *choice = node.getIf<ir::If>()) {
    emitIf(*choice, destination);
  } else if (const auto *sequence = node.getIf<ir::Sequence>()) {
    emitStatements(*sequence);
    emitInto(*sequence->result, destination);
  } else if (node.is<ir::Labels>()) {
    emitLabels(node.as<ir::Labels>(), destination);
  } else if (node.is<ir::Jump>()) {
    emitJump(node);
  } else if (destination.kind == Return && isCall(node)) {
    emitTailCall(node);
  } else if (isPredicate(node) && destination.kind == Test) {
    emitTest(node, destination.targets);
  } else if (isPredicate(node)) {
    const Targets targets{builder.makeBlock("true"), builder.makeBlock("false")};
    emitTest(node, targets);
    for (BasicBlock *block : {targets.yes, targets.no}) {
      builder.enter(block);
      deliver(builder.constant(boolean(block == targets.yes)), destination);
    }
  } else {
    deliver(emit(node), destination);
  }
}

void FunctionEmitter::deliver(const Operand &operand, const Destination &destination) {
  switch (destination.kind) {
  case Destination::Kind::Return:
    builder.CreateRet(builder.toMachine(operand, module.resultRepresentation(source)));
    return;
  case Destination::Kind::Join:
    if (destination.cell)
      builder.store(*destination.cell, operand);
    builder.CreateBr(destination.block);
    return;
  case Destination::Kind::Test:
    const Targets &targets = destination.targets;
    builder.branchOnType(operand, types::Any - types::False, targets.yes, targets.no, targets.odds);
    return;
  }
}

void FunctionEmitter::emitIf(const ir::If &choice, const Destination &destination) {
  Targets targets{builder.makeBlock("then"), builder.makeBlock("else"), oddsOf(choice)};
  // If an `and` is likely to hold, so is its first operand.
  if (destination.kind == Destination::Kind::Test && destination.targets.odds == Odds::Likely &&
      choice.alternative->type.is(types::False))
    targets.odds = Odds::Likely;
  emitInto(*choice.test, {.kind = Destination::Kind::Test, .targets = targets});
  const bool hadSafePoint = hasSafePoint;
  builder.enter(targets.yes);
  emitInto(*choice.consequent, destination);
  const bool hasInConsequent = std::exchange(hasSafePoint, hadSafePoint);
  builder.enter(targets.no);
  emitInto(*choice.alternative, destination);
  hasSafePoint = hasSafePoint && hasInConsequent;
}

void FunctionEmitter::emitTest(const Node &node, const Targets &targets) {
  if (node.calls(known().isFalse)) {
    emitInto(*node.argument(0),
             {.kind = Destination::Kind::Test, .targets = {targets.no, targets.yes}});
    return;
  }
  PrimitiveUse use{builder, node, emitOperands(node)};
  emitPredicate(use, targets);
}

void FunctionEmitter::declareLabel(const ir::Function &label) {
  Label &declared = labels[&label];
  declared.block = builder.makeBlock(llvmName(label.name));
  for (const ir::Variable *parameter : label.parameters)
    declared.parameters.push_back(builder.makeCell(parameter->type, llvmName(parameter->name),
                                                   steppedByFlonums.contains(parameter)));
}

void FunctionEmitter::emitLabelBody(const ir::Function &label, const Destination &destination) {
  builder.enter(labels.at(&label).block);
  labels.at(&label).isEntered = true;
  hasSafePoint = false;
  debugVariables.noteOuterVariables(label, values);
  for (const auto &[parameter, cell] : llvm::zip(label.parameters, labels.at(&label).parameters))
    bind(*parameter, builder.load(cell));
  emitInto(*label.body, destination);
}

void FunctionEmitter::emitLabels(const ir::Labels &node, const Destination &destination) {
  for (const ir::Function *label : node.labels)
    declareLabel(*label);
  emitInto(*node.start, destination);
  for (const ir::Function *label : node.labels)
    emitLabelBody(*label, destination);
  hasSafePoint = false;
}

void FunctionEmitter::ensureSafePoint() {
  if (module.hasThreads && !std::exchange(hasSafePoint, true))
    emitSafePoint(builder);
}

void FunctionEmitter::emitJump(const Node &node) {
  const Operands arguments = emitOperands(node);
  const Label &label = labels.at(node.target());
  for (const auto &[cell, argument] : llvm::zip(label.parameters, arguments))
    builder.store(cell, argument);
  if (label.isEntered)
    ensureSafePoint();
  builder.CreateBr(label.block);
}

Operand FunctionEmitter::emit(const Node &node) {
  Operand result = branches(node) ? emitThroughJoin(node, true) : emitSimple(node);
  if (node.type.isEmpty()) {
    builder.markUnreachable();
    return builder.constant(unspecified);
  }
  result.type = node.type.restrictTo(result.type.set);
  return result;
}

Operand FunctionEmitter::emitThroughJoin(const Node &node, bool keepsValue) {
  Destination join{Destination::Kind::Join, builder.makeBlock("join")};
  if (keepsValue)
    join.cell = builder.makeCell(node.type, "value", mayComputeDouble(node));
  emitInto(node, join);
  builder.enter(join.block);
  return keepsValue ? builder.load(*join.cell) : builder.constant(unspecified);
}

FunctionEmitter::Operands FunctionEmitter::emitOperands(const Node &node) {
  Operands operands;
  for (const Node *operand : operandsOf(node))
    operands.push_back(emit(*operand));
  setSite(node.site);
  if (module.hasThreads && !node.is<ir::Jump>() &&
      module.program.repeatingCalls->includes(source, node))
    ensureSafePoint();
  return operands;
}

void FunctionEmitter::emitStatements(const ir::Sequence &sequence) {
  for (const Node *statement : sequence.statements) {
    if (const auto *binding = statement->getIf<ir::Bind>())
      bind(*binding->variable, emit(*binding->value));
    else if (const auto *fix = statement->getIf<ir::Fix>())
      emitClosures(*fix);
    else if (branches(*statement) || statement->is<ir::Sequence>())
      emitThroughJoin(*statement, false);
    else
      emit(*statement);
  }
}

Operand FunctionEmitter::emitSimple(const Node &node) {
  if (isCall(node))
    return ValueBuilder::fromMachine(emitCall(node, false), resultRepresentation(node), node.type);
  if (const auto *constant = node.getIf<ir::Constant>())
    return builder.constant(constant->value);
  if (const auto *reference = node.getIf<ir::Reference>())
    return read(*reference->variable);
  if (const auto *sequence = node.getIf<ir::Sequence>()) {
    emitStatements(*sequence);
    return emit(*sequence->result);
  }
  if (const auto *assignment = node.getIf<ir::Assign>()) {
    assign(*assignment->variable, emit(*assignment->value));
    return builder.constant(unspecified);
  }
  if (const auto *check = node.getIf<ir::CheckDefined>()) {
    const Operand value = emitOperands(node).front();
    emitCheckDefined(check->name, value);
    return value;
  }
  if (const auto *closure = node.getIf<ir::Closure>())
    return {node.type, module.staticClosure(*closure->entry)};
  if (const auto *captured = node.getIf<ir::Captured>())
    return {node.type,
            builder.loadField(emit(*captured->closure).word, fields::captured(captured->slot))};
  if (isMaskedArithmetic(node))
    return emitMaskedArithmetic(
        builder, node, [&](const Node &leaf) { return emit(leaf); },
        [&](const Site *site) { setSite(site); });
  PrimitiveUse use{builder, node, emitOperands(node)};
  return emitPrimitive(use);
}

void FunctionEmitter::emitCheckDefined(Value name, const Operand &value) {
  if (!value.type.mayBe(types::Marker))
    return;
  BasicBlock *undefined = builder.makeBlock("undefined");
  builder.require(builder.CreateICmpNE(builder.word(value), builder.getInt64(unbound.bits)),
                  undefined);
  builder.emitAside(undefined,
                    [&] { builder.raise("lispc_raise_undefined", module.data.word(name)); });
}

void FunctionEmitter::bind(const ir::Variable &variable, Operand value) {
  if (variable.isAssigned && !variable.isGlobal)
    cells[&variable] = builder.makeCell(variable.type, llvmName(variable.name));
  if (variable.isAssigned || variable.isGlobal) {
    assign(variable, value);
    if (variable.isGlobal)
      emitDefinitionBarrier(builder);
    return;
  }
  // A tagged number is converted once here, and not at each use.
  const ir::Representation representation = representationOf(value.type);
  if (representation == ir::Representation::Flonum) {
    if (value.number == nullptr || value.isNumber != nullptr)
      value = {value.type, value.isNumber == nullptr ? value.word : nullptr, builder.number(value)};
  } else if (representation != ir::Representation::Tagged) {
    value = {
        .type = value.type, .word = value.word, .raw = builder.toMachine(value, representation)};
  }
  for (llvm::Value *part : {value.word, value.number, value.raw})
    if (llvm::isa_and_nonnull<llvm::Instruction, llvm::Argument>(part) && !part->hasName())
      part->setName(llvmName(variable.name));
  values[&variable] = value;
  debugVariables.noteValue(variable, value);
}

void FunctionEmitter::assign(const ir::Variable &variable, const Operand &value) {
  if (!variable.isGlobal) {
    builder.store(cells.at(&variable), value);
    debugVariables.noteValue(variable, value);
    return;
  }
  llvm::GlobalVariable *global = module.global(variable);
  builder.storeShared(builder.toMachine(value, module.globalRepresentation(variable)), value.type,
                      global, aliasClassOf(variable));
}

Operand FunctionEmitter::read(const ir::Variable &variable) {
  if (variable.isGlobal) {
    return ValueBuilder::fromMachine(emitGlobalLoad(builder, variable, aliasClassOf(variable)),
                                     module.globalRepresentation(variable), variable.type);
  }
  return variable.isAssigned ? builder.load(cells.at(&variable)) : values.at(&variable);
}

} // namespace lispc::codegen
