#include "runtime/core/Heap.h"

#include "runtime/core/Cells.h"
#include "runtime/core/HeapLimit.h"
#include "runtime/core/SavedErrno.h"
#include "runtime/core/YoungSpace.h"

#define GC_THREADS
#define GC_NO_THREAD_REDIRECTS
#include <gc/gc.h>
#include <gc/gc_mark.h>

#include <algorithm>
#include <csignal>
#include <cstdlib>
#include <cstring>
#include <link.h>
#include <string>

namespace lispc {

namespace {

// The callback that another Lisp library in this process had installed. Ours calls it too.
GC_start_callback_proc otherStartCallback = nullptr;

void (*beforeCollection)() = nullptr;

/// To Boehm, young objects are like any others. So it can collect at any time, if they then count
/// as old.
void prepareForCollection() {
  stopOtherThreads();
  closeYoungSpace();
  withdrawRegions();
  dropFreeCells();
  // In a library, the collection may be another's, on a thread that has never run this one.
  if (beforeCollection != nullptr && mutator != nullptr)
    beforeCollection();
  if (otherStartCallback != nullptr)
    otherStartCallback();
}

// Scanning only our own module spares the compiler a walk through LLVM's data at each collection.
int addRootsOfThisModule(dl_phdr_info *module, size_t /*size*/, void * /*data*/) {
  const std::span segments(module->dlpi_phdr, module->dlpi_phnum);
  const auto holdsRuntime = [&](const ElfW(Phdr) & segment) {
    const auto offset = reinterpret_cast<uintptr_t>(&youngMap) - module->dlpi_addr;
    return offset - segment.p_vaddr < segment.p_memsz;
  };
  if (std::ranges::none_of(segments, holdsRuntime))
    return 0;
  for (const ElfW(Phdr) & segment : segments) {
    if (segment.p_type != PT_LOAD || (segment.p_flags & PF_W) == 0)
      continue;
    char *start = reinterpret_cast<char *>(module->dlpi_addr + segment.p_vaddr);
    GC_add_roots(start, start + segment.p_memsz);
  }
  return 1;
}

// GC_ALL_INTERIOR_POINTERS in the environment would turn interior pointers back on, which pads
// objects and corrupts the heap. Under GC_ENABLE_INCREMENTAL, collections would start unannounced.
void startCollectorIgnoringUnsafeSettings() {
  std::vector<std::pair<const char *, std::string>> hidden;
  for (const char *name : {"GC_ALL_INTERIOR_POINTERS", "GC_ENABLE_INCREMENTAL"})
    if (const char *setting = std::getenv(name)) {
      hidden.emplace_back(name, setting);
      unsetenv(name);
    }
  GC_init();
  for (const auto &[name, setting] : hidden)
    setenv(name, setting.c_str(), 1);
}

// The heap does not ask for huge pages. They sped no benchmark up, and in a virtual machine the
// first touch of each made programs that fill a large heap take up to twice as long.
void startCollector() {
  GC_set_all_interior_pointers(0);
  GC_set_no_dls(1);
  GC_set_markers_count(1);
  GC_set_warn_proc(GC_ignore_warn_proc);
  GC_set_free_space_divisor(1);
  // By default the collector stops and restarts threads with SIGPWR and SIGXCPU, which would
  // disable `ulimit -t`.
  GC_set_suspend_signal(SIGRTMIN + 6);
  GC_set_thr_restart_signal(harmlessSignal());
  // Collect before giving up, when the system grants no more.
  GC_set_max_retries(1);
  startCollectorIgnoringUnsafeSettings();
  for (size_t displacement = 1; displacement <= tagMask; ++displacement)
    GC_register_displacement(displacement);
}

} // namespace

int harmlessSignal() { return SIGRTMIN + 5; }

void initializeHeap(const HeapSettings &settings) {
  // Another Lisp library in this process may have started the collector.
  if (GC_is_init_called() == 0)
    startCollector();
  otherStartCallback = GC_get_start_callback();
  GC_set_start_callback(prepareForCollection);
  dl_iterate_phdr(addRootsOfThisModule, nullptr);
  GC_exclude_static_roots(std::begin(youngMap), std::end(youngMap));
  beforeCollection = settings.beforeCollection;
  setHeapLimit(settings.limit);
  setStressInterval(settings.stressInterval);
  configureYoungSpace(settings);
}

void *allocate(size_t bytes) { return allocateOld(Contents::Values, bytes); }

void *allocatePointerFree(size_t bytes) { return allocateOld(Contents::Bytes, bytes); }

void *allocateRoot(size_t bytes) {
  void *memory = nullptr;
  {
    const SavedErrno saved;
    const CollectorLock lock;
    memory = makeRoomFor(bytes) ? GC_malloc_uncollectable(bytes) : nullptr;
  }
  if (memory == nullptr)
    raiseOutOfMemory();
  return memory;
}

void freeRoot(void *memory) {
  const HeapLock lock;
  GC_free(memory);
}

OldObjectsOnly::OldObjectsOnly()
    : wasYoungSpaceAllowed(std::exchange(mutator->dynamicState.allowsYoungSpace, false)) {
  // Each opening and closing leaves blocks partly used, so they must not come too often.
  constexpr size_t pauseBytes = size_t{256} << 10;
  closeYoungSpace(pauseBytes);
}

OldObjectsOnly::~OldObjectsOnly() { mutator->dynamicState.allowsYoungSpace = wasYoungSpaceAllowed; }

CollectionPause::CollectionPause() { GC_disable(); }

CollectionPause::~CollectionPause() { GC_enable(); }

void collectIfDue() {
  const CollectorLock lock;
  GC_collect_a_little();
}

std::string_view copyToHeap(std::string_view text) {
  char *copy = static_cast<char *>(allocatePointerFree(text.size() + 1));
  std::ranges::copy(text, copy);
  copy[text.size()] = '\0';
  return {copy, text.size()};
}

} // namespace lispc
