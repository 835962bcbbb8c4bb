#pragma once

#include "core/grammar/budget.h"
#include "core/words/binary_grammar.h"
#include "core/words/margins.h"

namespace gramstep {

/// Lists a language length by length. The words of one length come in the order of their terminals' names,
/// so that the lists of two grammars can be compared.
///
/// It builds the words of every part of the grammar from shorter ones, but only up to the length that
/// still fits into a word of the length at hand.
class WordsByLength {
public:
    static constexpr std::size_t all = std::numeric_limits<std::size_t>::max();

    /// Gives only the first `mostPerLength` words of each length, which takes polynomial time.
    explicit WordsByLength(const Grammar& grammar, std::size_t mostPerLength = all);

    /// The length that next() will list: 0 at first.
    std::size_t nextLength() const { return length_; }
    /// Nothing when the budget runs out, and from then on.
    std::optional<std::vector<Symbols>> next(Budget& budget);
    /// True once it is certain that no word is left. For a finite language that happens in the end.
    bool isExhausted() const;
    /// Nothing for the empty language.
    std::optional<std::uint64_t> shortestLength() const;

private:
    using Part = BinaryGrammar::Part;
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

    BinaryGrammar grammar_;
    Margins margins_{grammar_};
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

} // namespace gramstep
