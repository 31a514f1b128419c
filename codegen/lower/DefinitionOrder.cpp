#include "codegen/lower/DefinitionOrder.h"

#include "codegen/ir/Graph.h"

namespace lispc::ir {
namespace {

using core::Expression;
using core::Kind;

class Scheduler {
public:
  explicit Scheduler(const core::Expressions &statements)
      : statements(statements), facts(statements.size()), procedures(statements.size()),
        isEarly(statements.size(), false) {}

  DefinitionOrder run() {
    for (size_t index = 0; index < statements.size(); ++index)
      if (statements[index]->kind == Kind::Definition)
        positions[statements[index]->variable] = index;
    for (size_t index = 0, count = countRelevant(); index < count; ++index)
      collect(*statements[index], index, false);
    findFirstCalls();
    for (size_t index = 0; index < statements.size(); ++index)
      schedule(index);
    return std::move(order);
  }

private:
  struct Use {
    Expression *expression;
    /// The position of the variable's definition.
    size_t definition;
    bool isInsideLambda;
  };

  struct Facts {
    HeapVector<Use> uses;
    bool makesCall = false;
    /// The first statement from here on that could run the body of a procedure.
    size_t nextCall = SIZE_MAX;
  };

  /// Unless a procedure waits for its place, what follows the last definition cannot matter. That
  /// may be another body, and a walk of each nested one would take quadratic time.
  size_t countRelevant() const {
    size_t count = 0;
    for (size_t index = 0; index < statements.size(); ++index) {
      if (definesProcedure(*statements[index]))
        return statements.size();
      if (statements[index]->kind == Kind::Definition)
        count = index + 1;
    }
    return count;
  }

  void collect(Expression &expression, size_t index, bool isInsideLambda) {
    const bool isUse = expression.kind == Kind::Reference || expression.kind == Kind::Assignment;
    if (const auto found = positions.find(expression.variable); isUse && found != positions.end()) {
      facts[index].uses.push_back({&expression, found->second, isInsideLambda});
      if (definesProcedure(*statements[found->second]))
        procedures.addEdge(index, found->second);
    }
    facts[index].makesCall |= !isInsideLambda && mayRunProcedure(expression);
    for (Expression *operand : expression.operands)
      collect(*operand, index, isInsideLambda || expression.kind == Kind::Lambda);
  }

  /// A primitive that only allocates cannot even fail, and so cannot reach a handler.
  static bool mayRunProcedure(const Expression &expression) {
    if (expression.kind != Kind::PrimitiveCall)
      return expression.kind == Kind::Call;
    const Primitive &primitive = *expression.primitive;
    return primitive.effect != Effect::Allocates || primitive.parameter(0) != types::Any;
  }

  void findFirstCalls() {
    size_t next = SIZE_MAX;
    for (size_t index = statements.size(); index-- > 0;) {
      next = facts[index].makesCall ? index : next;
      facts[index].nextCall = next;
    }
  }

  void schedule(size_t index) {
    if (!definesProcedure(*statements[index])) {
      for (const Graph::Component &component : procedures.componentsFrom(index))
        scheduleGroup(component, index);
    }
    order.steps.push_back({.statement = statements[index]});
  }

  /// Schedules a group of procedures. `now` is the statement that needs them, and is scheduled
  /// after them, by itself.
  void scheduleGroup(const Graph::Component &members, size_t now) {
    DefinitionOrder::Step step;
    for (const size_t member : members) {
      for (const Use &use : facts[member].uses)
        examine(use, now);
      if (member != now)
        step.procedures.push_back(statements[member]);
    }
    if (!step.procedures.empty())
      order.steps.push_back(std::move(step));
  }

  void examine(const Use &use, size_t now) {
    if (use.definition < now)
      return;
    const size_t firstRun = use.isInsideLambda ? facts[now].nextCall : now;
    const bool mayBeUndefined = firstRun <= use.definition;
    if (mayBeUndefined && use.expression->kind == Kind::Reference)
      order.checked.push_back(use.expression);
    const bool needsScope = mayBeUndefined || !definesProcedure(*statements[use.definition]);
    if (needsScope && !isEarly[use.definition]) {
      isEarly[use.definition] = true;
      order.early.push_back(use.expression->variable);
    }
  }

  const core::Expressions &statements;
  HeapMap<const core::Variable *, size_t> positions;
  HeapVector<Facts> facts;
  /// From each statement to the definitions of the procedures that it mentions.
  Graph procedures;
  std::vector<bool> isEarly;
  DefinitionOrder order;
};

} // namespace

bool definesProcedure(const Expression &statement) {
  return statement.kind == Kind::Definition && statement.stored().is(Kind::Lambda) &&
         !statement.variable->isAssigned;
}

DefinitionOrder orderDefinitions(const core::Expressions &statements) {
  return Scheduler(statements).run();
}

} // namespace lispc::ir
