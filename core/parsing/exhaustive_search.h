#pragma once

#include "core/grammar/budget.h"
#include "core/parsing/parse_tree.h"
#include "core/parsing/pruning.h"

namespace gramstep::parsing {

/// The search tree of a breadth-first search for a derivation: every sentential form met, with its parent.
struct Search {
    struct Form {
        Symbols symbols;
        FormStatus status = FormStatus::Open;
        // How it arose, unless it is the start variable: a production was applied at a position of its
        // parent.
        std::size_t parent = 0;
        std::size_t production = 0;
        std::size_t position = 0;
    };

    /// Round by round. Round 0 is the start variable alone.
    std::vector<Form> forms;
    /// For each round, one past its last form. The last round is cut short by the word or by the budget.
    std::vector<std::size_t> roundEnds;
    /// Nothing when the budget ran out. False only when every form was pruned.
    std::optional<bool> isMember;
    /// Whether only the leftmost variable was rewritten, which is so for a context-free grammar.
    bool isLeftmost = true;
    /// Whether the search would end by itself, given enough budget.
    bool mustEnd = true;

    std::size_t roundBegin(std::size_t round) const { return round == 0 ? 0 : roundEnds[round - 1]; }
    /// The forms from the start variable to this one.
    std::vector<std::size_t> pathTo(std::size_t form) const;
};

/// Exhaustive search (brute-force) parsing: breadth-first search over sentential forms, with Pruning. It
/// finds a shortest derivation of a word in a grammar of any type. Time and space are exponential in the
/// length of the derivation, and unless `mustEnd` is set only the budget may stop it.
Search searchExhaustively(const PhraseGrammar& grammar, const Symbols& word, Budget& budget);

/// The words that breadth-first rewriting meets within the budget, those with the shortest derivations first.
std::vector<Symbols> wordsFound(const PhraseGrammar& grammar, Budget& budget);

/// The tree of the derivation that a search found. Nothing if it found none, or the grammar is not
/// context-free.
std::optional<ParseTree> treeFound(const PhraseGrammar& grammar, const Search& search);

} // namespace gramstep::parsing
