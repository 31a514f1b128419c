// The outermost code: of a program, of an entry at the REPL, and of an evaluated form.
#include "frontend/dialects/reflective/emit/Emitter.h"

namespace lispc::reflective {
namespace {

constexpr std::string_view sessionContextName = "%context";

void append(Forms &forms, const Forms &more) {
  forms.insert(forms.end(), more.begin(), more.end());
}

} // namespace

bool continuesSession(const Environment &environment) {
  return environment.findHere(intern(sessionContextName)) != nullptr;
}

Form Emitter::emitErrorPrinter() const {
  return call({}, "%set-error-printer!", {libraryName("%show")});
}

void Emitter::emitModules(Forms &statements) {
  for (const Scope *module : std::span(tree.modules).subspan(tree.earlierModuleCount)) {
    append(statements, emitPreamble(*module));
    if (module->isSpliced)
      continue;
    const Form once = call({}, "%once", {emitSequence(*module->body)});
    statements.push_back(call({}, "define", {module->runner, once}));
  }
}

Forms Emitter::emitProgram(bool needsResult) {
  const Scope &topLevel = tree.topLevel;
  Forms statements = emitPreamble(tree.builtIns);
  emitModules(statements);
  append(statements, emitPreamble(topLevel));
  statements.push_back(emitErrorPrinter());
  if (tree.mode == Mode::Open)
    emitOpenTopLevel(needsResult, statements);
  else if (!topLevel.body->operands.empty())
    emitStatements(*topLevel.body, needsResult, statements);
  return statements;
}

void Emitter::emitOpenTopLevel(bool needsResult, Forms &statements) {
  const Scope &topLevel = tree.topLevel;
  statements.push_back(call({}, "%start-evaluator!", {}));
  if (!tree.language.callerKeeper.empty())
    statements.push_back(call({}, tree.language.callerKeeper, {falseValue, topLevel.frame}));
  // The last statement's value is kept, since the exports must follow it.
  const Form result = freshName("result");
  for (Node *const &statement : topLevel.body->operands) {
    const Form code = emitStatement(*statement);
    const bool isLast = &statement == &topLevel.body->operands.back();
    statements.push_back(isLast ? call(statement->location, "define", {result, code}) : code);
  }
  for (const Variable *variable : topLevel.variables)
    if (!isHoisted(*variable))
      statements.push_back(call({}, "define", {variable->identifier, emitStorage(*variable)}));
  if (Session::current().isOpenToHost())
    statements.push_back(call({}, "define", {intern(sessionContextName), topLevel.frame}));
  if (needsResult)
    statements.push_back(result);
  const Form watch = call({}, "%watch-names", {quoteForm(makeVector(watchedGroups))});
  const Form places = call({}, "%note-quoted-places!", {quoteForm(quotedPlaces.toVector())});
  statements.insert(statements.begin(), {call({}, "define", {flags, watch}), places});
}

Forms Emitter::emitEntry(Environment &environment) {
  Forms statements;
  const Form context = tree.topLevel.frame = intern(sessionContextName);
  tree.builtIns.frame = intern("%built-ins");
  if (!continuesSession(environment)) {
    statements = emitPreamble(tree.builtIns);
    append(statements, emitPreamble(tree.topLevel));
    statements.push_back(call({}, "%start-evaluator!", {}));
    statements.push_back(emitErrorPrinter());
    for (const Value name : environment.definitions)
      if (isInterned(name))
        statements.push_back(call({}, "%context-define!", {context, quoteForm(name), name}));
  }
  emitModules(statements);
  append(statements, emitEach(tree.topLevel.body->operands));
  return statements;
}

Form Emitter::emitProcedure() {
  const Scope &topLevel = tree.topLevel;
  return call({}, "lambda", {makeForm({}, {topLevel.frame, parts}), emitSequence(*topLevel.body)});
}

} // namespace lispc::reflective
