#pragma once

#include "core/practice/language_slices.h"
#include "core/transform/empty_word.h"

namespace gramstep::practice {

/// The language that a repaired answer must have, as the teacher of Angluin's model: it tells whether a word
/// is a member, and gives counterexamples. Once the budget is spent its replies mean nothing.
class TargetLanguage {
public:
    struct Counterexamples {
        /// A shortest word too many. It ends the search for missing ones.
        std::optional<Symbols> extra;
        /// One for each length that lacks any.
        std::vector<Symbols> missing;
    };

    /// Words are spelt in `symbols`, which has all terminals of `given`. The budget must outlive this.
    TargetLanguage(Grammar given, EmptyWord emptyWord, std::shared_ptr<const SymbolTable> symbols,
                   Budget& budget);

    /// Whether the three parts make a word of the language. One that is too long to test passes.
    bool admits(SymbolSpan before, SymbolSpan middle, SymbolSpan after);
    Counterexamples counterexamplesTo(const Grammar& grammar, std::size_t lastLength);

private:
    bool generates(const Symbols& word);
    Symbols wordInOnlyOne(WordSets::Set first, WordSets::Set second) const;

    Grammar given_;
    bool hasEmptyWord_;
    std::shared_ptr<const SymbolTable> symbols_;
    Budget& budget_;
    WordSets sets_;
    LanguageSlices slices_{given_, sets_};
    std::unordered_map<Symbols, bool, SymbolsHash> isMember_;
    Symbols asked_;
};

} // namespace gramstep::practice
