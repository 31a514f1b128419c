// The base of the translators whose names can all be resolved ahead of the run.
//
// A dialect's translator walks the text once, in the order of evaluation. What a name means may
// depend on text that comes later (see Scopes.h), so each use and each binding is a hole at first,
// which `run` fills when the walk is over.
//
// The dialect's library must define (%show value), which gives the text for error reports. It
// may have its own syntax (%not-callable value).
#pragma once

#include "frontend/dialects/common/Variables.h"
#include "frontend/expander/SpecialForms.h"
#include "frontend/library/Dialect.h"
#include "runtime/core/Override.h"

#include <algorithm>

namespace lispc {

/// Where a form stands.
struct Context {
  /// Directly in a block, where it may become a definition.
  bool isStatement = false;
  bool isUsed = true;

  Context branch() const { return {.isUsed = isUsed}; }
};

/// A row of a dialect's table of keywords.
template <class Owner> struct Keyword {
  SpecialForm shape;
  Form (Owner::*translate)(const Use &, Context);
};

/// Null if the table has no row of that name.
template <class Row> const Row *findKeyword(std::span<const Row> table, std::string_view name) {
  const auto row = std::ranges::find(table, name, [](const Row &row) { return row.shape.name; });
  return row != table.end() ? &*row : nullptr;
}

/// For Dialect::translate and Dialect::keywordNames.
template <class Owner> Forms translateWith(const Forms &forms, Environment &environment) {
  return Owner(environment).run(forms);
}

template <class Owner> std::vector<std::string_view> keywordNamesOf() {
  std::vector<std::string_view> names;
  for (const Keyword<Owner> &keyword : Owner::keywords())
    names.push_back(keyword.shape.name);
  return names;
}

/// Lists, strings and atoms, with no other notation.
constexpr SyntaxOptions plainSyntax(Value (*parseAtom)(std::string_view token)) {
  return {.delimiters = "()\";",
          .squareBrackets = false,
          .dottedPairs = false,
          .hashSyntax = false,
          .barSymbols = false,
          .quotePrefixes = "",
          .quasiquotation = false,
          .parseAtom = parseAtom};
}

/// The name of the symbol that starts a list. Empty for any other form.
std::string_view headName(const Form &form);

class Translator {
public:
  /// What an unknown name does at run time.
  enum class UnknownName : uint8_t { IsError, IsUndefined };

  Translator(const Dialect &dialect, Environment &environment, UnknownName unknownName);
  Translator(const Translator &) = delete;
  virtual ~Translator() = default;

  Forms run(const Forms &forms);

protected:
  struct Function {
    /// Empty if it has none.
    std::string_view name;
    /// The identifiers of the parameters.
    Forms parameters;
    Form body;
    /// An expression for the procedure, if it refers to itself.
    std::optional<Form> self;
    /// For the dialect to set: the lambda expression, and definitions that must come before it.
    Form procedure;
    Forms preliminaries;
  };

  /// How a name is used.
  struct Mention {
    Form name;
    /// The library's definition that the name stands for if it is no variable. Empty if that has
    /// the same name.
    std::string_view builtIn;
    bool mayBeUnknown = false;
    /// Whether it means the variable of the top level, whatever the functions around it have.
    bool isTopLevel = false;
  };

  virtual Form translateForm(const Form &form, Context context) = 0;
  /// An argument of a call.
  virtual Form translateOperand(const Form &form) { return translate(form); }
  /// The statements of a block.
  virtual Forms translateStatements(FormSpan forms, bool isUsed);
  /// The variable that a binding of the name sets. By default it is one of the current function.
  virtual direct::Variable &variableToBind(const Form &name);
  /// What importers get in place of a top-level function, if its procedure does not suit them.
  virtual std::optional<Form> exportedProcedure(const Form &value);
  /// A dialect that stores top-level variables elsewhere overrides these two. The write yields the
  /// value.
  virtual std::optional<Form> readTopLevel(const Form &name);
  virtual std::optional<Form> writeTopLevel(const Form &name, const Form &value);
  /// Whether something other than a binding may give the name a value.
  virtual bool mayAppearAtRunTime(Value name) const;
  /// Whether an editor should leave the name alone, though it may mean a variable when it runs.
  virtual bool isMoreLikelyField(const Mention &mention) const;

  /// After an error, it reports that and gives a constant.
  Form translate(const Form &form, Context context = {});
  Form translateStatement(const Form &form, bool isUsed);
  /// A statement that keeps the value of the form in a variable of the translator's own.
  Form defineAsStatement(const Form &identifier, const Form &form);
  Forms translateOperands(FormSpan forms);
  Form sequence(SourceLocation location, FormSpan forms, Context context);

  /// Runs `translateCode` for code that may run again.
  template <class Translate> Form inLoop(Translate translateCode) {
    const scopes::Moment start = ++clock;
    const Override inside(isInLoop, true);
    const Form code = translateCode();
    scope->noteLoopSince(start);
    return code;
  }

  Form reference(const Mention &mention);
  Form call(SourceLocation location, const Mention &callee, Forms arguments);
  /// A call of what may be no procedure.
  Form checkedCall(SourceLocation location, const Form &callee, FormSpan arguments) const;
  /// (callee argument ...), where the callee is a name or any other expression.
  Form translateCall(const Form &form);
  /// `value` is translated already. The result yields that value if the context uses it.
  Form bind(const Form &name, direct::Variable &variable, SourceLocation location,
            const Form &value, Context context);

  /// Translates the body in a new scope. The caller sets `procedure`, then calls finishFunction.
  Function &translateFunction(const Use &use, FormSpan parameters, FormSpan body);
  Form finishFunction(Function &function);
  /// If the value is the function just finished, returns it, and names it unless it has a name.
  Function *nameFunction(const Form &value, const Form &name);
  /// The clauses of a case-lambda that ignores extra arguments, and leaves missing ones undefined.
  static Forms lenientClauses(Function &function);

  /// The variable of the scope, counting those that the REPL has defined. Null if it has none.
  direct::Variable *findVariable(direct::Scope &owner, const Form &name);
  /// An identifier for a name that the dialect's library has, exported or not.
  Form libraryName(std::string_view name) const;
  direct::Scope &topLevel() const { return *prologues.front().scope; }
  bool isInteractive() const { return environment.kind == ScopeKind::Interactive; }

  Environment &environment;
  direct::Scope *scope = nullptr;
  bool isInLoop = false;

private:
  struct Occurrence {
    Form hole;
    Mention mention;
    direct::Place place;
    /// Set for a call.
    std::optional<Forms> arguments;
    direct::Meaning meaning;
  };

  struct Store {
    Form hole;
    Form name;
    direct::Variable *variable;
    Form value;
    bool opensRegion;
    bool isUsed;
    /// Set if the value is a function.
    Function *function;
  };

  struct Prologue {
    Form hole;
    direct::Scope *scope;
  };

  struct FunctionValue {
    Form hole;
    Function *function;
  };

  direct::Place here() { return {scope, ++clock}; }
  Forms translateBlock(FormSpan forms, bool isUsed);
  Form openScope();

  // These are in Resolution.cpp.
  void resolve();
  bool mayBeDefinedLater(const Occurrence &occurrence) const;
  void resolveOccurrence(Occurrence &occurrence);
  void resolveTopLevelStore(const Store &store);
  void warnOfUnknown(const Occurrence &occurrence);
  void fillHoles();
  Form reserve(const Form &name, const Form &value);
  Form outerValue(const Occurrence &occurrence);
  static Form valueOf(const FunctionValue &value);
  Form valueOf(const Occurrence &occurrence, size_t skipped);
  Form callOf(const Occurrence &occurrence);
  Form storeOf(const Store &store);
  Form prologueOf(const direct::Scope &owner) const;
  std::optional<Form> builtInFor(const Mention &mention) const;

  // This is in Observation.cpp.
  void showToObserver() const;

  static Form makeHole(SourceLocation location);
  static void fill(const Form &hole, const Form &form);

  const Dialect &dialect;
  UnknownName unknownName;
  /// Holds only the dialect's built-ins, whatever the program defines.
  Environment &builtIns;
  direct::Block *block = nullptr;
  scopes::Moment clock = 0;
  HeapVector<Occurrence> occurrences;
  HeapVector<Store> stores;
  HeapVector<Prologue> prologues;
  HeapVector<FunctionValue> functions;
  HeapVector<std::pair<Form, direct::Variable *>> writtenParameters;
  /// The forms with errors, and their scopes.
  HeapVector<std::pair<SourceLocation, direct::Scope *>> failures;
  /// The variables that are bound to one function, and never change.
  HeapSet<const direct::Variable *> constantFunctions;
  HeapSet<Value> unknownNames;
  /// Top-level definitions that come before the program's own statements.
  Forms leadingDefinitions;
};

} // namespace lispc
