#pragma once

#include "core/grammar/budget.h"
#include "core/words/binary_grammar.h"

#include <array>

namespace gramstep {

/// The claim that a part derives the letters from `from` up to, but without, `to`.
struct Claim {
    BinaryGrammar::Part part = 0;
    std::uint32_t from = 0;
    std::uint32_t to = 0;

    /// All claims of the empty word are the same claim, wherever they stand.
    static Claim of(BinaryGrammar::Part part, std::size_t from, std::size_t to) {
        return from == to ? Claim{part, 0, 0}
                          : Claim{part, static_cast<std::uint32_t>(from), static_cast<std::uint32_t>(to)};
    }
    bool isEmpty() const { return from == to; }
    bool hasSpanOf(const Claim& other) const { return from == other.from && to == other.to; }
    bool operator==(const Claim&) const = default;
};

struct ClaimHash {
    std::size_t operator()(const Claim& claim) const noexcept {
        return static_cast<std::size_t>((claim.part * 0x9E3779B97F4A7C15ULL) ^
                                        (std::uint64_t{claim.from} * 1'000'003 + claim.to));
    }
};

/// One way to prove a claim: the two halves of a pair, the body of a rule, or nothing for ε and a terminal.
struct Proof {
    std::array<Claim, 2> claims{};
    std::uint32_t claimCount = 0;
    /// For a variable, the position of its rule in Grammar::rules().
    std::uint32_t rule = 0;

    std::span<const Claim> premises() const { return {claims.data(), claimCount}; }
    /// For a variable, the body of its rule.
    BinaryGrammar::Part body() const { return claimCount == 0 ? BinaryGrammar::none : claims[0].part; }
    bool operator==(const Proof&) const = default;
};

/// Which parts of a grammar derive which pieces of a word: CYK for any context-free grammar.
///
/// For each part and each position, the positions at which it can end are a row of bits, so one machine word
/// joins 64 pieces. Only rows that are not empty exist. Time is O(|G| n³ / 64).
class Chart {
public:
    /// Nothing when the budget runs out.
    static std::optional<Chart> fill(std::shared_ptr<const BinaryGrammar> grammar, SymbolSpan word,
                                     Budget& budget);

    const BinaryGrammar& grammar() const { return *grammar_; }
    std::size_t wordLength() const { return positions_.size(); }
    /// The claim that the word is in the language.
    Claim goal() const { return Claim::of(grammar_->start(), 0, wordLength()); }
    bool holds(const Claim& claim) const;
    bool derives(Symbol symbol, std::size_t from, std::size_t to) const;
    /// Every proof of a claim that holds: by the order of the rules, or by the length of the left half.
    std::vector<Proof> proofs(const Claim& claim) const;
    /// What a call of proofs() costs, at most.
    std::uint64_t workOfProofs(const Claim& claim) const;

private:
    using Part = BinaryGrammar::Part;
    class Filler;

    /// The blocks from `firstBlock` on of a row of bits; all others are zero.
    struct Row {
        Part part = BinaryGrammar::none;
        std::uint32_t firstBlock = 0;
        std::uint32_t blockCount = 0;
        std::uint32_t offset = 0;
    };
    /// All that begins at one position.
    struct Position {
        /// An open hash table by part, whose size is a power of two.
        std::vector<Row> rows;
        std::vector<std::uint64_t> blocks;

        std::size_t slotOf(Part part) const;
        const Row& row(Part part) const { return rows[slotOf(part)]; }
    };

    Chart(std::shared_ptr<const BinaryGrammar> grammar, std::size_t wordLength)
        : grammar_{std::move(grammar)}, positions_(wordLength) {}
    std::vector<Proof> splits(const Claim& claim) const;

    std::shared_ptr<const BinaryGrammar> grammar_;
    std::vector<Position> positions_;
};

} // namespace gramstep
