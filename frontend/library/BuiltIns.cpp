#include "frontend/library/BuiltIns.h"

#include "frontend/core/PrimitiveTable.h"
#include "frontend/expander/Definitions.h"
#include "frontend/expander/SpecialForms.h"
#include "frontend/foreign/ForeignForms.h"
#include "frontend/library/EmbeddedFiles.h"
#include "frontend/reader/Reader.h"

#include <algorithm>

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
}

void definePrimitives(Environment &system) {
  for (const Primitive &primitive : allPrimitives()) {
    Binding &binding = system.defineVariable(intern(primitive.name));
    binding.primitive = &primitive;
    binding.variable->global->pending = create<PrimitiveWrapper>(primitive);
  }
}

void defineLibrary(Environment &system) {
  Definitions definitions(system);
  for (const EmbeddedFile &file : embeddedFiles())
    if (file.path.starts_with("lisp/") && file.path.ends_with(".lisp"))
      for (const Form &form : readAll(*findBuiltInFile(file.path), {}))
        definitions.scan(form);
  definitions.finish();
}

} // namespace

const SourceFile *findBuiltInFile(std::string_view path) {
  const auto files = embeddedFiles();
  const auto file = std::ranges::find(files, path, &EmbeddedFile::path);
  if (file == files.end())
    return nullptr;
  static std::unordered_map<std::string_view, const SourceFile *> registered;
  const SourceFile *&source = registered[file->path];
  if (source == nullptr)
    source = &addSourceFile(std::string(path), std::string(file->text), true);
  return source;
}

Environment &systemEnvironment() {
  // Set before it is filled, because the forms that fill it refer to it.
  static Environment *system = nullptr;
  if (system == nullptr) {
    system = &Environment::makeTopLevel(ScopeKind::BuiltIn);
    defineSpecialForms(*system);
    definePrimitives(*system);
    defineLibrary(*system);
  }
  return *system;
}

core::Variable &systemVariable(std::string_view name) {
  return *systemEnvironment().findHere(intern(name))->variable;
}

} // namespace lispc
