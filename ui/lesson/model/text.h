#pragma once

#include "core/io/tr.h"

#include <QString>

#include <array>
#include <concepts>
#include <vector>

namespace gramstep {

/// How something stands out. Every output gives each mark a sign besides its colour.
enum class Mark {
    None,
    Added,
    Removed,
    /// What the step rests on, or what offends.
    Cause,
    /// The one thing that the step is about.
    Current,
    Faded,
    /// Five tints without a meaning of their own: the parts of a word, the curves of a plot.
    Tint1,
    Tint2,
    Tint3,
    Tint4,
    Tint5,
};

/// The tints in turn.
constexpr Mark tint(std::size_t index) {
    constexpr std::array tints{Mark::Tint1, Mark::Tint2, Mark::Tint3, Mark::Tint4, Mark::Tint5};
    return tints[index % tints.size()];
}

struct Span {
    enum class Kind {
        Prose,
        /// A variable's name, with its index and primes still spelled `_` and `'`.
        Variable,
        /// A user's text, shown letter for letter.
        Terminal,
        /// Our own notation: Latin letters are italic, and `_i`, `^n`, `_{i+1}` are scripts.
        Math,
        /// What separates one-letter symbols: a hairline in print, a space in plain text.
        Gap,
    };

    Kind kind = Kind::Prose;
    QString text;
    Mark mark = Mark::None;

    bool operator==(const Span&) const = default;
};

/// Prose with symbols in it. It is never markup, so a user's symbol cannot be mistaken for any.
class Text {
public:
    Text() = default;
    Text(QString prose);
    explicit Text(Span span) : spans_{std::move(span)} {}
    template <std::integral Number>
    explicit Text(Number number) : Text{QString::number(number)} {}

    static Text variable(QString name) { return Text{Span{Span::Kind::Variable, std::move(name)}}; }
    static Text terminal(QString name) { return Text{Span{Span::Kind::Terminal, std::move(name)}}; }
    static Text math(const QString& notation);
    static Text gap() { return Text{Span{Span::Kind::Gap, QStringLiteral(" ")}}; }
    static Text emptyWord() { return math(QStringLiteral("ε")); }

    static Text ellipsis() { return math(QStringLiteral("…")); }

    Text& operator+=(const Text& other);
    friend Text operator+(Text left, const Text& right) { return left += right; }
    /// Goes on with another sentence, after a space. Either may be empty.
    Text then(const Text& next) const;
    bool operator==(const Text&) const = default;

    Text marked(Mark mark) const;
    const std::vector<Span>& spans() const { return spans_; }
    bool isEmpty() const { return spans_.empty(); }
    /// For the terminal, JSON and screen readers: `S_0 → a S b`.
    QString plain() const;

private:
    std::vector<Span> spans_;
};

/// Fills %1 to %9 of a translated pattern. In the pattern, and only there, `$…$` encloses notation.
Text fillPattern(const QString& pattern, const std::vector<Text>& arguments);

/// `sentence(Tr::tr("%1 is nullable."), notation.symbol(variable))`. Takes Text, QString and integers.
template <typename... Arguments>
Text sentence(const QString& pattern, const Arguments&... arguments) {
    return fillPattern(pattern, {Text(arguments)...});
}

Text joined(const std::vector<Text>& items, const Text& separator);
/// One sentence after another. Any may be empty.
Text asParagraph(const std::vector<Text>& sentences);
/// "A, B and C". Past `most` items it ends "and 7 more". `total` counts items that were not even made.
Text listed(const std::vector<Text>& items, std::size_t most = 6, std::size_t total = 0);

/// The texts of the first `most` things of a range. Those of the others are not even made.
template <typename Range, typename TextOf>
std::vector<Text> textsOfFirst(const Range& things, std::size_t most, TextOf textOf) {
    std::vector<Text> texts;
    for (auto thing = things.begin(); thing != things.end() && texts.size() < most; ++thing)
        texts.push_back(textOf(*thing));
    return texts;
}

/// "A, B, …"
template <typename Range, typename TextOf>
Text joinedFirst(const Range& things, std::size_t most, const Text& separator, TextOf textOf) {
    const Text first = joined(textsOfFirst(things, most, textOf), separator);
    return things.size() > most ? first + separator + Text::ellipsis() : first;
}

/// Puts a visible sign in place of each control character.
QString withVisibleControls(QString text, bool keepsLineFeeds = false);

/// With the separators of the current language: "2,000,000".
QString groupedDigits(std::size_t number);

/// For the count of a plural sentence.
int pluralCount(std::size_t count);

/// The sign for the empty word in all patterns and notation from now on: ε or λ.
void setEmptyWordSign(QChar sign);
QChar emptyWordSign();

} // namespace gramstep
