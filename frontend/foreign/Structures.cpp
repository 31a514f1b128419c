// A structure's name becomes a macro that answers one private question with the layout. So the name
// has a scope, and libraries and `eval` carry it, as they do any other:
//
//   (define-foreign-struct point (x int) (y double))
//
//   (define-syntax point (syntax-rules () ((_ "C layout") (point 16 8 "{id}" ((x . 0) (y . 8))))))
//   (define (point-y structure)
//     (%c-load 'point-y 'd (%structure-place 'point-y structure 'point 16)
//              (+ (%structure-start structure) 8)))
#include "frontend/foreign/Structures.h"

#include "frontend/expander/Macro.h"
#include "frontend/foreign/ForeignType.h"
#include "frontend/source/Diagnostics.h"

namespace lispc {
namespace {

constexpr std::string_view question = "C layout";

size_t roundUp(size_t size, size_t alignment) {
  return (size + alignment - 1) / alignment * alignment;
}

struct Field {
  Form name;
  ForeignType type;
  /// The length of an array, or zero.
  size_t count = 0;
  size_t offset = 0;
};

// (name type) or (name (array type count))
Field parseField(const Use &use, const Form &form) {
  const Forms parts = use.list(form, 2, 2);
  const Form name = use.identifier(parts[0]);
  if (!parts[1].isPair() || !isSpelled(parts[1].first(), "array"))
    return {name, ForeignType::parse(use, parts[1], Crossing::Field)};
  const Forms array = use.list(parts[1], 3, 3);
  return {name, ForeignType::parse(use, array[1], Crossing::Field), parseCount(array[2])};
}

std::string_view lettersOf(std::span<const Field> fields) {
  std::string letters(1, static_cast<char>(CType::Structure));
  for (const Field &field : fields)
    for (size_t index = 0; index < std::max<size_t>(field.count, 1); ++index) {
      const std::string part = field.type.letters();
      if (part.empty() || letters.size() + part.size() > 2 * largestStructureByValue)
        return {};
      letters += part;
    }
  return copyToHeap(letters + endOfStructure);
}

/// Gives each field its offset, as C does.
StructureLayout layOut(const Form &name, std::span<Field> fields) {
  static constexpr DiagnosticKind repeated{"repeated-c-field", "the field '{}' appears twice"};
  StructureLayout layout{.name = baseSymbol(name.datum), .size = 0, .alignment = 1};
  HeapSet<Value> seen;
  ListBuilder offsets;
  for (Field &field : fields) {
    if (!seen.insert(baseSymbol(field.name.datum)).second)
      raiseCompileError(field.name.location, repeated, {field.name.datum});
    field.offset = roundUp(layout.size, field.type.alignment());
    layout.size = field.offset + field.type.size() * std::max<size_t>(field.count, 1);
    layout.alignment = std::max(layout.alignment, field.type.alignment());
    if (layout.size > largestStructure)
      refuseType(field.name, "a structure may have 2^30 bytes");
    offsets.append(cons(baseSymbol(field.name.datum), fromIndex(field.offset)));
  }
  layout.size = roundUp(layout.size, layout.alignment);
  layout.letters = layout.size <= largestStructureByValue ? lettersOf(fields) : "";
  layout.offsets = offsets.finish();
  return layout;
}

/// Any macro of the program may answer the question, so its answer cannot be trusted.
bool isSoundAnswer(Value answer) {
  if (listLength(answer) != 5)
    return false;
  const Forms parts = Form(answer).elements();
  if (!parts[0].isIdentifier() || !parts[3].datum.is<String>() || listLength(parts[4].datum) < 0)
    return false;
  const std::string letters = toUtf8(parts[3].datum);
  int64_t depth = 0;
  for (const char &letter : letters) {
    depth += letter == static_cast<char>(CType::Structure) ? 1 : letter == endOfStructure ? -1 : 0;
    if ((depth > 0) == (&letter == &letters.back()))
      return false;
  }
  return depth == 0;
}

class StructureWriter {
public:
  explicit StructureWriter(const Use &use) : use(use), name(use.identifier(use.operands[0])) {
    if (ForeignType::isBuiltInName(name))
      refuseType(name, "that is the name of a built-in type");
    for (const Form &field : use.operandsFrom(1))
      fields.push_back(parseField(use, field));
    layout = layOut(name, fields);
  }

  Form write() {
    definitions.push_back(layout.define(name));
    defineConstructor();
    define(spell("", "?"), {structure}, layout.call("%structure?", {structure}));
    for (const Field &field : fields)
      defineAccessors(field);
    return use.make({systemName("begin")}, definitions);
  }

private:
  Form spell(const std::string &prefix, const std::string &suffix) const {
    const Value symbol = intern(prefix + std::string(symbolName(layout.name)) + suffix);
    return {identifierBeside(name.datum, symbol), name.location};
  }

  void define(const Form &identifier, const Forms &parameters, const Form &body) {
    define(identifier, generateCall("lambda", {generate({}, parameters), body}));
  }

  void define(const Form &identifier, const Form &value) {
    definitions.push_back(use.make({systemName("define"), identifier, value}));
  }

  Form place(const Form &who) const { return layout.call("%structure-place", {who, structure}); }

  Form offset(const Form &who, const Field &field) const {
    const Form start = generateCall("%structure-start", {structure});
    const Form first = generateCall("+", {start, fromIndex(field.offset)});
    if (field.count == 0)
      return first;
    return generateCall("%element-offset",
                        {who, first, index, fromIndex(field.count), fromIndex(field.type.size())});
  }

  /// A structure inside another shares its bytes.
  Form load(const Form &who, const Field &field) const {
    if (const StructureLayout *inner = field.type.structure)
      return inner->call("%make-structure", {place(who), offset(who, field)});
    return field.type.load(generatedLocation, who, place(who), offset(who, field));
  }

  /// C may keep a string, so it must be given as a pointer.
  Form store(const Form &who, const Field &field, const Form &value) const {
    const ForeignType type = field.type.kind == ForeignType::Kind::String
                                 ? ForeignType{ForeignType::Kind::Pointer, CType::Address}
                                 : field.type;
    return type.store(generatedLocation, who, place(who), offset(who, field), type.toC(who, value));
  }

  void defineAccessors(const Field &field) {
    const std::string suffix = "-" + std::string(symbolName(baseSymbol(field.name.datum)));
    const Form getter = spell("", suffix);
    const Form setter = spell("set-", suffix + "!");
    Forms parameters{structure};
    if (field.count > 0)
      parameters.push_back(index);
    define(getter, parameters, load(quoteForm(getter), field));
    const Form value = parameters.emplace_back(freshName("value"));
    define(setter, parameters, store(quoteForm(setter), field, value));
  }

  Form initialize(const Form &who, const Field &field, const Form &value) const {
    if (field.count == 0)
      return store(who, field, value);
    const Form element = freshName("element");
    const Form storeOne =
        generateCall("lambda", {generate({index, element}), store(who, field, element)});
    return generateCall("%for-each-element", {who, value, fromIndex(field.count), storeOne});
  }

  /// It takes a value for each field, or none for all zeros.
  void defineConstructor() {
    const Form constructor = spell("make-", "");
    const Form zeros = layout.call("%zeroed-structure", {});
    Forms parameters;
    Forms body;
    for (const Field &field : fields)
      body.push_back(initialize(quoteForm(constructor), field,
                                parameters.emplace_back(freshName(symbolName(field.name.datum)))));
    body.push_back(structure);
    const Form filled = generateCall("let", {generate({generate({structure, zeros})})}, body);
    define(constructor,
           generateCall("case-lambda", {generate({emptyList, zeros}),
                                        generate({generate({}, parameters), filled})}));
  }

  const Use &use;
  Form name;
  HeapVector<Field> fields;
  StructureLayout layout;
  Form structure = freshName("structure");
  Form index = freshName("index");
  Forms definitions;
};

} // namespace

Form StructureLayout::define(const Form &identifier) const {
  const Form pattern = generate({intern("_"), makeString(question)});
  const Form answer =
      generate({name, fromIndex(size), fromIndex(alignment), makeString(letters), offsets});
  const Form rules = generateCall("syntax-rules", {emptyList, generate({pattern, answer})});
  return makeForm(identifier.location, {systemName("define-syntax"), identifier, rules});
}

const StructureLayout *StructureLayout::find(const Form &identifier, Environment &environment) {
  const Binding *binding =
      identifier.isIdentifier() ? environment.lookup(identifier.datum) : nullptr;
  if (binding == nullptr || binding->macro == nullptr)
    return nullptr;
  const Form asking = makeForm(identifier.location, {identifier, makeString(question)});
  const std::optional<Form> answer =
      binding->macro->transform(asking, environment, identifier.location);
  const Value list = answer ? stripAliases(answer->datum) : falseValue;
  if (!isSoundAnswer(list))
    return nullptr;
  const Forms parts = Form(list).elements();
  return create<StructureLayout>(parts[0].datum, parseCount(parts[1]), parseCount(parts[2]),
                                 copyToHeap(toUtf8(parts[3].datum)), parts[4].datum);
}

Form rewriteStructureDefinition(const Use &use) { return StructureWriter(use).write(); }

Form rewriteOffset(const Use &use) {
  static constexpr DiagnosticKind unknown{"unknown-c-field", "{} has no field '{}'"};
  const ForeignType type = ForeignType::parse(use, use.operands[0], Crossing::Field);
  const Form field = use.identifier(use.operands[1]);
  if (type.structure != nullptr)
    for (const Value entry : ListElements(type.structure->offsets))
      if (entry.is<Pair>() && car(entry) == baseSymbol(field.datum))
        return {cdr(entry), use.form.location};
  raiseCompileError(field.location, unknown, {stripAliases(use.operands[0].datum), field.datum});
}

} // namespace lispc
