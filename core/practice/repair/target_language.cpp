#include "core/practice/repair/target_language.h"

#include "core/analysis/language.h"
#include "core/practice/repair/span_table.h"

namespace gramstep::practice {

TargetLanguage::TargetLanguage(Grammar given, EmptyWord emptyWord, std::shared_ptr<const SymbolTable> symbols,
                               Budget& budget)
    : given_{std::move(given)}, hasEmptyWord_{emptyWord == EmptyWord::Keep && generatesEmptyWord(given_)},
      symbols_{std::move(symbols)}, budget_{budget} {}

bool TargetLanguage::generates(const Symbols& word) {
    if (word.empty())
        return hasEmptyWord_;
    Symbols theirs;
    for (const Symbol letter : word) {
        const auto same = given_.symbols().find(SymbolKind::Terminal, symbols_->name(letter));
        if (!same)
            return false;
        theirs.push_back(*same);
    }
    return budget_.spend(10 + word.size()) && SpanTable{given_, theirs, budget_}.derivesWord(given_.start());
}

bool TargetLanguage::admits(SymbolSpan before, SymbolSpan middle, SymbolSpan after) {
    asked_.clear();
    for (const SymbolSpan part : {before, middle, after})
        asked_.insert(asked_.end(), part.begin(), part.end());
    if (!budget_.spend(4 + asked_.size() / 4))
        return false;
    if (asked_.size() > SpanTable::longestWord)
        return true;
    const auto [entry, isNew] = isMember_.try_emplace(asked_);
    if (isNew)
        entry->second = generates(asked_);
    return entry->second;
}

Symbols TargetLanguage::wordInOnlyOne(WordSets::Set first, WordSets::Set second) const {
    Symbols word;
    for (const std::string& name : sets_.difference(first, second).word)
        word.push_back(*symbols_->find(SymbolKind::Terminal, name));
    return word;
}

TargetLanguage::Counterexamples TargetLanguage::counterexamplesTo(const Grammar& grammar,
                                                                  std::size_t lastLength) {
    constexpr std::size_t enoughMissing = 5;
    Counterexamples found;
    if (generatesEmptyWord(grammar) != hasEmptyWord_) {
        if (!hasEmptyWord_)
            return {.extra = Symbols{}};
        found.missing.emplace_back();
    }
    if (!budget_.spend(200 + 20 * grammar.size()))
        return found;
    LanguageSlices slices{grammar, sets_};
    for (std::size_t length = 1; length <= lastLength && found.missing.size() < enoughMissing; ++length) {
        const auto ours = slices_.wordsOfLength(length, sets_, budget_);
        const auto theirs = slices.wordsOfLength(length, sets_, budget_);
        if (!ours || !theirs)
            break;
        const WordSets::Set both = sets_.unite(*ours, *theirs, budget_);
        if (budget_.isSpent())
            break;
        if (both != *ours)
            return {.extra = wordInOnlyOne(both, *ours)};
        if (both != *theirs)
            found.missing.push_back(wordInOnlyOne(both, *theirs));
    }
    return found;
}

} // namespace gramstep::practice
