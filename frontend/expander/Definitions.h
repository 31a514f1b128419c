// Bodies and top levels, where definitions may stand.
//
// They take two passes. The first expands each form just far enough to see whether it defines
// something, and binds those names. The second expands the values and expressions, which may thus
// refer to any definition of the body. In lispc's own libraries the second pass never runs: each
// value is expanded when something first uses it.
#pragma once

#include "frontend/expander/Environment.h"

namespace lispc {

class Definitions {
public:
  explicit Definitions(Environment &environment) : environment(environment) {}

  /// The first pass, over one form.
  void scan(const Form &form);

  /// The same, but after an error the other forms can still be scanned.
  void scanPastError(const Form &form);

  /// The second pass, over all that was scanned.
  core::Expressions finish();

  /// For the forms that define.
  void defineVariable(const Form &name, const Form &value, Usage usage = Usage::Ordinary);
  void defineSyntax(const Form &name, const Binding &binding, const Form &definition);
  void defineCallSyntax(Macro &macro) { callSyntax.push_back(&macro); }

  Environment &environment;
  /// Those that a local body defines.
  core::Variables variables;

private:
  struct Statement;

  Binding *prepareToDefine(const Form &name, bool asSyntax);
  void expandPending();
  void attachCallSyntax();

  /// That of the form which is being scanned.
  SourceLocation scanned;
  HeapVector<Statement *> pending;
  HeapVector<Macro *> callSyntax;
  core::Expressions expanded;
};

/// What `name` means after (define-syntax name specification).
Binding syntaxBinding(const Form &name, const Form &specification, Environment &environment);

/// Both passes over the forms of a top level. An error in one form is reported to the session, and
/// the others go on.
core::Expressions expandTopLevel(FormSpan forms, Environment &environment);

} // namespace lispc
