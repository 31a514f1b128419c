// Bombardo's modules, and the dotted names that reach into them and into tables.
#pragma once

#include "frontend/dialects/reflective/parse/Parser.h"

namespace lispc::bombardo {

/// (require "file" [as name | import name ... | importAll])
reflective::Node *parseRequire(reflective::Parser &parser, const reflective::KeywordUse &use);

/// (export name ...)
reflective::Node *parseExport(reflective::Parser &parser, const reflective::KeywordUse &use);

/// The parts of a name such as a.b.c: a.b and c.
struct DottedName {
  Form table;
  Form key;
};

std::optional<DottedName> splitDottedName(const Form &name);

/// Null for a name without dots.
reflective::Node *parseDottedName(reflective::Parser &parser, const Form &name);

} // namespace lispc::bombardo
