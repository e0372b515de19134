#include "support/system/machine.h"

#include <algorithm>
#include <cstdlib>
#include <thread>
#include <utility>

#ifdef _WIN32
#include <windows.h>
#else
#include <sched.h>
#include <sys/mman.h>
#include <unistd.h>
#endif
#ifdef __GLIBC__
#include <malloc.h>
#endif

namespace levelsmith {

int usable_cores() {
#ifdef __linux__
  if (cpu_set_t cores; sched_getaffinity(0, sizeof cores, &cores) == 0) return CPU_COUNT(&cores);
#endif
  return static_cast<int>(std::max(1U, std::thread::hardware_concurrency()));
}

std::int64_t physical_memory_bytes() {
#ifdef _WIN32
  MEMORYSTATUSEX memory{};
  memory.dwLength = sizeof memory;
  GlobalMemoryStatusEx(&memory);
  return static_cast<std::int64_t>(memory.ullTotalPhys);
#else
  return std::int64_t{sysconf(_SC_PHYS_PAGES)} * sysconf(_SC_PAGESIZE);
#endif
}

void advise_huge_pages([[maybe_unused]] void* memory, [[maybe_unused]] std::size_t bytes) {
#ifdef __linux__
  madvise(memory, bytes, MADV_HUGEPAGE);  // Only advice, so failure does not matter.
#endif
}

void release_freed_memory() {
#ifdef __GLIBC__
  malloc_trim(0);
#endif
}

std::string cache_folder() {
  for (const auto& [variable, below] : {std::pair{"LEVELSMITH_CACHE", ""},
                                        {"XDG_CACHE_HOME", "levelsmith"},
                                        {"LOCALAPPDATA", "levelsmith"},
                                        {"HOME", ".cache/levelsmith"}}) {
    const char* value = std::getenv(variable);  // NOLINT(concurrency-mt-unsafe): these are never set
    if (value != nullptr && *value != 0) return std::string(value) + "/" + below;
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
