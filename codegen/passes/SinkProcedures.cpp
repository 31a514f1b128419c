// A procedure whose calls are all direct may still be needed as a value on one rare path, such as
// that of an error. This pass moves it there, so that the other paths allocate no closure.
#include "codegen/passes/Passes.h"

namespace lispc::ir {
namespace {

class Sinker {
public:
  explicit Sinker(bool mayReenter) : mayReenter(mayReenter) {}

  void visitFunction(Function &function) {
    auto outer = std::exchange(candidates, {});
    visit(function.body);
    candidates = std::move(outer);
  }

private:
  struct Candidate {
    Fix *fix;
    size_t branchDepth;
    size_t callsBefore;
  };

  void visit(Node *&node) {
    if (auto *choice = node->getIf<If>())
      return visitIf(*choice);
    if (node->is<Reference>())
      return sinkTo(node);
    for (Function *function : node->definedFunctions())
      visitFunction(*function);
    if (auto *fix = node->getIf<Fix>())
      return noteCandidate(*fix);
    forEachOperand(*node, [&](Node *&operand) { visit(operand); });
    // A continuation that is captured in a call would make the procedure anew each time.
    if (mayReenter && node->mayRunProcedure())
      ++calls;
  }

  void visitIf(If &choice) {
    visit(choice.test);
    ++branchDepth;
    visit(choice.consequent);
    visit(choice.alternative);
    --branchDepth;
  }

  void noteCandidate(Fix &fix) {
    if (!fix.functions.empty() || fix.bindings.size() != 1)
      return;
    const Variable *variable = fix.bindings[0]->variable();
    if (variable->references == 1 && !variable->isTopLevel)
      candidates[variable] = {&fix, branchDepth, calls};
  }

  void sinkTo(Node *&reference) {
    const auto found = candidates.find(reference->variable());
    if (found == candidates.end() || found->second.branchDepth == branchDepth ||
        found->second.callsBefore != calls)
      return;
    reference = makeSequence({make(std::exchange(*found->second.fix, {}))}, reference);
  }

  bool mayReenter;
  HeapMap<const Variable *, Candidate> candidates;
  size_t branchDepth = 0;
  size_t calls = 0;
};

} // namespace

void sinkProcedures(Program &program) {
  Sinker(capturesContinuations(program)).visitFunction(*program.main);
}

} // namespace lispc::ir
