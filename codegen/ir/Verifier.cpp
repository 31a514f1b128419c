#include "codegen/ir/Verifier.h"

#include "runtime/core/Objects.h"

namespace lispc::ir {
namespace {

class Verifier {
public:
  explicit Verifier(bool isClosureConverted) : isClosureConverted(isClosureConverted) {}

  std::optional<std::string> run(const Program &program) {
    for (Function *function : program.functions)
      declare(function, function->name);
    for (Function *function : program.functions)
      verifyFunction(*function);
    verifyFunction(*program.main);
    return problem;
  }

private:
  void require(bool condition, const char *rule, Value name = unspecified) {
    if (!condition && !problem)
      problem = rule + (name.is<Symbol>() ? ": " + std::string(symbolName(name)) : "");
  }

  void declare(const void *thing, Value name) {
    require(owners.try_emplace(thing, current).second, "bound twice", name);
    visible.insert(thing);
    scope.push_back(thing);
  }

  void closeScope(size_t size) {
    for (; scope.size() > size; scope.pop_back())
      visible.erase(scope.back());
  }

  void verifyFunction(const Function &function) {
    const Function *outer = std::exchange(current, &function);
    verifyBlock(function);
    current = outer;
  }

  void verifyBlock(const Function &block) {
    const size_t size = scope.size();
    for (const Variable *parameter : block.parameters)
      declare(parameter, parameter->name);
    verifyExpression(*block.body);
    closeScope(size);
  }

  void verifyUse(const Variable &variable) {
    if (variable.isGlobal)
      return;
    require(visible.contains(&variable), "variable out of scope", variable.name);
    require(!isClosureConverted || owners[&variable] == current, "free variable", variable.name);
  }

  void verifyTarget(const Node &node) {
    const Function &target = *node.function;
    require(visible.contains(&target), "function out of scope", target.name);
    require(labels.contains(&target) == node.is(Kind::Jump), "call and jump confused", target.name);
    if (node.is(Kind::Jump))
      require(owners[&target] == current, "jump out of a function", target.name);
    if (!node.is(Kind::Closure))
      require(node.operands.size() == target.parameters.size(), "wrong arity", target.name);
  }

  void verifyOperands(const Node &node) {
    for (const Node *operand : node.operands)
      verifyExpression(*operand);
  }

  void verifyFix(const Node &fix) {
    require(!isClosureConverted || fix.functions.empty(), "nested function");
    for (const Function *function : fix.functions)
      declare(function, function->name);
    for (const Node *binding : fix.operands)
      declare(binding->variable, binding->variable->name);
    for (const Function *function : fix.functions)
      verifyFunction(*function);
    for (const Node *binding : fix.operands) {
      const Node &value = *binding->operands[0];
      require(value.is(isClosureConverted ? Kind::Closure : Kind::Procedure), "bad value in a fix");
      for (const Function *clause : value.functions)
        require(visible.contains(clause), "clause out of scope", clause->name);
      verifyOperands(value);
    }
  }

  void verifyStatement(const Node &statement) {
    if (statement.is(Kind::Fix)) {
      verifyFix(statement);
    } else if (statement.is(Kind::Bind)) {
      verifyOperands(statement);
      declare(statement.variable, statement.variable->name);
    } else {
      verifyExpression(statement);
    }
  }

  void verifyExpression(const Node &node) {
    require(!node.is(Kind::Bind) && !node.is(Kind::Fix) && !node.is(Kind::Procedure),
            "statement where a value is needed");
    require(!node.is(Kind::If) || node.operands.size() == 3, "if without three operands");
    require(!node.is(Kind::Assign) || node.variable->isAssigned, "assignment to a constant");
    require(node.primitive == nullptr || node.primitive->accepts(node.operands.size()),
            "wrong arity of a primitive");
    if (node.variable != nullptr)
      verifyUse(*node.variable);
    if (node.function != nullptr)
      verifyTarget(node);
    const size_t size = scope.size();
    for (const Function *block : node.functions) {
      declare(block, block->name);
      labels.insert(block);
    }
    for (const Function *block : node.functions)
      verifyBlock(*block);
    for (Node *const &operand : node.operands) {
      if (node.is(Kind::Sequence) && &operand != &node.operands.back())
        verifyStatement(*operand);
      else
        verifyExpression(*operand);
    }
    closeScope(size);
  }

  bool isClosureConverted;
  const Function *current = nullptr;
  /// For each variable and function, the function that binds it.
  HeapMap<const void *, const Function *> owners;
  HeapSet<const void *> visible;
  HeapVector<const void *> scope;
  HeapSet<const Function *> labels;
  std::optional<std::string> problem;
};

} // namespace

std::optional<std::string> verify(const Program &program, bool isClosureConverted) {
  return Verifier(isClosureConverted).run(program);
}

} // namespace lispc::ir
