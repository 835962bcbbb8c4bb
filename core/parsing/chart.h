#pragma once

#include "core/grammar/budget.h"
#include "core/parsing/binary_grammar.h"

#include <array>

namespace gramstep::parsing {

/// An item [part, from, to]: the part derives the letters in the span [from, to).
struct ChartItem {
    BinaryGrammar::Part part = 0;
    std::uint32_t from = 0;
    std::uint32_t to = 0;

    /// Moves every empty span to [0, 0), since what derives ε does so at any position.
    static ChartItem of(BinaryGrammar::Part part, std::size_t from, std::size_t to) {
        return from == to ? ChartItem{part, 0, 0}
                          : ChartItem{part, static_cast<std::uint32_t>(from), static_cast<std::uint32_t>(to)};
    }
    bool isEmpty() const { return from == to; }
    bool hasSpanOf(const ChartItem& other) const { return from == other.from && to == other.to; }
    bool operator==(const ChartItem&) const = default;
};

struct ChartItemHash {
    std::size_t operator()(const ChartItem& item) const noexcept {
        return static_cast<std::size_t>((item.part * 0x9E3779B97F4A7C15ULL) ^
                                        (std::uint64_t{item.from} * 1'000'003 + item.to));
    }
};

/// One way to derive an item, also called a packed node or a hyperedge. Its children are the two halves of a
/// pair or the body of a rule; a terminal and an ε-rule have none.
struct Backpointer {
    std::array<ChartItem, 2> items{};
    std::uint32_t childCount = 0;
    /// For a variable, the position of its rule in Grammar::rules().
    std::uint32_t rule = 0;

    std::span<const ChartItem> children() const { return {items.data(), childCount}; }
    /// For a variable, the body of its rule.
    BinaryGrammar::Part body() const { return childCount == 0 ? BinaryGrammar::none : items[0].part; }
    bool operator==(const Backpointer&) const = default;
};

/// The chart of a bit-parallel CYK parser. It works on a BinaryGrammar, and so for any context-free grammar.
///
/// It holds the set of all true items. For each start position and part, the end positions are a row of bits,
/// so one machine word combines 64 spans. Empty rows and the zero blocks at both ends of a row are not
/// stored. Neither are items with an empty span, which hold if the part is nullable, nor backpointers, which
/// are recomputed on demand.
///
/// For a word of n letters, filling takes O(|G| n² ⌈n/64⌉) time and O(|G| n ⌈n/64⌉) space.
class Chart {
public:
    /// Nothing when the budget runs out.
    static std::optional<Chart> fill(std::shared_ptr<const BinaryGrammar> grammar, SymbolSpan word,
                                     Budget& budget);

    const BinaryGrammar& grammar() const { return *grammar_; }
    std::size_t wordLength() const { return positions_.size(); }
    /// The item that holds if the word is in the language.
    ChartItem goal() const { return ChartItem::of(grammar_->start(), 0, wordLength()); }
    bool holds(const ChartItem& item) const;
    bool derives(Symbol symbol, std::size_t from, std::size_t to) const;
    /// The item must hold. In the order of the rules, or by the length of the left half.
    std::vector<Backpointer> backpointers(const ChartItem& item) const;
    /// An upper bound on the work of backpointers(): linear in the span or in the number of rules.
    std::uint64_t workOfBackpointers(const ChartItem& item) const;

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
    /// The rows of all items that start at one position.
    struct Position {
        /// A hash table by part, with linear probing, whose size is a power of two.
        std::vector<Row> rows;
        std::vector<std::uint64_t> blocks;

        std::size_t slotOf(Part part) const;
        const Row& row(Part part) const { return rows[slotOf(part)]; }
    };

    Chart(std::shared_ptr<const BinaryGrammar> grammar, std::size_t wordLength)
        : grammar_{std::move(grammar)}, positions_(wordLength) {}
    std::vector<Backpointer> splits(const ChartItem& item) const;

    std::shared_ptr<const BinaryGrammar> grammar_;
    std::vector<Position> positions_;
};

} // namespace gramstep::parsing
