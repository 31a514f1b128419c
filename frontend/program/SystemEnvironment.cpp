// The list of all that the language has built in.
#include "frontend/core/PrimitiveTable.h"
#include "frontend/dialects/reflective/support/Primitives.h"
#include "frontend/expander/Definitions.h"
#include "frontend/expander/Primitives.h"
#include "frontend/foreign/ForeignForms.h"
#include "frontend/library/Dialect.h"
#include "frontend/library/EmbeddedFiles.h"
#include "frontend/library/Inclusion.h"
#include "frontend/library/Library.h"
#include "frontend/reader/Reader.h"
#include "frontend/reflection/Primitives.h"

namespace lispc {
namespace {

/// A primitive as a value: a procedure that calls it. Variadic ones get theirs from the library.
struct PrimitiveWrapper final : core::PendingDefinition {
  explicit PrimitiveWrapper(const Primitive &primitive) : primitive(primitive) {}

  core::Expression *expand() override {
    core::Variables parameters;
    core::Expressions arguments;
    while (parameters.size() < primitive.arity) {
      parameters.push_back(core::makeTemporary("argument"));
      arguments.push_back(core::makeReference(parameters.back()));
    }
    return core::makeLambda(intern(primitive.name), std::move(parameters),
                            core::makePrimitiveCall(primitive, std::move(arguments)));
  }

  const Primitive &primitive;
};

void defineSpecialForms(Environment &system) {
  for (const SpecialForms group :
       {basicForms(), bindingForms(), conditionalForms(), definitionForms(), foreignForms(),
        inclusionForms(), libraryForms(), quasiquoteForms(), recordForms()})
    for (const SpecialForm &form : group)
      system.define(intern(form.name), {.specialForm = &form});
  // A library exports these, so that a program's own names come first.
  for (const SpecialForm &form : syntaxCaseForms())
    system.define(intern("%" + std::string(form.name)), {.specialForm = &form});
}

std::vector<Primitives> primitiveGroups() {
  std::vector<Primitives> groups{runtimePrimitives(), macroPrimitives(), reflectionPrimitives(),
                                 reflective::sharedPrimitives()};
  for (const Dialect *dialect : allDialects())
    if (dialect->primitives != nullptr)
      groups.push_back(dialect->primitives());
  return groups;
}

void definePrimitives(Environment &system, Primitives group) {
  for (const Primitive &primitive : group) {
    Binding &binding = system.defineVariable(intern(primitive.name));
    binding.primitive = &primitive;
    binding.variable->global->pending = create<PrimitiveWrapper>(primitive);
  }
}

void defineLibrary(Environment &system) {
  Definitions definitions(system);
  for (const EmbeddedFile &file : embeddedFiles())
    if (file.path.starts_with("lisp/") && file.path.ends_with(".lisp") &&
        !file.path.starts_with(onDemandFolder))
      for (const Form &form : readAll(*findBuiltInFile(file.path), {}))
        definitions.scan(form);
  definitions.finish();
}

} // namespace

Environment &systemEnvironment() {
  // Set before it is filled, because the forms that fill it refer to it.
  static Environment *system = nullptr;
  if (system == nullptr) {
    system = &Environment::makeTopLevel(ScopeKind::BuiltIn);
    defineSpecialForms(*system);
    for (const Primitives group : primitiveGroups())
      definePrimitives(*system, group);
    defineLibrary(*system);
  }
  return *system;
}

} // namespace lispc
