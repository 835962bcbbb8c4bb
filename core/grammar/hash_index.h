#pragma once

#include <bit>
#include <cassert>
#include <cstddef>
#include <cstdint>
#include <limits>
#include <utility>
#include <vector>

namespace gramstep {

/// A hash table of the numbers of things that are stored elsewhere, to find them by content. It uses separate
/// chaining, with all chains in one array.
///
/// Hashes that differ only in their low byte get neighbouring buckets. A series such as Z_1, Z_2, … then
/// stays within a few cache lines at a time, however large the table is.
class HashIndex {
public:
    static constexpr std::uint32_t none = std::numeric_limits<std::uint32_t>::max();

    /// Forgets everything, and makes room for `expected` things. It grows beyond that.
    void reset(std::size_t expected) {
        entries_.clear();
        entries_.reserve(expected);
        buckets_.assign(std::bit_ceil(2 * expected), none);
    }

    /// `isSame` tells whether the thing with some number has the content that `hash` was made from.
    template <typename IsSame>
    std::uint32_t find(std::uint64_t hash, IsSame isSame) const {
        const std::uint32_t at = entryOf(mixed(hash), isSame);
        return at == none ? none : entries_[at].number;
    }

    /// Adds `number` unless a thing with the same content is there. Returns the entry, new or old.
    template <typename IsSame>
    std::uint32_t& findOrAdd(std::uint64_t hash, std::uint32_t number, IsSame isSame) {
        assert(number != none);
        if (const std::uint32_t at = entryOf(mixed(hash), isSame); at != none)
            return entries_[at].number;
        if (2 * entries_.size() >= buckets_.size()) {
            buckets_.assign(std::bit_ceil(2 * entries_.size() + 16), none);
            for (std::uint32_t at = 0; at < entries_.size(); ++at)
                link(at);
        }
        entries_.push_back({mixed(hash), number});
        link(static_cast<std::uint32_t>(entries_.size() - 1));
        return entries_.back().number;
    }

private:
    struct Entry {
        std::uint32_t hash = 0;
        std::uint32_t number = none;
        std::uint32_t next = none;
    };

    /// Fibonacci hashing of all but the low byte.
    static std::uint32_t mixed(std::uint64_t hash) {
        return static_cast<std::uint32_t>((((hash >> 8U) * 0x9E3779B97F4A7C15ULL) >> 32U) + (hash & 0xFFU));
    }
    std::size_t bucketOf(std::uint32_t hash) const { return hash & (buckets_.size() - 1); }
    void link(std::uint32_t at) {
        entries_[at].next = std::exchange(buckets_[bucketOf(entries_[at].hash)], at);
    }

    template <typename IsSame>
    std::uint32_t entryOf(std::uint32_t hash, IsSame isSame) const {
        std::uint32_t at = entries_.empty() ? none : buckets_[bucketOf(hash)];
        while (at != none && (entries_[at].hash != hash || !isSame(entries_[at].number)))
            at = entries_[at].next;
        return at;
    }

    std::vector<Entry> entries_;
    /// The first entry of each chain. The size is a power of two, and at least twice that of `entries_`.
    std::vector<std::uint32_t> buckets_;
};

} // namespace gramstep
