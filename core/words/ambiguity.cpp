#include "core/words/ambiguity.h"

#include "core/analysis/language.h"
#include "core/parsing/parser.h"
#include "core/parsing/work.h"
#include "core/words/enumeration.h"

#include <map>
#include <numeric>

namespace gramstep::words {
namespace {

std::optional<Ambiguity::Witness> witnessAmong(const parsing::Parser& parser,
                                               const std::vector<Symbols>& words, Budget& budget) {
    for (const Symbols& word : words) {
        auto forest = parser.parse(word, budget);
        if (!forest)
            break;
        if (auto witness = witnessIn(*forest, budget))
            return witness;
    }
    return std::nullopt;
}

/// A node with the start of its span, and its children with the ends of theirs.
std::vector<std::pair<Symbol, std::size_t>> localTreeAt(const parsing::ParseTree& tree, std::size_t node) {
    std::vector<std::pair<Symbol, std::size_t>> localTree{{tree[node].symbol, tree[node].from}};
    for (const std::size_t child : tree.children(node))
        localTree.emplace_back(tree[child].symbol, tree[child].to);
    return localTree;
}

} // namespace

std::optional<Ambiguity::Witness> witnessIn(parsing::Forest& forest, Budget& budget) {
    const auto count = forest.count(budget);
    if (!count || count->value() < 2)
        return std::nullopt;
    auto first = forest.tree(0, budget);
    auto second = forest.tree(1, budget);
    if (!first || !second)
        return std::nullopt;
    return Ambiguity::Witness{first->word(), std::move(*first), std::move(*second), *count};
}

Ambiguity findAmbiguity(const Grammar& grammar, std::size_t maxLength, Budget& budget) {
    const parsing::Parser parser{grammar};
    WordsByLength lengths{grammar};
    // Listed words take memory, so they get a much smaller allowance than parsing them does.
    Budget listing{work::listing, budget.stopToken()};
    Ambiguity result;
    do {
        const auto words = lengths.next(listing);
        result.witness = words ? witnessAmong(parser, *words, budget) : std::nullopt;
        result.ranOutOfBudget = !result.witness && (budget.isSpent() || listing.isSpent());
        if (result.witness || result.ranOutOfBudget)
            return result;
        result.wordsByLength.push_back(words->size());
    } while (lengths.nextLength() <= maxLength && !lengths.isExhausted());
    // The enumeration knows that it is over only at twice the length of the longest word.
    const std::size_t checked = std::reduce(result.wordsByLength.begin(), result.wordsByLength.end());
    result.isWholeLanguage =
        lengths.isExhausted() ||
        (isLanguageFinite(grammar) && shortestWords(grammar, checked, listing).isWholeLanguage);
    return result;
}

std::vector<bool> nodesNotIn(const parsing::ParseTree& tree, const parsing::ParseTree& other) {
    std::map<std::vector<std::pair<Symbol, std::size_t>>, std::ptrdiff_t> unmatched;
    for (std::size_t node = 0; node < other.size(); ++node)
        ++unmatched[localTreeAt(other, node)];
    std::vector<bool> differs(tree.size());
    for (std::size_t node = 0; node < tree.size(); ++node)
        differs[node] = --unmatched[localTreeAt(tree, node)] < 0;
    return differs;
}

} // namespace gramstep::words
