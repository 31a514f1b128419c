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
// A procedure that captures nothing is static data, so other closures need not capture it. Groups
// are converted from the outside in, so each knows which of the procedures around it are static.
#include "codegen/ir/OuterUses.h"
#include "codegen/passes/Passes.h"
#include "runtime/core/Objects.h"

#include <algorithm>
#include <optional>

namespace lispc::ir {
namespace {

/// More than this would spill out of the argument registers. At 12, `parsing` ran 16% more
/// instructions; at 2, programs moved by 4% either way.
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
  return create<Node>(Closure{entry, std::move(captured)}, nullptr, Type::of(types::Procedure));
}

const Procedure &procedureOf(const Node &binding) {
  return binding.as<Bind>().value->as<Procedure>();
}

class Converter {
public:
  explicit Converter(Program &program) : program(program) {}

  Node *convert(Node *node) {
    if (node->is<Reference>())
      return load(node->variable(), node->type);
    if (node->is<Fix>())
      return convertFix(node->as<Fix>());
    forEachChild(*node, [&](Node *&child) { child = convert(child); });
    if (node->is<DirectCall>())
      passNeeds(node->as<DirectCall>());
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
    if (found != scope.end() && found->second.slot)
      node = make(Captured{node, *found->second.slot});
    node->type = type;
    return node;
  }

  Nodes loadAll(const Variables &variables) {
    Nodes nodes;
    for (Variable *variable : variables)
      nodes.push_back(load(variable, variable->type));
    return nodes;
  }

  void passNeeds(DirectCall &call) {
    for (Node *argument : loadAll(liftings.at(call.function).passed))
      call.arguments.push_back(argument);
  }

  /// Adds what the body of `function` uses from outside it.
  void collectNeeds(const Function &function, VariableSet &needs) {
    VariableSet used;
    for (const OuterUse &use : outerUses.of(function)) {
      if (Variable *const *variable = std::get_if<Variable *>(&use))
        used.insert(*variable);
      else
        collectPassed(std::get<const Function *>(use), used);
    }
    for (Variable *variable : used.elements)
      if (!staticEntries.contains(variable))
        needs.insert(variable);
  }

  /// Adds what a call of the function must pass. A function that is not planned yet lies in the
  /// group being planned or inside it, so the walk over that group finds its needs anyway.
  void collectPassed(const Function *function, VariableSet &needs) const {
    if (const auto found = liftings.find(function); found != liftings.end())
      for (Variable *variable : found->second.passed)
        needs.insert(variable);
  }

  static bool isPartOfEntry(const Function *function) { return function->calls == 0; }

  Node *convertFix(const Fix &fix) {
    VariableSet needs;
    for (Function *function : fix.functions)
      collectNeeds(*function, needs);
    for (const Node *binding : fix.bindings)
      for (const Function *clause : procedureOf(*binding).clauses)
        collectPassed(clause, needs);
    Functions entries;
    for (const Node *binding : fix.bindings)
      entries.push_back(makeFunction(entryName(procedureOf(*binding))));
    makeStaticIfClosed(fix, entries, needs.elements);

    Fix allocations;
    planGroup(fix.functions, needs.elements, allocations);
    for (Function *function : fix.functions)
      if (!isPartOfEntry(function))
        lift(*function);
    for (size_t index = 0; index < entries.size(); ++index)
      convertProcedure(*fix.bindings[index], *entries[index], allocations);
    return make(std::move(allocations));
  }

  static std::string entryName(const Procedure &procedure) {
    return std::string(procedure.name.is<Symbol>() ? symbolName(procedure.name) : "lambda") +
           ".entry";
  }

  /// If a group captures only its own procedures, all of those can be static data.
  void makeStaticIfClosed(const Fix &fix, const Functions &entries, Variables &needs) {
    HeapSet<const Variable *> own;
    for (const Node *binding : fix.bindings)
      own.insert(binding->variable());
    if (!std::ranges::all_of(needs, [&](const Variable *need) { return own.contains(need); }))
      return;
    needs.clear();
    for (size_t index = 0; index < entries.size(); ++index)
      staticEntries[fix.bindings[index]->variable()] = entries[index];
  }

  void planGroup(const Functions &functions, const Variables &needs, Fix &allocations) {
    Lifting lifting{needs};
    if (needs.size() > mostLiftedVariables && !std::ranges::all_of(functions, isPartOfEntry)) {
      lifting = {{makeVariable("environment", Type::of(types::Procedure))}, needs};
      allocations.bindings.push_back(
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
    beforeLifting[&function] = create<Function>(function);
    Scope inner;
    for (const Variable *variable : lifting.passed) {
      function.parameters.push_back(copyInto(function, *variable));
      inner[variable] = {function.parameters.back()};
    }
    reachThroughLastParameter(function, lifting.packed, inner);
    // The entry that calls it builds the rest list, in a forwarding clause.
    function.hasRest = false;
    std::swap(scope, inner);
    function.body = convert(function.body);
    std::swap(scope, inner);
    program.functions.push_back(&function);
  }

  /// A clause of an entry that only passes its arguments on.
  Function *makeForwardingClause(Function &target) {
    const Function &original = *beforeLifting.at(&target);
    auto *clause = makeFunction(symbolName(target.name));
    for (const Variable *parameter : original.parameters)
      clause->parameters.push_back(create<Variable>(parameter->name));
    clause->hasRest = original.hasRest;
    clause->spreadCount = original.spreadCount;
    clause->body = makeDirectCall(&target, makeReferences(clause->parameters));
    return clause;
  }

  void convertProcedure(const Node &binding, Function &entry, Fix &allocations) {
    const Procedure &procedure = procedureOf(binding);
    Variable *variable = binding.variable();
    VariableSet needs;
    for (Function *clause : procedure.clauses) {
      if (isPartOfEntry(clause))
        collectNeeds(*clause, needs);
      else
        collectPassed(clause, needs);
    }
    Variables captured = needs.elements;
    std::erase(captured, variable);
    if (!staticEntries.contains(variable))
      allocations.bindings.push_back(makeBind(variable, makeClosure(&entry, loadAll(captured))));

    entry.parameters = {makeVariable("self", Type::of(types::Procedure))};
    Scope inner{{variable, {entry.parameters[0]}}};
    entry.site = procedure.clauses.empty() ? nullptr : procedure.clauses[0]->site;
    reachThroughLastParameter(entry, captured, inner);
    std::swap(scope, inner);
    entry.body = makeDispatch(procedure);
    entry.heat = Heat::Cold;
    for (const Function *clause : procedure.clauses)
      entry.heat = std::max(entry.heat, clause->heat);
    std::swap(scope, inner);
    program.functions.push_back(&entry);
  }

  Node *makeDispatch(const Procedure &procedure) {
    Dispatch dispatch{procedure.name};
    for (Function *function : procedure.clauses) {
      Function *clause = isPartOfEntry(function) ? function : makeForwardingClause(*function);
      clause->body = convert(clause->body);
      dispatch.clauses.push_back(clause);
    }
    return make(std::move(dispatch));
  }

  Program &program;
  Scope scope;
  OuterUses outerUses;
  HeapMap<const Function *, Lifting> liftings;
  HeapMap<const Function *, const Function *> beforeLifting;
  HeapMap<const Variable *, Function *> staticEntries;
};

void removeEmptyStatements(Function &function) {
  forEachNode(*function.body, [](Node &node) {
    auto *sequence = node.getIf<Sequence>();
    if (sequence == nullptr)
      return;
    std::erase_if(sequence->statements, [](const Node *statement) {
      return statement->is<Fix>() && statement->as<Fix>().bindings.empty();
    });
    if (sequence->statements.empty() && !sequence->result->is<Sequence>())
      node = Node(*sequence->result);
  });
}

} // namespace

void convertClosures(Program &program) {
  program.main->body = Converter(program).convert(program.main->body);
  for (Function *function : program.outermostFunctions())
    removeEmptyStatements(*function);
}

} // namespace lispc::ir
