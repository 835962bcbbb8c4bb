#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <limits>
#include <vector>

namespace gramstep::tables {

/// A column of a table: the position of a terminal in Grammar::terminals(), or one past them for the end
/// marker.
using Lookahead = std::uint32_t;
/// A symbol of a word that no rule has.
constexpr Lookahead foreignLookahead = std::numeric_limits<Lookahead>::max();

/// A set of lookaheads, as bits. Its last block is never zero, so equal sets have equal blocks.
class LookaheadSet {
public:
    static constexpr std::size_t blockBits = 64;

    LookaheadSet() = default;
    explicit LookaheadSet(Lookahead member) { insert(member); }

    bool empty() const { return blocks_.empty(); }
    bool contains(Lookahead member) const {
        return member / blockBits < blocks_.size() &&
               ((blocks_[member / blockBits] >> (member % blockBits)) & 1U) != 0;
    }
    bool intersects(const LookaheadSet& other) const {
        for (std::size_t at = 0; at < std::min(blocks_.size(), other.blocks_.size()); ++at)
            if ((blocks_[at] & other.blocks_[at]) != 0)
                return true;
        return false;
    }
    std::size_t size() const {
        std::size_t count = 0;
        for (const std::uint64_t block : blocks_)
            count += static_cast<std::size_t>(std::popcount(block));
        return count;
    }
    /// In rising order.
    std::vector<Lookahead> members() const {
        std::vector<Lookahead> all;
        for (std::size_t at = 0; at < blocks_.size(); ++at)
            for (std::uint64_t rest = blocks_[at]; rest != 0; rest &= rest - 1)
                all.push_back(static_cast<Lookahead>(at * blockBits) +
                              static_cast<Lookahead>(std::countr_zero(rest)));
        return all;
    }
    std::uint64_t hash() const {
        std::uint64_t hash = 0;
        for (const std::uint64_t block : blocks_)
            hash = (hash ^ (hash >> 29U) ^ block) * 0x9E3779B97F4A7C15ULL + 1;
        return hash ^ (hash >> 32U);
    }

    void insert(Lookahead member) {
        blocks_.resize(std::max(blocks_.size(), member / blockBits + 1));
        blocks_[member / blockBits] |= std::uint64_t{1} << (member % blockBits);
    }
    /// Returns whether some member is new.
    bool insert(const LookaheadSet& other) {
        if (blocks_.size() < other.blocks_.size())
            blocks_.resize(other.blocks_.size());
        std::uint64_t gained = 0;
        for (std::size_t at = 0; at < other.blocks_.size(); ++at) {
            gained |= other.blocks_[at] & ~blocks_[at];
            blocks_[at] |= other.blocks_[at];
        }
        return gained != 0;
    }

    friend LookaheadSet operator-(LookaheadSet set, const LookaheadSet& other) {
        for (std::size_t at = 0; at < std::min(set.blocks_.size(), other.blocks_.size()); ++at)
            set.blocks_[at] &= ~other.blocks_[at];
        while (!set.blocks_.empty() && set.blocks_.back() == 0)
            set.blocks_.pop_back();
        return set;
    }
    friend LookaheadSet operator&(const LookaheadSet& set, const LookaheadSet& other) {
        return set - (set - other);
    }
    bool operator==(const LookaheadSet&) const = default;

private:
    std::vector<std::uint64_t> blocks_;
};

} // namespace gramstep::tables
