#include "frontend/dialects/lispxs/Lispxs.h"

#include "frontend/dialects/reflective/Translate.h"
#include "frontend/dialects/reflective/parse/Parser.h"

#include <algorithm>

namespace lispc {
namespace {

using namespace reflective;

constexpr size_t many = Keyword::many;

/// Strips the comma that marks a parameter whose operand is evaluated, and tells if it had one.
bool takeComma(Value &name, SourceLocation &location) {
  const std::string_view text = symbolName(name);
  if (text.size() < 2 || !text.starts_with(','))
    return false;
  if (textAt(location) == text)
    location = {location.origin, location.offset + 1, location.length - 1};
  name = intern(text.substr(1));
  return true;
}

// (defmacro name parameters body ...)
Node *parseDefmacro(Parser &parser, const KeywordUse &use) {
  std::optional<Parameters> parameters = Parser::parseParameters(use.operands[1]);
  if (!use.operands[0].isIdentifier() || !parameters)
    return nullptr;
  ListBuilder flags;
  for (size_t index = 0; index < parameters->names.size(); ++index)
    flags.append(boolean(takeComma(parameters->names[index], parameters->locations[index])));
  if (!Parser::parseParameters(makeList(parameters->names)))
    return nullptr;
  const Value evaluated = parameters->hasRest ? car(flags.finish()) : flags.finish(falseValue);
  Node *lambda = parser.makeLambda(use, *parameters, use.operandsFrom(2));
  return parser.makeDefinition(use.operands[0], parser.makeMacro(lambda, evaluated, true),
                               use.isStatement);
}

// (tag expression ...)
Node *parseHandler(Parser &parser, const Form &clause, const Form &error) {
  const auto fromError = [&](std::string_view helper) {
    return parser.makeHelper(helper, {}, {parser.make(NodeKind::Verbatim, {}, error.datum)});
  };
  if (clause.rest().isEmptyList())
    return fromError("%thrown-result");
  const Form name(intern("error_description"), clause.location);
  Node *description = parser.makeDefinition(name, fromError("%error-description"), false);
  Node *body = parser.parseSequence(clause.location, clause.rest().elements());
  body->operands.insert(body->operands.begin(), description);
  return body;
}

// (catch body clause ...), in which a clause that is no list is skipped
Node *parseCatch(Parser &parser, const KeywordUse &use) {
  Forms clauses;
  std::ranges::copy_if(use.operandsFrom(1), std::back_inserter(clauses), &Form::isPair);
  const auto isWellFormed = [](const Form &clause) {
    return listLength(clause.datum) > 0 && !clause.first().isPair();
  };
  if (!std::ranges::all_of(clauses, isWellFormed))
    return nullptr;
  const Form error = freshName("error");
  Nodes operands{parser.make(NodeKind::Verbatim, {}, error.datum),
                 parser.parseBranch(use.operands[0])};
  for (const Form &clause : clauses) {
    operands.push_back(parser.makeConstant(clause.first()));
    operands.push_back(parser.inBranch([&] { return parseHandler(parser, clause, error); }));
  }
  return parser.makeHelper("%catch", use.form.location, std::move(operands));
}

constexpr Keyword keywords[] = {
    {"quote", "(quote expression)", 1, 1, parseQuote},
    {"eval", "(eval expression)", 1, 1, parseEval},
    {"define", "(define symbol expression)", 2, 2, parseDefine},
    {"set!", "(set! symbol expression)", 2, 2, parseSet},
    {"lambda", "(lambda (symbol ...) body ...)", 2, many, parseLambda},
    {"defmacro", "(defmacro symbol (symbol ...) body ...)", 3, many, parseDefmacro},
    {"if", "(if condition then [else])", 2, 3, parseIf},
    {"and", "(and expression ...)", 0, many, parseShortCircuit},
    {"or", "(or expression ...)", 0, many, parseShortCircuit},
    {"begin", "(begin expression ...)", 0, many, parseBlock},
    {"catch", "(catch body (tag expression ...) ...)", 1, many, parseCatch},
};

constexpr std::string_view impureBuiltIns[] = {"write", "read", "load"};
// With three arguments, `-` cuts a symbol.
constexpr NameMakers::Source nameSources[] = {{"read"}, {"load"}, {"-", 3}};

Primitives ownPrimitives() {
#define PRIMITIVE_ROWS "frontend/dialects/lispxs/Primitives.def"
#include "runtime/primitives/ReturnRows.inc"
}

constexpr Definer definers[] = {{"define"}, {"defmacro"}};

} // namespace

constinit const Language lispxsLanguage{.dialect = lispxsDialect,
                                        .keywords = keywords,
                                        .sequenceKeyword = "begin",
                                        .unknownNameTag = "call",
                                        .impureBuiltIns = impureBuiltIns,
                                        .nameMakers = {nameSources, "+"}};

constinit const Dialect lispxsDialect{.name = "lispxs",
                                      .syntax = lispxsSyntax,
                                      .printsResult = true,
                                      .emptyResult = emptyList,
                                      .preludeName = "prelude",
                                      .translate = translateIn<lispxsLanguage>,
                                      .translateEvaluated = translateEvaluatedIn<lispxsLanguage>,
                                      .definers = definers,
                                      .keywordNames = [] { return lispxsLanguage.keywordNames(); },
                                      .primitives = ownPrimitives};

} // namespace lispc
