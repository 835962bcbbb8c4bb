#pragma once

#include <QString>

#include <optional>

/// The many ways in which slides, word processors and LaTeX write the same thing.
namespace gramstep::notation {

/// On a short set this is several times as fast as QStringView::contains().
inline bool isAmong(QChar character, std::u16string_view set) {
    return set.find(character.unicode()) != std::u16string_view::npos;
}
/// Spaces part the words of the list.
bool isListed(QStringView word, QStringView list);

/// The length of the arrow that begins the text, or 0.
qsizetype arrowLength(QStringView text);
/// The number of primes that a character stands for after a name.
int primeCount(QChar character);
/// The character that a subscript such as `₀` shows, or a null character.
QChar subscriptValue(QChar character);
/// The plain spelling of one character: `S` for `𝑆`, a space for a no-break space, nothing for an invisible
/// one, and U+FFFD for one that has lost its meaning.
QString plainSpelling(char32_t character);

struct Macro {
    qsizetype length = 0;
    QString spelling;
    /// The macro takes a `{`, whose `}` is to be dropped.
    bool opensGroup = false;
};

/// Reads the LaTeX command that begins the text, if it is one that grammars use.
std::optional<Macro> readMacro(QStringView text);

} // namespace gramstep::notation
