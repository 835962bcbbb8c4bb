#pragma once

#include "ui/lesson/parts/notation.h"
#include "ui/lesson/topics/words/pumping_case.h"

#include <array>

namespace gramstep {

/// Writes the five parts of a word, each in its tint and under the letter that the course gives it.
class PumpingNotation {
public:
    static constexpr std::array parts{words::WordPart::X, words::WordPart::Y, words::WordPart::U,
                                      words::WordPart::V, words::WordPart::W};

    /// `method` is `uvwxy`, or anything else for xyuvw.
    PumpingNotation(const PumpingCase& pumped, const QString& method);

    static Mark tintOf(words::WordPart part);
    /// The names of some parts in a row: "yuv".
    Text names(std::initializer_list<words::WordPart> which) const;
    /// "xyⁱuvⁱw", or "xyuvw" for an empty exponent.
    Text pattern(const QString& exponent = {}) const;
    Text letters(words::WordPart part) const;
    Text pumpedWord(std::size_t times) const;

private:
    Notation notation_;
    QString names_;
    std::array<Symbols, parts.size()> letters_;
};

} // namespace gramstep
