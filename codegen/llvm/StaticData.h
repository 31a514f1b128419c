// Constants as initialised data, laid out as the heap would lay them out.
//
// The objects of one literal share a global, so a list of a million elements costs LLVM one symbol.
// The data are writable, as quoted pairs may be changed, and the collector scans them as roots.
#pragma once

#include "runtime/core/Heap.h"

#include <llvm/ADT/StringMap.h>
#include <llvm/IR/Constants.h>
#include <llvm/IR/Module.h>

namespace lispc::codegen {

class StaticData {
public:
  /// `home` is null in the home unit, which holds the literals and symbols of all units.
  StaticData(llvm::Module &module, StaticData *home);

  /// The tagged word of a constant. Equal pointers give equal words.
  llvm::Constant *word(Value value);

  /// A C string.
  llvm::Constant *text(llvm::StringRef content);

  /// A private global, aligned for a tag.
  llvm::GlobalVariable *global(llvm::Constant *initializer, const llvm::Twine &name,
                               bool isConstant);

  /// The word that points `offset` bytes into a global, tag included.
  llvm::Constant *address(llvm::GlobalVariable *base, uint64_t offset) const;

  /// The interned symbols so far, in order of first use.
  const std::vector<llvm::Constant *> &symbols() const { return internedSymbols; }

private:
  /// Where a tagged word points.
  struct Place {
    llvm::GlobalVariable *storage;
    uint64_t offset;
  };

  Place placeOf(Value object);
  void emitSymbol(Value value);
  void emitLiteral(Value root);

  llvm::Module &module;
  StaticData &home;
  llvm::IntegerType *wordType;
  HeapMap<Value, Place> places;
  llvm::StringMap<llvm::Constant *> texts;
  std::vector<llvm::Constant *> internedSymbols;
};

} // namespace lispc::codegen
