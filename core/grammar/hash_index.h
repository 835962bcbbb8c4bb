#pragma once

#include <cstddef>
#include <cstdint>
#include <limits>
#include <utility>
#include <vector>

namespace gramstep {

/// Finds the number of a thing that is stored elsewhere by its content. It is one flat array, since the nodes
/// of a std::unordered_map cost a large conversion more time than its own work did.
class HashIndex {
public:
    static constexpr std::uint32_t none = std::numeric_limits<std::uint32_t>::max();

    /// `isSame` tells whether the thing with some number has the content that `hash` was made from.
    template <typename IsSame>
    std::uint32_t find(std::size_t hash, IsSame isSame) const {
        return slots_[slotOf(mixed(hash), isSame)].number;
    }

    /// Takes the place of an earlier thing with the same content.
    template <typename IsSame>
    void set(std::size_t hash, std::uint32_t number, IsSame isSame) {
        const Slot slot{mixed(hash), number};
        if (std::exchange(slots_[slotOf(slot.hash, isSame)], slot).number == none &&
            ++filled_ > slots_.size() / 2)
            grow();
    }

private:
    struct Slot {
        std::uint32_t hash = 0;
        std::uint32_t number = none;
    };

    static std::uint32_t mixed(std::size_t hash) {
        return static_cast<std::uint32_t>((std::uint64_t{hash} * 0x9E3779B97F4A7C15ULL) >> 32U);
    }

    /// The slot that holds the thing, or the empty one where it belongs.
    template <typename IsSame>
    std::size_t slotOf(std::uint32_t hash, IsSame isSame) const {
        const std::size_t mask = slots_.size() - 1;
        std::size_t at = hash & mask;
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
    std::vector<Slot> slots_ = std::vector<Slot>(16);
    std::size_t filled_ = 0;
};

} // namespace gramstep
