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
#include "frontend/core/Usage.h"
#include "runtime/control/Arity.h"
#include "runtime/control/Sites.h"
#include "runtime/core/Heap.h"
#include "runtime/primitives/Primitive.h"

#include <tuple>
#include <variant>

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
  /// Set for a built-in. Its initialiser is removed if nothing uses the variable.
  bool isOptional = false;
  /// Whether it is called, either here or in a function that it is passed on to.
  bool isCalled = false;
  /// Whether hot code reads it, or a value that is computed from it. Set by assign-heat.
  bool feedsHotCode = false;
  /// How often it is read. Only remove-dead-code brings the count up to date.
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

/// How much its speed matters, by an estimate of how often code runs.
enum class Heat : uint8_t {
  /// It runs a few times at most.
  Cold,
  /// It may run often, but there is so much of it that each piece takes a small share of the time.
  Warm,
  Hot,
};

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
  /// If not zero, the parameters are: the required ones, the number of the remaining arguments, so
  /// many of those arguments, and the list of the others.
  uint32_t spreadCount = 0;
  Usage usage = Usage::Ordinary;
  bool isTopLevel = false;
  Heat heat = Heat::Hot;
  /// A piece that was cut from a long function, and must not be inlined again.
  bool isPart = false;
  /// How many direct calls it has, and how many procedures have it as a clause. Only
  /// remove-dead-code brings the counts up to date.
  uint32_t calls = 0;
  uint32_t procedures = 0;
  bool isRecursive = false;

  bool spreadsRest() const { return hasRest && spreadCount > 0; }
  Arity arity() const {
    return Arity::ofParameters(parameters.size() - (spreadsRest() ? 1 + spreadCount : 0), hasRest);
  }
};

// The forms that a node can take. `operands` lists the nodes inside each, in the order of their
// evaluation.

struct Constant {
  Value value;
  static auto operands() { return std::tie(); }
};

struct Reference {
  Variable *variable;
  static auto operands() { return std::tie(); }
};

struct Assign {
  Variable *variable;
  Node *value;
  auto operands() { return std::tie(value); }
};

/// Yields the value, and fails if that is `unbound`.
struct CheckDefined {
  /// The name of the variable, for the error message.
  Value name;
  Node *value;
  auto operands() { return std::tie(value); }
};

struct If {
  Node *test;
  Node *consequent;
  Node *alternative;
  bool isLikelyTrue = false;
  auto operands() { return std::tie(test, consequent, alternative); }
};

struct Sequence {
  Nodes statements;
  Node *result;
  auto operands() { return std::tie(statements, result); }
};

/// A statement. The variable is in scope for the rest of the sequence.
struct Bind {
  Variable *variable;
  Node *value;
  auto operands() { return std::tie(value); }
};

/// A statement that defines functions and procedures, all of which see each other.
struct Fix {
  Functions functions;
  /// Each is a Bind of a Procedure or a Closure.
  Nodes bindings;
  auto operands() { return std::tie(bindings); }
  /// Null unless it defines one function and nothing else.
  Function *soleFunction() const {
    return functions.size() == 1 && bindings.empty() ? functions.front() : nullptr;
  }
};

/// A procedure value. It may stand only in a Fix.
struct Procedure {
  /// A symbol, or #f.
  Value name;
  /// The node only refers to these functions. A Fix defines them.
  Functions clauses;
  static auto operands() { return std::tie(); }
};

/// A call of any value.
struct Call {
  Node *callee;
  Nodes arguments;
  auto operands() { return std::tie(callee, arguments); }
};

struct DirectCall {
  Function *function;
  Nodes arguments;
  auto operands() { return std::tie(arguments); }
};

/// A call of a primitive, which checks its arguments against the types in the primitive's row.
struct PrimitiveCall {
  const Primitive *primitive;
  /// The name under which it reports errors.
  Value who;
  Nodes arguments;
  auto operands() { return std::tie(arguments); }
};

/// Local blocks. It runs `start`, which may jump to the labels. Its value is that of whichever
/// block ends without a jump.
struct Labels {
  Functions labels;
  Node *start;
  auto operands() { return std::tie(start); }
};

/// A jump to a label of an enclosing Labels in the same function.
struct Jump {
  Function *label;
  Nodes arguments;
  auto operands() { return std::tie(arguments); }
};

/// Makes a closure. It stands in a Fix, unless it captures nothing: then it is static data, and may
/// stand anywhere.
struct Closure {
  /// Null for an environment, which holds variables and cannot be called.
  Function *entry;
  Nodes captured;
  auto operands() { return std::tie(captured); }
};

struct Captured {
  Node *closure;
  size_t slot;
  auto operands() { return std::tie(closure); }
};

/// The whole body of an entry, whose one parameter is the closure. A call runs the first clause
/// that accepts its arguments.
struct Dispatch {
  /// A symbol, or #f.
  Value name;
  Functions clauses;
  static auto operands() { return std::tie(); }
};

struct Node {
  using Form =
      std::variant<Constant, Reference, Assign, CheckDefined, If, Sequence, Bind, Fix, Procedure,
                   Call, DirectCall, PrimitiveCall, Labels, Jump, Closure, Captured, Dispatch>;

  template <class... Forms> bool is() const { return (std::holds_alternative<Forms>(form) || ...); }
  /// Null if the node has another form.
  template <class Wanted> Wanted *getIf() { return std::get_if<Wanted>(&form); }
  template <class Wanted> const Wanted *getIf() const { return std::get_if<Wanted>(&form); }
  template <class Wanted> Wanted &as() { return std::get<Wanted>(form); }
  template <class Wanted> const Wanted &as() const { return std::get<Wanted>(form); }

  // These take a node of any form. Each gives null, or nothing, where the form has no such part.

  /// The variable that the node reads, assigns or binds.
  Variable *variable() const;
  /// The variable that the node reads, if nothing ever assigns it.
  Variable *constantVariable() const;
  /// The function of a DirectCall, or the label of a Jump.
  Function *target() const;
  const Primitive *primitive() const;
  std::span<Function *const> definedFunctions() const;

  bool calls(const Primitive &other) const { return primitive() == &other; }
  /// Whether it calls its first operand: a Call, or a primitive such as `apply`.
  bool callsUnknownProcedure() const {
    return is<Call>() || (is<PrimitiveCall>() && primitive()->kind == PrimitiveKind::Control);
  }
  /// Whether it may run a procedure of the program, other than a handler.
  bool mayRunProcedure() const {
    return is<Call, DirectCall>() || (is<PrimitiveCall>() && primitive()->effect == Effect::Calls);
  }
  /// The node must be a PrimitiveCall.
  Node *argument(size_t index) const { return as<PrimitiveCall>().arguments[index]; }
  /// Whether it can be copied and moved freely.
  bool isAtom() const { return is<Constant>() || constantVariable() != nullptr; }

  Form form;
  /// Null in code of the library.
  const Site *site = nullptr;
  Type type = Type::any();
};

inline Variable *Node::variable() const {
  if (const auto *reference = getIf<Reference>())
    return reference->variable;
  if (const auto *bind = getIf<Bind>())
    return bind->variable;
  return is<Assign>() ? as<Assign>().variable : nullptr;
}

inline Variable *Node::constantVariable() const {
  const auto *reference = getIf<Reference>();
  return reference != nullptr && !reference->variable->isAssigned ? reference->variable : nullptr;
}

inline Function *Node::target() const {
  if (const auto *call = getIf<DirectCall>())
    return call->function;
  return is<Jump>() ? as<Jump>().label : nullptr;
}

inline const Primitive *Node::primitive() const {
  return is<PrimitiveCall>() ? as<PrimitiveCall>().primitive : nullptr;
}

inline std::span<Function *const> Node::definedFunctions() const {
  if (const auto *fix = getIf<Fix>())
    return fix->functions;
  if (const auto *labels = getIf<Labels>())
    return labels->labels;
  if (const auto *dispatch = getIf<Dispatch>())
    return dispatch->clauses;
  return {};
}

struct Program {
  /// `functions`, then `main`.
  Functions outermostFunctions() const;

  Function *main;
  /// After closure conversion, every other function.
  Functions functions;
  /// Whether its code may come to run on several threads.
  bool hasThreads = false;
  /// Whether it has more code that repeats than can be optimised in full. Set by assign-heat.
  bool isLarge = false;
  /// Set at -O3.
  bool sparesNoTime = false;
  /// How much more code inlining may add.
  size_t growthBudget = 0;
};

inline bool isEntry(const Function &function) { return function.body->is<Dispatch>(); }

/// A copy of an outer variable, which the debugger shows as a local one of `function`.
Variable *copyInto(const Function &function, const Variable &variable);

Node *make(Node::Form form, const Site *site = nullptr);
Node *makeConstant(Value value);
Node *makeReference(Variable *variable);
Node *makeBind(Variable *variable, Node *value);
Node *makeAssign(Variable *variable, Node *value);
Node *makeIf(Node *test, Node *consequent, Node *alternative);
/// Just `result` if there are no statements.
Node *makeSequence(Nodes statements, Node *result);
Node *makeDirectCall(Function *function, Nodes arguments, const Site *site = nullptr);
Node *makePrimitiveCall(const Primitive &primitive, Nodes arguments, const Site *site = nullptr);
Variable *makeVariable(std::string_view name, const Type &type = Type::any());
/// The caller sets its body.
Function *makeFunction(std::string_view name);
Nodes makeReferences(const Variables &variables);

} // namespace lispc::ir
