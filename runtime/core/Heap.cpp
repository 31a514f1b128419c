#include "runtime/core/Heap.h"

#include "runtime/core/HeapLimit.h"
#include "runtime/core/SavedErrno.h"
#include "runtime/core/Uninterruptible.h"

#define GC_THREADS
#define GC_NO_THREAD_REDIRECTS
#include <gc/gc.h>
#include <gc/gc_inline.h>
#include <gc/gc_mark.h>

#include <algorithm>
#include <csignal>
#include <cstdlib>
#include <cstring>
#include <link.h>
#include <string>
#include <sys/mman.h>
#include <unistd.h>

namespace lispc {

namespace {

/// On short-lived data, 1 MiB took up to 17% longer, and 64 MiB up to 45%, as it outgrows the
/// cache.
constexpr size_t minimumBytesBetweenCollections = size_t{4} << 20;

/// From this size on, the heap takes huge pages. They made no difference to a small heap.
constexpr size_t largeHeapBytes = size_t{8} << 20;

// Separate from the lists of compiled code, so that LLVM may assume a call to the runtime leaves
// those alone.
void *runtimeFreeLists[inlineGranules + 1];

// Free lists of objects without pointers. The collector does not follow their links, so they are
// emptied when a collection starts.
void *pointerFreeLists[inlineGranules + 1];

// The callback that another Lisp library in this process had installed. Ours calls it too.
GC_start_callback_proc otherStartCallback = nullptr;

void dropPointerFreeLists() {
  std::ranges::fill(pointerFreeLists, nullptr);
  if (otherStartCallback != nullptr)
    otherStartCallback();
}

size_t stressInterval = 0;
size_t allocationsUntilStress = 0;

void countStressedAllocation() {
  if (stressInterval == 0 || ++allocationsUntilStress < stressInterval)
    return;
  allocationsUntilStress = 0;
  GC_gcollect();
}

template <class Request> void *askCollector(size_t bytes, Request request) {
  void *memory = nullptr;
  {
    const SavedErrno saved;
    const Uninterruptible section;
    if (makeRoomFor(bytes))
      memory = request();
  }
  if (memory == nullptr)
    raiseOutOfMemory();
  return memory;
}

[[gnu::noinline]] void *allocateOne(size_t bytes, int kind) {
  return askCollector(bytes, [=] {
    countStressedAllocation();
    return GC_generic_malloc(reusableSize(bytes), kind);
  });
}

// Huge pages mean fewer page faults, which cut the time to build a list of 330 MB by a sixth. The
// range may have gaps, which madvise steps over.
void preferHugePagesForLargeHeap(GC_word heapBytes) {
  if (heapBytes < largeHeapBytes)
    return;
  const auto start = reinterpret_cast<uintptr_t>(GC_least_plausible_heap_addr) & -getpagesize();
  const auto end = reinterpret_cast<uintptr_t>(GC_greatest_plausible_heap_addr);
  madvise(reinterpret_cast<void *>(start), end - start, MADV_HUGEPAGE);
}

[[gnu::noinline]] void *refill(void *&list, size_t granules, int kind) {
  const size_t bytes = granules * granuleBytes;
  if (stressInterval != 0)
    return list = allocateOne(bytes, kind);
  return askCollector(bytes, [&] {
    GC_generic_malloc_many(bytes, kind, &list);
    return list;
  });
}

void *allocateFrom(void **lists, size_t bytes, int kind) {
  const size_t granules = (bytes + granuleBytes - 1) / granuleBytes;
  if (granules - 1 >= inlineGranules)
    return allocateOne(bytes, kind);
  void *&list = lists[granules];
  void *object = list != nullptr ? list : refill(list, granules, kind);
  list = std::exchange(*static_cast<void **>(object), nullptr);
  return object;
}

// Scans a copy of the stack. Optimised code may keep only the address of a field in its frame, so
// here a pointer into the middle of an object keeps it alive.
GC_ms_entry *markStackSegment(GC_word *segment, GC_ms_entry *top, GC_ms_entry *limit,
                              GC_word /*environment*/) {
  for (void *&word : std::span(reinterpret_cast<void **>(segment), GC_size(segment) / wordBytes))
    if (void *object = GC_base(word))
      top = GC_mark_and_push(object, top, limit, &word);
  return top;
}

// Scanning only our own module spares the compiler a walk through LLVM's data at each collection.
int addRootsOfThisModule(dl_phdr_info *module, size_t /*size*/, void * /*data*/) {
  const std::span segments(module->dlpi_phdr, module->dlpi_phnum);
  const auto holdsRuntime = [&](const ElfW(Phdr) & segment) {
    const auto offset = reinterpret_cast<uintptr_t>(&mutator) - module->dlpi_addr;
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
// objects and corrupts the heap.
void startCollectorIgnoringInteriorPointerSetting() {
  constexpr const char *name = "GC_ALL_INTERIOR_POINTERS";
  const char *setting = std::getenv(name);
  const std::string saved = setting != nullptr ? setting : "";
  unsetenv(name);
  GC_init();
  if (setting != nullptr)
    setenv(name, saved.c_str(), 1);
}

void startCollector() {
  GC_set_all_interior_pointers(0);
  GC_set_no_dls(1);
  GC_set_warn_proc(GC_ignore_warn_proc);
  GC_set_free_space_divisor(1);
  GC_set_min_bytes_allocd(minimumBytesBetweenCollections);
  // By default the collector stops and restarts threads with SIGPWR and SIGXCPU, which would
  // disable `ulimit -t`.
  GC_set_suspend_signal(SIGRTMIN + 6);
  GC_set_thr_restart_signal(SIGRTMIN + 5);
  // Collect before giving up, when the system grants no more.
  GC_set_max_retries(1);
  startCollectorIgnoringInteriorPointerSetting();
  for (size_t displacement = 1; displacement <= tagMask; ++displacement)
    GC_register_displacement(displacement);
  GC_set_on_heap_resize(preferHugePagesForLargeHeap);
}

} // namespace

void initializeHeap(const HeapSettings &settings) {
  // Another Lisp library in this process may have started the collector.
  if (GC_is_init_called() == 0)
    startCollector();
  otherStartCallback = GC_get_start_callback();
  GC_set_start_callback(dropPointerFreeLists);
  dl_iterate_phdr(addRootsOfThisModule, nullptr);
  setHeapLimit(settings.limit);
  stressInterval = settings.stressInterval;
}

void *allocate(size_t bytes) { return allocateFrom(runtimeFreeLists, bytes, GC_I_NORMAL); }

void *allocateStackSegment(size_t bytes) {
  static void *lists[inlineGranules + 1];
  static const int kind =
      GC_new_kind(GC_new_free_list(), GC_MAKE_PROC(GC_new_proc(markStackSegment), 0), 0, 1);
  return allocateFrom(lists, bytes, kind);
}

void *allocatePointerFree(size_t bytes) {
  return allocateFrom(pointerFreeLists, bytes, GC_I_PTRFREE);
}

void *allocateRoot(size_t bytes) {
  return askCollector(bytes, [=] { return GC_malloc_uncollectable(bytes); });
}

void freeRoot(void *memory) {
  const Uninterruptible section;
  GC_free(memory);
}

[[clang::preserve_most]] void *refillFreeList(size_t granules) {
  return refill(mutator.freeLists[granules], granules, GC_I_NORMAL);
}

CollectionPause::CollectionPause() { GC_disable(); }

CollectionPause::~CollectionPause() { GC_enable(); }

std::string_view copyToHeap(std::string_view text) {
  char *copy = static_cast<char *>(allocatePointerFree(text.size() + 1));
  std::ranges::copy(text, copy);
  copy[text.size()] = '\0';
  return {copy, text.size()};
}

} // namespace lispc
