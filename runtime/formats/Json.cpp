// The structure of JSON, by RFC 8259. One grammar serves two readers: the one here that builds a
// whole value, and the library's stream of events, which takes a step at a time.
#include "runtime/core/Objects.h"
#include "runtime/core/Utf8.h"
#include "runtime/formats/JsonScalars.h"
#include "runtime/primitives/Functions.h"

namespace lispc::json {
namespace {

/// What may come next.
enum class JsonStep : uint8_t {
  Top,
  /// The same, after any separators of RFC 7464.
  TopOfSequence,
  FirstElement,
  NextElement,
  FirstKey,
  NextKey,
  MemberValue,
};

/// Added to a step of JSON Lines, where a value must end on the line on which it starts.
constexpr size_t withinLine = 8;

constexpr char recordSeparator = 0x1E;

bool isSpace(int byte) { return byte == ' ' || byte == '\n' || byte == '\r' || byte == '\t'; }

class Parser {
public:
  Parser(Value who, Value port, Value step, size_t depth, Value deepest, Value last)
      : source(who, port, ErrorCategory::Json),
        step(static_cast<JsonStep>(toIndex(step) % withinLine)),
        staysOnLine(toIndex(step) >= withinLine), depth(depth), deepest(toIndex(deepest)) {
    source.lastCharacter = isTrue(last) ? toIndex(last) : SIZE_MAX;
  }

  /// A scalar, a key, a bracket as a character, or the end of the file.
  Value take() {
    const Value token = takeToken();
    source.checkLength();
    return token;
  }

  /// The whole value that starts with that token.
  Value complete(Value token) {
    if (token == character('['))
      token = completeArray();
    else if (token == character('{'))
      token = completeObject();
    source.checkLength();
    return token;
  }

private:
  Value takeToken() {
    switch (step) {
    case JsonStep::Top:
    case JsonStep::TopOfSequence:
      return takeTop(step == JsonStep::TopOfSequence);
    case JsonStep::FirstElement:
    case JsonStep::NextElement:
      return hasElement(step == JsonStep::FirstElement) ? takeValue() : character(']');
    case JsonStep::FirstKey:
    case JsonStep::NextKey:
      return hasKey(step == JsonStep::FirstKey) ? readString(source) : character('}');
    case JsonStep::MemberValue:
      break;
    }
    return takeMemberValue();
  }

  /// The first byte that is not white space.
  int peekPastSpace() {
    int byte = source.peek();
    for (; isSpace(byte); byte = source.peek()) {
      if (staysOnLine && depth > 0 && (byte == '\n' || byte == '\r'))
        source.refuse(0, "the line ends inside a value");
      source.skip(1);
    }
    return byte;
  }

  bool skipIf(char wanted) {
    const bool isThere = peekPastSpace() == wanted;
    source.skip(isThere ? 1 : 0);
    return isThere;
  }

  void skipExpected(char wanted, std::string_view description) {
    if (!skipIf(wanted))
      refuseUnexpected(source, 0, description);
  }

  /// Files that have been joined may have a byte-order mark before each text.
  bool skipByteOrderMark() {
    if (peekPastSpace() != static_cast<unsigned char>(byteOrderMark[0]) ||
        source.first(source.measureCharacter(0)) != byteOrderMark)
      return false;
    source.skip(byteOrderMark.size());
    return true;
  }

  Value takeTop(bool isInSequence) {
    while (skipByteOrderMark() || (isInSequence && skipIf(recordSeparator)))
      continue;
    if (source.peek() == TextSource::end)
      return endOfFile;
    const Value token = takeValue();
    if (isCharacter(token) || token.is<String>())
      return token;
    // Nothing else marks the end of a number or a word.
    if (const int next = source.peek(); next != TextSource::end && !isSpace(next))
      refuseUnexpected(source, 0, "white space or the end of the input");
    return token;
  }

  Value takeValue() {
    switch (const int byte = peekPastSpace()) {
    case '"':
      return readString(source);
    case '[':
    case '{':
      return open(static_cast<char>(byte));
    case 't':
      skipWord(source, "true");
      return trueValue;
    case 'f':
      skipWord(source, "false");
      return falseValue;
    case 'n':
      skipWord(source, "null");
      return intern("null");
    default:
      if (byte == 'N' || byte == 'I' || (byte == '-' && source.peek(1) == 'I'))
        refuseUnexpected(source, 0, "a value", "JSON has no NaN and no Infinity");
      if (byte != '-' && (byte < '0' || byte > '9'))
        refuseUnexpected(source, 0, "a value");
      return readNumber(source);
    }
  }

  Value open(char bracket) {
    if (++depth > deepest)
      source.refuse(0, "arrays and objects nest more than " + std::to_string(deepest) + " deep");
    source.skip(1);
    return character(bracket);
  }

  /// Passes the comma before an item, or else the bracket that closes.
  bool hasItem(bool isFirst, char closer, std::string_view description) {
    if (skipIf(closer)) {
      --depth;
      return false;
    }
    if (isFirst)
      return true;
    skipExpected(',', description);
    if (peekPastSpace() == closer)
      source.refuse(0, "no comma may follow the last item");
    return true;
  }

  bool hasElement(bool isFirst) { return hasItem(isFirst, ']', "',' or ']'"); }

  bool hasKey(bool isFirst) {
    if (!hasItem(isFirst, '}', "',' or '}'"))
      return false;
    if (peekPastSpace() != '"')
      refuseUnexpected(source, 0, "a key in double quotes");
    return true;
  }

  Value takeMemberValue() {
    skipExpected(':', "':'");
    return takeValue();
  }

  Value completeArray() {
    ListBuilder elements;
    while (hasElement(elements.isEmpty()))
      elements.append(complete(takeValue()));
    return listToVector(elements.finish());
  }

  Value completeObject() {
    ListBuilder members;
    while (hasKey(members.isEmpty())) {
      const Value key = readKey(source);
      members.append(cons(key, complete(takeMemberValue())));
    }
    return members.finish();
  }

  TextSource source;
  JsonStep step;
  bool staysOnLine;
  size_t depth;
  size_t deepest;
};

} // namespace
} // namespace lispc::json

namespace lispc::primitives {

Value jsonStep(Value who, Value port, Value step, Value depth, Value deepest, Value last) {
  return json::Parser(who, port, step, toIndex(depth), deepest, last).take();
}

Value jsonRead(Value who, Value port, Value step, Value deepest, Value last) {
  json::Parser parser(who, port, step, 0, deepest, last);
  return parser.complete(parser.take());
}

} // namespace lispc::primitives
