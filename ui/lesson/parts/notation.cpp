#include "ui/lesson/parts/notation.h"

#include "core/grammar/ranges.h"

#include <algorithm>
#include <functional>

namespace gramstep {
namespace {

constexpr std::size_t longestStringShown = 80;
constexpr std::size_t largestSetShown = 24;

bool isOneCharacter(std::string_view name) {
    const auto startsCharacter = [](char byte) {
        return (static_cast<unsigned char>(byte) & 0xC0U) != 0x80U;
    };
    return std::ranges::count_if(name, startsCharacter) == 1;
}

} // namespace

Notation::Notation(std::shared_ptr<const SymbolTable> symbols) : symbols_{std::move(symbols)} {
    for (const Symbol symbol : symbols_->all()) {
        const std::string_view name = symbols_->name(symbol);
        if (symbol.isTerminal())
            hasShortTerminals_ = hasShortTerminals_ && isOneCharacter(name);
        else if (name.find('/') != std::string_view::npos ||
                 !isOneCharacter(name.substr(0, name.find_first_of("_'"))))
            hasShortVariables_ = false;
    }
}

Text Notation::symbol(Symbol symbol) const {
    const QString name = QString::fromStdString(symbols_->name(symbol));
    if (symbol.isVariable())
        return Text::variable(name);
    // These would pass for the notation around them, or not be seen at all.
    const bool needsQuotes =
        name.contains(u' ') || name == u"|" || name == u"→" || name == u"ε" || name == u"λ";
    return Text::terminal(needsQuotes ? u'“' + name + u'”' : name);
}

Text Notation::separator() const {
    return hasShortTerminals_ && hasShortVariables_ ? Text::gap() : Text::math(QStringLiteral(" "));
}

Text Notation::sequence(SymbolSpan symbols, const Text& separator) const {
    if (symbols.empty())
        return Text::emptyWord();
    const auto written = [&](SymbolSpan part) {
        return joined(mapped(part, std::bind_front(&Notation::symbol, this)), separator);
    };
    if (symbols.size() <= longestStringShown)
        return written(symbols);
    return written(symbols.first(longestStringShown / 2)) + separator + Text::ellipsis() + separator +
           written(symbols.last(longestStringShown / 8));
}

Text Notation::string(SymbolSpan symbols) const {
    return sequence(symbols, separator());
}

Text Notation::word(SymbolSpan terminals) const {
    return sequence(terminals, hasShortTerminals_ ? Text{} : separator());
}

Text Notation::rule(const Rule& rule) const {
    return symbol(rule.head) + arrow() + string(rule.body);
}

Text Notation::rule(const Production& production) const {
    return string(production.left) + arrow() + string(production.right);
}

Text Notation::list(SymbolSpan symbols) const {
    constexpr std::size_t most = 8;
    return listed(textsOfFirst(symbols, most, std::bind_front(&Notation::symbol, this)), most,
                  symbols.size());
}

Text Notation::set(SymbolSpan symbols, std::size_t total) const {
    if (symbols.empty())
        return Text::math(QStringLiteral("∅"));
    std::vector<Text> items =
        textsOfFirst(symbols, largestSetShown, std::bind_front(&Notation::symbol, this));
    if (items.size() < std::max(total, symbols.size()))
        items.push_back(Text::ellipsis());
    return Text::terminal(QStringLiteral("{")) + joined(items, Text::math(QStringLiteral(", "))) +
           Text::terminal(QStringLiteral("}"));
}

} // namespace gramstep
