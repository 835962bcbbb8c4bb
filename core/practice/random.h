#pragma once

#include <cassert>
#include <cstddef>
#include <cstdint>

namespace gramstep::practice {

/// SplitMix64. The standard distributions differ between libraries; these numbers are the same everywhere.
class Random {
public:
    explicit Random(std::uint64_t seed) : state_{seed} {}

    /// A number in [0, bound).
    std::size_t below(std::size_t bound) {
        assert(bound > 0);
        std::uint64_t bits = state_ += 0x9E3779B97F4A7C15ULL;
        bits = (bits ^ (bits >> 30U)) * 0xBF58476D1CE4E5B9ULL;
        bits = (bits ^ (bits >> 27U)) * 0x94D049BB133111EBULL;
        return static_cast<std::size_t>((bits ^ (bits >> 31U)) % bound);
    }
    bool oneIn(std::size_t chances) { return below(chances) == 0; }
    template <typename Range>
    const auto& pick(const Range& range) {
        return range[below(range.size())];
    }

private:
    std::uint64_t state_;
};

} // namespace gramstep::practice
