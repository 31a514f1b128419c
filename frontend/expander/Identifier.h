// Hygiene, by renaming.
//
// Each use of a macro replaces the identifiers of its template by fresh aliases: uninterned symbols
// that remember the original and the environment of the macro's definition. In
//
//   (define-syntax swap! (syntax-rules () ((_ a b) (let ((tmp a)) (set! a b) (set! b tmp)))))
//
// the `let` binds an alias of `tmp`, which no identifier of the caller equals. Nothing binds the
// alias of `set!`, so it means what `set!` meant where the macro was defined. Quotation turns
// aliases back into plain symbols.
#pragma once

#include "frontend/reader/Form.h"

namespace lispc {

class Environment;
class Renamer;
struct Binding;

struct Renaming {
  Value original;
  Environment *environment;
  /// The built-in macro whose template this came from, under whose name errors go; or #f.
  Value who;
  /// The use of a macro that made the alias. Null if the expander or a dialect did.
  Renamer *renamer = nullptr;
  /// Most aliases are never bound, and their look-up can skip the scopes around them.
  mutable bool isBound = false;
  /// If the top level of the REPL or of `eval` binds it, the alias itself keeps that binding. Such
  /// a top level may last for ever, but the binding is freed with the last code that could name it.
  mutable Binding *interactiveBinding = nullptr;
};

Value makeAlias(Value original, Environment &environment);

/// The aliases that one use of a macro has made.
class Renamer {
public:
  explicit Renamer(Value who) : who(who) {}

  /// The caller knows that this use has none for the identifier yet.
  Value addAlias(Value original, Environment &environment);
  /// Equal identifiers that mean the same get the same alias.
  Value rename(Value original, Environment &environment);

private:
  Value who;
  HeapVector<Value> aliases;
};

/// The identifier that `symbol` would be if it had been written beside `neighbour`.
Value identifierBeside(Value neighbour, Value symbol);

/// Null for a plain symbol.
inline const Renaming *renamingOf(Value identifier) {
  return static_cast<const Renaming *>(identifier.as<Symbol>().renaming);
}

/// The symbol that the programmer wrote.
Value baseSymbol(Value identifier);

/// The datum with each alias replaced by its base symbol. Parts without one are shared.
Value stripAliases(Value datum);

/// An identifier that means the built-in `name`, whatever the program has bound. With these,
/// special forms and dialects build forms for the expander.
Form systemName(std::string_view name);

/// An identifier that is distinct from every other.
Form freshName(std::string_view name);

/// The same, for a definition that may stand at a top level. That of the REPL can then free the
/// binding once no code refers to it.
Form freshAlias(std::string_view name);

/// (quote datum)
Form quoteForm(const Form &datum);

} // namespace lispc
