// Functions that need no return address become blocks.
//
// Each expression that is not in tail position starts a continuation, and so does each function's
// body. If all calls of a recursive group have one continuation, apart from tail calls among its
// members, then the members can be blocks of that continuation, and the calls jumps. A named `let`
// is the usual case.
//
// The walk meets inner and later functions first. Once a function is a block, its body's
// continuation is merged with its caller's, which lets an inner loop call an outer one.
#include "codegen/ir/Clone.h"
#include "codegen/passes/Passes.h"

#include <algorithm>

namespace lispc::ir {
namespace {

// A function of the top level that is larger than this keeps its own name and frame.
constexpr size_t largestTopLevelSize = 30;

struct Continuation {
  /// The outermost expression that has it.
  Node *root;
  Continuation *mergedInto = nullptr;

  Continuation *resolve() {
    return mergedInto == nullptr ? this : mergedInto = mergedInto->resolve();
  }
};

struct CallSite {
  Node *call;
  Continuation *continuation;
};

Node *makeLabels(const Functions &blocks, Node *entry) {
  Node *labels = make(Kind::Labels, {entry});
  labels->functions = blocks;
  return labels;
}

class Contifier {
public:
  Continuation *visitRoot(Node &root) {
    auto *continuation = create<Continuation>(&root);
    visit(root, continuation);
    return continuation;
  }

private:
  void visit(Node &node, Continuation *continuation) {
    if (node.is(Kind::Sequence)) {
      visitSequence(node, continuation);
      return;
    }
    if (node.is(Kind::DirectCall))
      calls[node.function].push_back({&node, continuation});
    for (size_t index = 0; index < node.operands.size(); ++index) {
      if (node.is(Kind::If) && index > 0)
        visit(*node.operands[index], continuation);
      else if (!node.operands[index]->isAtom())
        visitRoot(*node.operands[index]);
    }
  }

  void visitSequence(Node &sequence, Continuation *continuation) {
    Nodes &operands = sequence.operands;
    visit(*operands.back(), continuation);
    for (size_t index = operands.size() - 1; index-- > 0;) {
      Node &statement = *operands[index];
      if (!statement.is(Kind::Fix)) {
        visitRoot(statement.is(Kind::Bind) ? *statement.operands[0] : statement);
        continue;
      }
      Continuation *target = visitFix(statement);
      if (target == nullptr)
        continue;
      const Functions blocks = std::exchange(statement.functions, {});
      if (target == continuation->resolve()) {
        Node *rest = make(Kind::Sequence, Nodes(operands.begin() + index + 1, operands.end()));
        operands.resize(index + 1);
        operands.push_back(makeLabels(blocks, rest));
      } else {
        wrap(*target->root, blocks);
      }
    }
  }

  /// Puts Labels in the place of `root`, which other records still point to.
  void wrap(Node &root, const Functions &blocks) {
    auto *moved = create<Node>(root);
    if (root.is(Kind::DirectCall))
      for (CallSite &site : calls[root.function])
        site.call = site.call == &root ? moved : site.call;
    root = *makeLabels(blocks, moved);
  }

  /// If the group can become blocks, turns its calls into jumps and returns their continuation.
  Continuation *visitFix(const Node &fix) {
    HeapSet<Continuation *> bodies;
    for (Function *function : fix.functions)
      bodies.insert(visitRoot(*function->body));
    if (fix.functions.empty() || !std::ranges::all_of(fix.functions, mayBecomeBlock))
      return nullptr;
    const CallSite *entry = soleEntry(fix.functions, bodies);
    if (entry == nullptr)
      return nullptr;
    Continuation *target = entry->continuation->resolve();
    for (Continuation *body : bodies)
      body->mergedInto = target;
    for (Function *function : fix.functions) {
      markInlined(*function->body, callerOf(*function, entry->call->site));
      for (const CallSite &site : calls[function])
        site.call->kind = Kind::Jump;
    }
    return target;
  }

  /// A loop is part of the procedure around it, and so has the caller of that procedure.
  static const Site *callerOf(const Function &function, const Site *entry) {
    const bool isLoop = function.site != nullptr && entry != nullptr && !function.isTopLevel &&
                        std::string_view(function.site->procedure) == entry->procedure;
    return isLoop ? entry->inlinedAt : entry;
  }

  static bool mayBecomeBlock(Function *function) {
    return function->procedures == 0 &&
           (!function->isTopLevel ||
            sizeOf(*function->body, largestTopLevelSize) <= largestTopLevelSize);
  }

  /// A call from outside the group, if all such have one continuation and all others are tail
  /// calls.
  const CallSite *soleEntry(const Functions &group, const HeapSet<Continuation *> &bodies) {
    const CallSite *entry = nullptr;
    for (const Function *function : group) {
      for (const CallSite &site : calls[function]) {
        Continuation *continuation = site.continuation->resolve();
        if (bodies.contains(continuation))
          continue;
        if (entry != nullptr && entry->continuation->resolve() != continuation)
          return nullptr;
        // Blocks have one site each, so errors in the library's code must have one caller.
        if (entry != nullptr && function->site == nullptr && site.call->site != nullptr &&
            entry->call->site != nullptr && !isSamePlace(*entry->call->site, *site.call->site))
          return nullptr;
        entry = entry == nullptr || entry->call->site == nullptr ? &site : entry;
      }
    }
    return entry;
  }

  static bool isSamePlace(const Site &left, const Site &right) {
    return left.file == right.file && left.line == right.line && left.column == right.column;
  }

  HeapMap<const Function *, HeapVector<CallSite>> calls;
};

} // namespace

void contify(Program &program) { Contifier().visitRoot(*program.main->body); }

} // namespace lispc::ir
