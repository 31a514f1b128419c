// By now a slot of the frame is only an offset in an instruction, but LLVM still notes on each
// access which object it touches. An access without such a note counts as a read of every slot.
#include "codegen/llvm/FrameLiveness.h"

#include "runtime/core/Value.h"

#include <llvm/ADT/BitVector.h>
#include <llvm/CodeGen/LivePhysRegs.h>
#include <llvm/CodeGen/MachineFrameInfo.h>
#include <llvm/CodeGen/MachineFunction.h>
#include <llvm/CodeGen/PseudoSourceValue.h>
#include <llvm/CodeGen/TargetFrameLowering.h>
#include <llvm/CodeGen/TargetLowering.h>
#include <llvm/CodeGen/TargetSubtargetInfo.h>
#include <llvm/IR/Instructions.h>
#include <llvm/Transforms/Utils/PromoteMemToReg.h>

namespace lispc::codegen {
namespace {

using llvm::BitVector;
using llvm::MachineInstr;

/// Sets of the frame's words, from the stack pointer up to the last argument on the stack.
class WordLiveness {
public:
  WordLiveness(const llvm::MachineFunction &function, const targets::Description &target)
      : function(function), target(target), frame(function.getFrameInfo()),
        stackPointer(
            function.getSubtarget().getTargetLowering()->getStackPointerRegisterToSaveRestore()),
        frameRegister(function.getSubtarget().getRegisterInfo()->getFrameRegister(function)),
        takesAddresses(findTakenAddress()) {
    size_t count = frameBytes() / wordBytes;
    for (const int object : objects())
      count = std::max(count, wordsOf(object).second);
    alwaysLive.resize(std::min<size_t>(count, UINT16_MAX));
    findUntrackedWords();
    solve();
  }

  BitVector liveAfter(const llvm::MachineBasicBlock &block) const {
    BitVector live(alwaysLive.size());
    for (const llvm::MachineBasicBlock *successor : block.successors())
      live |= liveBefore[successor->getNumber()];
    return live;
  }

  void stepBackward(const MachineInstr &instruction, BitVector &live) const {
    // A tail call may pass on the arguments that lie on the stack.
    if (instruction.isCall() && instruction.isReturn())
      live.set(frame.getStackSize() / wordBytes, live.size());
    if (!instruction.mayLoadOrStore() || !mayAccessFrame(instruction))
      return;
    if (instruction.memoperands_empty() && instruction.mayLoad())
      live.set();
    for (const llvm::MachineMemOperand *access : instruction.memoperands())
      stepOverAccess(*access, instruction, live);
  }

  std::vector<std::pair<uint16_t, uint16_t>> deadRanges(BitVector live) const {
    live |= alwaysLive;
    std::vector<std::pair<uint16_t, uint16_t>> ranges;
    for (int first = live.find_first_unset(); first >= 0;) {
      const int next = live.find_next(first);
      const int end = next >= 0 ? next : static_cast<int>(live.size());
      ranges.emplace_back(first, end - first);
      first = next >= 0 ? live.find_next_unset(next) : -1;
    }
    return ranges;
  }

private:
  size_t frameBytes() const { return frame.getStackSize() + target.returnAddressBytes; }

  std::vector<int> objects() const {
    std::vector<int> present;
    for (int object = frame.getObjectIndexBegin(); object < frame.getObjectIndexEnd(); ++object)
      if (!frame.isDeadObjectIndex(object))
        present.push_back(object);
    return present;
  }

  /// The first word that the object overlaps, and the one after the last.
  std::pair<size_t, size_t> wordsOf(int object) const {
    const size_t start = frame.getObjectOffset(object) + frameBytes();
    return {start / wordBytes, llvm::divideCeil(start + frame.getObjectSize(object), wordBytes)};
  }

  void setWords(int object, BitVector &words) const {
    const auto [first, end] = wordsOf(object);
    words.set(std::min<size_t>(first, words.size()), std::min<size_t>(end, words.size()));
  }

  /// Those of objects whose address is taken, or that a debugger shows, and those that hold no
  /// values of this function's.
  void findUntrackedWords() {
    alwaysLive.set(0, llvm::divideCeil(frame.getMaxCallFrameSize(), wordBytes));
    alwaysLive.set(frame.getStackSize() / wordBytes, frameBytes() / wordBytes);
    for (const llvm::CalleeSavedInfo &saved : frame.getCalleeSavedInfo())
      setWords(saved.getFrameIdx(), alwaysLive);
    for (const auto &variable : function.getInStackSlotVariableDbgInfo())
      if (!frame.isDeadObjectIndex(variable.getStackSlot()))
        setWords(variable.getStackSlot(), alwaysLive);
    // LLVM may choose between two arguments by their addresses, and load through the one chosen.
    if (takesAddresses)
      alwaysLive.set(frame.getStackSize() / wordBytes, alwaysLive.size());
    for (const int object : objects()) {
      const llvm::AllocaInst *source = frame.getObjectAllocation(object);
      if (source != nullptr && llvm::isAllocaPromotable(source))
        objectsBySource[source] = object;
      else if (!frame.isSpillSlotObjectIndex(object) && !frame.isFixedObjectIndex(object))
        setWords(object, alwaysLive);
    }
  }

  bool findTakenAddress() const {
    for (const llvm::MachineBasicBlock &block : function)
      for (const MachineInstr &instruction : block)
        if (addressesFrame(instruction) && !instruction.mayLoadOrStore() &&
            !instruction.isDebugInstr() && !instruction.definesRegister(stackPointer, nullptr) &&
            !instruction.definesRegister(frameRegister, nullptr))
          return true;
    return false;
  }

  bool addressesFrame(const MachineInstr &instruction) const {
    return llvm::any_of(instruction.explicit_operands(), [&](const llvm::MachineOperand &operand) {
      return operand.isReg() &&
             (operand.getReg() == stackPointer || operand.getReg() == frameRegister);
    });
  }

  /// A slot that is too far for a displacement is reached through another register.
  bool mayAccessFrame(const MachineInstr &instruction) const {
    if (addressesFrame(instruction))
      return true;
    if (!target.hasSimpleAddresses || !takesAddresses || instruction.isInlineAsm())
      return false;
    return instruction.memoperands_empty() ||
           llvm::any_of(instruction.memoperands(), [&](const llvm::MachineMemOperand *access) {
             return objectOf(*access).has_value();
           });
  }

  std::optional<int> objectOf(const llvm::MachineMemOperand &access) const {
    if (const auto *slot =
            llvm::dyn_cast_or_null<llvm::FixedStackPseudoSourceValue>(access.getPseudoValue()))
      return frame.isDeadObjectIndex(slot->getFrameIndex()) ? std::nullopt
                                                            : std::optional(slot->getFrameIndex());
    const auto found = objectsBySource.find(access.getValue());
    return found != objectsBySource.end() ? std::optional(found->second) : std::nullopt;
  }

  void stepOverAccess(const llvm::MachineMemOperand &access, const MachineInstr &instruction,
                      BitVector &live) const {
    const std::optional<int> object = objectOf(access);
    // The note on an update in place, such as `incq 8(%rsp)`, tells only of its store.
    const bool isLoad = instruction.mayLoad();
    if (isLoad && object)
      return setWords(*object, live);
    if (isLoad)
      live.set();
    if (isLoad || !object || access.getOffset() != 0)
      return;
    const auto [first, end] = wordsOf(*object);
    if (access.getSize() == (end - first) * wordBytes && end <= live.size())
      live.reset(first, end);
  }

  void solve() {
    liveBefore.assign(function.getNumBlockIDs(), BitVector(alwaysLive.size()));
    for (bool hasChanged = true; std::exchange(hasChanged, false);)
      for (const llvm::MachineBasicBlock &block : llvm::reverse(function)) {
        BitVector live = liveAfter(block);
        for (const MachineInstr &instruction : llvm::reverse(block))
          stepBackward(instruction, live);
        hasChanged |= std::exchange(liveBefore[block.getNumber()], live) != live;
      }
  }

  const llvm::MachineFunction &function;
  const targets::Description &target;
  const llvm::MachineFrameInfo &frame;
  llvm::Register stackPointer;
  /// The frame pointer, or the stack pointer again if there is none.
  llvm::Register frameRegister;
  bool takesAddresses;
  BitVector alwaysLive;
  llvm::DenseMap<const llvm::Value *, int> objectsBySource;
  std::vector<BitVector> liveBefore;
};

uint32_t deadRegistersAt(const MachineInstr &call, const llvm::LivePhysRegs &live, unsigned last) {
  const llvm::MachineFunction &function = *call.getMF();
  const auto *mask = llvm::find_if(call.operands(), std::mem_fn(&llvm::MachineOperand::isRegMask));
  if (mask == call.operands_end() || !function.getRegInfo().tracksLiveness())
    return 0;
  uint32_t dead = 0;
  // Number zero holds the result.
  for (unsigned number = 1; number <= last; ++number) {
    const auto place = function.getSubtarget().getRegisterInfo()->getLLVMRegNum(number, true);
    if (place && !mask->clobbersPhysReg(*place) && live.available(function.getRegInfo(), *place))
      dead |= 1U << number;
  }
  return dead;
}

} // namespace

uint16_t frameWordsOf(const llvm::MachineFunction &function) {
  const llvm::TargetSubtargetInfo &target = function.getSubtarget();
  const uint64_t words = function.getFrameInfo().getStackSize() / wordBytes;
  const bool isFixed = target.getFrameLowering()->hasReservedCallFrame(function) &&
                       !target.getRegisterInfo()->hasStackRealignment(function);
  return isFixed && words < UINT16_MAX ? words : 0;
}

llvm::DenseMap<const MachineInstr *, DeadAtCall>
findDeadAtCalls(const llvm::MachineFunction &function, const targets::Description &target) {
  // The lists grow with the number of calls times that of words. Only a function that could not be
  // cut has a larger frame.
  constexpr size_t mostTrackedWords = 2048;
  std::optional<WordLiveness> words;
  if (frameWordsOf(function) != 0 && frameWordsOf(function) <= mostTrackedWords &&
      (target.needsFramePointers || !function.getSubtarget().getFrameLowering()->hasFP(function)))
    words.emplace(function, target);
  llvm::DenseMap<const MachineInstr *, DeadAtCall> dead;
  for (const llvm::MachineBasicBlock &block : function) {
    if (llvm::none_of(block, [](const MachineInstr &each) { return each.isCall(); }))
      continue;
    llvm::LivePhysRegs liveRegisters(*function.getSubtarget().getRegisterInfo());
    liveRegisters.addLiveOuts(block);
    BitVector liveWords = words ? words->liveAfter(block) : BitVector();
    for (const MachineInstr &instruction : llvm::reverse(block)) {
      if (instruction.isCall())
        dead[&instruction].registers =
            deadRegistersAt(instruction, liveRegisters, target.lastValueRegister);
      if (instruction.isCall() && words)
        dead[&instruction].words = words->deadRanges(liveWords);
      if (!instruction.isDebugInstr())
        liveRegisters.stepBackward(instruction);
      if (words)
        words->stepBackward(instruction, liveWords);
    }
  }
  return dead;
}

} // namespace lispc::codegen
