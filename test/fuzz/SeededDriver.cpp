// Runs a fuzz target on mutations of some files, without libFuzzer and the same way each time.
//
// Usage: lispc_mutate TARGET COUNT FILE...
// With a count of zero, it runs the files as they are and prints their diagnostics.
#include "test/fuzz/Mutation.h"
#include "test/fuzz/Targets.h"
#include "test/unit/Seed.h"

#include <csignal>
#include <cstdio>
#include <cstdlib>
#include <span>
#include <vector>

namespace lispc::fuzz {
namespace {

std::string currentInput;

void showInputAndDie(int signal) {
  std::fprintf(stderr, "the input was:\n%s\n", currentInput.c_str());
  std::signal(signal, SIG_DFL);
  std::raise(signal);
}

std::string readWholeFile(const char *path) {
  FILE *stream = std::fopen(path, "rb");
  if (stream == nullptr) {
    std::perror(path);
    std::exit(2);
  }
  std::string text;
  for (int byte = std::fgetc(stream); byte != EOF; byte = std::fgetc(stream))
    text += static_cast<char>(byte);
  std::fclose(stream);
  return text;
}

std::string makeInput(const std::vector<std::string> &seeds, unsigned &random) {
  std::string input = seeds[rand_r(&random) % seeds.size()];
  for (int changes = rand_r(&random) % 3; changes >= 0; --changes) {
    const std::string &donor = seeds[rand_r(&random) % seeds.size()];
    input = mutate(input, donor, rand_r(&random));
  }
  if (!input.empty() && rand_r(&random) % 8 == 0) {
    const size_t place = rand_r(&random) % input.size();
    input[place] = static_cast<char>(rand_r(&random));
  }
  return input;
}

void runMutations(const Target &target, const std::vector<std::string> &seeds, size_t count) {
  for (const int signal : {SIGSEGV, SIGABRT, SIGILL, SIGFPE})
    std::signal(signal, showInputAndDie);
  unsigned random = testSeed();
  size_t cleanCount = 0;
  for (size_t run = 0; run < count; ++run) {
    currentInput = makeInput(seeds, random);
    cleanCount += target(currentInput).empty() ? 1 : 0;
  }
  std::printf("%zu inputs, %zu without a diagnostic\n", count, cleanCount);
}

} // namespace
} // namespace lispc::fuzz

int main(int count, char **arguments) {
  using namespace lispc::fuzz;
  if (count < 4) {
    std::fputs("usage: lispc_mutate TARGET COUNT FILE...\n", stderr);
    return 2;
  }
  const Target target = targetNamed(arguments[1]);
  std::vector<std::string> seeds;
  for (const char *path : std::span(arguments, count).subspan(3))
    seeds.push_back(readWholeFile(path));
  if (const size_t mutationCount = std::strtoul(arguments[2], nullptr, 10); mutationCount > 0)
    runMutations(target, seeds, mutationCount);
  else
    for (const std::string &seed : seeds)
      std::fputs(target(seed).c_str(), stdout);
  return 0;
}
