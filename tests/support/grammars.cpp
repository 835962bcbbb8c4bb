#include "tests/support/grammars.h"

#include <cctype>
#include <sstream>

namespace gramstep::testing {

Grammar grammarOf(std::string_view text) {
    SymbolTable table;
    std::vector<Rule> rules;
    std::istringstream lines{std::string{text}};
    for (std::string line; std::getline(lines, line, ';');) {
        std::istringstream words{line};
        std::string word;
        if (!(words >> word))
            continue;
        const Symbol head = table.variable(word);
        while (words >> word) {
            if (word == "->" || word == "|")
                rules.push_back({head, {}});
            else if (std::isupper(static_cast<unsigned char>(word.front())) != 0)
                rules.back().body.push_back(table.variable(word));
            else if (word != "ε")
                rules.back().body.push_back(table.terminal(word));
        }
    }
    const Symbol start = table.all().front();
    return {std::move(table), start, std::move(rules)};
}

Symbols wordOf(const Grammar& grammar, std::string_view text) {
    Symbols word;
    std::istringstream names{std::string{text}};
    for (std::string name; names >> name;)
        word.push_back(grammar.symbols().find(SymbolKind::Terminal, name).value());
    return word;
}

Symbol variableOf(const Grammar& grammar, std::string_view name) {
    return grammar.symbols().find(SymbolKind::Variable, name).value();
}

std::string textOf(const SymbolTable& table, SymbolSpan symbols) {
    std::string text;
    for (const Symbol symbol : symbols)
        text += (text.empty() ? "" : " ") + table.name(symbol);
    return symbols.empty() ? "ε" : text;
}

std::string textOf(const SymbolTable& table, const Rule& rule) {
    return table.name(rule.head) + " -> " + textOf(table, rule.body);
}

std::string textOf(const Grammar& grammar) {
    std::string text = grammar.name(grammar.start());
    for (const Symbol head : grammar.variables()) {
        const auto rules = grammar.rulesOf(head);
        if (head != grammar.start() && !rules.empty())
            text += "; " + grammar.name(head);
        for (const Rule& rule : rules)
            text += (&rule == rules.data() ? " -> " : " | ") + textOf(grammar.symbols(), rule.body);
    }
    return text;
}

std::vector<Symbols> allStrings(const Grammar& grammar, std::size_t maxLength) {
    std::vector<Symbols> strings{{}};
    for (std::size_t i = 0; i < strings.size() && strings[i].size() < maxLength; ++i) {
        for (const Symbol terminal : grammar.terminals()) {
            Symbols longer = strings[i];
            longer.push_back(terminal);
            strings.push_back(longer);
        }
    }
    return strings;
}

} // namespace gramstep::testing
