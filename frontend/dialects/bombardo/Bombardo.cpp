#include "frontend/dialects/bombardo/Bombardo.h"

#include "frontend/dialects/bombardo/ModuleFiles.h"
#include "frontend/dialects/bombardo/Modules.h"
#include "frontend/dialects/reflective/Translate.h"
#include "frontend/expander/Expander.h"

#include <algorithm>

namespace lispc {
namespace {

using namespace reflective;
using namespace bombardo;

constexpr size_t many = Keyword::many;

/// `define` and `set!`, which store into a table if the name has dots.
Node *parseStore(Parser &parser, const KeywordUse &use) {
  const bool defines = use.keyword.name == "define";
  const std::optional<DottedName> dotted = splitDottedName(use.operands[0]);
  if (!dotted)
    return defines ? parseDefine(parser, use) : parseSet(parser, use);
  Node *value = parser.parse(use.operands.size() > 1 ? use.operands[1] : Form());
  return parser.makeHelper(
      defines ? "%define-field!" : "%set-field!", use.form.location,
      {value, parser.parse(dotted->table), parser.makeLiteral(dotted->key.datum)});
}

Node *parseNope(Parser &parser, const KeywordUse & /*use*/) {
  return parser.makeLiteral(emptyList);
}

Node *parseClauses(Parser &parser, SourceLocation location, FormSpan clauses) {
  if (clauses.empty())
    return parser.makeLiteral(emptyList);
  const NestingGuard guard(location);
  const Form &clause = clauses.front();
  const auto parseBody = [&] { return parser.parseSequence(location, clause.rest().elements()); };
  const auto parseOthers = [&] { return parseClauses(parser, location, clauses.subspan(1)); };
  return parser.makeHelper(
      "%if", clause.location,
      {parser.parse(clause.first()), parser.inBranch(parseBody), parser.inBranch(parseOthers)});
}

// (cond (test expression ...) ...)
Node *parseCond(Parser &parser, const KeywordUse &use) {
  const auto isClause = [](const Form &clause) { return listLength(clause.datum) > 0; };
  if (!std::ranges::all_of(use.operands, isClause))
    return nullptr;
  return parseClauses(parser, use.form.location, use.operands);
}

// (while test body ...) or (until test body ...)
Node *parseLoop(Parser &parser, const KeywordUse &use) {
  const SourceLocation location = use.form.location;
  const Moment start = parser.here().moment;
  Node *test = parser.parse(use.operands[0]);
  Node *body = parser.inBranch([&] { return parser.parseSequence(location, use.operandsFrom(1)); });
  parser.noteLoopSince(start);
  Node *goesOnIf = parser.makeLiteral(boolean(use.keyword.name == "while"));
  return parser.makeHelper("%loop", location, {goesOnIf, test, body});
}

// (macros parameters body ...)
Node *parseMacros(Parser &parser, const KeywordUse &use) {
  Node *lambda = parseLambda(parser, use);
  return lambda != nullptr ? parser.makeMacro(lambda, falseValue, true) : nullptr;
}

// (syntax (evaluates-operands evaluates-result) parameters body ...)
Node *parseSyntax(Parser &parser, const KeywordUse &use) {
  const Value flags = use.operands[0].datum;
  const std::optional<Parameters> parameters = Parser::parseParameters(use.operands[1]);
  if (!flags.is<Pair>() || !parameters)
    return nullptr;
  const Value before = car(flags);
  const Value rest = cdr(flags);
  const Value after = listLength(rest) == 1 ? car(rest) : rest;
  if (!hasType(before, types::Boolean) || !hasType(after, types::Boolean))
    return nullptr;
  Node *lambda = parser.makeLambda(use, *parameters, use.operandsFrom(2));
  const bool isFunction = isTrue(before) && !isTrue(after);
  return isFunction ? lambda : parser.makeMacro(lambda, before, isTrue(after));
}

// (macro-expand (macro operand ...))
Node *parseMacroExpand(Parser &parser, const KeywordUse &use) {
  if (Node *expansion = parser.expandToConstant(use.operands[0]))
    return expansion;
  return parser.makeHelper("%macro-expand", use.form.location,
                           {parser.makeConstant(use.operands[0]),
                            parser.makeContext(use, "expands a form that is not known ahead")});
}

/// A function whose helper takes the caller's context before the arguments.
Node *parseWithContext(Parser &parser, const KeywordUse &use, std::string_view helper,
                       std::string_view reason) {
  Nodes operands = parser.parseEach(use.operands);
  operands.insert(operands.begin(), parser.makeContext(use, reason));
  return parser.makeHelper(helper, use.form.location, std::move(operands));
}

// (eval code [context])
Node *parseEvalIn(Parser &parser, const KeywordUse &use) {
  if (use.operands.size() == 1)
    return parseEval(parser, use);
  return parseWithContext(parser, use, "%evaluate-in", "runs code in a context");
}

Node *parseGetContext(Parser &parser, const KeywordUse &use) {
  const bool isOwn = use.keyword.name == "getContext";
  return parseWithContext(parser, use, isOwn ? "%context-table" : "%context-parent",
                          "lets the program change variables by name");
}

Node *parseTableImport(Parser &parser, const KeywordUse &use) {
  const bool isAll = use.keyword.name == "tableImportAll";
  return parseWithContext(parser, use, isAll ? "%import-all" : "%import",
                          "defines names that are chosen at run time");
}

constexpr Keyword keywords[] = {
    {"quote", "(quote atom)", 1, 1, parseQuote},
    {"nope", "(nope anything ...)", 0, many, parseNope},
    {"define", "(define symbol value)", 1, 2, parseStore},
    {"set!", "(set! symbol value)", 2, 2, parseStore},
    {"block", "(block expression ...)", 0, many, parseBlock},
    {"if", "(if condition then [else])", 2, 3, parseIf},
    {"cond", "(cond [condition expression ...] ...)", 0, many, parseCond},
    {"while", "(while condition body ...)", 1, many, parseLoop},
    {"until", "(until condition body ...)", 1, many, parseLoop},
    {"and", "(and condition ...)", 0, many, parseShortCircuit},
    {"or", "(or condition ...)", 0, many, parseShortCircuit},
    {"lambda", "(lambda [symbol ...] body ...)", 1, many, parseLambda},
    {"macros", "(macros [symbol ...] body ...)", 1, many, parseMacros},
    {"syntax", "(syntax (flag flag) [symbol ...] body ...)", 2, many, parseSyntax},
    {"macro-expand", "(macro-expand (macro operand ...))", 1, 1, parseMacroExpand},
    {"eval", "(eval expression [context])", 1, 2, parseEvalIn},
    {"getContext", "(getContext)", 0, 0, parseGetContext},
    {"getContextParent", "(getContextParent [context])", 0, 1, parseGetContext},
    {"tableImport", "(tableImport table keys)", 2, 2, parseTableImport},
    {"tableImportAll", "(tableImportAll table)", 1, 1, parseTableImport},
    {"require", "(require \"file\" [as name | import name ... | importAll])", 1, many,
     parseRequire},
    {"export", "(export name ...)", 1, many, parseExport},
};

constexpr std::string_view impureBuiltIns[] = {"print",
                                               "read",
                                               "getTime",
                                               "load",
                                               "save",
                                               "fsExists",
                                               "fsReadText",
                                               "fsReadLines",
                                               "fsWriteText",
                                               "fsWriteLines",
                                               "fsAppendText",
                                               "fsAppendLines",
                                               "fsOpen",
                                               "fsRead",
                                               "fsReadline",
                                               "fsWrite",
                                               "fsFlush",
                                               "fsClose",
                                               "fsIsFile?",
                                               "fsIsDirectory?",
                                               "fsDirectoryIsEmpty?",
                                               "fsReadDirectory",
                                               "fsCreateDirectory",
                                               "fsRemoveDirectory",
                                               "fsPathGetFull"};
constexpr std::string_view pairMutators[] = {"set-car!", "set-cdr!"};
constexpr std::string_view contextMutators[] = {"tableSet",       "tableRemove", "tableClear",
                                                "%define-field!", "%set-field!", "%export!"};
constexpr HigherOrderBuiltIn higherOrderBuiltIns[] = {
    {"apply", 0}, {"each", 1}, {"filter", 1}, {"map", 1}, {"tableEach", 1}};
constexpr std::string_view yieldingBuiltIns[] = {"load", "log", "save"};

// getContextParent leads to the table of the built-ins, whose keys are all their names.
constexpr NameMakers::Source textSources[] = {
    {"getContextParent"}, {"%context-parent"}, {"read"},      {"load"},  {"fsOpen"}, {"fsReadText"},
    {"fsReadLines"},      {"fsReadDirectory"}, {"strCreate"}, {"char:"}, {"strGet"}, {"strChars"},
    {"strSubstr"},        {"strSplit"},        {"strReplace"}};
constexpr std::string_view textConverters[] = {
    "symbolMake",  "parse",          "fromString",       "load",
    "getContext",  "%context-table", "getContextParent", "%context-parent",
    "tableImport", "%import",        "tableImportAll",   "%import-all"};

Node *makeModuleTable(Parser &parser, SourceLocation location) {
  return parser.makeHelper("%table-of", location, {});
}

Node *makeFolderPath(Parser &parser, SourceLocation location) {
  return parser.makeLiteral(absoluteFolderAt(location));
}

constexpr FileVariable fileVariables[] = {{"module", "export", makeModuleTable},
                                          {"#path", "", makeFolderPath}};

/// At the REPL, the files that :load reads share one top level, but each has its own folder.
Node *parseName(Parser &parser, const Form &name) {
  if (parser.tree.isEntry() && name.isSymbol("#path") && isInNamedFile(name.location))
    return makeFolderPath(parser, name.location);
  return parseDottedName(parser, name);
}

Primitives ownPrimitives() {
#define PRIMITIVE_ROWS "frontend/dialects/bombardo/Primitives.def"
#include "runtime/primitives/ReturnRows.inc"
}

constexpr Definer definers[] = {{"define"}, {"require", Definer::Shape::Several}};

} // namespace

constinit const Language bombardoLanguage{.dialect = bombardoDialect,
                                          .keywords = keywords,
                                          .sequenceKeyword = "block",
                                          .unknownNameTag = "error",
                                          .impureBuiltIns = impureBuiltIns,
                                          .pairMutators = pairMutators,
                                          .contextMutators = contextMutators,
                                          .higherOrderBuiltIns = higherOrderBuiltIns,
                                          .callerKeeper = "%note-caller!",
                                          .yieldingBuiltIns = yieldingBuiltIns,
                                          .fileVariables = fileVariables,
                                          .nameMakers = {textSources, "strConcat", textConverters},
                                          .argumentPicker = "%argument-or-null",
                                          .parseSymbol = parseName};

constinit const Dialect bombardoDialect{
    .name = "bombardo",
    .extension = ".brd",
    .syntax = bombardoSyntax,
    .emptyResult = emptyList,
    .translate = translateIn<bombardoLanguage>,
    .translateEvaluated = translateEvaluatedIn<bombardoLanguage>,
    .definers = definers,
    .keywordNames = [] { return bombardoLanguage.keywordNames(); },
    .primitives = ownPrimitives};

} // namespace lispc
