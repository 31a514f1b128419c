// What the expander tells of a program's own text, in the order in which it tells it.
#pragma once

#include "driver/lsp/analysis/Sources.h"
#include "frontend/expander/Observer.h"

namespace lispc::lsp {

enum class Role : uint8_t { Definition, Alias, Use };

/// The expander has met a name.
struct Event {
  Role role;
  Form name;
  const Binding *binding;
  Environment *scope;
  /// For a definition that is a form of its own.
  SourceLocation statement;
  /// The name stands in a form that could not be expanded, so its meaning may be another.
  bool isGuess = false;
};

struct Expansion {
  Form use;
  Value result;
  bool isBuiltIn;
};

struct FormInScope {
  Form form;
  Environment *scope;
};

class Recording final : public Observer {
public:
  explicit Recording(const Sources &sources) : sources(sources) {}

  bool isWatching() const override { return true; }
  void noteLanguage(const SourceFile &file, const Dialect &dialect) override;
  void noteTranslation(Environment &actual, Environment &mirror) override;
  void noteDefinition(const Form &name, const Binding &binding, Environment &scope,
                      SourceLocation statement) override;
  void noteValue(SourceLocation name, const core::Expression &value) override;
  void noteParameters(SourceLocation name, Value formals) override;
  void noteUse(const Form &name, const Binding *binding, Environment &scope) override;
  void noteLibrary(const Form &name, SourceLocation definition) override;
  void noteImport(const Form &libraryName) override;
  void noteAlias(const Form &name, const Binding &binding, Environment &scope) override;
  void notePrefix(const Binding &binding, Value name, Value prefixed) override;
  void noteTemplateName(const Form &name, Environment &scope) override;
  SourceLocation locateTemplateName(SourceLocation name, SourceLocation made) override;
  void noteExpansion(const Form &use, const Form &result, bool isBuiltIn) override;
  void noteSkipped(SourceLocation form, Environment &scope) override;

  /// Once the program is expanded: tries each macro on its own patterns, so that the parts of it
  /// which no use has reached are noted too.
  void tryUnusedMacros();

  /// Now that all is defined: the binding that a name has, given the one that was noted.
  const Binding *finalBinding(Value name, const Binding *noted, Environment &scope) const;
  /// The name without the prefixes that imports have given it.
  Value stemOf(Value name, const Binding *binding) const;
  const Dialect &languageOf(SourceLocation location) const;

  HeapVector<Event> events;
  HeapVector<FormInScope> templateNames;
  HeapVector<FormInScope> skipped;
  HeapVector<Expansion> expansions;
  /// The name of each, and its whole definition.
  HeapVector<std::pair<Form, SourceLocation>> libraries;
  Forms imports;

  // These go by normalized locations, whose files `sources` keeps alive.
  std::multimap<SourceLocation, std::string> parameters;
  /// The names of templates that a use in the program has filled in.
  std::set<SourceLocation> instantiated;

private:
  struct Prefixed {
    const Binding *binding;
    Value name;
  };

  void add(const Event &event);
  /// An importer sees the variables of a dialect as they are in its translation.
  const Binding *mirrored(const Binding *binding) const;
  bool isTranslatedCode(SourceLocation location, Environment &scope) const;

  const Sources &sources;
  std::map<const Origin *, const Dialect *> languages;
  /// For the top level of each translation, its mirror; and the built-ins that those lie in.
  HeapMap<const Environment *, Environment *> mirrors;
  HeapSet<const Environment *> mirroredBuiltIns;
  HeapMap<Value, HeapVector<Prefixed>> prefixes;
  bool isTrying = false;
};

/// Where the text has the name that stands at a location. In a template's case that is the macro.
SourceLocation spellingOf(SourceLocation location);

} // namespace lispc::lsp
