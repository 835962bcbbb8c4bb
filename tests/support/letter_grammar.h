#pragma once

#include "core/grammar/phrase_grammar.h"

#include <sstream>

namespace gramstep::testing {

/// A grammar of any type, as `S>aSBC CB>BC A>`. Each character is a symbol, capitals are variables, and S
/// starts.
class LetterGrammar {
public:
    explicit LetterGrammar(const std::string& text) : grammar_{table_, table_->variable("S"), {}} {
        std::istringstream rules{text};
        for (std::string rule; rules >> rule;) {
            const std::size_t arrow = rule.find('>');
            grammar_.productions.push_back({symbols(rule.substr(0, arrow)), symbols(rule.substr(arrow + 1))});
        }
    }
    Symbols symbols(const std::string& letters) {
        Symbols result;
        for (const char letter : letters) {
            const bool isVariable = letter >= 'A' && letter <= 'Z';
            result.push_back(
                table_->intern(isVariable ? SymbolKind::Variable : SymbolKind::Terminal, {&letter, 1}));
        }
        return result;
    }
    const PhraseGrammar& grammar() const { return grammar_; }

private:
    std::shared_ptr<SymbolTable> table_ = std::make_shared<SymbolTable>();
    PhraseGrammar grammar_;
};

} // namespace gramstep::testing
