#include "runtime/core/TypeSet.h"

namespace lispc {
namespace {

struct TypeName {
  TypeSet type;
  const char *phrase;
  const char *word;
};

// Wider sets come first, so that each set is spelled with the fewest names.
constexpr TypeName typeNames[] = {
    {types::Any, "any value", "any"},
    {types::Number, "a number", "number"},
    {types::Real, "a real number", "real"},
    {types::ExactRational, "an exact rational", "rational"},
    {types::ExactInteger, "an exact integer", "integer"},
    {types::Fixnum, "a small exact integer", "fixnum"},
    {types::Index, "a small non-negative exact integer", "index"},
    {types::NegativeFixnum, "a small negative integer", "negative"},
    {types::Flonum, "an inexact real", "flonum"},
    {types::Bignum, "a large integer", "bignum"},
    {types::Ratio, "a ratio", "ratio"},
    {types::Complex, "a complex number", "complex"},
    {types::List, "a list", "list"},
    {types::Pair, "a pair", "pair"},
    {types::Null, "the empty list", "null"},
    {types::Character, "a character", "char"},
    {types::Symbol, "a symbol", "symbol"},
    {types::String, "a string", "string"},
    {types::Bytevector, "a bytevector", "bytevector"},
    {types::Vector, "a vector", "vector"},
    {types::Procedure, "a procedure", "procedure"},
    {types::Record, "a record", "record"},
    {types::Box, "a box", "box"},
    {types::Table, "a table", "table"},
    {types::Port, "a port", "port"},
    {types::Error, "an error object", "error"},
    {types::Opaque, "an opaque object", "opaque"},
    {types::NumericVector, "a numeric vector", "numeric-vector"},
    {types::Boolean, "a boolean", "boolean"},
    {types::False, "#f", "false"},
    {types::True, "#t", "true"},
    {types::Unspecified, "no value", "unspecified"},
    {types::EndOfFile, "the end of file", "eof"},
    {types::Marker, "multiple values", "marker"},
};

std::string spell(TypeSet type, const char *TypeName::*spelling, const char *separator) {
  std::string text;
  for (const TypeName &name : typeNames) {
    if (!name.type.within(type))
      continue;
    if (!text.empty())
      text += separator;
    text += name.*spelling;
    type = type - name.type;
  }
  return text.empty() ? "none" : text;
}

TypeSet typeOfSpecial(Value value) {
  constexpr TypeSet byPayload[] = {types::False,       types::True,      types::Null,
                                   types::Unspecified, types::EndOfFile, types::Marker,
                                   types::Marker};
  return byPayload[value.bits >> tagBits];
}

TypeSet typeOfObject(Value value) {
  constexpr TypeSet byKind[] = {types::Flonum, types::Bignum,       types::Ratio, types::Complex,
                                types::Box,    types::Table,        types::Port,  types::Error,
                                types::Opaque, types::NumericVector};
  return byKind[*reinterpret_cast<const uint64_t *>(value.bits & ~tagMask)];
}

} // namespace

TypeSet typeOf(Value value) {
  if (isFixnum(value))
    return fixnumValue(value) < 0 ? types::NegativeFixnum : types::Index;
  switch (static_cast<Tag>(value.bits & tagMask)) {
  case Tag::Pair:
    return types::Pair;
  case Tag::Procedure:
    return types::Procedure;
  case Tag::Object:
    return typeOfObject(value);
  case Tag::Vector:
    return types::Vector;
  case Tag::Special:
    return typeOfSpecial(value);
  case Tag::Record:
    return types::Record;
  case Tag::String:
    return types::String;
  case Tag::Bytevector:
    return types::Bytevector;
  case Tag::Symbol:
    return types::Symbol;
  case Tag::Character:
    return types::Character;
  }
  return types::Flonum;
}

std::string describe(TypeSet type) { return spell(type, &TypeName::phrase, " or "); }

std::string abbreviate(TypeSet type) { return spell(type, &TypeName::word, "|"); }

} // namespace lispc
