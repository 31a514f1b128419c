#include "driver/lsp/analysis/Recording.h"

#include "frontend/core/Pretty.h"
#include "frontend/expander/Macro.h"
#include "runtime/core/Override.h"
#include "runtime/io/Printer.h"

#include <algorithm>

namespace lispc::lsp {
namespace {

/// Whether lispc's own macros or special forms have made the identifier.
bool isGenerated(Value identifier) {
  while (const Renaming *renaming = renamingOf(identifier)) {
    if (renaming->environment->topLevel().kind == ScopeKind::BuiltIn)
      return true;
    identifier = renaming->original;
  }
  return !isInterned(identifier);
}

/// A use that fits the pattern, with each repeated part once. None of it has a location.
Value sampleOf(Value pattern) {
  if (!pattern.is<Pair>())
    return pattern;
  const bool isEllipsis = car(pattern).is<Symbol>() && symbolName(car(pattern)) == "...";
  return isEllipsis ? sampleOf(cdr(pattern)) : cons(sampleOf(car(pattern)), sampleOf(cdr(pattern)));
}

Forms samplesOf(Macro &macro) {
  Forms samples;
  for (const Value pattern : macro.usages())
    samples.emplace_back(sampleOf(pattern), generatedLocation);
  if (const std::optional<Form> source = macro.unusedSource())
    samples.push_back(*source);
  return samples;
}

} // namespace

SourceLocation spellingOf(SourceLocation location) {
  const MacroExpansion *expansion = expansionAt(location);
  return expansion != nullptr && expansion->spelling ? expansion->spelling : location;
}

void Recording::noteLanguage(const SourceFile &file, const Dialect &dialect) {
  languages[sources.normalize(file.locate(0, 0)).origin] = &dialect;
}

const Dialect &Recording::languageOf(SourceLocation location) const {
  const auto found = languages.find(sources.normalize(location).origin);
  return found != languages.end() ? *found->second : defaultDialect();
}

void Recording::noteTranslation(Environment &actual, Environment &mirror) {
  mirrors[&actual] = &mirror;
  mirroredBuiltIns.insert(mirror.parent);
}

bool Recording::isTranslatedCode(SourceLocation location, Environment &scope) const {
  return &languageOf(location) != &defaultDialect() &&
         !mirroredBuiltIns.contains(scope.topLevel().parent);
}

void Recording::add(const Event &event) {
  const SourceLocation location = spellingOf(event.name.location);
  if (isInUserCode(location) && !isGenerated(event.name.datum) &&
      !isTranslatedCode(location, *event.scope))
    events.push_back(event);
}

void Recording::noteDefinition(const Form &name, const Binding &binding, Environment &scope,
                               SourceLocation statement) {
  add({Role::Definition, name, &binding, &scope, statement});
}

void Recording::noteUse(const Form &name, const Binding *binding, Environment &scope) {
  add({Role::Use, name, binding, &scope});
}

void Recording::noteAlias(const Form &name, const Binding &binding, Environment &scope) {
  add({Role::Alias, name, &binding, &scope});
}

void Recording::noteValue(SourceLocation name, const core::Expression &value) {
  if (!value.is(core::Kind::Lambda) || &languageOf(name) != &defaultDialect())
    return;
  const auto nameOf = [](const core::Variable &parameter) { return parameter.name; };
  for (const core::Expression *clause : value.clauses())
    noteParameters(name,
                   withRestParameter(unparseEach(clause->variables, nameOf), clause->hasRest));
}

void Recording::noteParameters(SourceLocation name, Value formals) {
  if (const SourceLocation place = sources.normalize(spellingOf(name)))
    parameters.emplace(place, toText(formals, PrintMode::Display));
}

void Recording::noteLibrary(const Form &name, SourceLocation definition) {
  libraries.emplace_back(name, definition);
}

void Recording::noteImport(const Form &libraryName) {
  if (isInUserCode(libraryName.location) && listLength(libraryName.datum) > 0)
    imports.push_back(libraryName);
}

void Recording::notePrefix(const Binding &binding, Value name, Value prefixed) {
  prefixes[prefixed].push_back({&binding, name});
}

Value Recording::stemOf(Value name, const Binding *binding) const {
  if (const auto found = prefixes.find(name); found != prefixes.end())
    for (const Prefixed &original : found->second)
      if (original.name != name && mirrored(original.binding) == binding)
        return stemOf(original.name, binding);
  return name;
}

void Recording::noteTemplateName(const Form &name, Environment &scope) {
  if (isInUserCode(spellingOf(name.location)) && !isGenerated(name.datum))
    templateNames.push_back({name, &scope});
}

SourceLocation Recording::locateTemplateName(SourceLocation name, SourceLocation made) {
  const MacroExpansion *expansion = expansionAt(made);
  if (expansion == nullptr)
    return made;
  auto *copy = create<MacroExpansion>(*expansion);
  copy->spelling = spellingOf(name);
  if (!isTrying)
    instantiated.insert(sources.normalize(copy->spelling));
  return {copy};
}

void Recording::noteExpansion(const Form &use, const Form &result, bool isBuiltIn) {
  if (isInUserCode(use.location) && (!isBuiltIn || &languageOf(use.location) == &defaultDialect()))
    expansions.push_back({use, result.datum, isBuiltIn});
}

void Recording::noteSkipped(SourceLocation form, Environment &scope) {
  if (isInUserCode(form) && !isTranslatedCode(form, scope))
    skipped.push_back({{unspecified, form}, &scope});
}

void Recording::tryUnusedMacros() {
  const Override trying(isTrying, true);
  // A trial may define macros of its own, which would go on for ever.
  for (const Event &event : HeapVector<Event>(events)) {
    const Binding *binding = event.binding;
    if (event.role != Role::Definition || binding->macro == nullptr ||
        binding->macro->name.datum != event.name.datum)
      continue;
    for (const Form &sample : samplesOf(*binding->macro)) {
      Diagnostics &ignored = Session::current().diagnostics = {};
      ignored.attempt(
          [&] { expandPastErrors([&] { return expandBody({&sample, 1}, {}, *event.scope); }); });
    }
  }
}

const Binding *Recording::mirrored(const Binding *binding) const {
  if (binding == nullptr || binding->variable == nullptr || !mirrors.contains(binding->owner))
    return binding;
  const Binding *image = mirrors.at(binding->owner)->findHere(binding->variable->name);
  return image != nullptr && image != binding ? mirrored(image) : binding;
}

const Binding *Recording::finalBinding(Value name, const Binding *noted, Environment &scope) const {
  if (noted == nullptr)
    noted = scope.lookup(name);
  return mirrored(noted != nullptr ? noted : scope.lookupImplicit(name));
}

} // namespace lispc::lsp
