#pragma once

#include "core/grammar/budget.h"
#include "core/parsing/binary_grammar.h"
#include "core/words/context_lengths.h"

namespace gramstep::words {

/// Enumerates a language in shortlex order, one length (a cross-section) at a time. Terminals are ordered by
/// name, so that the lists of two grammars can be compared.
///
/// Dynamic programming: each part of the binarised grammar has a sorted list of words for each length, made
/// by concatenating and merging the lists of its halves or bodies. For words of length n, a part is listed
/// only up to n less its ContextLengths entry. Time and space follow the sizes of the lists, which can be
/// exponential in n.
class WordsByLength {
public:
    static constexpr std::size_t all = std::numeric_limits<std::size_t>::max();

    /// Gives only the first `mostPerLength` words of each length, which takes polynomial time.
    explicit WordsByLength(const Grammar& grammar, std::size_t mostPerLength = all);

    /// The length that next() will list: 0 at first.
    std::size_t nextLength() const { return length_; }
    /// Nothing when the budget runs out, and from then on.
    std::optional<std::vector<Symbols>> next(Budget& budget);
    /// True once it is certain that no word is left, which eventually happens for every finite language.
    bool isExhausted() const;

private:
    using Part = parsing::BinaryGrammar::Part;
    /// Sorted. Each letter is the rank of a terminal's name.
    using Words = std::vector<std::u32string>;
    struct Level {
        std::size_t length = 0;
        Words words;
    };

    const Words& wordsOf(Part part, std::size_t length) const;
    bool merge(Words& words, Words more, Budget& budget) const;
    bool addProducts(Words& words, const Words& lefts, const Words& rights, Budget& budget) const;
    std::optional<Words> gather(Part part, std::size_t length, Budget& budget) const;
    bool fillLevel(std::span<const Part> parts, std::size_t length, Budget& budget);

    parsing::BinaryGrammar grammar_;
    ContextLengths contexts_{grammar_};
    std::size_t most_;
    Symbols terminalsByName_;

    /// For each part, the lengths of which it has words, in rising order.
    std::vector<std::vector<Level>> levels_;
    std::vector<bool> isQueued_;
    std::size_t length_ = 0;
    std::size_t longestSeen_ = 1;
    bool hasFailed_ = false;
};

struct ShortestWords {
    /// By length, then by the names of their terminals.
    std::vector<Symbols> words;
    /// Whether the language is known to have no other word.
    bool isWholeLanguage = false;
};

/// The first `count` words of the language; fewer when it has no more, or when the budget runs out.
ShortestWords shortestWords(const Grammar& grammar, std::size_t count, Budget& budget);

} // namespace gramstep::words
