#include "codegen/verify/Checks.h"

namespace lispc::ir::verifier {
namespace {

class ScopeCheck {
public:
  void run(const Program &program) {
    for (const Function *function : program.functions)
      declare(*function);
    for (const Function *function : program.outermostFunctions())
      checkFunction(*function);
    for (const Variable *global : usedGlobals)
      require(bound.contains(global), "global variable that nothing binds", global->name);
  }

private:
  void declare(const auto &thing) {
    require(bound.insert(&thing).second, "bound twice", thing.name);
    visible.insert(&thing);
    scope.push_back(&thing);
  }

  void closeScope(size_t size) {
    for (; scope.size() > size; scope.pop_back())
      visible.erase(scope.back());
  }

  void checkFunction(const Function &function) {
    const Function *outer = std::exchange(current, &function);
    checkBlock(function);
    current = outer;
  }

  /// A function, a label or a clause of an entry.
  void checkBlock(const Function &block) {
    const size_t size = scope.size();
    for (const Variable *parameter : block.parameters)
      declare(*parameter);
    if (isEntry(block) && &block == current)
      for (const Function *clause : block.body->as<Dispatch>().clauses)
        checkBlock(*clause);
    else
      checkExpression(*block.body);
    closeScope(size);
  }

  void checkUse(const Variable &variable) {
    if (variable.isGlobal)
      usedGlobals.insert(&variable);
    else
      require(visible.contains(&variable), "variable out of scope", variable.name);
  }

  void checkUse(const Function &function) const {
    require(visible.contains(&function), "function out of scope", function.name);
    require(!labelOwners.contains(&function), "label used as a function", function.name);
  }

  void checkJump(const Function &label) const {
    require(visible.contains(&label), "label out of scope", label.name);
    require(labelOwners.contains(&label), "jump to a function", label.name);
    require(labelOwners.at(&label) == current, "jump out of a function", label.name);
  }

  void checkFix(const Fix &fix) {
    for (const Function *function : fix.functions)
      declare(*function);
    for (const Node *binding : fix.bindings) {
      require(binding->is<Bind>() && binding->as<Bind>().value->is<Procedure, Closure>(),
              "a fix may bind only procedures and closures");
      declare(*binding->variable());
    }
    for (const Function *function : fix.functions)
      checkFunction(*function);
    for (const Node *binding : fix.bindings)
      checkParts(*binding->as<Bind>().value);
  }

  void checkStatement(Node &statement) {
    if (const auto *fix = statement.getIf<Fix>()) {
      checkFix(*fix);
    } else if (const auto *bind = statement.getIf<Bind>()) {
      checkExpression(*bind->value);
      declare(*bind->variable);
    } else {
      checkExpression(statement);
    }
  }

  void checkExpression(Node &node) {
    require(!node.is<Bind, Fix>(), "statement where a value is needed");
    require(!node.is<Dispatch>(), "dispatch outside an entry");
    // Passes change nodes in place, which would change the other use too.
    require(seen.insert(&node).second, "one node in two places");
    const auto *closure = node.getIf<Closure>();
    const bool allocates =
        closure != nullptr && (closure->entry == nullptr || !closure->captured.empty());
    require(!node.is<Procedure>() && !allocates, "procedure or closure outside a fix");
    const size_t size = scope.size();
    if (const auto *sequence = node.getIf<Sequence>()) {
      for (Node *statement : sequence->statements)
        checkStatement(*statement);
      checkExpression(*sequence->result);
    } else {
      checkParts(node);
    }
    closeScope(size);
  }

  void checkParts(Node &node) {
    checkNames(node);
    for (const Function *label : node.definedFunctions()) {
      declare(*label);
      labelOwners[label] = current;
    }
    for (const Function *label : node.definedFunctions())
      checkBlock(*label);
    forEachOperand(node, [&](Node *operand) { checkExpression(*operand); });
  }

  void checkNames(const Node &node) {
    if (const Variable *variable = node.variable()) {
      checkUse(*variable);
      require(!node.is<Assign>() || variable->isAssigned, "assignment to a constant",
              variable->name);
    } else if (const auto *call = node.getIf<DirectCall>()) {
      checkUse(*call->function);
    } else if (const auto *jump = node.getIf<Jump>()) {
      checkJump(*jump->label);
    } else if (const auto *procedure = node.getIf<Procedure>()) {
      for (const Function *clause : procedure->clauses)
        checkUse(*clause);
    } else if (const auto *closure = node.getIf<Closure>();
               closure != nullptr && closure->entry != nullptr) {
      checkUse(*closure->entry);
    }
  }

  const Function *current = nullptr;
  /// Variables and functions: all so far, and those in scope as a set and in order.
  HeapSet<const void *> bound;
  HeapSet<const void *> visible;
  HeapVector<const void *> scope;
  HeapMap<const Function *, const Function *> labelOwners;
  HeapSet<const Variable *> usedGlobals;
  HeapSet<const Node *> seen;
};

} // namespace

void checkScopes(const Program &program) { ScopeCheck().run(program); }

} // namespace lispc::ir::verifier
