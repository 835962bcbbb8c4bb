#pragma once

#include <bit>
#include <cassert>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <utility>
#include <vector>

namespace gramstep {

/// A hash table of the numbers of things that are stored elsewhere, to find them by content. Open addressing
/// with linear probing, so it is one array.
class HashIndex {
public:
    static constexpr std::uint32_t none = std::numeric_limits<std::uint32_t>::max();

    /// With room for `expected` things. It grows beyond that.
    explicit HashIndex(std::size_t expected) : slots_(std::bit_ceil(2 * expected + 2)) {}
    HashIndex() : HashIndex{7} {}

    /// `isSame` tells whether the thing with some number has the content that `hash` was made from.
    template <typename IsSame>
    std::uint32_t find(std::size_t hash, IsSame isSame) const {
        return slots_[slotOf(mixed(hash), isSame)].number;
    }

    /// Adds `number` unless a thing with the same content is there. Returns the entry, new or old.
    template <typename IsSame>
    std::uint32_t& findOrAdd(std::size_t hash, std::uint32_t number, IsSame isSame) {
        assert(number != none);
        if (filled_ == slots_.size() / 2)
            grow();
        Slot& slot = slots_[slotOf(mixed(hash), isSame)];
        if (slot.number == none) {
            slot = {mixed(hash), number};
            ++filled_;
        }
        return slot.number;
    }

    /// Replaces an earlier thing with the same content.
    template <typename IsSame>
    void set(std::size_t hash, std::uint32_t number, IsSame isSame) {
        findOrAdd(hash, number, isSame) = number;
    }

private:
    struct Slot {
        std::uint32_t hash = 0;
        std::uint32_t number = none;
    };

    /// Fibonacci hashing.
    static std::uint32_t mixed(std::size_t hash) {
        return static_cast<std::uint32_t>((std::uint64_t{hash} * 0x9E3779B97F4A7C15ULL) >> 32U);
    }

    /// The slot that holds the thing, or the empty one where it belongs.
    template <typename IsSame>
    std::size_t slotOf(std::uint32_t hash, IsSame isSame) const {
        const std::size_t mask = slots_.size() - 1;
        // The high bits choose the slot, so that growing writes the new array from front to back.
        auto at = static_cast<std::size_t>((std::uint64_t{hash} * slots_.size()) >> 32U);
        while (slots_[at].number != none && (slots_[at].hash != hash || !isSame(slots_[at].number)))
            at = (at + 1) & mask;
        return at;
    }

    void grow() {
        for (const Slot& slot : std::exchange(slots_, std::vector<Slot>(2 * slots_.size())))
            if (slot.number != none)
                slots_[slotOf(slot.hash, [](std::uint32_t) { return false; })] = slot;
    }

    /// At most half full. The size is a power of two.
    std::vector<Slot> slots_;
    std::size_t filled_ = 0;
};

} // namespace gramstep
