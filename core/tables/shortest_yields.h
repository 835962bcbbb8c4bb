#pragma once

#include "core/tables/first_follow.h"

namespace gramstep::tables {

/// The length of a word. Sums stop at `hugeLength`, since shortest words can be exponentially long.
using Length = std::uint64_t;
constexpr Length hugeLength = Length{1} << 40U;
constexpr Length noYield = std::numeric_limits<Length>::max();

constexpr Length sumOfLengths(Length first, Length second) {
    return first == noYield || second == noYield ? noYield : std::min(first + second, hugeLength);
}

/// A shortest word that each symbol derives, and a shortest one that begins with a given terminal. Knuth's
/// generalisation of Dijkstra's algorithm finds both in O(|G| log |G|).
class ShortestYields {
public:
    /// `sets` must outlive it. No word begins with the end marker.
    ShortestYields(const FirstFollow& sets, Lookahead leader);

    Length of(Symbol symbol) const { return any_[symbol.index()].length; }
    /// Of β in A → α•β. With `isLed`, of its words that begin with the leader.
    Length ofRest(DottedRule item, bool isLed) const {
        return isLed ? ledRests_[sets_.indexOf(item)].length : rests_[sets_.indexOf(item)];
    }

    /// These append such a word, which must exist and be short.
    void append(Symbols& word, Symbol symbol) const;
    void appendRest(Symbols& word, DottedRule item, bool isLed) const;

private:
    struct Best {
        Length length = noYield;
        /// The rule to apply. For a led word, the dot stands before the symbol that yields the leader.
        DottedRule by;
    };

    void findAny();
    void findLed(Lookahead leader);
    void measureLedRests();

    const FirstFollow& sets_;
    std::vector<Best> any_;
    std::vector<Best> led_;
    std::vector<Length> rests_;
    std::vector<Best> ledRests_;
};

} // namespace gramstep::tables
