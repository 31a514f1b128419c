// A continuation that is used only before its receiver returns needs no copy of the stack.
//
// A variable or a function *outlives* its scope if it may be used after that has returned. A
// variable does if it is used in any way but these:
//
//   - It is called, or resumed, or is the receiver of a capture.
//   - It is passed to a known function, as a parameter that does not outlive that function.
//
// It also does if a function that mentions it does. A function does if a procedure that has it as a
// clause does, or a function that calls it. So `return` may be handed down through any number of
// helpers, and be called from their callbacks.
//
// A full capture further in does no harm: it saves this one's frame along with its own.
#include "codegen/passes/Passes.h"
#include "frontend/core/KnownPrimitives.h"

namespace lispc::ir {
namespace {

bool onlyUsesFirstOperand(const Node &node) {
  return node.callsUnknownProcedure() || node.calls(known().resume) ||
         node.calls(known().continuationWinds);
}

class Lifetimes {
public:
  explicit Lifetimes(const Program &program) {
    visit(*program.main->body);
    while (!pending.empty()) {
      const void *thing = pending.back();
      pending.pop_back();
      if (outliving.insert(thing).second)
        pending.insert(pending.end(), needs[thing].begin(), needs[thing].end());
    }
  }

  /// Whether the procedure in this variable may keep its one argument.
  bool mayKeepArgument(const Variable *receiver) const {
    const auto found = procedures.find(receiver);
    if (found == procedures.end() || found->second->clauses.size() != 1)
      return true;
    const Function &clause = *found->second->clauses.front();
    return clause.hasRest || clause.parameters.size() != 1 ||
           outliving.contains(clause.parameters.front());
  }

private:
  void define(const void *thing) { depths[thing] = enclosing.size(); }

  /// Each function between the definition and here needs it.
  void noteMention(const void *thing) {
    for (const Function *function : std::span(enclosing).subspan(depths.at(thing)))
      needs[function].push_back(thing);
  }

  void visitFunction(const Function &function) {
    enclosing.push_back(&function);
    for (const Variable *parameter : function.parameters)
      define(parameter);
    visit(*function.body);
    enclosing.pop_back();
  }

  void visitFix(const Fix &fix) {
    for (const Function *function : fix.functions)
      define(function);
    for (const Node *binding : fix.bindings) {
      const Procedure &procedure = binding->as<Bind>().value->as<Procedure>();
      define(binding->variable());
      procedures[binding->variable()] = &procedure;
      for (const Function *clause : procedure.clauses) {
        noteMention(clause);
        needs[binding->variable()].push_back(clause);
      }
    }
    for (const Function *function : fix.functions)
      visitFunction(*function);
  }

  void visitDirectCall(const DirectCall &call) {
    noteMention(call.function);
    for (size_t index = 0; index < call.arguments.size(); ++index)
      if (const Variable *variable = visitUnlessVariable(*call.arguments[index]))
        needs[call.function->parameters[index]].push_back(variable);
  }

  /// For an operand that does not make a variable outlive its scope.
  const Variable *visitUnlessVariable(Node &operand) {
    if (!operand.is<Reference>()) {
      visit(operand);
      return nullptr;
    }
    noteMention(operand.variable());
    return operand.variable();
  }

  void visit(Node &node) {
    if (const auto *fix = node.getIf<Fix>())
      return visitFix(*fix);
    if (const auto *call = node.getIf<DirectCall>())
      return visitDirectCall(*call);
    if (node.is<Reference>())
      pending.push_back(node.variable());
    if (node.is<Bind>())
      define(node.variable());
    bool isOnlyUsed = onlyUsesFirstOperand(node);
    forEachOperand(node, [&](Node *operand) {
      if (std::exchange(isOnlyUsed, false))
        visitUnlessVariable(*operand);
      else
        visit(*operand);
    });
  }

  HeapVector<const Function *> enclosing;
  /// For each variable and function, how many functions enclose its definition.
  HeapMap<const void *, size_t> depths;
  /// What must outlive its scope if the key does.
  HeapMap<const void *, HeapVector<const void *>> needs;
  HeapMap<const Variable *, const Procedure *> procedures;
  HeapVector<const void *> pending;
  HeapSet<const void *> outliving;
};

} // namespace

void weakenContinuations(Program &program) {
  Nodes captures;
  forEachNode(program, [&](Node &node) {
    if (node.calls(known().callWithContinuation))
      captures.push_back(&node);
  });
  if (captures.empty())
    return;
  const Lifetimes lifetimes(program);
  for (Node *capture : captures)
    if (!lifetimes.mayKeepArgument(capture->argument(0)->constantVariable()))
      capture->as<PrimitiveCall>().primitive = &known().callWithEscape;
}

} // namespace lispc::ir
