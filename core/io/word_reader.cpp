#include "core/io/word_reader.h"

#include "core/io/notation/names.h"
#include "core/io/notation/quotes.h"
#include "core/io/notation/spellings.h"

#include <QHash>

#include <algorithm>
#include <optional>
#include <set>

namespace gramstep {
namespace {

bool hasWhiteSpace(QStringView text) {
    return std::ranges::any_of(text,
                               [](QChar c) { return c.isSpace() || c.category() == QChar::Other_Control; });
}

bool isRunOfLetters(const QString& text) {
    return text.size() > 1 && std::ranges::all_of(text, [](QChar character) { return character.isLetter(); });
}

/// A fast path that needs no WordSplitter, whose index of terminals is costly to build for each sentence.
std::optional<TypedWord> wordOfTerminals(const SymbolTable& table, const QStringList& pieces) {
    TypedWord word{.names = pieces};
    for (const QString& piece : pieces) {
        const auto terminal = table.find(SymbolKind::Terminal, piece.toStdString());
        if (!terminal)
            return std::nullopt;
        word.symbols.push_back(*terminal);
    }
    return word;
}

class WordSplitter {
public:
    explicit WordSplitter(const SymbolTable& table) {
        std::ptrdiff_t majority = 0;
        for (const Symbol symbol : table.all()) {
            if (symbol.isVariable())
                continue;
            const QString name = QString::fromStdString(table.name(symbol));
            terminals_.insert(name, symbol);
            lengths_.insert(name.size());
            punctuation_.removeIf([&](QChar sign) { return name.contains(sign); });
            hasWords_ = hasWords_ || notation::wordLength(name) > 1;
            majority += isRunOfLetters(name) ? 1 : -1;
        }
        lengths_.erase(0);
        hasMostlyWords_ = majority > 0;
    }

    TypedWord read(QStringView text, const Spelling& spelling) {
        const QString whole = withoutPunctuation(text.toString()).trimmed();
        const bool spellsEmptyWord = spelling.emptyWords.contains(text.trimmed()) ||
                                     notation::mayStandForEmptyWord(whole) ||
                                     notation::isEmptyWordInProse(whole);
        if (spellsEmptyWord)
            return addIfKnown(whole) ? typedWord() : TypedWord{};
        const bool isSentence = hasMostlyWords_ && hasWhiteSpace(text.trimmed());
        for (text = text.trimmed(); !text.isEmpty(); text = text.trimmed()) {
            const QStringView piece{text.begin(),
                                    std::ranges::find_if(text, [](QChar c) { return c.isSpace(); })};
            const auto quotation = isTerminal(piece) ? std::nullopt : notation::readQuoted(text.left(1000));
            if (quotation && (!isTerminal(text.first(1)) ||
                              (hasWhiteSpace(quotation->content) && isTerminal(quotation->content)))) {
                addQuoted(quotation->content);
                text = text.sliced(quotation->length);
            } else {
                for (const QString& part :
                     withoutPunctuation(piece.toString()).split(u' ', Qt::SkipEmptyParts))
                    addPiece(part, isSentence);
                text = text.sliced(piece.size());
            }
        }
        return typedWord();
    }

private:
    bool isTerminal(QStringView name) const { return terminals_.contains(name.toString()); }

    /// Between digits a point is never dropped: 1.5 must not pass for 15.
    QString withoutPunctuation(QString text) const {
        for (qsizetype at = 0; at < text.size(); ++at) {
            const bool isDecimalPoint = text[at] == u'.' && at + 1 < text.size() && text[at + 1].isDigit();
            if (punctuation_.contains(text[at]) && !isDecimalPoint)
                text[at] = u' ';
        }
        return text;
    }

    TypedWord typedWord() const {
        TypedWord word{.names = names_};
        for (const QString& name : names_) {
            if (const auto terminal = terminals_.constFind(name); terminal != terminals_.cend())
                word.symbols.push_back(*terminal);
            else
                word.unknown += name;
        }
        word.unknown.removeDuplicates();
        return word;
    }

    void addQuoted(const QString& content) {
        if (isTerminal(content)) {
            names_ += content;
            return;
        }
        for (const QString& piece : content.simplified().split(u' ', Qt::SkipEmptyParts))
            addPiece(piece, false);
    }

    void addPiece(const QString& typed, bool isInSentence) {
        const qsizetype before = names_.size();
        splitPiece(typed);
        if (isInSentence && names_.size() > before + 1 && isRunOfLetters(typed)) {
            names_.resize(before);
            names_ += typed;
        }
    }

    void splitPiece(const QString& typed) {
        if (addIfKnown(typed))
            return;
        QString piece;
        for (const char32_t character : typed.normalized(QString::NormalizationForm_C).toUcs4())
            piece += notation::plainSpelling(character);
        const auto macro = notation::readMacro(piece);
        if (addIfKnown(piece) || notation::isEmptyWordName(piece) ||
            (macro && macro->length == piece.size() && macro->spelling == u"ε"))
            return;
        for (QStringView rest = piece; !rest.isEmpty(); rest = rest.sliced(names_.back().size()))
            names_ += rest.first(likeliestLength(rest)).toString();
    }

    /// Splits a piece into terminals if that can be done, preferring long ones at the front.
    bool addIfKnown(QStringView piece) {
        // step[at] is the length of a terminal at `at` after which the rest can be split too.
        std::vector<qsizetype> step(static_cast<std::size_t>(piece.size()));
        const auto stepAt = [&](qsizetype at) -> qsizetype& { return step[static_cast<std::size_t>(at)]; };
        for (qsizetype at = piece.size() - 1; at >= 0; --at) {
            for (auto length = lengths_.lower_bound(piece.size() - at);
                 length != lengths_.end() && stepAt(at) == 0; ++length) {
                if ((at + *length == piece.size() || stepAt(at + *length) > 0) &&
                    isTerminal(piece.sliced(at, *length)))
                    stepAt(at) = *length;
            }
        }
        if (!piece.isEmpty() && stepAt(0) == 0)
            return false;
        for (qsizetype at = 0; at < piece.size(); at += stepAt(at))
            names_ += piece.sliced(at, stepAt(at)).toString();
        return true;
    }

    /// The next symbol of a piece that has unknown ones. Among words, a word is not taken apart.
    qsizetype likeliestLength(QStringView rest) const {
        const qsizetype word = hasWords_ ? notation::wordLength(rest) : 0;
        for (auto length = lengths_.lower_bound(rest.size()); length != lengths_.end() && *length >= word;
             ++length) {
            if (isTerminal(rest.first(*length)))
                return *length;
        }
        return std::max(word, notation::characterLength(rest));
    }

    QHash<QString, Symbol> terminals_;
    std::set<qsizetype, std::greater<>> lengths_;
    /// The signs that no terminal has.
    QString punctuation_ = QStringLiteral(",;.");
    bool hasWords_ = false;
    bool hasMostlyWords_ = false;
    QStringList names_;
};

} // namespace

TypedWord readWord(const SymbolTable& table, const QString& text, const Spelling& spelling) {
    if (auto known = wordOfTerminals(table, text.simplified().split(u' ', Qt::SkipEmptyParts)))
        return std::move(*known);
    return WordSplitter{table}.read(text, spelling);
}

QString wordText(const SymbolTable& table, SymbolSpan word) {
    if (word.empty())
        return table.find(SymbolKind::Terminal, "ε") ? QString{} : QStringLiteral("ε");
    bool isCompact = true;
    bool hasQuotes = false;
    for (const Symbol symbol : table.all()) {
        if (symbol.isVariable())
            continue;
        const QString name = QString::fromStdString(table.name(symbol));
        hasQuotes = hasQuotes || name.startsWith(u'"');
        isCompact = isCompact && name.size() == 1 && !hasWhiteSpace(name) && !notation::isQuote(name.front());
    }
    QStringList names;
    for (const Symbol symbol : word) {
        const QString name = QString::fromStdString(table.name(symbol));
        names += hasWhiteSpace(name) ? notation::quoted(name) : name;
        if (hasQuotes) // The opening quote of " " would be taken for that terminal.
            names.back().replace(u' ', QStringLiteral("\\u0020"));
    }
    return names.join(isCompact ? u"" : u" ");
}

} // namespace gramstep
