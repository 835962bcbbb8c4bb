#pragma once

#include "core/grammar/phrase_grammar.h"

namespace gramstep {

/// What exhaustive search makes of a sentential form.
enum class Fate : std::uint8_t {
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
    /// It has more symbols that cannot vanish than the word has letters.
    TooLong,
    /// The search has met it before.
    Repeated,
    /// No rule applies where the search rewrites.
    Stuck,
};

/// Tells which forms cannot lead to a word. It uses each test only if no rule of the grammar can undo what
/// the test sees, so it never prunes a derivation of the word, whatever the type of the grammar.
class Pruning {
public:
    Pruning(const PhraseGrammar& grammar, Symbols word);

    /// Never Repeated or Stuck, which only the search can know.
    Fate judge(SymbolSpan form) const;
    /// Whether the forms that pass are of bounded length, so that the search must end.
    bool boundsLength() const { return keepsLength_ && vanishing_.empty(); }

private:
    Symbols word_;
    bool keepsBeginning_ = true;
    bool keepsEnd_ = true;
    bool keepsTerminals_ = true;
    bool keepsLength_ = true;
    bool keepsWords_ = true;
    /// The nullable variables of a context-free grammar that some body mentions.
    SymbolSet vanishing_;
    /// A start variable with an ε-rule does no harm if it never comes back.
    std::optional<Symbol> loneStart_;
};

} // namespace gramstep
