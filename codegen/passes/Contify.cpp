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
#include "codegen/ir/Limits.h"
#include "codegen/passes/Passes.h"

#include <algorithm>

namespace lispc::ir {
namespace {

struct Continuation {
  /// The outermost expression that returns to this continuation.
  Node *root;
  const Function *owner;
  Continuation *mergedInto = nullptr;

  Continuation *resolve() {
    return mergedInto == nullptr ? this : mergedInto = mergedInto->resolve();
  }
};

struct CallSite {
  Node *call;
  Continuation *continuation;
};

class Contifier {
public:
  explicit Contifier(const Program &program) : program(program) {}

  Continuation *visitFunction(const Function &function) {
    sizes[&function] = ownSize(function);
    const Function *outer = std::exchange(current, &function);
    Continuation *continuation = visitRoot(*function.body);
    current = outer;
    return continuation;
  }

private:
  Continuation *visitRoot(Node &root) {
    auto *continuation = create<Continuation>(&root, current);
    visit(root, continuation);
    return continuation;
  }

  void visit(Node &node, Continuation *continuation) {
    if (auto *sequence = node.getIf<Sequence>()) {
      visitSequence(*sequence, continuation);
    } else if (const auto *choice = node.getIf<If>()) {
      visitOperand(choice->test);
      visit(*choice->consequent, continuation);
      visit(*choice->alternative, continuation);
    } else {
      if (node.is<DirectCall>())
        calls[node.target()].push_back({&node, continuation});
      forEachOperand(node, [&](Node *operand) { visitOperand(operand); });
    }
  }

  void visitOperand(Node *operand) {
    if (!operand->isAtom())
      visitRoot(*operand);
  }

  void visitSequence(Sequence &sequence, Continuation *continuation) {
    visit(*sequence.result, continuation);
    for (size_t index = sequence.statements.size(); index-- > 0;) {
      Node &statement = *sequence.statements[index];
      auto *fix = statement.getIf<Fix>();
      if (fix == nullptr) {
        visitRoot(statement.is<Bind>() ? *statement.as<Bind>().value : statement);
        continue;
      }
      Continuation *target = visitFix(*fix);
      if (target == continuation->resolve())
        sequence.result = make(Labels{std::exchange(fix->functions, {}), sequence.result});
      else if (target != nullptr)
        wrap(*target->root, std::exchange(fix->functions, {}));
    }
  }

  /// Puts Labels in the place of `root`, which other records still point to.
  void wrap(Node &root, const Functions &blocks) {
    auto *moved = create<Node>(root);
    if (root.is<DirectCall>())
      for (CallSite &site : calls[root.target()])
        site.call = site.call == &root ? moved : site.call;
    root = *make(Labels{blocks, moved});
  }

  /// If the group can become blocks, turns its calls into jumps and returns their continuation.
  Continuation *visitFix(const Fix &fix) {
    HeapSet<Continuation *> bodies;
    for (Function *function : fix.functions)
      bodies.insert(visitFunction(*function));
    if (fix.functions.empty() || !std::ranges::all_of(fix.functions, mayBecomeBlock))
      return nullptr;
    const CallSite *entry = soleEntry(fix.functions, bodies);
    if (entry == nullptr)
      return nullptr;
    Continuation *target = entry->continuation->resolve();
    if (!makeRoomIn(*target->owner, fix.functions))
      return nullptr;
    for (Continuation *body : bodies)
      body->mergedInto = target;
    for (Function *function : fix.functions) {
      markInlined(*function->body, callerOf(*function, entry->call->site));
      for (const CallSite &site : calls[function])
        site.call->form = Jump{function, std::move(site.call->as<DirectCall>().arguments)};
    }
    return target;
  }

  /// A loop is part of the procedure around it, and so has the caller of that procedure.
  static const Site *callerOf(const Function &function, const Site *entry) {
    const bool isLoop = function.site != nullptr && entry != nullptr && !function.isTopLevel &&
                        std::string_view(function.site->procedure) == entry->procedure;
    return isLoop ? entry->inlinedAt : entry;
  }

  /// No cut can come between a jump and its label. So a long group stays as it is, and a function
  /// that may have to be cut takes only loops.
  bool makeRoomIn(const Function &owner, const Functions &group) {
    size_t size = 0;
    for (const Function *function : group)
      size += 1 + sizes.at(function);
    const size_t longest = longestHot(program, group.front()->isRecursive);
    const bool staysWhole = owner.heat == Heat::Hot && sizes.at(&owner) + size <= longest;
    if (!staysWhole && (size > longest || !group.front()->isRecursive))
      return false;
    sizes.at(&owner) += size;
    return true;
  }

  static bool mayBecomeBlock(Function *function) {
    return function->procedures == 0 && !keepsOwnFrame(*function);
  }

  /// Returns one of the calls from outside the group, provided that they all have the same
  /// continuation, and that the calls inside the group are all tail calls. Otherwise returns null.
  const CallSite *soleEntry(const Functions &group, const HeapSet<Continuation *> &bodies) {
    const CallSite *entry = nullptr;
    for (const Function *function : group) {
      for (const CallSite &site : calls[function]) {
        Continuation *continuation = site.continuation->resolve();
        if (bodies.contains(continuation))
          continue;
        if (entry != nullptr && entry->continuation->resolve() != continuation)
          return nullptr;
        // An error in the library's code is reported at the user's call. A block can record only
        // one such site, so all its calls must have the same one.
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

  const Program &program;
  const Function *current = nullptr;
  HeapMap<const Function *, HeapVector<CallSite>> calls;
  /// Of each function, with the blocks that it has got so far.
  HeapMap<const Function *, size_t> sizes;
};

} // namespace

void contify(Program &program) { Contifier(program).visitFunction(*program.main); }

} // namespace lispc::ir
