// Tail recursion modulo cons.
//
//   (define (double items)
//     (if (null? items) '() (cons (* 2 (car items)) (double (cdr items)))))
//
// The pair can be made before the recursive call, which then only has to store its result in the
// cdr: that is a loop. The function keeps its body for the first pair, and a copy of the body,
// which takes the last pair as a further parameter, makes the others.
//
// A continuation that re-entered the loop would change a list that has already been returned, so a
// function keeps its recursion if it makes a call that may return twice.
#include "codegen/ir/Clone.h"
#include "codegen/ir/Reentry.h"
#include "codegen/passes/Passes.h"
#include "frontend/core/KnownPrimitives.h"
#include "runtime/core/Objects.h"

namespace lispc::ir {
namespace {

/// The body is copied, so its size is limited. 30 missed loops in four programs of the sample, and
/// 500 found no more.
constexpr size_t largestSize = 120;
// A recursion without end must still end in a stack overflow, and not fill the heap. Each call took
// at least 16 bytes of a 1 GiB stack, so no recursion could have made more pairs than this.
constexpr int64_t mostPairs = int64_t{1} << 26;

class ListLoop {
public:
  explicit ListLoop(Function &function) : function(function) {}

  bool applies(const Reentry &reentry) const {
    bool buildsList = false;
    forEachTail(function.body, [&](Node *tail) { buildsList |= isRecursivePair(*tail); });
    if (!buildsList || !fitsIn(largestSize, function))
      return false;
    bool mayReenter = false;
    forEachNode(*function.body,
                [&](const Node &node) { mayReenter |= reentry.mayReturnTwice(node); });
    return !mayReenter;
  }

  /// Returns the loop, which belongs in the function's own group.
  Function *rewrite() {
    loop = clone(function);
    loop->name = intern(std::string(symbolName(function.name)) + ".rest");
    loop->hasRest = false;
    loop->parameters.insert(loop->parameters.end(), {last, room});
    forEachTail(loop->body, [&](Node *&tail) { tail = storeAndContinue(tail); });
    forEachTail(function.body, [&](Node *&tail) {
      if (isRecursivePair(*tail))
        tail = startList(*tail);
    });
    return loop;
  }

private:
  bool isRecursion(const Node &node) const { return node.target() == &function; }

  bool isRecursivePair(const Node &node) const {
    return node.calls(known().cons) && isRecursion(*node.argument(1));
  }

  static Node *bindFreshPair(Variable *pair, const Node &original) {
    return makeBind(
        pair, makePrimitiveCall(known().cons, {original.argument(0), makeConstant(emptyList)}));
  }

  Node *callLoop(const Node &recursion, Variable *pair, Node *remaining) const {
    Nodes arguments = recursion.as<DirectCall>().arguments;
    arguments.insert(arguments.end(), {makeReference(pair), remaining});
    return makeDirectCall(loop, std::move(arguments), recursion.site);
  }

  Node *startList(const Node &tail) const {
    Variable *first = makeVariable("first");
    Node *rest = callLoop(*tail.argument(1), first, makeConstant(fixnum(mostPairs)));
    return makeSequence({bindFreshPair(first, tail), rest}, makeReference(first));
  }

  Node *store(Node *value) const {
    return makePrimitiveCall(known().setCdr, {makeReference(last), value});
  }

  Node *storeAndContinue(Node *tail) const {
    if (isRecursion(*tail))
      return callLoop(*tail, last, makeReference(room));
    if (!isRecursivePair(*tail))
      return store(tail);
    const Node &recursion = *tail->argument(1);
    Variable *pair = makeVariable("pair");
    Node *isFull = makePrimitiveCall(known().isEq, {makeReference(room), makeConstant(fixnum(0))});
    Node *overflow = makePrimitiveCall(known().stackOverflow, {}, recursion.site);
    Node *remaining =
        makePrimitiveCall(known().subtractFixnums, {makeReference(room), makeConstant(fixnum(1))});
    return makeSequence({bindFreshPair(pair, *tail), store(makeReference(pair))},
                        makeIf(isFull, overflow, callLoop(recursion, pair, remaining)));
  }

  Function &function;
  Function *loop = nullptr;
  Variable *last = makeVariable("last");
  Variable *room = makeVariable("room");
};

} // namespace

void buildListsInLoops(Program &program) {
  const Reentry reentry(program);
  forEachNode(*program.main->body, [&](Node &node) {
    auto *fix = node.getIf<Fix>();
    if (fix == nullptr)
      return;
    for (Function *function : Functions(fix->functions))
      if (ListLoop list(*function); function->isRecursive && list.applies(reentry))
        fix->functions.push_back(list.rewrite());
  });
}

} // namespace lispc::ir
