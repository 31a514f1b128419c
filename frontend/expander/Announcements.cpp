#include "frontend/expander/Announcements.h"

#include "frontend/expander/Expander.h"

namespace lispc {
namespace {

class DefinedNames {
public:
  DefinedNames(FormSpan forms, Environment &environment) : environment(environment) {
    addAll(forms);
  }

  Forms variables;
  Forms macros;

private:
  void addAll(FormSpan forms) {
    for (const Form &form : forms)
      if (listLength(form.datum) >= 2)
        addDefinition(form);
  }

  void addDefinition(const Form &form) {
    const auto is = [&](std::string_view name) {
      return isKeyword(form.first(), name, environment);
    };
    if (is("define") || is("define-inline")) {
      addHead(form.rest().first(), variables);
    } else if (is("begin")) {
      const NestingGuard guard(form.location);
      addAll(form.rest().elements());
    } else if (is("define-values")) {
      addEach(form.rest().first());
    } else if (is("define-record-type")) {
      addRecord(form.rest().elements());
    } else if (is("define-syntax") || is("defmacro")) {
      addHead(form.rest().first(), macros);
    }
  }

  static void addHead(const Form &target, Forms &names) {
    if (const Form name = target.isPair() ? target.first() : target; name.isIdentifier())
      names.push_back(name);
  }

  void addEach(Form formals) {
    for (size_t left = formals.countPairs(); left > 0; --left, formals = formals.rest())
      addHead(formals.first(), variables);
    addHead(formals, variables);
  }

  // type (constructor field ...) predicate (field accessor [modifier]) ...
  void addRecord(const Forms &parts) {
    constexpr size_t firstField = 3;
    for (size_t index = 0; index < parts.size(); ++index)
      if (index < firstField)
        addHead(parts[index], variables);
      else if (parts[index].isPair())
        addEach(parts[index].rest());
  }

  Environment &environment;
};

void claim(const DefinedNames &names, Environment &environment) {
  if (environment.claimedNames == nullptr)
    environment.claimedNames = create<HeapSet<Value>>();
  for (const Forms *group : {&names.variables, &names.macros})
    for (const Form &name : *group)
      environment.claimedNames->insert(name.datum);
}

void announce(const Form &name, Environment &environment) {
  const Binding *outer = environment.lookup(name.datum);
  if (outer == nullptr || outer->variable == nullptr || outer->owner == nullptr ||
      outer->owner == &environment)
    return;
  environment.bind(name.datum, *create<Binding>(Binding{.variable = environment.referForward(name),
                                                        .shadowed = outer}));
}

} // namespace

void announceDefinitions(FormSpan forms, Environment &environment) {
  const DefinedNames names(forms, environment);
  claim(names, environment);
  for (const Form &name : names.variables)
    announce(name, environment);
}

void claimDefinedNames(FormSpan forms, Environment &environment) {
  claim(DefinedNames(forms, environment), environment);
}

} // namespace lispc
