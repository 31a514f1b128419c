#include "codegen/frequency/Survey.h"

#include "codegen/frequency/Bounds.h"
#include "codegen/ir/Limits.h"
#include "codegen/ir/Recursion.h"
#include "codegen/ir/Walk.h"

namespace lispc::ir {
namespace {

/// A program that hands out more nameless thunks than this is taken for a suite of tests.
constexpr size_t mostBusyThunks = 32;
/// A test runs once. This guess leaves it cold, but not the helpers that hundreds of thunks share,
/// in case those are no tests after all.
constexpr Count callsOfTest = 50;

struct FunctionEvents {
  Event *entry;
  Event *round;
  /// Its calls of itself.
  Nodes repeats;
  const DirectCall *outerCall = nullptr;
  /// Whether it changes a variable or an object from outside, as a generator does.
  bool keepsState = false;
};

class Surveyor {
public:
  explicit Surveyor(const Program &program) : bounds(program) {}

  HeapVector<std::pair<Function *, Event *>> run(const Program &program) {
    place = create<Event>(nullptr);
    visit(*program.main->body);
    for (const auto &[function, round] : rounds)
      round->causes = {{round->parent, roundsOf(*function)}};
    guessCallsOfThunks();
    return std::move(rounds);
  }

private:
  void guessCallsOfThunks() {
    std::erase_if(thunks, [&](const auto &thunk) { return functions.at(thunk.first).keepsState; });
    size_t size = 0;
    for (const auto &[clause, variable] : thunks)
      size += ownSize(*clause);
    if (thunks.size() > mostBusyThunks && size > limits().leastColdCode)
      for (const auto &[clause, variable] : thunks)
        variable->callsAfterEscape = callsOfTest;
  }

  Count roundsOf(Function &function) const {
    const FunctionEvents &own = functions.at(&function);
    if (own.repeats.empty())
      return 1;
    const bool isLoop = countTailRecursions(function) == own.repeats.size() &&
                        function.procedures == 0 && function.calls == own.repeats.size() + 1 &&
                        own.outerCall != nullptr;
    return isLoop ? bounds.ofLoop(*own.outerCall, own.repeats) : often;
  }

  Event *define(const Variable *variable, Event *parent) {
    return variables[variable] = create<Event>(parent);
  }

  void visit(Node &node) {
    Event *outer = place;
    if (exits.contains(&node))
      place = place->parent;
    visitForm(node);
    place = outer;
  }

  void visitForm(Node &node) {
    if (const auto *fix = node.getIf<Fix>())
      return visitFix(*fix);
    if (node.is<DirectCall>())
      return visitDirectCall(node);
    if (const auto *assignment = node.getIf<Assign>())
      return visitAssignment(*assignment);
    if (const auto *bind = node.getIf<Bind>())
      return visitBinding(*bind);
    if (node.is<Reference>())
      variables.at(node.variable())->escapes = true;
    if (node.is<PrimitiveCall>() && node.primitive()->effect == Effect::Writes &&
        node.primitive()->arity > 1)
      noteChange(node.argument(0)->variable());
    bool isCallee = node.callsUnknownProcedure();
    forEachOperand(node, [&](Node *operand) {
      std::exchange(isCallee, false) ? visitUse(*operand, {place, 1}) : visit(*operand);
    });
  }

  void visitUse(Node &operand, Event::Cause cause) {
    if (operand.is<Reference>())
      variables.at(operand.variable())->causes.push_back(cause);
    else
      visit(operand);
  }

  void visitBinding(const Bind &bind) {
    visitUse(*bind.value, {place, often, define(bind.variable, place)});
    bounds.noteBinding(bind);
  }

  /// A variable that is made to hold one procedure after another is there to be called often.
  void visitAssignment(const Assign &assignment) {
    visitUse(*assignment.value, {place, often});
    noteChange(assignment.variable);
  }

  void noteChange(const Variable *variable) {
    if (current != nullptr && variable != nullptr)
      functions.at(current).keepsState |=
          variables.at(variable)->depth <= functions.at(current).entry->depth;
  }

  void visitDirectCall(Node &node) {
    const DirectCall &call = node.as<DirectCall>();
    FunctionEvents &callee = functions.at(call.function);
    if (call.function == current) {
      callee.repeats.push_back(&node);
    } else {
      callee.entry->causes.push_back({place, 1});
      callee.outerCall = &call;
    }
    for (size_t index = 0; index < call.arguments.size(); ++index) {
      if (!call.arguments[index]->is<Reference>()) {
        visit(*call.arguments[index]);
        continue;
      }
      const Count limit = bounds.ofCallback(call, index);
      Event *parameter = limit < often ? nullptr : variables.at(call.function->parameters[index]);
      visitUse(*call.arguments[index], {place, limit, parameter});
    }
  }

  void visitFix(const Fix &fix) {
    for (Function *function : fix.functions) {
      auto *entry = create<Event>(place);
      functions[function] = {entry, create<Event>(entry)};
      rounds.emplace_back(function, functions.at(function).round);
      for (const Variable *parameter : function->parameters)
        define(parameter, entry);
    }
    for (const Node *binding : fix.bindings)
      visitProcedure(binding->as<Bind>());
    for (Function *function : fix.functions)
      visitFunction(*function);
  }

  void visitProcedure(const Bind &bind) {
    const Procedure &procedure = bind.value->as<Procedure>();
    Event *variable = define(bind.variable, place);
    variable->callsAfterEscape = often;
    bounds.noteBinding(bind);
    for (const Function *clause : procedure.clauses)
      functions.at(clause).entry->causes.push_back({place, often, variable});
    if (!procedure.name.is<Symbol>() && procedure.clauses.size() == 1 &&
        procedure.clauses[0]->parameters.empty())
      thunks.emplace_back(procedure.clauses[0], variable);
  }

  void visitFunction(Function &function) {
    Event *outerPlace = std::exchange(place, functions.at(&function).round);
    const Function *outer = std::exchange(current, &function);
    if (function.isRecursive)
      findExits(function);
    visit(*function.body);
    // What a named procedure returns is an object or a generator rather than a test.
    if (function.isTopLevel)
      forEachTail(function.body, [&](const Node *tail) {
        if (tail->is<Reference>())
          variables.at(tail->variable())->causes.push_back({place, often});
      });
    current = outer;
    place = outerPlace;
  }

  /// The branches that end a loop run once for each entry, and not in each round.
  void findExits(Function &function) {
    const Nodes found = loopExits(function);
    if (!found.empty() && innerRecursions(function).empty())
      exits.insert(found.begin(), found.end());
  }

  Event *place = nullptr;
  /// Null at the top level.
  const Function *current = nullptr;
  Bounds bounds;
  HeapMap<const Variable *, Event *> variables;
  HeapMap<const Function *, FunctionEvents> functions;
  HeapSet<const Node *> exits;
  HeapVector<std::pair<const Function *, Event *>> thunks;
  HeapVector<std::pair<Function *, Event *>> rounds;
};

} // namespace

HeapVector<std::pair<Function *, Event *>> surveyCalls(const Program &program) {
  return Surveyor(program).run(program);
}

} // namespace lispc::ir
