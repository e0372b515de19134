#pragma once

#include <cstdint>

namespace levelsmith {

// Those that the process may use, which under a job scheduler are fewer than the machine has.
int usable_cores();

std::int64_t physical_memory_bytes();

// Small searches come by the thousand, and handing their memory back to the system after each costs a tenth
// of the time. This changes the whole process, so only a program calls it, before it starts a thread.
void keep_freed_memory();

}  // namespace levelsmith
