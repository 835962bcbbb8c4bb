#include "app/common/heap.h"

#include <cstdint>
#include <cstdlib>

#if defined(__GLIBC__) && defined(__linux__)
#include <malloc.h>
#include <sys/mman.h>
#include <unistd.h>

void gramstep::prepareHeap() {
    constexpr int mebibyte = 1 << 20;
    // Only address space: a page takes memory when it is first used.
    constexpr int reserved = 256 * mebibyte;
    mallopt(M_MMAP_THRESHOLD, 32 * mebibyte);
    mallopt(M_TRIM_THRESHOLD, 2 * reserved);
    mallopt(M_TOP_PAD, reserved);
    char* const begin = static_cast<char*>(sbrk(0));
    // An allocation that does not fit makes the heap grow by the padding.
    void* volatile const probe = std::malloc(mebibyte);
    std::free(probe);
    mallopt(M_TOP_PAD, 4 * mebibyte);

    const auto page = static_cast<std::uintptr_t>(sysconf(_SC_PAGESIZE));
    char* const aligned = begin - reinterpret_cast<std::uintptr_t>(begin) % page;
    madvise(aligned, static_cast<std::size_t>(static_cast<char*>(sbrk(0)) - aligned), MADV_HUGEPAGE);
}
#else
void gramstep::prepareHeap() {}
#endif
