// Translating a form at run time, once for each shape.
//
// A macro that runs at each call builds a fresh form each time, and `eval` in a loop often gets
// forms that differ only in their constants. So a form is split into its shape (lists, symbols and
// special forms) and its parts (constants, quoted data and the lists themselves). The translation
// depends on the shape alone, takes the parts as an argument, and is kept for the next form of that
// shape. The places of lists in the source are part of the shape, since errors report them.
#include "frontend/dialects/reflective/support/Context.h"
#include "frontend/dialects/reflective/support/Primitives.h"
#include "frontend/dialects/reflective/support/QuotedPlaces.h"
#include "frontend/dialects/reflective/tree/Tree.h"
#include "frontend/evaluator/Evaluator.h"
#include "frontend/expander/Expander.h"
#include "frontend/reader/Reader.h"
#include "frontend/reflection/Reflection.h"
#include "frontend/source/FrontendScope.h"

namespace lispc::reflective {
namespace {

constexpr size_t longestShape = 1'500'000;
/// The cache starts afresh when its shapes are this long in all. A program that evaluates 65,000
/// different small forms peaks at 300 to 500 MB with this limit, and at 930 MB without.
constexpr size_t cacheCapacity = 250'000;

// A shape starts with the dialect's name and a place. Then come atoms, which stand for themselves,
// and these tokens. A place follows each openToken.
constexpr Value openToken = fixnum(0);
constexpr Value closeToken = fixnum(1);
constexpr Value partToken = fixnum(2);

using Shape = HeapVector<Value>;

/// The origin is stored as a plain address, which the collector follows. So a shape keeps its
/// source files alive.
void appendPlace(Shape &shape, SourceLocation place) {
  shape.insert(shape.end(),
               {Value{reinterpret_cast<uint64_t>(place.origin)}, fixnum(place.offset)});
}

SourceLocation takePlace(const Value *&next) {
  const auto *origin = reinterpret_cast<const Origin *>(next++->bits);
  return {origin, static_cast<uint32_t>(toIndex(*next++))};
}

class Splitter {
public:
  /// The first part is left empty, to hold the translated procedure.
  void split(Value dialect, Value form, Value origin) {
    shape.assign(1, dialect);
    appendPlace(shape, placeOf(origin));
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
    appendPlace(shape, placeOf(list));
    if (const Value rest = cdr(list);
        car(list) == quote && rest.is<Pair>() && cdr(rest) == emptyList) {
      shape.push_back(quote);
      addPart(partToken, car(rest));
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
  explicit Template(const Shape &shape) : next(&shape[1]) {
    const SourceLocation origin = takePlace(next);
    form = locate(build(), origin);
  }

  PartPositions positions;
  Form form;

private:
  Value build() {
    const Value token = *next++;
    if (token == partToken)
      return fromIndex(++partCount);
    if (token != openToken)
      return token;
    const size_t position = ++partCount;
    const SourceLocation place = takePlace(next);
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
};

Value translateShape(const Shape &shape) {
  const Dialect &dialect = *dialectNamed(symbolName(shape.front()));
  core::Expression *procedure = nullptr;
  runFrontend("eval", ErrorCategory::General, [&] {
    const Template pattern(shape);
    procedure = expand(dialect.translateEvaluated(pattern.form, pattern.positions),
                       builtInEnvironment(dialect));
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

struct Preparation {
  /// Reused between calls, so that its buffers need not be allocated again.
  Splitter splitter;
  Cache cache;
};

} // namespace
} // namespace lispc::reflective

namespace lispc::primitives {

Value prepareForm(Value dialect, Value form, Value origin) {
  const FrontendScope inFrontend;
  auto &[splitter, cache] = Session::current().stateOf<reflective::Preparation>();
  splitter.split(dialect, form, origin);
  const Value parts = makeVector(splitter.parts);
  parts.as<Vector>().slots()[0] = cache.procedureFor(splitter.shape);
  return parts;
}

Value evaluateBuiltIn(Value dialect, Value name) {
  const FrontendScope inFrontend;
  return evaluate(
      *core::makeReference(&reflective::builtInVariable(*dialectNamed(symbolName(dialect)), name)));
}

} // namespace lispc::primitives
