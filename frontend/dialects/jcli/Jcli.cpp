// JCLI: four special forms, and calls. The rest is its library.
#include "frontend/dialects/jcli/Jcli.h"

#include "frontend/dialects/common/Numerals.h"
#include "frontend/dialects/common/Translator.h"
#include "frontend/source/Diagnostics.h"
#include "runtime/numbers/NumberText.h"

namespace lispc {
namespace {

Value parseAtom(std::string_view token) {
  if (token == "#t" || token == "#f")
    return boolean(token == "#t");
  const Value atom = parseDoubleOrSymbol(token);
  const bool isInteger = isFlonum(atom) && token.find_first_of(".eE") == std::string_view::npos;
  return isInteger ? parseNumber(token) : atom;
}

constexpr SyntaxOptions syntax() {
  SyntaxOptions options = plainSyntax(parseAtom);
  options.escapes = Escapes::Python;
  return options;
}

class JcliTranslator final : public Translator {
public:
  explicit JcliTranslator(Environment &environment)
      : Translator(jcliDialect, environment, UnknownName::IsError) {}

  static std::span<const Keyword<JcliTranslator>> keywords() {
    static constexpr Keyword<JcliTranslator> table[] = {
        {{"define", "(define name expression)", 2, 2}, &JcliTranslator::translateDefine},
        {{"lambda", "(lambda (name ...) expression)", 2, 2}, &JcliTranslator::translateLambda},
        {{"begin", "(begin expression ...)"}, &JcliTranslator::translateBegin},
        {{"if", "(if condition then else)", 3, 3}, &JcliTranslator::translateIf},
    };
    return table;
  }

private:
  Form translateForm(const Form &form, Context context) override {
    static constexpr DiagnosticKind emptyCall{"jcli-empty-call",
                                              "() calls nothing; the empty list is null"};
    if (form.isEmptyList())
      raiseCompileError(form.location, emptyCall);
    if (!form.isPair())
      return form.isIdentifier() ? reference({form}) : form;
    if (const auto *row = findKeyword(keywords(), headName(form)))
      return (this->*row->translate)(Use(row->shape, form, environment), context);
    return translateCall(form);
  }

  Form translateDefine(const Use &use, Context context) {
    direct::Variable &variable = variableToBind(use.identifier(use.operands[0]));
    const Form definition =
        bind(use.operands[0], variable, use.form.location, translate(use.operands[1]),
             {.isStatement = context.isStatement, .isUsed = false});
    return context.isUsed ? use.make({systemName("begin"), definition, unspecified}) : definition;
  }

  Form translateLambda(const Use &use, Context /*context*/) {
    Function &function = translateFunction(use, use.list(use.operands[0]), use.operandsFrom(1));
    function.procedure =
        use.make({systemName("lambda"), use.make({}, function.parameters), function.body});
    return finishFunction(function);
  }

  Form translateBegin(const Use &use, Context context) {
    return sequence(use.form.location, use.operands, context);
  }

  Form translateIf(const Use &use, Context /*context*/) {
    return use.make({systemName("if")}, translateOperands(use.operands));
  }
};

constexpr Definer definers[] = {{"define"}};

} // namespace

constinit const Dialect jcliDialect{
    .name = "jcli",
    .extension = ".jcli",
    .syntax = syntax(),
    .printsResult = true,
    .translate = translateWith<JcliTranslator>,
    .definers = definers,
    .keywordNames = keywordNamesOf<JcliTranslator>,
};

} // namespace lispc
