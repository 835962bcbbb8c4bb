#include "ui/lesson/sentence_reader.h"

#include <algorithm>

namespace gramstep {
namespace {

bool isRunOfLetters(const QString& text) {
    return text.size() > 1 && std::ranges::all_of(text, [](QChar character) { return character.isLetter(); });
}

bool hasMostlyWords(const SymbolTable& table) {
    std::ptrdiff_t majority = 0;
    for (const Symbol symbol : table.all()) {
        if (symbol.isTerminal())
            majority += isRunOfLetters(QString::fromStdString(table.name(symbol))) ? 1 : -1;
    }
    return majority > 0;
}

/// Spares a long list of sentences the index of terminals that readWord() builds for each.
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

} // namespace

TypedWord readSentence(const SymbolTable& table, const QString& text) {
    const QStringList pieces = text.simplified().split(u' ', Qt::SkipEmptyParts);
    if (auto known = wordOfTerminals(table, pieces))
        return std::move(*known);
    TypedWord word = readWord(table, text);
    if (pieces.size() < 2 || word.names.size() <= pieces.size() || word.names.size() > wordLimit ||
        !hasMostlyWords(table))
        return word;

    TypedWord sentence;
    for (const QString& piece : pieces) {
        TypedWord part = readWord(table, piece);
        if (part.names.size() > 1 && isRunOfLetters(piece))
            part = {.unknown = {piece}, .names = {piece}};
        sentence.symbols.insert(sentence.symbols.end(), part.symbols.begin(), part.symbols.end());
        sentence.unknown += part.unknown;
        sentence.names += part.names;
    }
    sentence.unknown.removeDuplicates();
    // Cutting at spaces first would tear a quoted terminal apart.
    const auto hasSpace = [](const QString& name) { return name.contains(u' '); };
    return std::ranges::any_of(word.names, hasSpace) ? word : sentence;
}

} // namespace gramstep
