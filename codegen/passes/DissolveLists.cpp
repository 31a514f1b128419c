// A short list that is only ever taken apart, counted or applied need not exist. Rest lists are
// mostly of this kind:
//
//   (lambda (message . arguments) ... (car arguments) ... (apply other message arguments))
//
// Such a list becomes a count and a variable for each of its first elements, and `apply` becomes
// a choice among plain calls. The list is made only to report an error, or when it is long.
#include "codegen/ir/Bindings.h"
#include "codegen/ir/Clauses.h"
#include "codegen/passes/ListSurvey.h"
#include "codegen/passes/Passes.h"
#include "frontend/core/KnownPrimitives.h"

#include <algorithm>

namespace lispc::ir {
namespace {

using namespace lists;

Node *copy(const Node *atom) { return create<Node>(*atom); }

Node *hasElement(const Tail &tail) {
  return makePrimitiveCall(known().isGreater,
                           {copy(tail.list->count), makeConstant(fromIndex(tail.position))});
}

Node *rebuild(const Tail &tail) {
  const List &list = *tail.list;
  if (tail.position >= list.elements.size())
    return copy(list.remainder);
  Node *pair = makePrimitiveCall(known().cons, {makeReference(list.elements[tail.position]),
                                                rebuild({tail.list, tail.position + 1})});
  return makeIf(hasElement(tail), pair, makeConstant(emptyList));
}

/// A call of `car` or `cdr` on the tail: `otherwise` if it is a pair, and else the call's error.
Node *unlessEmpty(const Node &call, const Tail &tail, Node *otherwise) {
  Node *failure = create<Node>(call);
  failure->as<PrimitiveCall>().arguments = {makeConstant(emptyList)};
  Node *choice = makeIf(hasElement(tail), otherwise, failure);
  choice->as<If>().isLikelyTrue = true;
  return choice;
}

class Rewriter {
public:
  Rewriter(const Survey &survey, const Program &program)
      : survey(survey), procedures(findProcedures(program)) {}

  void visit(Node *&node) {
    Nodes others;
    const Node *operand = node->calls(known().apply) ? appliedTail(*node, others)
                          : inspectsList(*node)      ? node->argument(0)
                                                     : node;
    const std::optional<Tail> tail = dissolvedTail(*operand);
    if (!tail)
      return visitParts(*node);
    Nodes statements;
    if (node->calls(known().apply)) {
      others.insert(others.begin(), node->argument(0));
      bindOperands(others, statements);
    }
    addChecks(*operand, statements);
    Node *result = operand == node  ? rebuild(*tail)
                   : others.empty() ? inspect(*node, *tail)
                                    : apply(others, *tail, node->site);
    node = makeSequence(std::move(statements), result);
  }

private:
  std::optional<Tail> dissolvedTail(const Node &node) const {
    const std::optional<Tail> tail = survey.tailIn(node);
    return tail && !tail->list->escapes ? tail : std::nullopt;
  }

  void visitParts(Node &node) {
    if (auto *sequence = node.getIf<Sequence>()) {
      for (Node *statement : std::exchange(sequence->statements, {}))
        addStatement(statement, sequence->statements);
      visit(sequence->result);
    } else {
      forEachChild(node, [&](Node *&child) { visit(child); });
    }
  }

  void addStatement(Node *statement, Nodes &statements) {
    const auto *bind = statement->getIf<Bind>();
    const std::optional<Tail> tail =
        bind != nullptr ? dissolvedTail(*makeReference(bind->variable)) : std::nullopt;
    if (!tail) {
      visit(statements.emplace_back(statement));
    } else if (tail->list->binding != statement) {
      addChecks(*bind->value, statements);
    } else {
      Nodes values = *elementsOf(*bind->value);
      for (Node *&value : values)
        visit(value);
      std::ranges::copy(makeBindings(tail->list->elements, values), std::back_inserter(statements));
    }
  }

  void bindOperands(Nodes &operands, Nodes &statements) {
    for (Node *&operand : operands) {
      visit(operand);
      if (operand->isAtom())
        continue;
      statements.push_back(makeBind(makeVariable("operand"), operand));
      operand = makeReference(statements.back()->variable());
    }
  }

  /// Each `cdr` on the way to a tail still fails on a list that is too short.
  void addChecks(const Node &tail, Nodes &statements) const {
    if (!tail.calls(known().cdr))
      return;
    addChecks(*tail.argument(0), statements);
    statements.push_back(
        unlessEmpty(tail, *survey.tailIn(*tail.argument(0)), makeConstant(unspecified)));
  }

  static Node *inspect(const Node &call, const Tail &tail) {
    const List &list = *tail.list;
    if (call.calls(known().isPair))
      return hasElement(tail);
    if (call.calls(known().isNull))
      return makePrimitiveCall(known().isFalse, {hasElement(tail)});
    if (call.calls(known().listLength))
      return makePrimitiveCall(known().subtractFixnums,
                               {copy(list.count), makeConstant(fromIndex(tail.position))});
    const bool exists = tail.position < list.elements.size();
    return unlessEmpty(call, tail,
                       exists ? makeReference(list.elements[tail.position])
                              : makeConstant(falseValue));
  }

  /// `atoms` are the procedure, and the arguments before the tail.
  Node *apply(const Nodes &atoms, const Tail &tail, const Site *site) const {
    const List &list = *tail.list;
    Node *general = rebuild(tail);
    for (size_t index = atoms.size(); index-- > 1;)
      general = makePrimitiveCall(known().cons, {copy(atoms[index]), general});
    Node *choice = makePrimitiveCall(known().apply, {copy(atoms[0]), general}, site);
    const Procedure *procedure = procedureIn(*atoms[0], procedures);
    for (size_t count = list.elements.size() + 1; count-- > tail.position;) {
      Nodes arguments;
      std::transform(atoms.begin() + 1, atoms.end(), std::back_inserter(arguments), copy);
      for (size_t index = tail.position; index < count; ++index)
        arguments.push_back(makeReference(list.elements[index]));
      if (procedure != nullptr && clauseFor(*procedure, arguments.size()) == nullptr)
        continue;
      // What is no procedure goes to `apply`, whose error message differs from a call's.
      Node *test = makeIf(
          makePrimitiveCall(known().isEq, {copy(list.count), makeConstant(fromIndex(count))}),
          makePrimitiveCall(known().isProcedure, {copy(atoms[0])}), makeConstant(falseValue));
      choice = makeIf(test, make(Call{copy(atoms[0]), std::move(arguments)}, site), choice);
    }
    return choice;
  }

  const Survey &survey;
  KnownProcedures procedures;
};

void makeParts(List &list, size_t count) {
  while (list.elements.size() < count)
    list.elements.push_back(makeVariable("element"));
}

void spreadRest(List &list) {
  makeParts(list, list.elementsUsed);
  list.count = makeReference(makeVariable("count", Type::integers(lengthRange)));
  list.remainder = makeReference(makeVariable("others"));
  Variables &parameters = list.clause->parameters;
  parameters.back() = list.count->variable();
  parameters.insert(parameters.end(), list.elements.begin(), list.elements.end());
  parameters.push_back(list.remainder->variable());
  list.clause->spreadCount = list.elements.size();
}

void spreadLiteral(List &list) {
  makeParts(list, elementsOf(*list.binding->as<Bind>().value)->size());
  list.count = makeConstant(fromIndex(list.elements.size()));
  list.remainder = makeConstant(emptyList);
}

void spreadArguments(DirectCall &call) {
  const Nodes rest = *elementsOf(*call.arguments.back());
  call.arguments.pop_back();
  call.arguments.insert(call.arguments.end(), rest.begin(), rest.end());
  call.arguments = argumentsFor(*call.function, call.arguments);
}

} // namespace

void dissolveLists(Program &program) {
  const Survey survey = surveyLists(program);
  HeapSet<const Function *> takesWholeList;
  for (const DirectCall *call : survey.restCalls)
    if (!elementsOf(*call->arguments.back()))
      takesWholeList.insert(call->function);
  for (List *list : survey.lists) {
    list->escapes |= takesWholeList.contains(list->clause);
    if (!list->escapes)
      (list->clause != nullptr ? spreadRest : spreadLiteral)(*list);
  }
  if (std::ranges::all_of(survey.lists, &List::escapes))
    return;
  for (DirectCall *call : survey.restCalls)
    if (call->arguments.size() != call->function->parameters.size())
      spreadArguments(*call);
  Rewriter(survey, program).visit(program.main->body);
}

} // namespace lispc::ir
