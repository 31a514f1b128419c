#pragma once

#include "codegen/llvm/ValueBuilder.h"

namespace lispc::codegen {

/// Where the paths of an arithmetic operation meet.
class Result {
public:
  Result(ValueBuilder &builder, const ir::Type &type)
      : builder(builder), cell(builder.makeCell(type, "result")), done(builder.makeBlock("done")) {
    if (cell.word != nullptr && cell.number == nullptr && !type.is(types::Fixnum) &&
        type.mayBe(types::Fixnum) && builder.isOptimized)
      isFixnum = builder.makeSlot(builder.getInt1Ty(), "is.fixnum");
  }

  /// Ends the block.
  void deliver(const Operand &operand) {
    if (isFixnum != nullptr)
      builder.CreateStore(builder.isFixnum(operand), isFixnum);
    builder.store(cell, operand);
    builder.CreateBr(done);
  }

  /// For a double or a tagged word.
  void deliver(llvm::Value *value, TypeSet set) {
    deliver(ValueBuilder::fromMachine(value, ir::Type::of(set)));
  }

  Operand finish() {
    builder.enter(done);
    Operand operand = builder.load(cell);
    if (isFixnum != nullptr)
      operand.isFixnum = builder.CreateLoad(builder.getInt1Ty(), isFixnum);
    return operand;
  }

private:
  ValueBuilder &builder;
  Cell cell;
  llvm::BasicBlock *done;
  llvm::AllocaInst *isFixnum = nullptr;
};

} // namespace lispc::codegen
