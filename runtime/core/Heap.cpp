#include "runtime/core/Heap.h"

#include "runtime/core/Error.h"

#include <gc/gc.h>
#include <gc/gc_inline.h>

#include <algorithm>
#include <cstdlib>
#include <cstring>
#include <link.h>
#include <string>

namespace lispc {

void *freeLists[inlineGranules + 1];

namespace {

constexpr size_t minimumBytesBetweenCollections = size_t{4} << 20;

// Separate from the lists of compiled code, so that LLVM may assume a call to the runtime leaves
// those alone.
void *runtimeFreeLists[inlineGranules + 1];

// From LISPC_GC_STRESS: a collection is forced after this many allocations. Zero means never.
size_t stressInterval = 0;
size_t allocationsUntilStress = 0;

void countStressedAllocation() {
  if (stressInterval == 0 || ++allocationsUntilStress < stressInterval)
    return;
  allocationsUntilStress = 0;
  GC_gcollect();
}

void *checked(void *memory) {
  if (memory == nullptr)
    raiseOutOfMemory();
  return memory;
}

void *refill(void *&list, size_t granules) {
  if (stressInterval == 0) {
    GC_generic_malloc_many(granules * granuleBytes, GC_I_NORMAL, &list);
  } else {
    countStressedAllocation();
    list = GC_malloc(granules * granuleBytes);
  }
  return checked(list);
}

// Scanning only our own module spares the compiler a walk through LLVM's data at each collection.
int addRootsOfThisModule(dl_phdr_info *module, size_t /*size*/, void * /*data*/) {
  const std::span segments(module->dlpi_phdr, module->dlpi_phnum);
  const auto holdsRuntime = [&](const ElfW(Phdr) & segment) {
    const auto offset = reinterpret_cast<uintptr_t>(&freeLists) - module->dlpi_addr;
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

// This variable would turn interior pointers back on, which pads objects and corrupts the heap.
void startCollectorIgnoringInteriorPointerSetting() {
  constexpr const char *name = "GC_ALL_INTERIOR_POINTERS";
  const char *setting = std::getenv(name);
  const std::string saved = setting != nullptr ? setting : "";
  unsetenv(name);
  GC_init();
  if (setting != nullptr)
    setenv(name, saved.c_str(), 1);
}

} // namespace

void initializeHeap() {
  if (GC_is_init_called() != 0)
    return;
  GC_set_all_interior_pointers(0);
  GC_set_no_dls(1);
  GC_set_warn_proc(GC_ignore_warn_proc);
  GC_set_free_space_divisor(1);
  GC_set_min_bytes_allocd(minimumBytesBetweenCollections);
  startCollectorIgnoringInteriorPointerSetting();
  for (size_t displacement = 1; displacement <= tagMask; ++displacement)
    GC_register_displacement(displacement);
  dl_iterate_phdr(addRootsOfThisModule, nullptr);
  if (const char *interval = std::getenv("LISPC_GC_STRESS"))
    stressInterval = std::strtoul(interval, nullptr, 10);
}

void *allocate(size_t bytes) {
  const size_t granules = (bytes + granuleBytes - 1) / granuleBytes;
  if (granules - 1 >= inlineGranules) {
    countStressedAllocation();
    return checked(GC_malloc(bytes));
  }
  void *&list = runtimeFreeLists[granules];
  void *object = list != nullptr ? list : refill(list, granules);
  list = std::exchange(*static_cast<void **>(object), nullptr);
  return object;
}

void *allocatePointerFree(size_t bytes) {
  countStressedAllocation();
  return checked(GC_malloc_atomic(bytes));
}

[[clang::preserve_most]] void *refillFreeList(size_t granules) {
  return refill(freeLists[granules], granules);
}

std::string_view copyToHeap(std::string_view text) {
  char *copy = static_cast<char *>(allocatePointerFree(text.size() + 1));
  std::ranges::copy(text, copy);
  copy[text.size()] = '\0';
  return {copy, text.size()};
}

} // namespace lispc
