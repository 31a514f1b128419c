// Translating a form at run time, once for each shape.
//
// A macro that runs at each call builds a fresh form each time, and `eval` in a loop often gets
// forms that differ only in their constants. So a form is split into its shape (lists, symbols and
// special forms) and its parts (constants, quoted data and the lists themselves). The translation
// depends on the shape alone, takes the parts as an argument, and is kept for the next form of that
// shape. The places of lists in the source are part of the shape, since errors report them.
#include "frontend/dialects/bombardo/Bombardo.h"
#include "frontend/dialects/lispxs/Lispxs.h"
#include "frontend/dialects/reflective/emit/Emitter.h"
#include "frontend/dialects/reflective/parse/Parser.h"
#include "frontend/dialects/reflective/support/Context.h"
#include "frontend/dialects/reflective/support/Primitives.h"
#include "frontend/dialects/reflective/support/QuotedPlaces.h"
#include "frontend/evaluator/Evaluator.h"
#include "frontend/expander/Expander.h"
#include "frontend/reader/Reader.h"
#include "frontend/reflection/Reflection.h"

namespace lispc::reflective {
namespace {

constexpr size_t longestShape = 1'000'000;
/// The cache starts afresh when its shapes are this long in all.
constexpr size_t cacheCapacity = 200'000;

// The tokens of a shape, besides the atoms that stand for themselves. A place follows each
// openToken, and the dialect's name, which comes first.
constexpr Value openToken = fixnum(0);
constexpr Value closeToken = fixnum(1);
constexpr Value partToken = fixnum(2);

using Shape = HeapVector<Value>;

constexpr int offsetBits = 32;

Value tokenFor(SourceLocation place) {
  return fixnum(int64_t{place.file} << offsetBits | place.offset);
}

SourceLocation placeIn(Value token) {
  return {.offset = static_cast<uint32_t>(toIndex(token)),
          .file = static_cast<uint16_t>(toIndex(token) >> offsetBits)};
}

class Splitter {
public:
  /// The first part is kept for the procedure.
  void split(Value dialect, Value form, Value origin) {
    shape.assign({dialect, tokenFor(placeOf(origin))});
    parts.assign(1, falseValue);
    add(form, 0);
  }

  Shape shape;
  HeapVector<Value> parts;

private:
  void addPart(Value token, Value part) {
    shape.push_back(token);
    parts.push_back(part);
  }

  void add(Value datum, size_t depth) {
    if (datum.is<Pair>())
      addList(datum, depth);
    else if (datum.is<Symbol>() || datum.hasTag(Tag::Special) || isTrue(specialFormName(datum)))
      shape.push_back(datum);
    else
      addPart(partToken, datum);
  }

  void addList(Value list, size_t depth) {
    addPart(openToken, list);
    shape.push_back(tokenFor(placeOf(list)));
    if (car(list) == quote && cdr(list).is<Pair>() && cdr(cdr(list)) == emptyList) {
      shape.push_back(quote);
      addPart(partToken, car(cdr(list)));
      list = emptyList;
    }
    for (; list.is<Pair>(); list = cdr(list)) {
      if (depth > maximumSourceNesting || shape.size() > longestShape)
        raiseObject(makeError(makeString("eval"), makeString("the form is too large, or circular"),
                              emptyList, ErrorCategory::General));
      add(car(list), depth + 1);
    }
    shape.push_back(closeToken);
    add(list, depth);
  }

  Value quote = intern("quote");
};

/// A form of the shape, in which each constant is replaced by its position among the parts.
class Template {
public:
  explicit Template(const Shape &shape)
      : next(&shape[2]), form(locate(build(), placeIn(shape[1]))) {}

private:
  Value build() {
    const Value token = *next++;
    if (token == partToken)
      return fromIndex(++partCount);
    if (token != openToken)
      return token;
    const size_t position = ++partCount;
    const SourceLocation place = placeIn(*next++);
    ListBuilder elements;
    elements.appendPair(makeLocatedPair(build(), emptyList, place));
    while (*next != closeToken)
      elements.append(build());
    ++next;
    const Value list = elements.finish(build());
    positions[list] = position;
    return list;
  }

  const Value *next;
  size_t partCount = 0;

public:
  HeapMap<Value, size_t> positions;
  Form form;
};

const Language &languageNamed(Value name) {
  return symbolName(name) == lispxsDialect.name ? lispxsLanguage : bombardoLanguage;
}

Value translateShape(const Shape &shape) {
  const Language &language = languageNamed(shape[0]);
  core::Expression *procedure = nullptr;
  runFrontend("eval", ErrorCategory::General, [&] {
    const Template pattern(shape);
    Lessons lessons;
    Tree tree(language, Mode::Evaluated);
    tree.partPositions = &pattern.positions;
    Parser(tree, lessons).parseUnit(tree.topLevel, Forms{pattern.form});
    procedure = expand(Emitter(tree).emitProcedure(), builtInEnvironment(language.dialect));
  });
  return evaluate(*procedure);
}

class Cache {
public:
  Value procedureFor(const Shape &shape) {
    size_t hash = 0;
    for (const Value token : shape)
      hash = (hash ^ token.bits) * 0x100000001B3; // FNV's prime.
    if (const auto found = entries.find(hash);
        found != entries.end() && found->second.shape == shape)
      return found->second.procedure;
    Entry entry{shape, falseValue};
    entry.procedure = translateShape(entry.shape);
    size += entry.shape.size();
    if (size > cacheCapacity) {
      entries.clear();
      size = entry.shape.size();
    }
    return entries.insert_or_assign(hash, std::move(entry)).first->second.procedure;
  }

private:
  struct Entry {
    Shape shape;
    Value procedure;
  };

  HeapMap<size_t, Entry> entries;
  size_t size = 0;
};

} // namespace
} // namespace lispc::reflective

namespace lispc::primitives {

Value prepareForm(Value dialect, Value form, Value origin) {
  static reflective::Splitter splitter;
  static reflective::Cache cache;
  splitter.split(dialect, form, origin);
  const Value parts = makeVector(splitter.parts);
  parts.as<Vector>().data()[0] = cache.procedureFor(splitter.shape);
  return parts;
}

Value evaluateBuiltIn(Value dialect, Value name) {
  return evaluate(*core::makeReference(
      &reflective::builtInVariable(reflective::languageNamed(dialect).dialect, name)));
}

} // namespace lispc::primitives
