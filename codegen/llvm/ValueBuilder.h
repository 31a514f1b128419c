// Lisp values in LLVM IR: tests of their types, memory and checks. Representations.cpp has the
// conversions between tagged and raw values.
#pragma once

#include "codegen/llvm/ModuleEmitter.h"

#include <llvm/IR/IRBuilder.h>

namespace lispc::codegen {

/// A value in registers.
///
/// A flonum is tagged only when it has to be. One that is certain to be a flonum has `number`. One
/// that is likely to be has `isNumber` too, which tells whether `number` or `word` holds it. That
/// flag is a constant on each fast path, so LLVM joins the fast paths of successive operations, and
/// the double stays in its register. `isFixnum` does the same for the test of a tag.
///
/// An integer that is certain to fit 64 bits, and a complex number that is certain to be inexact,
/// may be `raw`: an unsigned integer, or a vector of two doubles. Then `word` may be missing.
struct Operand {
  bool isOnlyDouble() const { return word == nullptr && raw == nullptr; }

  ir::Type type;
  llvm::Value *word = nullptr;
  llvm::Value *number = nullptr;
  llvm::Value *isNumber = nullptr;
  llvm::Value *isFixnum = nullptr;
  llvm::Value *raw = nullptr;
};

/// Stack slots for the parts of an Operand, where paths join. LLVM turns them into registers.
struct Cell {
  ir::Type type;
  llvm::AllocaInst *word = nullptr;
  llvm::AllocaInst *number = nullptr;
  llvm::AllocaInst *isNumber = nullptr;
  llvm::AllocaInst *raw = nullptr;
};

/// A word of an object.
struct Field {
  Tag tag;
  /// In bytes, from the start of the object.
  size_t offset;
  std::string aliasClass;
};

enum class Odds : uint8_t { Even, Likely, Unlikely };

class ValueBuilder : public llvm::IRBuilder<> {
public:
  ValueBuilder(ModuleEmitter &module, llvm::Function &function);

  llvm::BasicBlock *makeBlock(const llvm::Twine &name);
  /// Moves the block to the end, so that the function reads in the order in which it runs.
  void enter(llvm::BasicBlock *block);
  void branch(llvm::Value *condition, llvm::BasicBlock *yes, llvm::BasicBlock *no,
              Odds odds = Odds::Even);
  /// Goes on in a new block if the condition holds, as it nearly always does.
  void require(llvm::Value *condition, llvm::BasicBlock *otherwise);
  /// Ends the block with `unreachable`. What follows goes in a block that nothing reaches.
  void markUnreachable();
  /// Emits the block, unless nothing branches to it, and comes back to the present one.
  void emitAside(llvm::BasicBlock *block, llvm::function_ref<void()> emit);
  /// The value of `common` if the condition holds, and else that of `rare`.
  llvm::Value *choose(llvm::Value *condition, llvm::function_ref<llvm::Value *()> common,
                      llvm::function_ref<llvm::Value *()> rare, Odds odds = Odds::Likely);
  llvm::AllocaInst *makeSlot(llvm::Type *type, const llvm::Twine &name);

  Operand constant(Value value);
  llvm::Value *word(const Operand &operand);
  /// The operand must be a flonum.
  llvm::Value *number(const Operand &operand);
  /// The operand must be an exact integer. Gives it modulo 2^64.
  llvm::Value *lowBits(const Operand &operand);
  /// The operand must be an inexact complex number.
  llvm::Value *complexParts(const Operand &operand);
  /// The same value with no raw part.
  Operand withoutRaw(const Operand &operand);
  llvm::Value *toMachine(const Operand &operand, ir::Representation representation);
  static Operand fromMachine(llvm::Value *value, ir::Representation representation,
                             const ir::Type &type);
  /// For a double or a tagged word.
  static Operand fromMachine(llvm::Value *value, const ir::Type &type);
  /// Returns whether the operand is a flonum that can be read without a load, and its double. The
  /// test is false for the rare flonums that live on the heap.
  std::pair<llvm::Value *, llvm::Value *> testAndDecodeFlonum(const Operand &operand);

  llvm::Value *tagFixnum(llvm::Value *integer) {
    return CreateShl(integer, fixnumShift, "", false, true);
  }
  llvm::Value *untagFixnum(llvm::Value *tagged) {
    return CreateAShr(tagged, fixnumShift, "", true);
  }

  /// With `expectsDouble`, a value that may be anything else too is still kept as a double.
  Cell makeCell(const ir::Type &type, const llvm::Twine &name, bool expectsDouble = false);
  void store(const Cell &cell, const Operand &operand);
  Operand load(const Cell &cell, const llvm::Twine &name = "");

  llvm::Value *hasTag(llvm::Value *tagged, Tag tag);
  llvm::Value *isImmediateFlonum(llvm::Value *tagged);
  llvm::Value *isFixnum(const Operand &operand);
  void branchOnType(const Operand &operand, TypeSet wanted, llvm::BasicBlock *yes,
                    llvm::BasicBlock *no, Odds odds = Odds::Even);
  /// Leaves for `otherwise` unless the operand has the type, as it nearly always does. Returns it
  /// narrowed.
  Operand requireType(const Operand &operand, TypeSet wanted, llvm::BasicBlock *otherwise);
  /// Raises an error in the name of `who` unless the operand has the type, and narrows it.
  void check(Operand &operand, TypeSet expected, Value who);

  llvm::Value *addressOf(llvm::Value *object, const Field &field);
  llvm::Value *loadAs(llvm::Type *type, llvm::Value *address, llvm::StringRef aliasClass);
  llvm::StoreInst *storeAs(llvm::Value *value, llvm::Value *address, llvm::StringRef aliasClass);
  /// For a place that another thread may be reading, unlike a field of a new object.
  void storeShared(llvm::Value *value, const ir::Type &type, llvm::Value *address,
                   llvm::StringRef aliasClass);
  llvm::Value *loadField(llvm::Value *object, const Field &field);
  /// The address of the field at that offset in the Mutator.
  llvm::Value *mutatorField(size_t offset);
  /// The address of a thread-local variable of the runtime.
  llvm::Value *threadLocal(llvm::StringRef symbol, llvm::Type *type);

  /// The types of the parameters are those of the arguments.
  llvm::CallInst *callRuntime(llvm::StringRef symbol, llvm::Type *result,
                              llvm::ArrayRef<llvm::Value *> arguments, Behaviour behaviour);
  void raise(llvm::StringRef symbol, llvm::ArrayRef<llvm::Value *> arguments);
  /// Stops LLVM from merging a call in user code with another, or making it a jump, so that an
  /// error in the callee can be traced to its line.
  void makeTraceable(llvm::CallInst &call) const;

  ModuleEmitter &module;
  llvm::Function &function;
  /// Whether fast paths in line are worth the time that LLVM takes for them.
  const bool isOptimized;

private:
  llvm::Value *encodeFlonum(llvm::Value *number);
  llvm::Value *decodeFlonum(llvm::Value *tagged);
  llvm::Value *encodeRaw(const Operand &operand);
  void branchOnSimpleTypes(const Operand &operand, TypeSet tested, llvm::BasicBlock *yes,
                           llvm::BasicBlock *no, Odds odds);
};

/// The fields that compiled code reads and writes directly.
namespace fields {

inline Field car() { return {Tag::Pair, offsetof(Pair, car), "car"}; }
inline Field cdr() { return {Tag::Pair, offsetof(Pair, cdr), "cdr"}; }
inline Field kind() { return {Tag::Object, 0, "kind"}; }
inline Field boxContent() { return {Tag::Object, sizeof(ObjectKind), "box"}; }
inline Field boxedNumber() { return {Tag::Object, sizeof(ObjectKind), "flonum"}; }
inline Field limbCount() { return {Tag::Object, sizeof(ObjectKind), "bignum"}; }
inline Field lowestLimb() { return {Tag::Object, sizeof(Bignum), "bignum"}; }
inline Field realPart() { return {Tag::Object, sizeof(ObjectKind), "complex"}; }
inline Field imaginaryPart() { return {Tag::Object, sizeof(ObjectKind) + wordBytes, "complex"}; }
inline Field numberType() { return {Tag::Object, sizeof(ObjectKind), "numeric vector"}; }
inline Field numberBytes() {
  return {Tag::Object, sizeof(ObjectKind) + wordBytes, "numeric vector"};
}
inline Field length(Tag tag) { return {tag, offsetof(Vector, length), "length"}; }
inline Field entry() { return {Tag::Procedure, offsetof(Procedure, entry), "closure"}; }
inline Field recordType() { return {Tag::Record, offsetof(Record, type), "record type"}; }

inline Field element(size_t index) {
  return {Tag::Vector, sizeof(Vector) + index * wordBytes, "element"};
}

inline Field captured(size_t index) {
  return {Tag::Procedure, sizeof(Procedure) + index * wordBytes, "closure"};
}

inline Field ofRecord(size_t index) {
  return {Tag::Record, sizeof(Record) + index * wordBytes, "record field"};
}

} // namespace fields

} // namespace lispc::codegen
