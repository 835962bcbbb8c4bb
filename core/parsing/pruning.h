#pragma once

#include "core/grammar/phrase_grammar.h"

namespace gramstep::parsing {

/// Whether exhaustive search expands a sentential form, and if not, why.
enum class FormStatus : std::uint8_t {
    /// It may still lead to the word.
    Open,
    /// It is the word.
    Found,
    /// It has no variable left, and no rule applies, but it is not the word.
    OtherWord,
    /// The terminals before its first variable are not how the word begins.
    WrongBeginning,
    /// The terminals after its last variable are not how the word ends.
    WrongEnd,
    TooManyTerminals,
    /// It has more symbols that are not nullable than the word has letters.
    TooLong,
    /// The search has met it before.
    Repeated,
    /// No rule applies where the search rewrites.
    Stuck,
};

/// Tells which sentential forms cannot derive a word, by their prefix, suffix, number of terminals and
/// length. A test is used only if all rules preserve what it checks, so no derivation of the word is pruned,
/// whatever the type of the grammar. Linear in the grammar once, then in each form.
class Pruning {
public:
    Pruning(const PhraseGrammar& grammar, Symbols word);

    /// Never Repeated or Stuck, which only the search can know.
    FormStatus statusOf(SymbolSpan form) const;
    /// Whether the forms that pass are of bounded length, so that the search must end.
    bool boundsLength() const { return keepsLength_ && nullable_.empty(); }

private:
    Symbols word_;
    bool keepsBeginning_ = true;
    bool keepsEnd_ = true;
    bool keepsTerminals_ = true;
    bool keepsLength_ = true;
    bool keepsWords_ = true;
    /// The nullable variables of a context-free grammar that some body mentions.
    SymbolSet nullable_;
    /// The start variable, if no right side mentions it. Its ε-rule then cannot shorten any other form.
    std::optional<Symbol> loneStart_;
};

} // namespace gramstep::parsing
