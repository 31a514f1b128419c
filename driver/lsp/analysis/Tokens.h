// Where a file's text has each identifier, whatever became of it.
#pragma once

#include "frontend/reader/Form.h"
#include "frontend/reader/SyntaxOptions.h"

namespace lispc::lsp {

struct Token {
  Value name;
  SourceLocation location;
  bool isQuoted;
};

class Tokens {
public:
  Tokens(const SourceFile &file, const SyntaxOptions &syntax);

  /// Those that start in the range, in order.
  std::span<const Token> within(SourceLocation range) const;
  std::span<const Token> within(SourceLocation range, Value name) const;
  /// The one that the cursor touches, or null.
  const Token *at(SourceLocation cursor) const;

private:
  /// How many quasiquotations are open, or that a plain quotation is.
  struct Quoting {
    size_t depth = 0;
    bool isPlain = false;
  };

  void add(const Form &form, Quoting quoting);
  void addList(const Form &list, Quoting quoting);

  const SourceFile &file;
  const SyntaxOptions &syntax;
  HeapVector<Token> all;
  HeapMap<Value, HeapVector<Token>> byName;
  /// Datum labels can make a list circular.
  HeapSet<Value> visited;
};

} // namespace lispc::lsp
