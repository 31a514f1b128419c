// liscript's syntax and keywords.
#include "frontend/dialects/liscript/Liscript.h"

#include "frontend/dialects/common/Numerals.h"
#include "frontend/dialects/liscript/LiscriptTranslator.h"
#include "frontend/expander/Session.h"
#include "frontend/source/Diagnostics.h"

namespace lispc {
namespace {

constexpr size_t many = SpecialForm::many;

constexpr SyntaxOptions syntax() {
  SyntaxOptions options = plainSyntax(parseDoubleOrSymbol);
  options.slashComments = true;
  return options;
}

constexpr std::string_view atomKeywords[] = {"global", "this", "undefined", "null", "true",
                                             "false",  "prev", "arguments", "..."};

std::vector<std::string_view> keywordNames() {
  std::vector<std::string_view> names = keywordNamesOf<LiscriptTranslator>();
  names.insert(names.end(), std::begin(atomKeywords), std::end(atomKeywords));
  return names;
}

/// Leaves out the forms that give `prev` a meaning of their own.
bool mentionsPrevious(const Form &form) {
  if (!form.isPair())
    return form.isSymbol("prev");
  const std::string_view head = headName(form);
  return head != "do" && head != "while" && head != "func" &&
         std::ranges::any_of(form.elements(), mentionsPrevious);
}

Forms translateProgram(const Forms &forms, Environment &environment) {
  return LiscriptTranslator(forms, environment).run(forms);
}

constexpr Definer definers[] = {{"func"}, {"setl"}};

} // namespace

LiscriptTranslator::LiscriptTranslator(const Forms &program, Environment &environment)
    : Translator(liscriptDialect, environment, UnknownName::IsUndefined),
      global(libraryName("%global")), fieldSlots(program),
      holdsGlobalObject(isInteractive() || Session::current().isOpenToHost()) {}

bool LiscriptTranslator::isAtomKeyword(std::string_view name) {
  return std::ranges::count(atomKeywords, name) > 0;
}

std::span<const Keyword<LiscriptTranslator>> LiscriptTranslator::keywords() {
  using Self = LiscriptTranslator;
  constexpr auto operation = &Self::translateOperation;
  static constexpr Keyword<Self> table[] = {
      {{"func", "(func [name] (parameter ... [...]) expression)", 2, 3}, &Self::translateFunc},
      {{"getl", "(getl name)", 1, 1}, &Self::translateGetLocal},
      {{"setl", "(setl name expression)", 2, 2}, &Self::translateSetLocal},
      {{"getf", "(getf [object] name)", 1, 2}, &Self::translateGetField},
      {{"setf", "(setf [object] name expression)", 2, 3}, &Self::translateSetField},
      {{"do", "(do expression expression ...)", 1, many}, &Self::translateDo},
      {{"if", "(if condition then else)", 3, 3}, &Self::translateIf},
      {{"while", "(while condition expression)", 2, 2}, &Self::translateWhile},
      {{"and", "(and condition condition ...)", 1, many}, &Self::translateLogic},
      {{"or", "(or condition condition ...)", 1, many}, &Self::translateLogic},
      {{"not", "(not condition)", 1, 1}, &Self::translateLogic},
      {{"new", "(new function argument ...)", 1, many}, operation},
      {{"array", "(array item ...)", 0, many}, operation},
      {{"geti", "(geti object string)", 2, 2}, operation},
      {{"seti", "(seti object string expression)", 3, 3}, operation},
      {{"deli", "(deli object string)", 2, 2}, operation},
      {{"+", "(+ a ...)", 1, many}, operation},
      {{"*", "(* a ...)", 1, many}, operation},
      {{"-", "(- a) or (- a b)", 1, 2}, operation},
      {{"/", "(/ a b)", 2, 2}, operation},
      {{"%", "(% a b)", 2, 2}, operation},
      {{"idiv", "(idiv a b)", 2, 2}, operation},
      {{"imod", "(imod a b)", 2, 2}, operation},
      {{"&", "(& a b)", 2, 2}, operation},
      {{"|", "(| a b)", 2, 2}, operation},
      {{"^", "(^ a b)", 2, 2}, operation},
      {{"=", "(= a b)", 2, 2}, operation},
      {{"/=", "(/= a b)", 2, 2}, operation},
      {{"<", "(< a b)", 2, 2}, operation},
      {{"<=", "(<= a b)", 2, 2}, operation},
      {{">", "(> a b)", 2, 2}, operation},
      {{">=", "(>= a b)", 2, 2}, operation},
  };
  return table;
}

Form LiscriptTranslator::translateForm(const Form &form, Context context) {
  if (form.isEmptyList())
    return {unspecified, form.location};
  if (!form.isPair())
    return form.isIdentifier() ? translateAtom({form}) : form;
  if (const auto *row = findKeyword(keywords(), headName(form)))
    return (this->*row->translate)(Use(row->shape, form, environment), context);
  return translateList(form);
}

Form LiscriptTranslator::Implicit::use() {
  isUsed = true;
  return identifier;
}

Form LiscriptTranslator::translateAtom(const Mention &mention) {
  static constexpr DiagnosticKind misplacedEllipsis{"misplaced-ellipsis",
                                                    "'...' can only end a list of parameters"};
  const std::string_view name = symbolName(mention.name.datum);
  mentionsObject |= name == "Object";
  if (!isAtomKeyword(name))
    return reference(mention);
  if (name == "...")
    raiseCompileError(mention.name.location, misplacedEllipsis);
  if (name == "global")
    return globalObject();
  if (name == "this")
    return receiver();
  if (name == "null")
    return quoteForm(emptyList);
  if (name == "true" || name == "false")
    return boolean(name == "true");
  if (name == "arguments" && surroundings.arguments != nullptr)
    return surroundings.arguments->use();
  if (name == "prev" && surroundings.previous != nullptr)
    return surroundings.previous->use();
  return unspecified;
}

Form LiscriptTranslator::globalObject() {
  holdsGlobalObject = true;
  return global;
}

bool LiscriptTranslator::usesGlobalObject() const {
  return holdsGlobalObject || (namesGlobalFields && mentionsObject);
}

Form LiscriptTranslator::receiver() {
  return surroundings.receiver ? *surroundings.receiver : globalObject();
}

Form LiscriptTranslator::variableName(const Use &use, const Form &name) {
  static constexpr DiagnosticKind reserved{"keyword-as-variable",
                                           "'{}' is a keyword, and cannot name a variable"};
  if (isAtomKeyword(symbolName(use.identifier(name).datum)))
    raiseCompileError(name.location, reserved, {name.datum});
  return name;
}

direct::Variable &LiscriptTranslator::variableToBind(const Form &name) {
  if (surroundings.ownNames != nullptr && surroundings.ownNames->contains(name.datum))
    return Translator::variableToBind(name);
  for (direct::Scope *outer = scope; outer != nullptr; outer = outer->parent)
    if (direct::Variable *variable = findVariable(*outer, name))
      return *variable;
  return Translator::variableToBind(name);
}

std::optional<Form> LiscriptTranslator::readTopLevel(const Form &name) {
  if (!usesGlobalObject())
    return std::nullopt;
  return makeForm(name.location, {libraryName("%get-global"), name});
}

std::optional<Form> LiscriptTranslator::writeTopLevel(const Form &name, const Form &value) {
  if (!usesGlobalObject())
    return std::nullopt;
  return makeForm(name.location, {libraryName("%set-global!"), name, value});
}

bool LiscriptTranslator::mayAppearAtRunTime(Value name) const {
  return isInteractive() ||
         (usesGlobalObject() && (computesFieldNames || fieldNames.contains(name)));
}

Form LiscriptTranslator::translateGetLocal(const Use &use, Context /*context*/) {
  return translateAtom({variableName(use, use.operands[0])});
}

Form LiscriptTranslator::translateSetLocal(const Use &use, Context context) {
  direct::Variable &variable = variableToBind(variableName(use, use.operands[0]));
  return bind(use.operands[0], variable, use.form.location, translate(use.operands[1]), context);
}

Form LiscriptTranslator::translateDo(const Use &use, Context context) {
  const Override inside(surroundings.previous, nullptr);
  return sequence(use.form.location, use.operands, context);
}

Forms LiscriptTranslator::translateStatements(FormSpan forms, bool isUsed) {
  Forms statements;
  for (const Form &form : forms) {
    const bool isLast = &form == &forms.back();
    if (isLast || !mentionsPrevious(*(&form + 1))) {
      statements.push_back(translateStatement(form, isUsed && isLast));
      continue;
    }
    auto *previous = create<Implicit>("prev");
    statements.push_back(defineAsStatement(previous->identifier, form));
    surroundings.previous = previous;
  }
  return statements;
}

Form LiscriptTranslator::condition(const Form &form) {
  return makeForm(form.location, {libraryName("%condition"), translate(form)});
}

Form LiscriptTranslator::translateIf(const Use &use, Context context) {
  return use.make({systemName("if"), condition(use.operands[0]),
                   translate(use.operands[1], context.branch()),
                   translate(use.operands[2], context.branch())});
}

Form LiscriptTranslator::translateWhile(const Use &use, Context context) {
  Implicit previous("prev");
  previous.isUsed = context.isUsed || std::ranges::any_of(use.operands, mentionsPrevious);
  const Override inside(surroundings.previous, &previous);
  return inLoop([&] {
    const Form test = condition(use.operands[0]);
    const Form body = translate(use.operands[1], {.isUsed = previous.isUsed});
    if (!previous.isUsed)
      return use.make({systemName("while"), test, body});
    return use.make({libraryName("%while-with"), previous.identifier, test, body});
  });
}

Form LiscriptTranslator::translateLogic(const Use &use, Context /*context*/) {
  Forms conditions;
  for (const Form &operand : use.operands)
    conditions.push_back(condition(operand));
  return use.make({systemName(use.specialForm.name)}, conditions);
}

// The library has syntax for each of these, named like %keyword:+.
Form LiscriptTranslator::translateOperation(const Use &use, Context /*context*/) {
  const std::string name = use.specialForm.name;
  computesFieldNames |= name == "seti";
  return use.make({libraryName("%keyword:" + name)}, translateOperands(use.operands));
}

constinit const Dialect liscriptDialect{
    .name = "liscript",
    .syntax = syntax(),
    .printsResult = true,
    .translate = translateProgram,
    .definers = definers,
    .keywordNames = keywordNames,
};

} // namespace lispc
