#include "support/system/machine.h"

#include <malloc.h>
#include <sched.h>
#include <sys/mman.h>
#include <unistd.h>
#include <cstdlib>
#include <utility>

namespace levelsmith {

int usable_cores() {
  cpu_set_t cores;
  return sched_getaffinity(0, sizeof cores, &cores) == 0 ? CPU_COUNT(&cores) : 1;
}

std::int64_t physical_memory_bytes() {
  return sysconf(_SC_PHYS_PAGES) * sysconf(_SC_PAGESIZE);
}

void advise_huge_pages(void* memory, std::size_t bytes) {
  madvise(memory, bytes, MADV_HUGEPAGE);  // Only advice, so failure does not matter.
}

void release_freed_memory() {
#ifdef __GLIBC__
  malloc_trim(0);
#endif
}

std::filesystem::path cache_folder() {
  for (const auto& [variable, below] :
       {std::pair{"LEVELSMITH_CACHE", ""}, {"XDG_CACHE_HOME", "levelsmith"}, {"HOME", ".cache/levelsmith"}}) {
    const char* value = std::getenv(variable);  // NOLINT(concurrency-mt-unsafe): these are never set
    if (value != nullptr && *value != 0) return std::filesystem::path(value) / below;
  }
  return {};
}

void keep_freed_memory() {
#ifdef __GLIBC__
  mallopt(M_MMAP_THRESHOLD, 1 << 20);  // NOLINT(concurrency-mt-unsafe): there is one thread yet
  mallopt(M_TRIM_THRESHOLD, 4 << 20);  // NOLINT(concurrency-mt-unsafe)
#endif
}

}  // namespace levelsmith
