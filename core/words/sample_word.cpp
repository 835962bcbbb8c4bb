#include "core/words/sample_word.h"

#include "core/parsing/exhaustive_search.h"
#include "core/parsing/parser.h"
#include "core/parsing/work.h"
#include "core/words/enumeration.h"
#include "core/words/pumping.h"

namespace gramstep::words {
namespace {

constexpr std::size_t candidatesPerLength = 24;
/// Shorter words make trees and tables with too little to see, longer ones with too much.
constexpr std::size_t shortestSample = 4;
constexpr std::size_t longestSample = 7;

} // namespace

std::optional<Symbols> sampleWord(const Grammar& grammar, Budget& budget) {
    const parsing::Parser parser{grammar};
    WordsByLength lengths{grammar, candidatesPerLength};
    Budget listing{work::listing, budget.stopToken()};
    std::optional<Symbols> best;
    std::pair<std::size_t, std::size_t> bestScore;
    while (!lengths.isExhausted() && (lengths.nextLength() <= longestSample || !best || best->empty())) {
        const auto words = lengths.next(listing);
        if (!words || budget.isSpent())
            break;
        for (const Symbols& word : *words) {
            const auto tree = parser.tree(word, budget);
            const std::pair score{std::min(word.size(), shortestSample), tree ? tree->rules().size() : 0};
            if (!best || score > bestScore) {
                best = word;
                bestScore = score;
            }
        }
    }
    return best;
}

std::optional<Symbols> sampleWord(const PhraseGrammar& grammar, Budget& budget) {
    if (const auto contextFree = asContextFree(grammar))
        return sampleWord(*contextFree, budget);
    std::optional<Symbols> best;
    Budget listing{work::listing, budget.stopToken()};
    for (Symbols& word : parsing::wordsFound(grammar, listing)) {
        if (!best || (best->size() < shortestSample && word.size() > best->size()))
            best = std::move(word);
    }
    return best;
}

std::optional<Symbols> pumpableWord(const Grammar& grammar, Budget& budget) {
    const parsing::Parser parser{grammar};
    WordsByLength lengths{grammar, candidatesPerLength};
    Budget listing{work::listing, budget.stopToken()};
    while (!lengths.isExhausted()) {
        const auto words = lengths.next(listing);
        if (!words || budget.isSpent())
            break;
        for (const Symbols& word : *words) {
            const auto tree = word.size() < shortestSample ? std::nullopt : parser.tree(word, budget);
            if (tree && findPumping(*tree))
                return word;
        }
    }
    return std::nullopt;
}

} // namespace gramstep::words
