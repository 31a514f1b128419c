// Pseudo-random numbers from the xoshiro256** generator, whose state lives in a bytevector.
#include "runtime/control/Error.h"
#include "runtime/numbers/Limbs.h"
#include "runtime/numbers/Tower.h"
#include "runtime/primitives/Functions.h"

#include <algorithm>
#include <array>
#include <cstring>
#include <unistd.h>

namespace lispc::primitives {

using integers::IntegerView;
using integers::limbBits;

namespace {

using State = std::array<uint64_t, 4>;

/// For all sources, lest two threads draw the same number.
Lock lock;

uint64_t nextWord(Value bytes) {
  const Locked locked(lock);
  assert(bytes.as<Bytevector>().size() == sizeof(State));
  State state;
  std::memcpy(&state, bytes.as<Bytevector>().data(), sizeof state);
  const uint64_t word = std::rotl(state[1] * 5, 7) * 9;
  state = {state[0] ^ state[1] ^ state[3], state[0] ^ state[1] ^ state[2],
           state[0] ^ state[2] ^ (state[1] << 17), std::rotl(state[1] ^ state[3], 45)};
  std::memcpy(bytes.as<Bytevector>().data(), &state, sizeof state);
  return word;
}

// One step of SplitMix64, which spreads each bit of a seed over the word.
uint64_t scramble(uint64_t word) {
  word += 0x9E3779B97F4A7C15;
  word = (word ^ (word >> 30)) * 0xBF58476D1CE4E5B9;
  word = (word ^ (word >> 27)) * 0x94D049BB133111EB;
  return word ^ (word >> 31);
}

uint64_t absorb(uint64_t seed, const IntegerView &integer) {
  for (const uint64_t limb : std::span(integer.limbs(), integer.size()))
    seed = scramble(seed ^ limb);
  return scramble(seed + integer.size());
}

// Scales a word by the bound, and rejects the few words that would favour some results.
uint64_t wordBelow(Value state, uint64_t bound) {
  while (true) {
    const unsigned __int128 scaled = static_cast<unsigned __int128>(nextWord(state)) * bound;
    const auto fraction = static_cast<uint64_t>(scaled);
    if (fraction >= bound || fraction >= -bound % bound)
      return static_cast<uint64_t>(scaled >> limbBits);
  }
}

Value bignumBelow(Value state, const IntegerView &bound) {
  const mp_size_t size = bound.size();
  integers::LimbBuffer result(size);
  do {
    std::generate_n(result.limbs(), size, [&] { return nextWord(state); });
    result.limbs()[size - 1] >>= std::countl_zero(bound.limbs()[size - 1]);
  } while (mpn_cmp(result.limbs(), bound.limbs(), size) >= 0);
  return result.finish(false);
}

} // namespace

Value makeRandomState(Value first, Value second) {
  uint64_t seed = absorb(absorb(0, IntegerView(first)), IntegerView(second));
  State state;
  std::ranges::generate(state, [&] { return seed = scramble(seed); });
  return makeBytevector(std::bit_cast<std::array<uint8_t, sizeof state>>(state));
}

Value randomEntropy() {
  uint64_t word = 0;
  if (getentropy(&word, sizeof word) != 0)
    raiseError("random-source-randomize!", "the system has no source of randomness");
  return integers::fromWide(word);
}

// An odd multiple of 2^-53, so never zero or one.
Value nextRandomReal(Value state) {
  return flonum(static_cast<double>(nextWord(state) >> 11 | 1) * 0x1p-53);
}

Value nextRandomInteger(Value state, Value bound) {
  if (!integers::isExactInteger(bound) || integers::compare(bound, fixnum(0)) <= 0)
    raiseWrongType("random-integer", "a positive exact integer", bound);
  if (isFixnum(bound))
    return fromIndex(wordBelow(state, toIndex(bound)));
  return bignumBelow(state, IntegerView(bound));
}

} // namespace lispc::primitives
