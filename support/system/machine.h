#pragma once

#include <cstdint>
#include <string>

namespace levelsmith {

// Those that the process may use, which under a job scheduler are fewer than the machine has.
int usable_cores();

std::int64_t physical_memory_bytes();

// Asks for huge pages under memory that is aligned to them.
void advise_huge_pages(void* memory, std::size_t bytes);

// Hands the holes in the heap back to the system.
void release_freed_memory();

// For tables that take long to build: $LEVELSMITH_CACHE, or the user's cache. Empty if there is neither.
std::string cache_folder();

// Small searches come by the thousand, and handing their memory back to the system after each costs a tenth
// of the time. This changes the whole process, so only a program calls it, before it starts a thread.
void keep_freed_memory();

}  // namespace levelsmith
