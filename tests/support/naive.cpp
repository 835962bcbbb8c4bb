#include "tests/support/naive.h"

#include <map>

namespace gramstep::testing {
namespace {

/// One character for each terminal's index.
using Spellings = std::set<std::u16string>;

Spellings concatenate(const Spellings& fronts, const Spellings& backs, std::size_t maxLength) {
    Spellings words;
    for (const auto& front : fronts)
        for (const auto& back : backs)
            if (front.size() + back.size() <= maxLength)
                words.insert(front + back);
    return words;
}

} // namespace

Language naiveLanguage(const Grammar& grammar, std::size_t maxLength) {
    std::map<Symbol, Spellings> derived;
    for (const Symbol terminal : grammar.terminals())
        derived[terminal] = {std::u16string(1, static_cast<char16_t>(terminal.index()))};

    for (bool grew = true; grew;) {
        grew = false;
        for (const Rule& rule : grammar.rules()) {
            Spellings words{u""};
            for (const Symbol symbol : rule.body)
                words = concatenate(words, derived[symbol], maxLength);
            for (const auto& word : words)
                grew = derived[rule.head].insert(word).second || grew;
        }
    }

    Language language;
    for (const auto& spelling : derived[grammar.start()]) {
        Symbols word;
        for (const char16_t index : spelling)
            word.push_back({SymbolKind::Terminal, index});
        language.insert(namesOf(grammar.symbols(), word));
    }
    return language;
}

NamedWord namesOf(const SymbolTable& table, SymbolSpan word) {
    NamedWord names;
    for (const Symbol symbol : word)
        names.push_back(table.name(symbol));
    return names;
}

} // namespace gramstep::testing
