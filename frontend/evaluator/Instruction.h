// The evaluator's own form of a procedure: instructions that work on the registers of a frame.
//
// Each instruction holds the function that runs it, which ends by jumping to that of the next. A
// frame lies on the machine stack, so a call allocates nothing. Closures copy the variables that
// they use, and continuations copy frames, so a variable that is assigned lives in a box.
#pragma once

#include "frontend/core/Core.h"
#include "runtime/control/Call.h"
#include "runtime/control/Sites.h"

namespace lispc::evaluator {

/// An index into a frame. The closure comes first, then the parameters.
using Register = uint32_t;

inline constexpr Register closureRegister = 0;
inline constexpr Register firstParameter = 1;

struct Instruction;

struct Frame {
  Value &operator[](size_t index) { return trailing<Value>(this)[index]; }

  /// Must come before anything that may fail, call or allocate.
  void enter(const Instruction *instruction) {
    activation.instruction = reinterpret_cast<const Site *const *>(instruction);
    activation.tailSite = nullptr;
  }

  const Instruction *instruction() const {
    return reinterpret_cast<const Instruction *>(activation.instruction);
  }

  Activation activation;
  size_t registerCount;
};

using Handler = Value (*)(const Instruction *, Frame &);

/// What may run after an instruction, and which registers it sets.
enum class Flow : uint32_t { // NOLINT(performance-enum-size): it shares a word with a count.
  /// The next instruction. It sets `result`.
  Computes,
  /// The same, but its operands are dead while the callee runs.
  Calls,
  /// The next instruction.
  Stores,
  /// `yes` or `no`.
  Branches,
  /// `yes`. It moves its operands to the registers from `result` on.
  Jumps,
  Leaves,
  /// Not known. It stands in for another instruction, which will start again.
  Waits,
};

inline constexpr size_t mostNearOperands = 6;

struct Instruction {
  std::span<const Register> operands() const {
    return {operandCount <= mostNearOperands ? near : far, operandCount};
  }

  const Instruction *at(int32_t distance) const {
    return reinterpret_cast<const Instruction *>(reinterpret_cast<const char *>(this) + distance);
  }

  template <class Subject> Subject &subjectAs() const {
    return *static_cast<Subject *>(const_cast<void *>(subject));
  }

  /// It comes first, for Activation.
  const Site *site = nullptr;
  Handler run = nullptr;
  Value constant = unspecified;
  /// What else the handler needs, such as a global variable.
  const void *subject = nullptr;
  union {
    Register near[mostNearOperands]{};
    const Register *far;
  };
  Register result = 0;
  /// Distances in bytes. Until the code is finished, they are the numbers of labels.
  int32_t yes = 0;
  int32_t no = 0;
  Flow flow : 3 = Flow::Computes;
  uint32_t operandCount : 29 = 0;
};

static_assert(sizeof(Instruction) == 9 * wordBytes,
              "Padding would hold stale words of the stack, which keep objects alive");

/// Ends a handler.
#define LISPC_GO_TO(next)                                                                          \
  do {                                                                                             \
    const Instruction *const following = (next);                                                   \
    [[clang::musttail]] return following->run(following, frame);                                   \
  } while (false)

/// The empty `asm` keeps this a branch, which the processor can predict. A conditional move would
/// make all later instructions wait for the test.
#define LISPC_BRANCH(condition)                                                                    \
  do {                                                                                             \
    if (condition) {                                                                               \
      asm volatile("");                                                                            \
      LISPC_GO_TO(instruction->at(instruction->yes));                                              \
    }                                                                                              \
    LISPC_GO_TO(instruction->at(instruction->no));                                                 \
  } while (false)

struct Clause {
  Arity arity;
  const Instruction *code;
  uint32_t registerCount;
  /// A signal handler may run before the body.
  bool hasSafePoint;
};

struct Lambda {
  /// A copy of the first clause, and its number of arguments unless it takes a rest list.
  Clause first;
  uint64_t usualCount;
  ProcedureInfo info;
  HeapVector<Clause> clauses;
};

/// The captured values follow it.
struct Closure : Procedure {
  const Lambda *lambda;
};

} // namespace lispc::evaluator
