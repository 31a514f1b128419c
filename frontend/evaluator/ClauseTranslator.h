// Translates one clause to instructions.
//
// An expression is translated towards a destination, so that a test branches without making a
// boolean, and a value is computed in the register that needs it.
#pragma once

#include "frontend/evaluator/Assembler.h"
#include "frontend/evaluator/Survey.h"
#include "frontend/evaluator/Variables.h"

namespace lispc::evaluator {

struct Destination {
  enum class Kind : uint8_t { Return, Store, Drop, Test };

  static Destination store(Register result) { return {Kind::Store, result}; }
  static Destination test(Label yes, Label no) {
    return {.kind = Kind::Test, .yes = yes, .no = no};
  }

  /// Whether control goes on with the next instruction.
  bool fallsThrough() const { return kind == Kind::Store || kind == Kind::Drop; }

  Kind kind;
  Register result = 0;
  Label yes = 0;
  Label no = 0;
};

inline constexpr Destination returned{Destination::Kind::Return};
inline constexpr Destination dropped{Destination::Kind::Drop};

/// What all the procedures of one translation share.
struct Unit {
  Survey survey;
  /// The local variables that have been bound, and the global ones whose definitions have been met.
  HeapSet<const core::Variable *> known;
};

/// The variables that a procedure takes from those around it, in the order of its closure's slots.
struct Captures {
  size_t indexOf(const core::Variable &variable) {
    const auto [entry, isNew] = indices.try_emplace(&variable, variables.size());
    if (isNew)
      variables.push_back(&variable);
    return entry->second;
  }

  HeapVector<const core::Variable *> variables;
  HeapMap<const core::Variable *, size_t> indices;
};

class ClauseTranslator {
public:
  ClauseTranslator(Unit &unit, Captures &captures, std::string_view procedure, bool hasSafePoints)
      : unit(unit), captures(captures), procedure(procedure), hasSafePoints(hasSafePoints) {}

  /// `self` is null, or a variable whose value is the procedure that the clause belongs to.
  Clause translateClause(const core::Expression &clause, const core::Variable *self);
  Clause translateThunk(const core::Expression &body);

private:
  struct Loop {
    Label start;
    Register firstVariable;
    bool hasSafePoint;
  };

  void translate(const core::Expression &expression, const Destination &destination);
  /// Errors in an inlined built-in belong to its call.
  const Site *siteOf(const core::Expression &expression) const;

  // Results.
  void deliver(Register value, const Destination &destination);
  void addBranch(Instruction test, std::span<const Register> operands, const Destination &targets);
  /// Adds an instruction that computes a value, and delivers that.
  void compute(Instruction instruction, std::span<const Register> operands,
               const Destination &destination);
  void deliverConstant(Value value, const Destination &destination);
  Register inNewRegister(const core::Expression &expression);
  Register constantOperand(Value value);
  /// A register that holds the value. It may be that of a variable.
  Register operandFor(const core::Expression &expression);
  /// If they are for variables, each that will become a box gets a register of its own.
  Registers operandsFor(core::Expression::Parts expressions, const core::Variables &variables = {});

  // Variables, in TranslateVariables.cpp.
  void bind(const core::Variable &variable, Register place);
  void bindAll(const core::Variables &variables, const Registers &places);
  void loadCapturedVariable(const core::Variable &variable, const Destination &destination);
  /// A register that holds the local variable's value, or else its box.
  Register holderOf(const core::Variable &variable);
  void checkIsBound(const core::Expression &use) const;
  void translateReference(const core::Expression &reference, const Destination &destination);
  const GlobalUse *makeGlobalUse(const core::Expression &reference) const;
  void translateGlobalReference(const core::Expression &reference, const Destination &destination);
  void translateStore(const core::Expression &store);
  void translateGlobalStore(const core::Expression &store);

  // Control.
  void translateBranches(const Destination &test, const Destination &destination,
                         const std::function<void()> &whenTrue,
                         const std::function<void()> &whenFalse);
  void translateIf(const core::Expression &choice, const Destination &destination);
  void translateBody(const core::Expression &body, const Destination &destination);
  void translateLoop(const core::Expression &body, const Destination &destination);
  void translateRepetition(const core::Expression &call, const Loop &loop);

  // Procedures and calls, in TranslateCalls.cpp.
  /// Only the user's code gets safe points, since the library cannot cope with an error at any
  /// call. Code that was passed to `eval` has no location, and is the user's.
  static bool isUsers(const core::Expression &lambda);
  void translateLambda(const core::Expression &lambda, const core::Variable *self,
                       const Destination &destination);
  /// The operands are as callHandler says.
  void addCall(const Registers &operands, const Site *site, const Destination &destination,
               const GlobalUse *global = nullptr);
  /// Whether the callee is a global variable that may be read after the arguments.
  bool isSettledGlobal(const core::Expression &call) const;
  bool tryToInline(const core::Expression &call, const Destination &destination);
  void translateCall(const core::Expression &call, const Destination &destination);
  void translateControlCall(const core::Expression &call, const Destination &destination);
  void translatePrimitiveCall(const core::Expression &call, const Destination &destination);

  Unit &unit;
  Captures &captures;
  std::string_view procedure;
  bool hasSafePoints;
  const core::Expression *ownClause = nullptr;
  /// False in code that runs once.
  bool mayRepeat = false;
  Assembler code;
  HeapMap<const core::Variable *, Register> registers;
  HeapMap<const core::Variable *, Loop> loops;
  /// The clauses that are being inlined, and the site of the outermost one's call.
  HeapVector<const core::Expression *> inlined;
  const Site *inlinedAt = nullptr;
};

} // namespace lispc::evaluator
