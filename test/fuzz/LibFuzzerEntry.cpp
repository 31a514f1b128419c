// The entry points of libFuzzer, which leaves the option --target=NAME to them.
#include "test/fuzz/Mutation.h"
#include "test/fuzz/Targets.h"

#include <cstdint>
#include <span>

namespace {

lispc::fuzz::Target target;

std::string_view asText(const uint8_t *data, size_t size) {
  return {reinterpret_cast<const char *>(data), size};
}

} // namespace

#pragma GCC visibility push(default)
extern "C" {

size_t LLVMFuzzerMutate(uint8_t *data, size_t size, size_t capacity);

int LLVMFuzzerInitialize(const int *count, char ***arguments) {
  constexpr std::string_view option = "--target=";
  std::string_view name;
  for (const std::string_view argument : std::span(*arguments, *count))
    if (argument.starts_with(option))
      name = argument.substr(option.size());
  target = lispc::fuzz::targetNamed(name);
  return 0;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  target(asText(data, size));
  return 0;
}

size_t LLVMFuzzerCustomCrossOver(const uint8_t *data, size_t size, const uint8_t *donor,
                                 size_t donorSize, uint8_t *result, size_t capacity,
                                 unsigned seed) {
  return lispc::fuzz::mutate(std::string(asText(data, size)), asText(donor, donorSize), seed)
      .copy(reinterpret_cast<char *>(result), capacity);
}

/// One change in three is libFuzzer's own, which works on bytes.
size_t LLVMFuzzerCustomMutator(uint8_t *data, size_t size, size_t capacity, unsigned seed) {
  if (seed % 3 == 0)
    return LLVMFuzzerMutate(data, size, capacity);
  return LLVMFuzzerCustomCrossOver(data, size, data, size, data, capacity, seed);
}
}
#pragma GCC visibility pop
