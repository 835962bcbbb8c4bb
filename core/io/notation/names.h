#pragma once

#include <QStringView>

#include <string>

/// The shapes of names, in the plain spelling of Tokens: `_` starts an index and `'` is a prime.
namespace gramstep::notation {

inline bool isNameCharacter(QChar character) {
    return character.isLetterOrNumber() || character == u'_' ||
           (character.unicode() > 0x7F && character.isMark());
}

/// The position of the first character from `at` on that fails the test, or the text's size.
template <typename Test>
qsizetype skipWhile(QStringView text, qsizetype at, Test test) {
    while (at < text.size() && test(text[at]))
        ++at;
    return at;
}

/// A name as a SymbolTable holds it. A short one in ASCII needs no allocation.
std::string utf8Of(QStringView name);

/// The length of the first character, with its surrogate and accents.
qsizetype characterLength(QStringView text);
/// The length of the letters, digits, underscores and primes that begin the text.
qsizetype wordLength(QStringView text);
/// The length of the first character with the index and primes that follow it: `A_12'` of `A_12'b`.
qsizetype indexedLength(QStringView text);

/// A capital with an optional index or prime: `A`, `A1`, `X_id`, `E''`.
bool isCapitalName(QStringView name);
/// Whether a variable of this name shows that the author writes words: `Expr` or `if-stmt`, but not `X_id`,
/// `A/B` or `[qAp]`.
bool isLongName(QStringView name);
/// Letters, digits and letters again, as `V1x`.
bool hasDigitsInside(QStringView name);
/// Whether a left side such as `cB` could as well be several one-letter symbols.
bool couldBeSeveralSymbols(QStringView left);

/// `id`, `num`, `then` and the like.
bool isUsualTokenName(QStringView word);
/// The length of an operator such as `:=` that begins the text, or 0.
qsizetype operatorLength(QStringView text);
/// `ε`, `λ`, `eps` and the like.
bool isEmptyWordName(QStringView word);
/// `vazio`, `empty` and the like, which could also be terminals.
bool isEmptyWordInProse(QStringView word);
/// `&`, `e`, `null` and the like, which only some courses use for the empty word.
bool mayStandForEmptyWord(QStringView word);

/// Tells `cat` from `abba` and `xyz`: it has a vowel, and letters from far apart in the alphabet.
bool looksLikeWord(QStringView letters);
/// Whether it has three small letters in a row.
bool hasSyllable(QStringView text);

} // namespace gramstep::notation
