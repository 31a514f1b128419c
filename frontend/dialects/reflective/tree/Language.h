// What sets one reflective dialect apart from another. docs/eval.md describes the mechanism.
#pragma once

#include "frontend/library/Dialect.h"

namespace lispc::reflective {

class Parser;
struct Keyword;
struct Node;

/// A use of a special form, with a fitting number of operands.
struct KeywordUse {
  FormSpan operandsFrom(size_t start) const { return FormSpan(operands).subspan(start); }

  const Keyword &keyword;
  Form form;
  Forms operands;
  /// Directly in the body of its scope, where it may become a definition.
  bool isStatement;
};

/// A special form, or a function that needs the scope of its caller.
struct Keyword {
  static constexpr size_t many = SIZE_MAX;

  std::string_view name;
  const char *usage;
  size_t minimumOperands;
  size_t maximumOperands;
  /// Returns a new node, or null if the use is malformed.
  Node *(*parse)(Parser &parser, const KeywordUse &use);
};

/// A built-in procedure that calls one of its arguments.
struct HigherOrderBuiltIn {
  std::string_view name;
  size_t operand;
};

/// A variable that each file has without defining it. Only a file that uses it gets it.
struct FileVariable {
  std::string_view name;
  /// A keyword that uses it. May be empty.
  std::string_view keyword;
  /// Its first value. The location lies in the file.
  Node *(*makeValue)(Parser &parser, SourceLocation location);
};

/// How a program comes by names that its text does not spell. See DefinableNames.h.
struct NameMakers {
  struct Source {
    std::string_view builtIn;
    /// A call with fewer arguments does something else.
    size_t fewestArguments = 0;
  };

  /// The built-ins that may yield any name or text.
  std::span<const Source> sources;
  /// The one that puts names or texts together.
  std::string_view joiner;
  /// The built-ins, keywords and helpers that turn a text or a table's key into a name. Empty if
  /// the language has only symbols.
  std::span<const std::string_view> converters = {};
};

/// The dialect's library must define the syntax (%if test yes no), (%and x ...) and (%or x ...),
/// and the procedures (%show value) and (%malformed keyword usage).
struct Language {
  /// Null if there is none.
  const Keyword *keyword(std::string_view name) const;
  std::vector<std::string_view> keywordNames() const;

  const Dialect &dialect;
  std::span<const Keyword> keywords;
  /// The keyword that evaluates its operands in order.
  std::string_view sequenceKeyword;
  std::string_view unknownNameTag;
  /// Built-ins that do input or output, which no macro may use ahead of time.
  std::span<const std::string_view> impureBuiltIns;
  /// Built-ins that change pairs, which no macro may use ahead of time either.
  std::span<const std::string_view> pairMutators = {};
  /// Built-ins and helpers that store into a table, which may be a context.
  std::span<const std::string_view> contextMutators = {};
  /// Built-ins whose argument may be a macro, which must then run in the context of their caller.
  std::span<const HigherOrderBuiltIn> higherOrderBuiltIns = {};
  /// Needed with `higherOrderBuiltIns`: the name of the library's (NAME value context), which
  /// records the caller's context and yields the value.
  std::string_view callerKeeper = {};
  /// Built-ins whose names programs often take for macros and functions of their own. Wherever the
  /// program's definition may be meant, the compiler does not count on the built-in.
  std::span<const std::string_view> yieldingBuiltIns = {};
  std::span<const FileVariable> fileVariables = {};
  NameMakers nameMakers;
  /// If functions take any number of arguments, the library's (NAME arguments position), which
  /// gives the value of a parameter.
  std::string_view argumentPicker = {};
  /// If set, it parses each symbol first. When it returns null, the parser treats the symbol as
  /// usual.
  Node *(*parseSymbol)(Parser &parser, const Form &symbol) = nullptr;
};

} // namespace lispc::reflective
