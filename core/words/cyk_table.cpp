#include "core/words/cyk_table.h"

#include "core/words/parser.h"

#include <algorithm>

namespace gramstep {

std::optional<CykTable> CykTable::fill(Grammar grammar, Symbols word, Budget& budget) {
    auto chart = Parser{grammar}.chart(word, budget);
    if (!chart)
        return std::nullopt;
    return CykTable{std::move(grammar), std::move(word), std::move(*chart)};
}

CykCell CykTable::cellAt(std::size_t position) const {
    CykCell cell{position, 1};
    for (std::size_t width = word_.size(); cell.from >= width; --width) {
        cell.from -= width;
        ++cell.length;
    }
    return cell;
}

std::size_t CykTable::positionOf(CykCell cell) const {
    const std::size_t width = word_.size() + 1 - cell.length;
    return cellCount() - width * (width + 1) / 2 + cell.from;
}

bool CykTable::contains(CykCell cell, Symbol variable) const {
    return chart_.derives(variable, cell.from, cell.from + cell.length);
}

Symbols CykTable::variablesIn(CykCell cell) const {
    Symbols variables;
    std::ranges::copy_if(grammar_.variables(), std::back_inserter(variables),
                         [&](Symbol variable) { return contains(cell, variable); });
    return variables;
}

std::vector<CykReason> CykTable::reasons(CykCell cell) const {
    std::vector<CykReason> reasons;
    for (const Symbol variable : variablesIn(cell)) {
        const Claim claim = Claim::of(BinaryGrammar::partOf(variable), cell.from, cell.from + cell.length);
        for (const Proof& proof : chart_.proofs(claim)) {
            // The only proof of a terminal has no premises, which makes its split 0.
            for (const Proof& split : chart_.proofs(proof.claims[0]))
                reasons.push_back({proof.rule, split.claims[0].to - split.claims[0].from});
        }
    }
    std::ranges::sort(reasons, {}, [](CykReason reason) { return std::pair{reason.split, reason.rule}; });
    return reasons;
}

} // namespace gramstep
