#include <malloc.h>

#include "cli/program.h"

int main(int argc, char** argv) {
#ifdef __GLIBC__
  // Small searches come by the thousand, and handing their memory back to the system after each costs a tenth
  // of the time.
  mallopt(M_MMAP_THRESHOLD, 1 << 20);  // NOLINT(concurrency-mt-unsafe): there is one thread yet
  mallopt(M_TRIM_THRESHOLD, 4 << 20);  // NOLINT(concurrency-mt-unsafe)
#endif
  return levelsmith::cli::run(argc, argv);
}
