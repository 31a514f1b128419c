// The special forms that all reflective dialects share.
#include "frontend/dialects/reflective/parse/Parser.h"

namespace lispc::reflective {

Node *parseQuote(Parser &parser, const KeywordUse &use) {
  return parser.makeConstant(use.operands[0]);
}

// (define name [value])
Node *parseDefine(Parser &parser, const KeywordUse &use) {
  if (!use.operands[0].isIdentifier())
    return nullptr;
  Node *value = parser.parse(use.operands.size() > 1 ? use.operands[1] : Form());
  return parser.makeDefinition(use.operands[0], value, use.isStatement);
}

// (set! name value)
Node *parseSet(Parser &parser, const KeywordUse &use) {
  if (!use.operands[0].isIdentifier())
    return nullptr;
  return parser.makeAssignment(use.operands[0], parser.parse(use.operands[1]), use.form.location);
}

// (lambda parameters body ...)
Node *parseLambda(Parser &parser, const KeywordUse &use) {
  const std::optional<Parameters> parameters = Parser::parseParameters(use.operands[0]);
  return parameters ? parser.makeLambda(use, *parameters, use.operandsFrom(1)) : nullptr;
}

Node *parseBlock(Parser &parser, const KeywordUse &use) {
  return parser.parseSequence(use.form.location, use.operands, use.isStatement);
}

// (if test consequent [alternative])
Node *parseIf(Parser &parser, const KeywordUse &use) {
  const Form alternative = use.operands.size() > 2 ? use.operands[2] : Form();
  return parser.makeHelper("%if", use.form.location,
                           {parser.parse(use.operands[0]), parser.parseBranch(use.operands[1]),
                            parser.parseBranch(alternative)});
}

// (and operand ...) or (or operand ...)
Node *parseShortCircuit(Parser &parser, const KeywordUse &use) {
  return parser.makeHelper("%" + std::string(use.keyword.name), use.form.location,
                           parser.inBranch([&] { return parser.parseEach(use.operands); }));
}

// (eval code)
Node *parseEval(Parser &parser, const KeywordUse &use) {
  Node *code = parser.parse(use.operands[0]);
  if (code->kind != NodeKind::Constant || parser.tree.mode == Mode::Evaluated)
    return parser.makeHelper("%evaluate", use.form.location,
                             {parser.makeLiteral(intern(parser.tree.language.dialect.name)), code,
                              parser.makeContext(use, "runs code that is made at run time")});
  // Code that is written out is compiled like the code around it.
  const Forms known{locate(code->datum, use.form.location)};
  Node *sequence = parser.parseSequence(use.form.location, known, use.isStatement);
  sequence->reliesOn = code->reliesOn;
  return sequence;
}

} // namespace lispc::reflective
