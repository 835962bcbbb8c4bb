#pragma once

#include "core/parsing/binary_grammar.h"
#include "core/practice/word_sets.h"
#include "core/words/context_lengths.h"

namespace gramstep::practice {

/// The slices (cross-sections) of a language: for each length, the set of its words, computed on demand.
///
/// It is the dynamic program of WordsByLength, on WordSets in place of lists. The slices up to length n take
/// O(|G| n²) unions and concatenations, besides the unions that pass words along unit rules.
class LanguageSlices {
public:
    /// Every later call must be given the same `sets`, or a copy of them.
    LanguageSlices(const Grammar& grammar, WordSets& sets);

    /// Nothing when the budget runs out; no new length is reached after that.
    std::optional<WordSets::Set> wordsOfLength(std::size_t length, WordSets& sets, Budget& budget);
    /// Whether it is known by now that no word is longer than `length`.
    bool endsBy(std::size_t length) const;

private:
    using Part = parsing::BinaryGrammar::Part;
    using Set = WordSets::Set;

    Set known(Part part, std::size_t length) const;
    Set fromShorterWords(Part part, std::size_t length, WordSets& sets, Budget& budget) const;
    void fill(std::span<const Part> parts, std::size_t length, WordSets& sets, Budget& budget);

    std::shared_ptr<const parsing::BinaryGrammar> grammar_;
    words::ContextLengths contexts_{*grammar_};
    /// By part and length. Lengths past a part's last word are left out.
    std::vector<std::vector<Set>> words_;
    std::size_t reached_ = 0;
    std::size_t longest_ = 1;
    bool isStuck_ = false;
};

} // namespace gramstep::practice
