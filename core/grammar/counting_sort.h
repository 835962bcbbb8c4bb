#pragma once

#include <cassert>
#include <cstdint>
#include <utility>
#include <vector>

namespace gramstep {

/// Counting sort: stable, in O(items + keyCount). Every key must be less than `keyCount`.
template <typename Items, typename Key>
void countingSort(Items& items, std::size_t keyCount, Key keyOf) {
    std::vector<std::uint32_t> next(keyCount);
    for (const auto& item : items) {
        assert(keyOf(item) < keyCount);
        ++next[keyOf(item)];
    }
    std::uint32_t total = 0;
    for (std::uint32_t& count : next)
        total += std::exchange(count, total);
    Items sorted(items.size());
    for (auto& item : items) {
        const std::uint32_t at = next[keyOf(item)]++;
        sorted[at] = std::move(item);
    }
    items = std::move(sorted);
}

} // namespace gramstep
