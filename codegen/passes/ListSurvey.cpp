#include "codegen/passes/ListSurvey.h"

#include "codegen/ir/Clauses.h"
#include "codegen/ir/Walk.h"
#include "frontend/core/KnownPrimitives.h"
#include "runtime/core/Objects.h"

#include <algorithm>

namespace lispc::ir::lists {
namespace {

/// Three elements and one leading argument fill the four argument registers.
constexpr size_t appliedElements = 3;
/// Keeps a long list from becoming as many variables.
constexpr size_t mostElements = 8;

bool isConstruction(const Node &node) {
  return node.isAtom() || (node.calls(known().cons) && isConstruction(*node.argument(0)) &&
                           isConstruction(*node.argument(1)));
}

/// Whether the node does nothing but gather values and raise an error with them.
bool onlyRaises(const Node &node) {
  if (const auto *sequence = node.getIf<Sequence>())
    return onlyRaises(*sequence->result) &&
           std::ranges::all_of(sequence->statements, [](const Node *statement) {
             return statement->is<Bind>() && isConstruction(*statement->as<Bind>().value);
           });
  return node.is<PrimitiveCall>() && node.primitive()->effect == Effect::Raises &&
         !node.calls(known().resume) && std::ranges::all_of(operandsOf(node), [](const Node *each) {
           return isConstruction(*each);
         });
}

class Surveyor : public Survey {
public:
  void visit(Node &node) {
    if (const std::optional<Tail> tail = tailIn(node))
      tail->list->escapes = true;
    else if (onlyRaises(node))
      visitRaise(node);
    else if (auto *choice = node.getIf<If>())
      visitIf(*choice);
    else if (!visitUse(node))
      visitParts(node);
  }

private:
  void add(const Variable *variable, List list) {
    list.functionDepth = functionDepth;
    list.callsBefore = calls;
    tails[variable] = {lists.emplace_back(create<List>(list)), 0};
  }

  void visitFunction(Function &function) {
    const size_t outerCalls = calls;
    ++functionDepth;
    if (function.hasRest && !function.spreadsRest() && !function.parameters.back()->isAssigned)
      add(function.parameters.back(), {&function});
    visit(*function.body);
    --functionDepth;
    calls = outerCalls;
  }

  void visitIf(If &choice) {
    visit(*choice.test);
    const size_t before = calls;
    visit(*choice.consequent);
    const size_t afterConsequent = std::exchange(calls, before);
    visit(*choice.alternative);
    calls = std::max(calls, afterConsequent);
  }

  void visitParts(Node &node) {
    for (Function *function : node.definedFunctions())
      visitFunction(*function);
    forEachOperand(node, [&](Node *operand) { visit(*operand); });
    if (const auto *bind = node.getIf<Bind>(); bind != nullptr && isPlain(*bind->variable))
      if (const auto elements = elementsOf(*bind->value); elements && !elements->empty())
        add(bind->variable, {nullptr, &node, elements->size() > mostElements});
    if (node.is<DirectCall>() && node.target()->hasRest)
      restCalls.push_back(&node.as<DirectCall>());
    calls += node.mayRunProcedure() ? 1 : 0;
  }

  /// A handler gets a list that is made just for it. That shows if it gets two, or if the list is
  /// used afterwards: by a closure, or through a continuation that an earlier call has captured.
  void visitRaise(Node &raise) {
    // The library's checks for a proper list never fail on one of these.
    if (refusesImproperList(raise))
      return;
    HeapSet<const List *> mentioned;
    forEachNode(raise, [&](const Node &node) {
      const std::optional<Tail> tail = tailIn(node);
      if (!tail)
        return;
      List &list = *tail->list;
      list.isRaised = true;
      list.escapes |= !mentioned.insert(&list).second || list.callsBefore != calls;
      noteUsed(list, 0);
    });
  }

  static bool isPlain(const Variable &variable) {
    return !variable.isAssigned && !variable.isTopLevel && !variable.isOptional;
  }

  /// Returns whether the node is a use that needs no real list.
  bool visitUse(const Node &node) {
    if (node.calls(known().apply))
      return visitApply(node);
    const auto *bind = node.getIf<Bind>();
    const std::optional<Tail> tail = bind != nullptr && isPlain(*bind->variable)
                                         ? tailIn(*bind->value)
                                     : inspectsList(node) ? tailIn(*node.argument(0))
                                                          : std::nullopt;
    if (!tail)
      return false;
    if (bind != nullptr)
      tails[bind->variable] = *tail;
    noteUsed(*tail->list, tail->position + (node.calls(known().car) ? 1 : 0));
    return true;
  }

  bool visitApply(const Node &call) {
    Nodes others{call.argument(0)};
    const std::optional<Tail> tail = tailIn(*appliedTail(call, others));
    // The library applies its rest lists only in rare cases, which are not worth the code.
    if (!tail || (tail->list->clause != nullptr && tail->list->clause->site == nullptr))
      return false;
    noteUsed(*tail->list, std::max(tail->position, appliedElements));
    for (Node *other : others)
      visit(*other);
    ++calls;
    return true;
  }

  void noteUsed(List &list, size_t count) const {
    list.elementsUsed = std::max(list.elementsUsed, count);
    list.isCaptured |= list.functionDepth != functionDepth;
    list.escapes |= count > mostElements || (list.isCaptured && list.isRaised);
  }

  size_t functionDepth = 0;
  /// How many calls may have run on the way to this point of the walk.
  size_t calls = 0;
};

} // namespace

std::optional<Tail> Survey::tailIn(const Node &node) const {
  if (node.calls(known().cdr)) {
    const std::optional<Tail> inner = tailIn(*node.argument(0));
    return inner ? std::optional(Tail{inner->list, inner->position + 1}) : std::nullopt;
  }
  const auto found = tails.find(node.constantVariable());
  return found != tails.end() ? std::optional(found->second) : std::nullopt;
}

Survey surveyLists(Program &program) {
  Surveyor surveyor;
  surveyor.visit(*program.main->body);
  return {std::move(surveyor.lists), std::move(surveyor.tails), std::move(surveyor.restCalls)};
}

bool refusesImproperList(const Node &node) {
  const auto *expectation =
      node.calls(known().raiseWrongType) ? node.argument(1)->getIf<Constant>() : nullptr;
  if (expectation == nullptr || !expectation->value.is<String>())
    return false;
  const std::string text = toUtf8(expectation->value);
  return text == "a list" || text == "a proper list";
}

bool inspectsList(const Node &node) {
  return node.calls(known().car) || node.calls(known().isPair) || node.calls(known().isNull) ||
         node.calls(known().listLength);
}

Node *appliedTail(const Node &call, Nodes &prefix) {
  Node *list = call.argument(1);
  for (; list->calls(known().cons); list = list->argument(1))
    prefix.push_back(list->argument(0));
  return list;
}

} // namespace lispc::ir::lists
