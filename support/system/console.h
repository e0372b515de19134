#pragma once

#include <atomic>
#include <cstdint>
#include <string>
#include <string_view>

// The process and its standard streams. Only a program changes its signals; a library leaves them to its
// host.
namespace levelsmith {

// Set by the first Ctrl-C or SIGTERM after catch_interrupts(). A second one ends the process.
const std::atomic<bool>& interrupt_flag();
void catch_interrupts();

// Makes the standard streams carry UTF-8 byte for byte, and makes a closed pipe or an overlong file an error
// of the write, in place of the end of the process.
void prepare_standard_streams();

// Removes the environment variables whose names start so. Call it before any thread starts.
void drop_variables(std::string_view prefix);

bool standard_error_is_terminal();

// A forked child has another.
std::int64_t process_id();

}  // namespace levelsmith
