// PCRE2's 32-bit library reads a string's characters where they lie. It is not told that they are
// UTF-32, so it never checks them, and takes the stray bytes of system names too.
#include "runtime/control/Error.h"
#include "runtime/core/Objects.h"
#include "runtime/core/Threading.h"
#include "runtime/core/YoungSpace.h"
#include "runtime/primitives/Functions.h"
#include "runtime/text/Strings.h"

#define PCRE2_CODE_UNIT_WIDTH 32
#include <gc/gc.h>
#include <pcre2.h>
#include <utf8proc.h>

#include <algorithm>
#include <atomic>

namespace lispc::primitives {
namespace {

/// A match may take this many steps, and the further ones for each character of its text.
constexpr uint64_t leastSteps = 10'000'000;
constexpr uint64_t stepsForCharacter = 100;
/// For going back to earlier choices. Only the part that a match touches takes memory.
constexpr size_t largestStack = size_t{1} << 30;
/// The pattern (?C115) holds between two graphemes. The library's translation knows the number.
constexpr uint32_t graphemeCallout = 115;

int testGraphemeBoundary(pcre2_callout_block *call, void * /*unused*/) {
  // No grapheme in real text is longer, so the rules can start this far back.
  constexpr size_t longestGrapheme = 64;
  const size_t position = call->current_position;
  if (call->callout_number != graphemeCallout || position == 0 || position == call->subject_length)
    return 0;
  utf8proc_int32_t state = 0;
  bool isBoundary = true;
  for (size_t index = position - std::min(position, longestGrapheme); index < position; ++index)
    isBoundary =
        utf8proc_grapheme_break_stateful(static_cast<int32_t>(call->subject[index]),
                                         static_cast<int32_t>(call->subject[index + 1]), &state);
  return isBoundary ? 0 : 1;
}

/// What one match at a time writes to.
struct Scratch {
  explicit Scratch(const pcre2_code *code)
      : data(pcre2_match_data_create_from_pattern(code, nullptr)),
        context(pcre2_match_context_create(nullptr)) {
    if (data == nullptr || context == nullptr)
      raiseOutOfMemory();
    offsets = {pcre2_get_ovector_pointer(data), size_t{2} * pcre2_get_ovector_count(data)};
    pcre2_set_callout(context, testGraphemeBoundary, nullptr);
  }
  Scratch(const Scratch &) = delete;
  ~Scratch() {
    pcre2_match_data_free(data);
    pcre2_match_context_free(context);
  }

  pcre2_match_data *data;
  pcre2_match_context *context;
  /// Where each group starts and ends.
  std::span<const PCRE2_SIZE> offsets;
};

struct Matcher : Opaque {
  /// An atomic exchange takes a good part of a short match, so one thread does without.
  Scratch *exchangeSpare(Scratch *given) {
    if (threading != nullptr)
      return spare.exchange(given, std::memory_order_acq_rel);
    Scratch *taken = spare.load(std::memory_order_relaxed);
    spare.store(given, std::memory_order_relaxed);
    return taken;
  }

  pcre2_code *code = nullptr;
  /// False where the system forbids code that is made at run time.
  bool hasMachineCode = false;
  /// Null while a thread uses it. Others then make their own.
  std::atomic<Scratch *> spare = nullptr;
};

void freeMatcher(void *object, void * /*unused*/) {
  const auto *matcher = static_cast<Matcher *>(object);
  pcre2_code_free(matcher->code);
  delete matcher->spare.load();
}

PCRE2_SPTR unitsOf(Value string) {
  return reinterpret_cast<PCRE2_SPTR>(string.as<String>().data());
}

Value stringOfUnits(PCRE2_SPTR units) {
  return toString(reinterpret_cast<const char32_t *>(units));
}

Value describeFailure(int code) {
  if (code == PCRE2_ERROR_MATCHLIMIT)
    return makeString("the match ran away: it tried too many ways");
  PCRE2_UCHAR message[256]{};
  pcre2_get_error_message(code, message, std::size(message));
  return stringOfUnits(message);
}

/// The machine code starts on a small part of the thread's own stack.
int match(const Matcher &matcher, Scratch &scratch, PCRE2_SPTR text, size_t length, size_t from) {
  pcre2_set_match_limit(scratch.context,
                        std::min<uint64_t>(leastSteps + stepsForCharacter * length, UINT32_MAX));
  const auto run = [&] {
    return (matcher.hasMachineCode ? pcre2_jit_match : pcre2_match)(
        matcher.code, text, length, from, 0, scratch.data, scratch.context);
  };
  int result = run();
  if (result != PCRE2_ERROR_JIT_STACKLIMIT)
    return result;
  pcre2_jit_stack *stack = pcre2_jit_stack_create(largestStack >> 10, largestStack, nullptr);
  pcre2_jit_stack_assign(scratch.context, nullptr, stack);
  result = run();
  pcre2_jit_stack_assign(scratch.context, nullptr, nullptr);
  pcre2_jit_stack_free(stack);
  return result;
}

/// The library cuts the text at the ends of a match, and trusts their order.
bool liesAhead(const Scratch &scratch, size_t from) {
  return from <= scratch.offsets[0] && scratch.offsets[0] <= scratch.offsets[1];
}

/// `count` groups have been set, some perhaps to nothing.
Value positionsOf(const Scratch &scratch, size_t count, size_t start) {
  // Most matches are short, and makeVector would take a tenth of their time.
  const std::span<const PCRE2_SIZE> offsets = scratch.offsets;
  Value *words = allocateWordsOfAnyCount(1 + offsets.size());
#pragma clang loop vectorize(disable) unroll(disable)
  for (size_t index = 0; index < offsets.size(); ++index) {
    const bool isSet = index < 2 * count && offsets[index] != PCRE2_UNSET;
    words[1 + index] = isSet ? fromIndex(start + offsets[index]) : falseValue;
  }
  auto *positions = new (words) Vector;
  positions->length = fromIndex(offsets.size());
  return Value::of(positions);
}

template <class Result> Result patternInfo(Value matcher, uint32_t what) {
  Result result{};
  pcre2_pattern_info(matcher.as<Matcher>().code, what, static_cast<void *>(&result));
  return result;
}

} // namespace

Value compileRegexp(Value pattern, Value isWhole) {
  auto *matcher = create<Matcher>();
  const uint32_t options = PCRE2_UCP | PCRE2_NEVER_UTF | PCRE2_DUPNAMES |
                           (isTrue(isWhole) ? PCRE2_ANCHORED | PCRE2_ENDANCHORED : 0);
  int error = 0;
  PCRE2_SIZE index = 0;
  matcher->code = pcre2_compile(unitsOf(pattern), pattern.as<String>().size(), options, &error,
                                &index, nullptr);
  keepAlive(pattern);
  if (matcher->code == nullptr)
    return cons(describeFailure(error), fromIndex(index));
  const Value result = Value::of<Opaque>(matcher);
  matcher->hasMachineCode = pcre2_jit_compile(matcher->code, PCRE2_JIT_COMPLETE) == 0 &&
                            patternInfo<size_t>(result, PCRE2_INFO_JITSIZE) > 0;
  const CollectorLock lock;
  GC_register_finalizer(matcher, freeMatcher, nullptr, nullptr, nullptr);
  return result;
}

Value regexpGroupNames(Value matcher) {
  const Value names =
      makeVector(patternInfo<uint32_t>(matcher, PCRE2_INFO_CAPTURECOUNT), falseValue);
  // Each entry is the number of a group, and then its name.
  const auto *entry = patternInfo<PCRE2_SPTR>(matcher, PCRE2_INFO_NAMETABLE);
  for (auto left = patternInfo<uint32_t>(matcher, PCRE2_INFO_NAMECOUNT); left > 0; --left) {
    const Value name = intern(toUtf8(stringOfUnits(entry + 1)));
    names.as<Vector>().slots()[entry[0] - 1] = name;
    entry += patternInfo<uint32_t>(matcher, PCRE2_INFO_NAMEENTRYSIZE);
  }
  keepAlive(matcher);
  return names;
}

Value runRegexp(Value matcherValue, Value text, Value start, Value end, Value from) {
  auto &matcher = matcherValue.as<Matcher>();
  Scratch *scratch = matcher.exchangeSpare(nullptr);
  if (scratch == nullptr)
    scratch = new Scratch(matcher.code);
  const size_t first = toIndex(start);
  const int count =
      match(matcher, *scratch, unitsOf(text) + first, toIndex(end) - first, toIndex(from) - first);
  Value result = falseValue;
  if (count > 0 && !liesAhead(*scratch, toIndex(from) - first))
    result = makeString("\\K in a look-around moved the start out of the match");
  else if (count != PCRE2_ERROR_NOMATCH)
    result = count > 0 ? positionsOf(*scratch, count, first) : describeFailure(count);
  delete matcher.exchangeSpare(scratch);
  keepAlive(text);
  keepAlive(matcherValue);
  return result;
}

} // namespace lispc::primitives
