#pragma once

#include "core/parsing/chart.h"

namespace gramstep::parsing {

/// The cell for the substring that has `length` letters and begins at `from`, counting from 0.
struct CykCell {
    std::size_t from = 0;
    std::size_t length = 1;

    bool operator==(const CykCell&) const = default;
};

/// A backpointer: why a variable is in a cell.
struct CykReason {
    /// A position in Grammar::rules().
    std::size_t rule = 0;
    /// For A → BC, the number of letters that B derives; 0 for A → a.
    std::size_t split = 0;

    bool operator==(const CykReason&) const = default;
};

/// The triangular table of the Cocke–Younger–Kasami (CYK) algorithm, as it is taught: a cell for each
/// non-empty substring, with the variables that derive it.
///
/// No cell is stored. A Chart is filled instead, at its cost, and the table reads it on demand: a cell's
/// variables in O(|V|), and its reasons in O(|G| n) before sorting.
class CykTable {
public:
    /// The grammar must be in CNF; its start variable may have an ε-rule. Nothing when the budget runs out.
    static std::optional<CykTable> fill(Grammar grammar, Symbols word, Budget& budget);

    const Grammar& grammar() const { return grammar_; }
    const Symbols& word() const { return word_; }
    bool accepts() const { return chart_.holds(chart_.goal()); }

    /// Cells are filled by length, and from left to right.
    std::size_t cellCount() const { return word_.size() * (word_.size() + 1) / 2; }
    CykCell cellAt(std::size_t position) const;
    std::size_t positionOf(CykCell cell) const;

    bool contains(CykCell cell, Symbol variable) const;
    /// In the order of the grammar.
    Symbols variablesIn(CykCell cell) const;
    /// By split, then in the order of the rules.
    std::vector<CykReason> reasons(CykCell cell) const;
    /// The two cells that a split joins.
    static std::array<CykCell, 2> halves(CykCell cell, std::size_t split) {
        return {{{cell.from, split}, {cell.from + split, cell.length - split}}};
    }

private:
    CykTable(Grammar grammar, Symbols word, Chart chart)
        : grammar_{std::move(grammar)}, word_{std::move(word)}, chart_{std::move(chart)} {}

    Grammar grammar_;
    Symbols word_;
    Chart chart_;
};

} // namespace gramstep::parsing
