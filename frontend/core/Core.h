// The core language, to which every dialect expands. The evaluator and the compiler start here.
//
// Names are resolved: each binding is one Variable, whatever it is called.
#pragma once

#include "frontend/source/Source.h"
#include "runtime/core/Heap.h"
#include "runtime/primitives/Primitive.h"

namespace lispc::core {

struct Expression;
struct Variable;

/// Supplies the value of a global variable whose definition has not been expanded yet.
struct PendingDefinition {
  virtual Expression *expand() = 0;

protected:
  ~PendingDefinition() = default;
};

/// What only global variables need.
struct Global {
  /// The expression of the first definition, expanding it if that has not happened. May be null.
  Expression *definition();

  Expression *expanded = nullptr;
  PendingDefinition *pending = nullptr;
  /// A built-in is initialised on demand, and is no statement of the program.
  bool isBuiltIn = false;
  /// The evaluator's storage.
  Value value = unbound;
  /// For a variable of the compiled program around `eval`: procedures that read and write it.
  Value getter = falseValue;
  Value setter = falseValue;
};

struct Variable {
  /// A symbol.
  Value name;
  SourceLocation location;
  /// Null for a local variable.
  Global *global = nullptr;
  bool isAssigned = false;
};

enum class Kind : uint8_t {
  /// value
  Constant,
  /// variable; operands: none, or a Reference to what the name means until the variable is defined
  Reference,
  /// variable; operands: the new value
  Assignment,
  /// variable; operands: its value. Only as a statement of a Body.
  Definition,
  /// operands: test, consequent, alternative
  If,
  /// value: the name, or #f; operands: clauses, of which a call takes the first that fits
  Lambda,
  /// variables: the parameters, the last of which takes a list if hasRest; operands: the body
  Clause,
  /// variables; operands: a value for each, then the body
  Let,
  /// variables: those that its statements define, as by letrec*; operands: the statements
  Body,
  /// operands: the procedure, then the arguments, evaluated from left to right
  Call,
  /// primitive; value: the name under which it reports errors; operands: the arguments
  PrimitiveCall,
};

using Expressions = HeapVector<Expression *>;
using Variables = HeapVector<Variable *>;

struct Expression {
  Kind kind;
  bool hasRest = false;
  /// Asks the optimiser to inline this Lambda at every call.
  bool isInline = false;
  /// The Lambda of a named `let`, which backtraces count as part of the procedure around it.
  bool isLoop = false;
  SourceLocation location;
  Value value = unspecified;
  Variable *variable = nullptr;
  const Primitive *primitive = nullptr;
  Variables variables;
  Expressions operands;
};

Expression *make(Kind kind, SourceLocation location, Expressions operands = {});
Expression *makeConstant(Value value, SourceLocation location = {});
Expression *makeReference(Variable *variable, SourceLocation location = {});
/// An Assignment or a Definition.
Expression *makeStore(Kind kind, Variable *variable, Expression *value, SourceLocation location);
Expression *makeLet(Variable *variable, Expression *value, Expression *body);
Expression *makeClause(Variables parameters, Expression *body);
/// A Lambda of one clause.
Expression *makeLambda(Value name, Variables parameters, Expression *body);
/// Its errors go by the primitive's own name.
Expression *makePrimitiveCall(const Primitive &primitive, Expressions arguments,
                              SourceLocation location = {});
Variable *makeTemporary(std::string_view name);

/// As ProcedureInfo::arityMask.
int64_t arityMask(const Expression &lambda);
int64_t arityMask(size_t requiredCount, bool hasRest);

inline size_t requiredCount(const Expression &clause) {
  return clause.variables.size() - (clause.hasRest ? 1 : 0);
}

inline bool accepts(const Expression &clause, size_t count) {
  return clause.hasRest ? count >= requiredCount(clause) : count == requiredCount(clause);
}

/// The name that backtraces give a Lambda.
std::string_view procedureName(const Expression &lambda);

/// Calls `action` on an expression and on all those inside it, outermost first.
template <class Action> void forEachExpression(Expression &expression, Action &&action) {
  action(expression);
  for (Expression *operand : expression.operands)
    forEachExpression(*operand, action);
}

struct Program {
  /// The built-ins that the statements reach, each after those that it uses where cycles allow.
  Variables builtIns;
  /// Expressions and definitions of global variables, those of imported libraries first.
  Expressions statements;
};

} // namespace lispc::core
