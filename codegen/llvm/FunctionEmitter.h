// The body of one function. FunctionEmitter.cpp has control flow and variables, and Calls.cpp has
// calls, closures and entries.
//
// An expression is emitted towards a destination, so that a test branches without making a boolean,
// a call in tail position returns, and nested conditionals share one join.
#pragma once

#include "codegen/llvm/Primitives.h"
#include "codegen/llvm/VariableEmitter.h"

namespace lispc::codegen {

class FunctionEmitter {
public:
  FunctionEmitter(ModuleEmitter &module, const ir::Function &source);

  void emitFunction();

private:
  struct Destination {
    enum class Kind : uint8_t { Return, Join, Test };
    Kind kind;
    /// For a join: the block to go on in, and the cell that receives the value. With no cell, the
    /// value is dropped.
    llvm::BasicBlock *block = nullptr;
    std::optional<Cell> cell;
    Targets targets{};
  };

  /// A block with parameters: a label, or the start of a function that calls itself.
  struct Label {
    llvm::BasicBlock *block;
    std::vector<Cell> parameters;
    /// A jump to it from now on goes backwards, as one in each loop does.
    bool isEntered = false;
  };

  using Operands = llvm::SmallVector<Operand, 3>;

  // Each of these ends the current block.
  void emitInto(const ir::Node &node, const Destination &destination);
  void deliver(const Operand &operand, const Destination &destination);
  void emitIf(const ir::If &choice, const Destination &destination);
  void emitTest(const ir::Node &node, const Targets &targets);
  void emitLabels(const ir::Labels &node, const Destination &destination);
  void emitLabelBody(const ir::Function &label, const Destination &destination);
  void emitJump(const ir::Node &node);

  Operand emit(const ir::Node &node);
  Operand emitSimple(const ir::Node &node);
  Operand emitThroughJoin(const ir::Node &node, bool keepsValue);
  Operands emitOperands(const ir::Node &node);
  void emitStatements(const ir::Sequence &sequence);
  void emitCheckDefined(Value name, const Operand &value);

  void ensureSafePoint();
  void declareLabel(const ir::Function &label);
  void bind(const ir::Variable &variable, Operand value);
  void assign(const ir::Variable &variable, const Operand &value);
  Operand read(const ir::Variable &variable);
  void setSite(const Site *site);

  Operands receiveParameters();
  void emitDispatch(const ir::Dispatch &dispatch);
  llvm::Value *receiveArgument(size_t index);
  void receiveArguments(const ir::Function &clause, llvm::Value *count);
  void declineCall(const ir::Dispatch &dispatch);

  static bool isCall(const ir::Node &node);
  ir::Representation resultRepresentation(const ir::Node &call) const;
  llvm::CallInst *emitCall(const ir::Node &node, bool isTail);
  llvm::CallInst *emitDirectCall(const ir::Function &callee, const Operands &arguments);
  llvm::CallInst *emitUnknownCall(Operands operands, bool isTail);
  llvm::CallInst *emitControlCall(const Primitive &primitive, const Operands &arguments);
  void emitTailCall(const ir::Node &node);

  void emitClosures(const ir::Fix &fix);

  ModuleEmitter &module;
  const ir::Function &source;
  llvm::Function &function;
  ValueBuilder builder;
  llvm::DenseSet<const ir::Variable *> steppedByFlonums;
  VariableEmitter debugVariables{builder};
  HeapMap<const ir::Variable *, Operand> values;
  /// For assigned variables.
  HeapMap<const ir::Variable *, Cell> cells;
  std::unordered_map<const ir::Function *, Label> labels;
  /// Whether each path to here has passed a safe point since the last label.
  bool hasSafePoint = false;
};

} // namespace lispc::codegen
