// Closure conversion, by lambda lifting wherever that is cheap.
//
// A function that is called directly takes the variables that it needs as further parameters. If
// there are many, its group packs them once into an environment, and passes that alone. A procedure
// becomes a closure over what its clauses need, and an entry that dispatches on the number of
// arguments. A clause that has no direct calls moves into that entry. So in
//
//   (define (adder n) (lambda (x) (+ x n)))
//
// `adder` allocates (closure lambda n), and the entry reads n back with (captured self 0).
//
// A procedure that needs nothing is static data, and so is no need of any other. To make that
// exact, groups are planned from the outside in: what a group needs of the groups before it is then
// already settled.
#include "codegen/passes/Passes.h"
#include "runtime/core/Objects.h"

#include <algorithm>
#include <optional>

namespace lispc::ir {
namespace {

// More than this would spill out of the argument registers at every call.
constexpr size_t mostLiftedVariables = 5;

/// Keeps the order of first insertion, so that output never depends on addresses.
class VariableSet {
public:
  void insert(Variable *variable) {
    if (present.insert(variable).second)
      elements.push_back(variable);
  }

  Variables elements;

private:
  HeapSet<const Variable *> present;
};

Node *makeClosure(Function *entry, Nodes captured) {
  Node *closure = make(Kind::Closure, std::move(captured));
  closure->function = entry;
  closure->type = Type::of(types::Procedure);
  return closure;
}

class Converter {
public:
  explicit Converter(Program &program) : program(program) {}

  Node *convert(Node *node) {
    if (node->is(Kind::Reference))
      return load(node->variable, node->type);
    if (node->is(Kind::Fix))
      return convertFix(*node);
    forEachChild(*node, [&](Node *&child) { child = convert(child); });
    if (node->is(Kind::DirectCall))
      passNeeds(*node);
    return node;
  }

private:
  /// How the function being converted reaches a variable that another one binds.
  struct Access {
    Variable *holder;
    /// If set, the variable is in this slot of the holder.
    std::optional<size_t> slot;
  };
  using Scope = HeapMap<const Variable *, Access>;

  struct Lifting {
    /// What a call passes after the arguments.
    Variables passed;
    /// If not empty, `passed` is one environment that holds these.
    Variables packed;
  };

  Node *load(Variable *variable, const Type &type) {
    if (const auto found = staticEntries.find(variable); found != staticEntries.end())
      return makeClosure(found->second, {});
    const auto found = scope.find(variable);
    Node *node = makeReference(found != scope.end() ? found->second.holder : variable);
    if (found != scope.end() && found->second.slot) {
      node = make(Kind::Captured, {node});
      node->value = fromIndex(*found->second.slot);
    }
    node->type = type;
    return node;
  }

  Nodes loadAll(const Variables &variables) {
    Nodes nodes;
    for (Variable *variable : variables)
      nodes.push_back(load(variable, variable->type));
    return nodes;
  }

  void passNeeds(Node &call) {
    for (Node *argument : loadAll(liftings.at(call.function).passed))
      call.operands.push_back(argument);
  }

  /// Adds what the body of `function` uses from outside it.
  void collectNeeds(Function &function, VariableSet &needs) const {
    HeapSet<const Variable *> bound(function.parameters.begin(), function.parameters.end());
    VariableSet used;
    forEachNode(*function.body, [&](const Node &node) {
      if (node.is(Kind::Bind))
        bound.insert(node.variable);
      else if (node.variable != nullptr)
        used.insert(node.variable);
      if (node.function != nullptr)
        collectPassed(node.function, used);
      for (const Function *inner : node.functions) {
        bound.insert(inner->parameters.begin(), inner->parameters.end());
        collectPassed(inner, used);
      }
    });
    for (Variable *variable : used.elements)
      if (!bound.contains(variable) && !variable->isGlobal && !staticEntries.contains(variable))
        needs.insert(variable);
  }

  /// Nothing for a function that is not planned yet: it is in this group or inside it, or it will
  /// be part of an entry, and then it is in no scope but its procedure's.
  void collectPassed(const Function *function, VariableSet &needs) const {
    if (const auto found = liftings.find(function); found != liftings.end())
      for (Variable *variable : found->second.passed)
        needs.insert(variable);
  }

  static bool isPartOfEntry(const Function *function) { return function->calls == 0; }

  Node *convertFix(const Node &fix) {
    VariableSet needs;
    for (Function *function : fix.functions)
      collectNeeds(*function, needs);
    for (const Node *binding : fix.operands)
      for (const Function *clause : binding->operands[0]->functions)
        collectPassed(clause, needs);
    Functions entries;
    for (const Node *binding : fix.operands)
      entries.push_back(makeFunction(entryName(*binding->operands[0])));
    makeStaticIfClosed(fix, entries, needs.elements);

    Node *allocations = makeFix({});
    planGroup(fix.functions, needs.elements, *allocations);
    for (Function *function : fix.functions)
      if (!isPartOfEntry(function))
        lift(*function);
    for (size_t index = 0; index < entries.size(); ++index)
      convertProcedure(*fix.operands[index], *entries[index], *allocations);
    return allocations;
  }

  static std::string entryName(const Node &procedure) {
    return std::string(procedure.value.is<Symbol>() ? symbolName(procedure.value) : "lambda") +
           ".entry";
  }

  /// A group that needs only its own procedures needs nothing.
  void makeStaticIfClosed(const Node &fix, const Functions &entries, Variables &needs) {
    HeapSet<const Variable *> own;
    for (const Node *binding : fix.operands)
      own.insert(binding->variable);
    if (!std::ranges::all_of(needs, [&](const Variable *need) { return own.contains(need); }))
      return;
    needs.clear();
    for (size_t index = 0; index < entries.size(); ++index)
      staticEntries[fix.operands[index]->variable] = entries[index];
  }

  void planGroup(const Functions &functions, const Variables &needs, Node &allocations) {
    Lifting lifting{needs};
    if (needs.size() > mostLiftedVariables && !std::ranges::all_of(functions, isPartOfEntry)) {
      lifting = {{makeVariable("environment", Type::of(types::Procedure))}, needs};
      allocations.operands.push_back(
          makeBind(lifting.passed[0], makeClosure(nullptr, loadAll(needs))));
    }
    for (const Function *function : functions)
      liftings[function] = isPartOfEntry(function) ? Lifting{needs} : lifting;
  }

  static void reachThroughLastParameter(Function &function, const Variables &captured,
                                        Scope &inner) {
    for (size_t slot = 0; slot < captured.size(); ++slot) {
      inner[captured[slot]] = {function.parameters.back(), slot};
      function.captured.push_back(copyInto(function, *captured[slot]));
    }
  }

  void lift(Function &function) {
    const Lifting &lifting = liftings.at(&function);
    Scope inner;
    for (const Variable *variable : lifting.passed) {
      function.parameters.push_back(copyInto(function, *variable));
      inner[variable] = {function.parameters.back()};
    }
    reachThroughLastParameter(function, lifting.packed, inner);
    // An entry that calls it builds the rest list, from a clause of its own.
    clauseShapes[&function] = {function.parameters.size() - lifting.passed.size(),
                               function.hasRest};
    function.hasRest = false;
    std::swap(scope, inner);
    function.body = convert(function.body);
    std::swap(scope, inner);
    program.functions.push_back(&function);
  }

  /// A clause of an entry that only passes its arguments on.
  Function *makeForwardingClause(Function &target) {
    const auto [count, hasRest] = clauseShapes.at(&target);
    auto *clause = makeFunction(symbolName(target.name));
    for (const Variable *parameter : std::span(target.parameters).first(count))
      clause->parameters.push_back(create<Variable>(parameter->name));
    clause->hasRest = hasRest;
    clause->body = makeDirectCall(&target, makeReferences(clause->parameters));
    return clause;
  }

  void convertProcedure(const Node &binding, Function &entry, Node &allocations) {
    const Node &procedure = *binding.operands[0];
    VariableSet needs;
    for (Function *clause : procedure.functions) {
      if (isPartOfEntry(clause))
        collectNeeds(*clause, needs);
      else
        collectPassed(clause, needs);
    }
    Variables captured = needs.elements;
    std::erase(captured, binding.variable);
    if (!staticEntries.contains(binding.variable))
      allocations.operands.push_back(
          makeBind(binding.variable, makeClosure(&entry, loadAll(captured))));

    entry.parameters = {makeVariable("self", Type::of(types::Procedure))};
    Scope inner{{binding.variable, {entry.parameters[0]}}};
    entry.site = procedure.functions.empty() ? nullptr : procedure.functions[0]->site;
    reachThroughLastParameter(entry, captured, inner);
    std::swap(scope, inner);
    entry.body = makeDispatch(procedure);
    std::swap(scope, inner);
    program.functions.push_back(&entry);
  }

  Node *makeDispatch(const Node &procedure) {
    Node *dispatch = make(Kind::Dispatch);
    dispatch->value = procedure.value;
    for (Function *function : procedure.functions) {
      Function *clause = isPartOfEntry(function) ? function : makeForwardingClause(*function);
      clause->body = convert(clause->body);
      dispatch->functions.push_back(clause);
    }
    return dispatch;
  }

  Program &program;
  Scope scope;
  HeapMap<const Function *, Lifting> liftings;
  /// For a lifted function: how many parameters it had, and whether the last took a rest list.
  HeapMap<const Function *, std::pair<size_t, bool>> clauseShapes;
  HeapMap<const Variable *, Function *> staticEntries;
};

void removeEmptyStatements(Function &function) {
  forEachNode(*function.body, [](Node &node) {
    std::erase_if(node.operands, [](const Node *operand) {
      return operand->is(Kind::Fix) && operand->operands.empty();
    });
    while (node.is(Kind::Sequence) && node.operands.size() == 1 &&
           !node.operands[0]->is(Kind::Sequence))
      node = Node(*node.operands[0]);
  });
}

} // namespace

void convertClosures(Program &program) {
  program.main->body = Converter(program).convert(program.main->body);
  removeEmptyStatements(*program.main);
  for (Function *function : program.functions)
    removeEmptyStatements(*function);
}

} // namespace lispc::ir
