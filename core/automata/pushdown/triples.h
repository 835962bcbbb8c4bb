#pragma once

#include "core/automata/pushdown/reshaping.h"

#include <stop_token>

namespace gramstep::automata {

/// [p X q] derives the words that take the automaton from p, with X on top, to q, with that X just gone.
struct Triple {
    StateId from = 0;
    Symbol symbol;
    StateId to = 0;
};

struct TripleGrammar {
    /// What had to be done first, in order.
    std::vector<Reshaped> reshapings;
    /// The result of that, which the triples are about.
    Pushdown shaped;
    /// It has no useless variables. Its table extends the automaton's.
    Grammar grammar;
    /// The move of `shaped` that each rule comes from. The start variable's rules have none.
    std::vector<std::optional<std::size_t>> moveOfRule;
    SymbolMap<Triple> triples;

    /// The move of the given automaton that a rule begins, if any.
    std::optional<std::size_t> givenMoveOf(std::size_t rule) const;
};

/// The construction with triples, building only those that derive a word and can be reached. For n states and
/// m moves that push at most two symbols, there are O(m n²) rules. Longer pushes stay as they are only while
/// they cannot give many rules. Nothing if the grammar would have more than `maxSize` symbols, or the work to
/// find it is out of all proportion to that.
std::optional<TripleGrammar> toGrammar(const Pushdown& automaton, std::size_t maxSize,
                                       const std::stop_token& stop = {});

/// The same grammar with A, B, … in place of the triples.
Grammar withShortNames(const Grammar& grammar);

} // namespace gramstep::automata
