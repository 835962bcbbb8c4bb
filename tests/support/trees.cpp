#include "tests/support/trees.h"

#include "core/parsing/parser.h"
#include "tests/support/grammars.h"

#include <algorithm>

namespace gramstep::testing {

::testing::AssertionResult isTreeOf(const Grammar& grammar, const Symbols& word,
                                    const parsing::ParseTree& tree) {
    bool isRight = tree[0].symbol == grammar.start() && tree.word() == word;
    for (std::size_t node = 0; node < tree.size(); ++node) {
        const Symbol symbol = tree[node].symbol;
        isRight = isRight &&
                  (symbol.isTerminal() ? tree.children(node).empty()
                                       : std::ranges::count(grammar.rulesOf(symbol), tree.rule(node)) == 1);
    }
    if (isRight)
        return ::testing::AssertionSuccess();
    return ::testing::AssertionFailure() << bracketsOf(grammar, tree) << " is no tree of "
                                         << textOf(grammar.symbols(), word) << " in " << textOf(grammar);
}

std::string bracketsOf(const Grammar& grammar, const parsing::ParseTree& tree,
                       const std::vector<bool>& marks) {
    std::string text;
    std::vector<std::size_t> ends;
    for (std::size_t node = 0; node < tree.size(); ++node) {
        text += text.empty() || text.back() == '(' ? "" : " ";
        text += grammar.name(tree[node].symbol) + (!marks.empty() && marks[node] ? "*" : "");
        if (tree[node].symbol.isVariable()) {
            text += '(';
            ends.push_back(tree[node].end);
        }
        for (; !ends.empty() && ends.back() == node + 1; ends.pop_back())
            text += ')';
    }
    return text;
}

parsing::ParseTree treeOf(const Grammar& grammar, std::string_view word, std::uint64_t number) {
    Budget budget = ampleBudget();
    return parsing::Parser{grammar}.parse(wordOf(grammar, word), budget).value().tree(number, budget).value();
}

} // namespace gramstep::testing
