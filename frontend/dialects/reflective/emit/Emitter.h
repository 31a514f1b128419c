// A Tree to forms of the default language.
//
// A closed program becomes plain definitions and calls. In an open one, the top level and the
// scopes around each dynamic place keep their variables in frames, and all other functions stay as
// they are, but for guards on what evaluated code could change:
//
//   (+ a 1)  =>  (if <the flag of +> (+ a 1) ((%context-ref frame '+) a 1))
//
// Special forms and expanded macros cannot be guarded one by one where there is no frame. So each
// statement of a scope with a frame has a guard, and so has the start of each other function. It
// covers the names that the code inside relies on, and falls back to evaluating the source.
#pragma once

#include "frontend/dialects/reflective/analyse/Sealing.h"
#include "frontend/dialects/reflective/support/QuotedPlaces.h"

namespace lispc::reflective {

class Emitter {
public:
  explicit Emitter(Tree &tree, SealedFunctions sealed = {});

  /// The statements of a closed or open program.
  Forms emitProgram(bool needsResult);

  /// The statements of an entry at the REPL, whose context is a variable of `environment`.
  Forms emitEntry(Environment &environment);

  /// For evaluated code: a lambda expression of the context and the parts of the form.
  Form emitProcedure();

private:
  /// What the code under one guard assumes.
  struct Reliance {
    /// Names that keep their values.
    Names values;
    /// Names that do not become syntax.
    Names procedures;
    bool needsCompiler = false;
  };

  using Candidates = std::span<Variable *const>;

  // Emitter.cpp: expressions.
  Form emit(const Node &node);
  Form emitNamedFunction(const Node &lambda, Value name);
  Form emitChecked(const Node &node, const std::function<Form()> &emitCode);
  Form emitUnguarded(const Node &node);
  Forms emitEach(std::span<Node *const> nodes);
  Form emitDatum(const Form &datum);
  bool canQuote(Value datum) const;
  std::optional<size_t> partPosition(Value datum) const;
  Form emitStatement(const Node &statement);
  Form emitSequence(const Node &sequence);
  Form emitCall(const Node &call);
  Form emitUncertainCall(const Node &call);
  Form emitSealedCall(const Node &call, const Variable &function);
  Form emitCallback(const Node &callback);
  Form emitOperation(const Node &node, const Form &operative, Value form);

  // EmitVariables.cpp: reading and writing them.
  Form emitReference(const Node &reference, Candidates candidates, bool isCertain);
  Form emitAssignment(const Node &assignment, const Form &value, Candidates candidates,
                      bool isCertain);
  Form emitDefinition(const Node &definition);
  Form emitDefinedValue(const Node &definition);
  Form emitLookUp(const Node &node);
  Form emitStorage(const Variable &variable);
  Form emitBuiltIn(const Variable &variable);
  Form emitField(const Variable &variable, const Node &use);
  Meaning resolveHere(const Node &node) const;

  // EmitScopes.cpp: functions, frames and blocks.
  Form emitLambda(const Node &lambda, const Variable *holder = nullptr);
  Form emitStrictLambda(const Node &lambda);
  Form emitSealedCopy(const Scope &scope);
  Form emitBlock(const Node &sequence, Forms statements);
  Form emitFunctionBody(const Scope &scope);
  Forms emitPreamble(const Scope &scope);
  void emitStatements(const Node &node, bool needsResult, Forms &statements);
  Form emitFrame(const Scope &scope);

  // EmitProgram.cpp.
  void emitModules(Forms &statements);
  void emitOpenTopLevel(bool needsResult, Forms &statements);
  Form emitErrorPrinter() const;

  // EmitGuards.cpp.
  Form emitGuarded(const Node &node, const Scope &scope, const std::function<Form()> &emitCode);
  Form emitGuard(const Reliance &watched, const Scope &scope);
  Form emitFlag(const Reliance &watched);
  Form flagOf(Value name);
  void relyOn(const Node &node);

  bool hasFrame(const Scope &scope) const { return tree.mode == Mode::Evaluated || scope.hasFrame; }
  /// A macro, special form or module that a closed program has no use for at run time.
  bool isErased(const Variable &variable) const;
  /// The innermost scope with a frame, from the node's outwards.
  const Scope &frameScopeOf(const Node &node) const;

  /// An identifier for a name that the dialect's library sees.
  Form libraryName(std::string_view name) const { return makeAlias(intern(name), library); }
  /// (name operand ...), for such a name.
  Form call(SourceLocation location, std::string_view name, std::initializer_list<Form> leading,
            FormSpan trailing = {}) const;
  /// (let ((name value)) body)
  Form bind(const Form &name, const Form &value, const Form &body) const;
  Form quotedDialect() const { return quoteForm(intern(tree.language.dialect.name)); }
  Form quotedTag() const { return quoteForm(intern(tree.language.unknownNameTag)); }

  Tree &tree;
  Environment &library;
  SealedFunctions sealed;
  /// Set in the copy of a sealed function.
  bool omitsGuards = false;
  Reliance reliance;
  /// The argument of %watch-names.
  HeapVector<Value> watchedGroups;
  HeapMap<Value, Form> flagsByName;
  HeapSet<const Scope *> emittedModules;
  QuotedPlaces quotedPlaces;
  Form flags = freshName("flags");
  Form parts = freshName("parts");
};

/// Whether a variable that is in no frame can be a plain `define`, with no declaration ahead of it.
bool hasOwnDefine(const Variable &variable);

/// Whether earlier entries at the REPL have been translated in this environment.
bool continuesSession(const Environment &environment);

} // namespace lispc::reflective
