// Forms to a Tree.
//
// In a program's own text the parser is optimistic: it assumes that a name which has not changed so
// far is a constant, which lets it parse special forms and expand macros. If the rest of the
// program proves it wrong, it notes the name as a fact and starts again. In evaluated code it
// assumes only that keywords keep their meanings, and the translation checks that at each use.
#pragma once

#include "frontend/dialects/reflective/parse/AheadOfTime.h"

namespace lispc::reflective {

struct Parameters {
  Names names;
  /// Where each stands.
  HeapVector<SourceLocation> locations;
  bool hasRest = false;
};

class Parser {
public:
  Parser(Tree &tree, Facts &facts);
  Parser(const Parser &) = delete;

  /// Parses a top level or a module, with all its functions.
  void parseUnit(Scope &unit, FormSpan forms);

  /// Once all is parsed: adds a fact for each name whose assumed meaning does not hold.
  void checkAssumptions();

  // The rest is for the keywords.

  Node *parse(const Form &form, bool isStatement = false);
  Nodes parseEach(FormSpan forms);
  Node *parseSequence(SourceLocation location, FormSpan forms, bool isStatement = false);

  /// Runs `parseCode` for code that may be skipped or cut short.
  template <class Parse> auto inBranch(Parse parseCode) {
    Block *outer = std::exchange(position.block, create<Block>());
    auto code = parseCode();
    if constexpr (std::is_same_v<decltype(code), Node *>)
      position.block->root = code;
    std::exchange(position.block, outer)->end = ++clock;
    return code;
  }

  Node *parseBranch(const Form &form) {
    return inBranch([&] { return parse(form); });
  }

  /// Tells that the code parsed since `start` may run again.
  void noteLoopSince(Moment start) { position.scope->noteLoopSince(start); }

  /// Null unless the form is a list of distinct symbols, which may end in one for the rest.
  static std::optional<Parameters> parseParameters(Form list);

  Node *make(NodeKind kind, SourceLocation location, Value datum = emptyList, Nodes operands = {});
  Node *makeConstant(const Form &datum);
  /// A constant that is no part of the parsed text.
  Node *makeLiteral(Value datum);
  Node *makeHelper(std::string_view name, SourceLocation location, Nodes operands);
  Node *makeContext(const KeywordUse &use, std::string_view reason);
  Node *makeLambda(const KeywordUse &use, const Parameters &parameters, FormSpan body);
  /// `evaluated` is a boolean for all operands, or a list of them whose tail stands for the rest.
  Node *makeMacro(Node *lambda, Value evaluated, bool evaluatesResult);
  Node *makeDefinition(const Form &name, Node *value, bool isStatement);
  Node *makeAssignment(const Form &name, Node *value, SourceLocation location);

  const Variable *assumeSyntax(const Node &node, Names &reliesOn) {
    return aheadOfTime.assumeSyntax(node, reliesOn);
  }

  bool assumeUnchanged(const Node &reference) { return aheadOfTime.assumeUnchanged(reference); }

  /// One step of a macro use's expansion as a constant, or null if it cannot be known ahead.
  Node *expandToConstant(const Form &use);

  /// For an Observer: a use of the name at that place, or a binding of the variable.
  void mention(Form name, const Place &place, const Variable *variable = nullptr);

  Place here() { return {position.scope, ++clock}; }
  bool isInSplicedCode() const;

  Tree &tree;
  Facts &facts;
  /// The paths of the modules that are being parsed.
  Names pendingModules;

private:
  /// A macro use whose expansion is being parsed.
  struct Expansion {
    Expansion *outer;
    size_t depth;
    const Variable *macro;
    Value operands;
    const Scope *scope;
    /// Set once the same use turns up inside.
    Value label = falseValue;
  };

  struct Position {
    Scope *scope;
    /// Null in the scope's own statements.
    Block *block;
    Expansion *expansion;
  };

  struct PendingBody {
    Scope *scope;
    SourceLocation location;
    Forms forms;
    Expansion *expansion;
  };

  Nodes defineFileVariables(const PendingBody &body, bool isStatement);
  void parseBody(const PendingBody &body);
  Node *parseList(const Form &form, bool isStatement);
  Node *parseKeyword(const Keyword &keyword, const Form &form, bool isStatement);
  Node *parseCall(Node *callee, const Form &form);
  Node *parseMacroUse(const Variable &macro, Node *callee, const Form &form, bool isStatement);
  Node *parseExpansion(const Variable &macro, const Form &use, Value result, bool isStatement);
  Node *findRepetition(const Variable &macro, const Form &use);
  void noteDefinition(Variable &variable, Node &value, bool isStatement);
  void leaveUnparsed(const Form &form);
  Node *makeMistake(const Keyword &keyword, const Form &form);
  const Keyword *evidentKeyword(Value head) const;
  [[noreturn]] void abandonEndlessMacro();

  AheadOfTime aheadOfTime;
  Position position{};
  /// That of the innermost special form.
  SourceLocation keywordUse;
  Moment clock = 0;
  size_t expandedNodes = 0;
  HeapVector<PendingBody> pendingBodies;
  Nodes assignments;
};

/// Fills the tree, or stops early. Either way, a new entry in `facts` means that the tree is wrong.
void parseProgram(Tree &tree, const Forms &forms, Facts &facts);

// The keywords that all reflective dialects have.
Node *parseQuote(Parser &parser, const KeywordUse &use);
Node *parseDefine(Parser &parser, const KeywordUse &use);
Node *parseSet(Parser &parser, const KeywordUse &use);
Node *parseLambda(Parser &parser, const KeywordUse &use);
Node *parseBlock(Parser &parser, const KeywordUse &use);
Node *parseIf(Parser &parser, const KeywordUse &use);
Node *parseShortCircuit(Parser &parser, const KeywordUse &use);
Node *parseEval(Parser &parser, const KeywordUse &use);

} // namespace lispc::reflective
