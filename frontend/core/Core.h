// The core language, to which every dialect expands. The evaluator and the compiler start here.
//
// Names are resolved: each binding is one Variable, whatever it is called.
#pragma once

#include "frontend/core/Usage.h"
#include "frontend/source/Source.h"
#include "runtime/control/Arity.h"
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
  /// Must come before any change to a built-in's value or definition, for restoreBuiltIns.
  void prepareToChange();

  Expression *expanded = nullptr;
  PendingDefinition *pending = nullptr;
  /// A built-in is initialised when it is first needed. Its definition is not among the program's
  /// statements.
  bool isBuiltIn = false;
  bool isChanged = false;
  /// Whether code that is translated later may assign it, as at the REPL.
  bool isOpen = false;
  /// The evaluator's storage.
  Slot value = unbound;
  /// For a variable of the compiled program around `eval`: procedures that read and write it.
  Value getter = falseValue;
  Value setter = falseValue;
};

/// Undoes what a compilation, and the code that it ran, have done to the built-in variables.
void restoreBuiltIns();

struct Variable {
  /// A symbol.
  Value name;
  SourceLocation location;
  /// Null for a local variable.
  Global *global = nullptr;
  bool isAssigned = false;
};

/// Beside each kind stand its fields, then its parts in the order of `operands`.
enum class Kind : uint8_t {
  /// value
  Constant,
  /// variable; earlierMeaning()
  Reference,
  /// variable; stored()
  Assignment,
  /// variable; stored(). Only as a statement of a Body.
  Definition,
  /// test(), consequent(), alternative()
  If,
  /// value: the name, or #f; clauses(), of which a call takes the first that fits
  Lambda,
  /// variables: the parameters, the last of which takes a list if hasRest; body()
  Clause,
  /// variables; initialValues(), body()
  Let,
  /// variables: those that its statements define, as by letrec*; statements()
  Body,
  /// callee(), arguments(), which are evaluated from left to right
  Call,
  /// primitive; value: the name under which it reports errors; arguments()
  PrimitiveCall,
};

using Expressions = HeapVector<Expression *>;
using Variables = HeapVector<Variable *>;

struct Expression {
  using Parts = std::span<Expression *const>;

  bool is(Kind other) const { return kind == other; }

  /// A Reference to what the name means until the variable is defined. Null if it meant nothing.
  const Expression *earlierMeaning() const {
    return operands.empty() ? nullptr : &part(is(Kind::Reference), 0);
  }
  Expression &stored() const { return part(is(Kind::Assignment) || is(Kind::Definition), 0); }
  Expression &test() const { return part(is(Kind::If), 0); }
  Expression &consequent() const { return part(is(Kind::If), 1); }
  Expression &alternative() const { return part(is(Kind::If), 2); }
  Parts clauses() const { return partsFrom(is(Kind::Lambda), 0); }
  Parts initialValues() const { return partsFrom(is(Kind::Let), 0).first(variables.size()); }
  Expression &body() const { return part(is(Kind::Clause) || is(Kind::Let), operands.size() - 1); }
  const Expressions &statements() const {
    assert(is(Kind::Body));
    return operands;
  }
  Expression &callee() const { return part(is(Kind::Call), 0); }
  Parts arguments() const {
    return partsFrom(is(Kind::Call) || is(Kind::PrimitiveCall), is(Kind::Call) ? 1 : 0);
  }
  /// Of a Clause.
  Arity arity() const { return Arity::ofParameters(variables.size(), hasRest); }

  Kind kind;
  bool hasRest = false;
  /// Of a Lambda.
  Usage usage = Usage::Ordinary;
  /// The Lambda of a named `let`, which backtraces count as part of the procedure around it.
  bool isLoop = false;
  SourceLocation location;
  Value value = unspecified;
  Variable *variable = nullptr;
  const Primitive *primitive = nullptr;
  Variables variables;
  /// All its parts, for walks that treat them alike.
  Expressions operands;

private:
  Parts partsFrom([[maybe_unused]] bool isRightKind, size_t start) const {
    assert(isRightKind);
    return Parts(operands).subspan(start);
  }
  Expression &part(bool isRightKind, size_t index) const {
    return *partsFrom(isRightKind, index).front();
  }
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

/// The first Clause of a Lambda that accepts that many arguments, or null.
const Expression *clauseFor(const Expression &lambda, size_t count);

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
  /// Whether its code may come to run on several threads.
  bool hasThreads = false;
};

} // namespace lispc::core
