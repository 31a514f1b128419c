// A program of a reflective dialect, with its special forms parsed and its macros expanded.
#pragma once

#include "frontend/dialects/reflective/tree/Variables.h"
#include "frontend/expander/Session.h"

namespace lispc::reflective {

enum class NodeKind : uint8_t {
  /// datum, which may hold the values of variables that a macro put there
  Constant,
  /// datum: a form of the default language
  Verbatim,
  /// datum: the name
  Reference,
  /// datum: the name; variable, unless it is stored by name; operands: the value
  Definition,
  /// datum: the name; operands: the value
  Assignment,
  /// operands
  Sequence,
  /// scope; datum: a form that makes the same function
  Lambda,
  /// datum: a form that makes the same macro; operands: the arguments of %make-macro
  Macro,
  /// datum: the form; operands: the operator, then the arguments
  Call,
  /// An argument that a built-in will call. operands: its value
  Callback,
  /// A use of a macro that is left to run time. datum: the form; reason; operands: the operator
  Site,
  /// The current context. reason
  Context,
  /// datum: the name of a procedure or syntax of the library; operands
  Helper,
  /// A macro use whose expansion holds the same use again. datum: a label; operands: the body
  Loop,
  /// That inner use. datum: the label
  Repetition,
  /// Runs a module unless it has run. scope
  Require,
  /// A Helper that makes the table of a module's exports, which the compiler can see through. scope
  Exports,
};

using Nodes = HeapVector<Node *>;

struct Node {
  NodeKind kind;
  SourceLocation location;
  Place place;
  Value datum = emptyList;
  Nodes operands;
  Variable *variable = nullptr;
  Scope *scope = nullptr;
  /// Why it needs the evaluator.
  std::string_view reason;

  /// What the evaluator runs in its place if an assumption fails. Empty if the parser made it up.
  Value source = emptyList;
  /// The names whose meanings were assumed in making this node, apart from those of its operands.
  Names reliesOn;
  bool isExpansion = false;
  /// Set if the evaluator cannot do what the node does, so that it must not fall back to its
  /// source.
  bool needsCompiler = false;
};

enum class Mode : uint8_t {
  /// The text shows all that can happen to each name.
  Closed,
  /// Evaluated code may change any name.
  Open,
  /// The code is itself evaluated, in a context of which nothing is known.
  Evaluated,
};

/// What earlier attempts have found out about the program. It only grows, so the attempts end.
struct Facts {
  size_t size() const {
    return unstableNames.size() + endlessMacros.size() + fileVariables.size() + mutatesPairs;
  }

  /// Whether the file needs the FileVariable of that name.
  bool implies(const Scope &unit, Value name) const;
  void imply(const Scope &unit, Value name);

  /// Names that turned out not to be constant, modules whose tables are needed, and the paths of
  /// modules that cannot be spliced.
  HeapSet<Value> unstableNames;
  HeapSet<Value> endlessMacros;
  /// Pairs of a unit's identity and a name.
  HeapVector<std::pair<Value, Value>> fileVariables;
  bool mutatesPairs = false;
};

struct Mistake {
  Form form;
  const Keyword *keyword;
};

/// A name in the text. The nodes do not keep them all: a macro's name, for one, leaves no trace.
struct Mention {
  Form name;
  Place place;
  /// Set if this binds it.
  const Variable *variable = nullptr;
  /// The form that does so, unless it is a parameter.
  SourceLocation statement;
};

struct Tree {
  Tree(const Language &language, Mode mode);

  /// Whether it is of text from the REPL or from a C host.
  bool isEntry() const { return mode == Mode::Evaluated && partPositions == nullptr; }

  const Language &language;
  Mode mode;
  Scope &builtIns;
  Scope &topLevel;
  /// Each comes after those that it requires.
  HeapVector<Scope *> modules;
  /// At the REPL, that many of them are from earlier entries.
  size_t earlierModuleCount = 0;
  /// For each procedure or macro that the compiler has computed, the variable that holds it.
  HeapMap<Value, const Variable *> holders;
  HeapVector<Mistake> mistakes;
  /// Errors that count only if this attempt finds no new fact, since one may remove their cause.
  std::vector<Diagnostic> tentativeErrors;
  /// Both are kept only for an Observer.
  HeapVector<Mention> mentions;
  HeapVector<std::pair<SourceLocation, const Scope *>> unparsedForms;
  /// For the template of an evaluated form, the position of each list among its parts.
  const PartPositions *partPositions = nullptr;
};

/// Holds only the dialect's built-ins, whatever a program defines.
Environment &builtInEnvironment(const Dialect &dialect);

/// What the library exports under that name.
core::Variable &builtInVariable(const Dialect &dialect, Value name);

/// Adds the dialect's special forms and the exports of its library to `tree.builtIns`.
void declareBuiltIns(Tree &tree);

/// Whether the variable holds a function for good, as far as the text shows.
bool holdsProcedure(const Variable &variable);

/// Whether its value is a special form, a macro or a module, which a closed program does not need.
bool isForCompilerOnly(const Variable &variable);

/// Whether the node's value may be a macro or a special form in an open program, in a way that no
/// guard's flag would notice.
bool mayBeOperative(const Node &node);

/// In an open program: whether the variable is a constant function that is stored in a frame, and
/// also has a plain definition for direct calls.
bool isHoisted(const Variable &variable);

/// In an open program: the function or built-in that a reference means until evaluated code stores
/// to its name. Otherwise null.
const Variable *directFunction(const Node &node);

/// The parameter that the node is a reference to, if nothing in the text changes it, or null.
Variable *fixedParameter(const Node &node);

} // namespace lispc::reflective
