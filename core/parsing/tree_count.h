#pragma once

#include <algorithm>
#include <cstdint>
#include <limits>

namespace gramstep::parsing {

/// A number of trees: exact, finite but past 2⁶⁴ − 1, or infinite.
class TreeCount {
public:
    constexpr explicit TreeCount(std::uint64_t exact = 0) : value_{exact} {}
    static constexpr TreeCount more() { return TreeCount{Kind::More}; }
    static constexpr TreeCount infinite() { return TreeCount{Kind::Infinite}; }

    constexpr bool isExact() const { return kind_ == Kind::Exact; }
    constexpr bool isInfinite() const { return kind_ == Kind::Infinite; }
    /// 2⁶⁴ − 1 unless it is exact.
    constexpr std::uint64_t value() const { return value_; }
    constexpr bool operator==(const TreeCount&) const = default;

    friend constexpr TreeCount operator+(TreeCount first, TreeCount second) {
        const Kind kind = std::max(first.kind_, second.kind_);
        if (kind != Kind::Exact)
            return TreeCount{kind};
        return first.value_ > largest - second.value_ ? more() : TreeCount{first.value_ + second.value_};
    }
    friend constexpr TreeCount operator*(TreeCount first, TreeCount second) {
        if (first.value_ == 0 || second.value_ == 0)
            return TreeCount{};
        const Kind kind = std::max(first.kind_, second.kind_);
        if (kind != Kind::Exact)
            return TreeCount{kind};
        return first.value_ > largest / second.value_ ? more() : TreeCount{first.value_ * second.value_};
    }

private:
    enum class Kind : std::uint8_t { Exact, More, Infinite };

    static constexpr std::uint64_t largest = std::numeric_limits<std::uint64_t>::max();

    constexpr explicit TreeCount(Kind kind) : value_{largest}, kind_{kind} {}

    std::uint64_t value_;
    Kind kind_ = Kind::Exact;
};

} // namespace gramstep::parsing
