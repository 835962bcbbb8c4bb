#pragma once

namespace gramstep {

/// Asks for the heap in huge pages, where glibc and the kernel have them, and else does nothing. Page faults
/// otherwise take a third of a short run. Call it first in main().
void prepareHeap();

} // namespace gramstep
