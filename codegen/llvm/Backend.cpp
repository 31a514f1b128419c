#include "codegen/llvm/Backend.h"

#include "codegen/llvm/Compilation.h"
#include "codegen/llvm/Workers.h"

#include <llvm/Support/Threading.h>

namespace lispc::codegen {
namespace {

template <class Stage> double secondsOf(const Stage &stage) {
  const auto start = std::chrono::steady_clock::now();
  stage();
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

/// Emits the units one after another, while workers take those before them through LLVM.
class Scheduler {
public:
  Scheduler(const BackendOptions &options, size_t unitCount, const UnitObserver &observe)
      : observe(observe), units(unitCount), output{std::vector<std::string>(unitCount)},
        workers(unitCount == 1 ? 1
                               : llvm::hardware_concurrency(options.jobs).compute_thread_count()) {}

  void start(size_t number, std::unique_ptr<Compilation> unit) {
    output.emitting += secondsOf([&] { unit->emit(); });
    units[number] = std::move(unit);
    workers.run([this, number] { complete(number); });
  }

  BackendOutput finish() {
    workers.waitForAll();
    return std::move(output);
  }

private:
  void complete(size_t number) {
    const double optimizing = secondsOf([&] { units[number]->optimize(); });
    const double generating = secondsOf([&] { output.files[number] = units[number]->render(); });
    units[number].reset();
    const std::lock_guard lock(mutex);
    output.optimizing += optimizing;
    output.generating += generating;
    observe(++completed, units.size());
  }

  const UnitObserver &observe;
  std::vector<std::unique_ptr<Compilation>> units;
  BackendOutput output;
  size_t completed = 0;
  std::mutex mutex;
  /// Last, so that the jobs end before what they use.
  Workers workers;
};

} // namespace

BackendOutput runBackend(const ir::Program &source, const BackendOptions &options,
                         const UnitObserver &observe) {
  const auto divide = options.format == Format::Object ? partition : keepWhole;
  WholeProgram program(source, divide(source, options.optimizationLevel));
  const size_t last = program.partition.units.size() - 1;
  observe(0, last + 1);
  Scheduler scheduler(options, last + 1, observe);
  auto home = std::make_unique<Compilation>(program, last, nullptr, options);
  for (size_t number = 0; number < last; ++number)
    scheduler.start(number, std::make_unique<Compilation>(program, number, home.get(), options));
  scheduler.start(last, std::move(home));
  return scheduler.finish();
}

} // namespace lispc::codegen
