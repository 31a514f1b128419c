// Lisp-like.lang: three special forms, and operators whose operands are counted here.
#include "frontend/dialects/lisplike/Lisplike.h"

#include "frontend/dialects/common/Translator.h"
#include "frontend/dialects/lisplike/TouchingOperators.h"
#include "frontend/source/Diagnostics.h"

namespace lispc {
namespace {

using namespace lisplike;

constexpr size_t many = SpecialForm::many;

constexpr SyntaxOptions syntax() {
  SyntaxOptions options = plainSyntax(parseAtomKeepingPlus);
  options.extraWhitespace = ",";
  options.slashComments = true;
  options.stringQuotes = "\"'";
  options.operatorCharacters = operatorCharacters;
  options.escapes = Escapes::None;
  return options;
}

/// A literal may stand in any number of parentheses.
std::optional<Form> literalIn(Form form) {
  while (form.isPair() && form.rest().isEmptyList())
    form = form.first();
  if (form.isIdentifier() && symbolName(form.datum).starts_with('+'))
    form.datum = parseAtom(symbolName(form.datum));
  const bool isLiteral = !form.isPair() && !form.isIdentifier() && !form.isEmptyList();
  return isLiteral ? std::optional(form) : std::nullopt;
}

class LisplikeTranslator final : public Translator {
public:
  LisplikeTranslator(FormSpan program, Environment &environment)
      : Translator(lisplikeDialect, environment, UnknownName::IsUndefined),
        touchingOperators(program, keywordNamesOf<LisplikeTranslator>(), environment) {}

  static std::span<const Keyword<LisplikeTranslator>> keywords() {
    using Self = LisplikeTranslator;
    constexpr auto operation = &Self::translateOperation;
    static constexpr Keyword<Self> table[] = {
        {{"define", "(define (name parameter ...) expression ...)", 1}, &Self::translateDefine},
        {{"set", "(set name expression)", 2, 2}, &Self::translateSet},
        {{"if", "(if condition then [else])", 2, 3}, &Self::translateIf},
        {{"+", "(+ a b ...)", 1, many}, operation},
        {{"*", "(* a b ...)", 1, many}, operation},
        {{"-", "(- a b)", 2, 2}, operation},
        {{"/", "(/ a b)", 2, 2}, operation},
        {{"^", "(^ a b)", 2, 2}, operation},
        {{"<", "(< a b)", 2, 2}, operation},
        {{">", "(> a b)", 2, 2}, operation},
        {{"<=", "(<= a b)", 2, 2}, operation},
        {{">=", "(>= a b)", 2, 2}, operation},
        {{"=", "(= a b)", 2, 2}, operation},
        {{"==", "(== a b)", 2, 2}, operation},
        {{"!=", "(!= a b)", 2, 2}, operation},
        {{"&", "(& a b ...)", 2, many}, operation},
        {{"|", "(| a b ...)", 2, many}, operation},
        {{"&&", "(&& a b ...)", 2, many}, operation},
        {{"||", "(|| a b ...)", 2, many}, operation},
        {{"!", "(! a)", 1, 1}, operation},
        {{"~", "(~ a)", 1, 1}, operation},
    };
    return table;
  }

private:
  Form translateForm(const Form &form, Context context) override {
    static constexpr DiagnosticKind emptyCall{"lisplike-empty-call", "() is not an expression"};
    if (form.isEmptyList())
      raiseCompileError(form.location, emptyCall);
    if (const std::optional<Form> literal = literalIn(form))
      return *literal;
    if (form.isIdentifier())
      return reference({form});
    const Form list = touchingOperators.separate(form);
    if (const auto *row = findKeyword(keywords(), headName(list)))
      return (this->*row->translate)(Use(row->shape, list, environment), context);
    return translateCall(list);
  }

  /// As an operand, where its value is used, (log x) is the logarithm of a number. Elsewhere it
  /// prints.
  Form translateOperand(const Form &form) override {
    if (headName(form) != "log" || listLength(form.datum) != 2)
      return translate(form);
    return call(form.location, {.name = form.first(), .builtIn = "%logarithm-or-print"},
                {translateOperand(form.rest().first())});
  }

  Form translateOperation(const Use &use, Context /*context*/) { return translateCall(use.form); }

  Form translateDefine(const Use &use, Context context) {
    const Forms header = use.list(use.operands[0], 1);
    direct::Variable &variable = variableToBind(use.identifier(header[0]));
    Function &function = translateFunction(use, FormSpan(header).subspan(1), use.operandsFrom(1));
    function.procedure = use.make({systemName("case-lambda")}, lenientClauses(function));
    return bind(header[0], variable, use.form.location, finishFunction(function), context);
  }

  Form translateSet(const Use &use, Context context) {
    direct::Variable &variable = variableToBind(use.identifier(use.operands[0]));
    return bind(use.operands[0], variable, use.form.location, translateOperand(use.operands[1]),
                context);
  }

  Form translateIf(const Use &use, Context context) {
    const Form condition = use.make({libraryName("%truthy?"), translate(use.operands[0])});
    Forms branches;
    for (const Form &branch : use.operandsFrom(1))
      branches.push_back(translate(branch, context.branch()));
    return use.make({systemName("if"), condition}, branches);
  }

  TouchingOperators touchingOperators;
};

Forms translateLisplike(const Forms &forms, Environment &environment) {
  return LisplikeTranslator(forms, environment).run(forms);
}

constexpr Definer definers[] = {{"define", Definer::Shape::NameOrHeader}, {"set"}};

} // namespace

constinit const Dialect lisplikeDialect{
    .name = "lisplike",
    .syntax = syntax(),
    .printsResult = true,
    .translate = translateLisplike,
    .definers = definers,
    .keywordNames = keywordNamesOf<LisplikeTranslator>,
};

} // namespace lispc
