// Liveness is computed on demand, at a collection or a capture, so translation pays nothing for it.
#include "frontend/evaluator/DeadRegisters.h"

#include "frontend/evaluator/Instruction.h"

#include <bitset>

namespace lispc::evaluator {
namespace {

/// A bit for each of the first registers. Later ones are never cleared.
using RegisterSet = std::bitset<256>;

/// Follows all paths from an instruction, with the registers that have not been set on the way.
class ReadSearch {
public:
  RegisterSet liveDuring(const Instruction &instruction) {
    if (instruction.flow == Flow::Waits)
      return RegisterSet().set();
    if (instruction.flow == Flow::Calls)
      passOver(instruction, RegisterSet().set());
    else
      pending.emplace_back(&instruction, RegisterSet().set());
    while (!pending.empty()) {
      const auto [next, unset] = pending.back();
      pending.pop_back();
      visit(*next, unset & ~live & ~visited[next]);
    }
    return live;
  }

private:
  void visit(const Instruction &instruction, const RegisterSet &unset) {
    if (unset.none())
      return;
    visited[&instruction] |= unset;
    for (const Register operand : instruction.operands())
      if (operand < unset.size() && unset[operand])
        live.set(operand);
    passOver(instruction, unset);
  }

  void passOver(const Instruction &instruction, RegisterSet unset) {
    const bool computes = instruction.flow == Flow::Computes || instruction.flow == Flow::Calls;
    const size_t count = instruction.flow == Flow::Jumps ? instruction.operandCount
                         : computes                      ? 1
                                                         : 0;
    for (size_t index = instruction.result;
         index < std::min(instruction.result + count, unset.size()); ++index)
      unset.reset(index);
    if (computes || instruction.flow == Flow::Stores)
      pending.emplace_back(&instruction + 1, unset);
    if (instruction.flow == Flow::Branches || instruction.flow == Flow::Jumps)
      pending.emplace_back(instruction.at(instruction.yes), unset);
    if (instruction.flow == Flow::Branches)
      pending.emplace_back(instruction.at(instruction.no), unset);
  }

  RegisterSet live;
  std::unordered_map<const Instruction *, RegisterSet> visited;
  std::vector<std::pair<const Instruction *, RegisterSet>> pending;
};

} // namespace

void clearDeadRegisters(std::span<Activation *const> activations) {
  std::unordered_map<const Instruction *, RegisterSet> answers;
  for (Activation *activation : activations) {
    Frame &frame = *reinterpret_cast<Frame *>(activation);
    const auto [answer, isNew] = answers.try_emplace(frame.instruction());
    RegisterSet &live = answer->second;
    if (isNew)
      live = ReadSearch().liveDuring(*frame.instruction());
    for (size_t index = 0; index < std::min(frame.registerCount, live.size()); ++index)
      if (!live[index])
        frame[index] = fixnum(0);
  }
}

} // namespace lispc::evaluator
