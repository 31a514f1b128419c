// The Lisp IR: a tree of expressions, which each pass rewrites in place.
//
// It splits a `lambda` in two. A Function is code that is only ever called directly, with the right
// number of arguments. A Procedure is the value, which names one Function for each clause. So
//
//   (define (twice f x) (f (f x)))
//
// becomes a Function `twice` and a variable bound to (procedure twice). Once all calls are direct,
// the procedure is dead code, and nothing is left of the closure.
//
// Each variable is bound once in the whole tree, and operands are evaluated from left to right.
#pragma once

#include "codegen/ir/Type.h"
#include "runtime/control/Sites.h"
#include "runtime/core/Heap.h"
#include "runtime/primitives/Primitive.h"

namespace lispc::ir {

struct Function;
struct Node;

struct Variable {
  /// A symbol.
  Value name;
  Type type = Type::any();
  bool isAssigned = false;
  /// Defined at the top level of the source.
  bool isTopLevel = false;
  /// Lives in static storage, and is in scope everywhere. Set by allocate-globals.
  bool isGlobal = false;
  /// A built-in, whose initialiser may go if nothing uses it.
  bool isOptional = false;
  /// Some use of it, here or further on, is a call.
  bool isCalled = false;
  /// As of the last removal of dead code.
  uint32_t references = 0;
  uint32_t assignments = 0;
  /// For the debugger: where the programmer wrote its name, and its place among the parameters of
  /// that procedure, from one.
  const Site *site = nullptr;
  uint32_t parameterNumber = 0;
};

using Variables = HeapVector<Variable *>;
using Functions = HeapVector<Function *>;
using Nodes = HeapVector<Node *>;

struct Function {
  /// A symbol.
  Value name;
  Variables parameters;
  Node *body = nullptr;
  /// For the debugger, after closure conversion: what the slots of its last parameter hold.
  Variables captured;
  /// Null for code of the library.
  const Site *site = nullptr;
  Type result = Type::any();
  /// As a clause of a procedure, it takes the remaining arguments as a list in its last parameter.
  bool hasRest = false;
  bool isInline = false;
  bool isTopLevel = false;
  /// A piece of a long top level, which must not be inlined again.
  bool isRunOnce = false;
  /// As of the last removal of dead code: its direct calls, and the procedures that name it.
  uint32_t calls = 0;
  uint32_t procedures = 0;
  bool isRecursive = false;

  size_t requiredCount() const { return parameters.size() - (hasRest ? 1 : 0); }
  bool accepts(size_t count) const {
    return hasRest ? count >= requiredCount() : count == requiredCount();
  }
};

enum class Kind : uint8_t {
  /// value
  Constant,
  /// variable
  Reference,
  /// variable; operands: the new value
  Assign,
  /// value: a variable's name; operands: a value, which is the result unless it is `unbound`
  CheckDefined,
  /// operands: test, consequent, alternative
  If,
  /// operands: statements, then the result
  Sequence,
  /// A statement. variable, in scope for the rest of the sequence; operands: its value
  Bind,
  /// A statement. functions, and operands that each Bind a Procedure or Closure; all see each other
  Fix,
  /// Only in a Fix. value: the name or #f; functions: the clauses, which are defined elsewhere
  Procedure,
  /// operands: any procedure value, then the arguments
  Call,
  /// function; operands: the arguments
  DirectCall,
  /// primitive; value: the name for errors; operands: the arguments, which it checks
  PrimitiveCall,

  // Added by contify.

  /// functions: blocks, each of which yields the value of this node; operands: the entry
  Labels,
  /// function: a block of an enclosing Labels; operands: the arguments
  Jump,

  // Added by convert-closures, which removes Procedure and moves all functions to the top.

  /// function: the entry, or null for a plain record of variables; operands: the captured values.
  /// With none, it is static data.
  Closure,
  /// value: a position, as a fixnum; operands: a closure
  Captured,
  /// The whole body of an entry, whose one parameter is the closure. value: the name or #f;
  /// functions: the clauses, of which a call runs the first that accepts its arguments
  Dispatch,
};

struct Node {
  Kind kind;
  /// On an If: the alternative is rare.
  bool isLikelyTrue = false;
  Type type = Type::any();
  /// Null in code of the library.
  const Site *site = nullptr;
  Value value = unspecified;
  Variable *variable = nullptr;
  Function *function = nullptr;
  const Primitive *primitive = nullptr;
  Nodes operands;
  Functions functions;

  bool is(Kind other) const { return kind == other; }
  bool calls(const Primitive &other) const { return primitive == &other; }
  /// Whether `functions` are defined here.
  bool definesFunctions() const { return !is(Kind::Procedure); }
  /// Whether it can be copied and moved freely.
  bool isAtom() const {
    return is(Kind::Constant) || (is(Kind::Reference) && !variable->isAssigned);
  }
};

struct Program {
  Function *main;
  /// After closure conversion, every other function.
  Functions functions;
};

/// A copy of an outer variable, which the debugger shows as a local one of `function`.
Variable *copyInto(const Function &function, const Variable &variable);

Node *make(Kind kind, Nodes operands = {}, const Site *site = nullptr);
Node *makeConstant(Value value);
Node *makeReference(Variable *variable);
Node *makeBind(Variable *variable, Node *value);
Node *makeAssign(Variable *variable, Node *value);
Node *makeIf(Node *test, Node *consequent, Node *alternative);
/// Just `result` if there are no statements.
Node *makeSequence(Nodes statements, Node *result);
Node *makeFix(Functions functions, Nodes bindings = {});
Node *makeDirectCall(Function *function, Nodes arguments, const Site *site = nullptr);
Node *makePrimitiveCall(const Primitive &primitive, Nodes arguments, const Site *site = nullptr);
Variable *makeVariable(std::string_view name, const Type &type = Type::any());
/// The caller sets its body.
Function *makeFunction(std::string_view name);
Nodes makeReferences(const Variables &variables);

/// Calls `visit` on each child, as a reference to its pointer. Bodies of functions count.
template <class Visit> void forEachChild(Node &node, Visit &&visit) {
  if (node.definesFunctions())
    for (Function *function : node.functions)
      visit(function->body);
  for (Node *&operand : node.operands)
    visit(operand);
}

/// Calls `visit` on a node, and then on all that lie inside it.
template <class Visit> void forEachNode(Node &node, Visit &&visit) {
  visit(node);
  forEachChild(node, [&](Node *child) { forEachNode(*child, visit); });
}

/// Calls `visit` on each child whose value is the node's own.
template <class Visit> void forEachTailChild(Node &node, Visit &&visit) {
  if (node.is(Kind::Labels) || node.is(Kind::Dispatch))
    forEachChild(node, visit);
  else if (node.is(Kind::Sequence))
    visit(node.operands.back());
  else if (node.is(Kind::If))
    for (Node *&branch : std::span(node.operands).subspan(1))
      visit(branch);
}

/// Calls `visit` on each innermost expression in tail position.
template <class Visit> void forEachTail(Node *&node, Visit &&visit) {
  bool isInnermost = true;
  forEachTailChild(*node, [&](Node *&child) {
    isInnermost = false;
    forEachTail(child, visit);
  });
  if (isInnermost)
    visit(node);
}

/// Roughly how much code a node becomes. Counting stops soon after `limit`.
size_t sizeOf(Node &node, size_t limit = SIZE_MAX);

bool usesPrimitiveWith(Trait trait, const Program &program);

/// Whether the program may return twice from a call.
bool capturesContinuations(const Program &program);

} // namespace lispc::ir
