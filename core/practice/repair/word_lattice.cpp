#include "core/practice/repair/word_lattice.h"

#include <algorithm>
#include <deque>

namespace gramstep::practice {

WordLattice::WordLattice(const Grammar& grammar, const Samples& samples, Symbols word, TargetLanguage& target,
                         Budget& budget)
    : grammar_{grammar}, samples_{samples}, word_{std::move(word)}, target_{target}, budget_{budget},
      spans_{grammar, word_, budget}, tested_(grammar.symbols().size() * (word_.size() + 1)) {}

bool WordLattice::takesWordsOf(Symbol variable, std::size_t from, std::size_t to) {
    const SymbolSpan word{word_};
    return std::ranges::all_of(samples_.wordsOf(variable), [&](const Symbols& other) {
        return target_.admits(word.first(from), other, word.subspan(to));
    });
}

bool WordLattice::fitsContextsOf(Symbol variable, std::size_t from, std::size_t to) {
    std::span contexts{samples_.contextsOf(variable)};
    // The occurrences of a variable without words have not been put to any test, and may be wrong.
    if (samples_.wordsOf(variable).empty() && !contexts.empty())
        contexts = contexts.first(1);
    return std::ranges::all_of(contexts, [&](const Context& context) {
        return target_.admits(context.before, SymbolSpan{word_}.subspan(from, to - from), context.after);
    });
}

Positions WordLattice::step(Positions from, Symbol symbol) {
    Positions reached = 0;
    forEachPosition(from, [&](std::size_t at) {
        const Positions ends = spans_.ends(symbol, at);
        Tested& tested = tested_[symbol.index() * (word_.size() + 1) + at];
        forEachPosition(ends & ~tested.asked, [&](std::size_t to) {
            tested.passed |= takesWordsOf(symbol, at, to) ? onlyAt(to) : 0;
        });
        tested.asked |= ends;
        reached |= ends & tested.passed;
    });
    return reached;
}

Positions WordLattice::gapsOf(Symbol variable, std::size_t from, Positions ends) {
    ends &= ~spans_.ends(variable, from);
    Tested& tested = tested_[variable.index() * (word_.size() + 1) + from];
    forEachPosition(ends & ~tested.asked, [&](std::size_t to) {
        tested.passed |=
            fitsContextsOf(variable, from, to) && takesWordsOf(variable, from, to) ? onlyAt(to) : 0;
    });
    tested.asked |= ends;
    return ends & tested.passed;
}

bool WordLattice::isHelpedBy(const Rule& rule) {
    for (std::size_t from = 0; from <= word_.size() && budget_.spend(); ++from) {
        Positions ends = onlyAt(from);
        for (std::size_t at = 0; at < rule.body.size() && ends != 0; ++at)
            ends = step(ends, rule.body[at]);
        if (gapsOf(rule.head, from, ends) != 0)
            return true;
    }
    return false;
}

Positions WordLattice::positionsBeforeGaps(std::size_t from) {
    const Positions all = ~Positions{0} >> (SpanTable::longestWord - word_.size());
    Positions ends = 0;
    for (const Symbol variable : grammar_.variables())
        ends |= gapsOf(variable, from, all & ~(onlyAt(from) - 1));
    return ends == 0 ? 0 : ~Positions{0} >> std::countl_zero(ends);
}

std::vector<Rule> WordLattice::helpfulRules(const RuleShape& shape, std::size_t most) {
    std::vector<Positions> useful;
    std::deque<Path> paths;
    for (std::size_t from = 0; from <= word_.size(); ++from)
        if (useful.emplace_back(positionsBeforeGaps(from)) != 0)
            paths.push_back({from, {}, onlyAt(from)});
    const Symbols& symbols = grammar_.symbols().all();
    std::vector<Rule> rules;
    // Nullable variables make the paths endless.
    for (std::size_t left = 2 * most; left > 0 && rules.size() < most && !paths.empty(); --left) {
        if (!budget_.spend(4 + symbols.size()))
            break;
        const Path path = std::move(paths.front());
        paths.pop_front();
        for (const Symbol variable : grammar_.variables())
            if (gapsOf(variable, path.from, path.ends) != 0)
                rules.push_back({variable, path.body});
        for (const Symbol symbol : symbols) {
            const Positions ends =
                shape.mayFollow(path.body, symbol) ? step(path.ends, symbol) & useful[path.from] : 0;
            if (ends != 0 && paths.size() < left)
                paths.emplace_back(Path{path.from, path.body, ends}).body.push_back(symbol);
        }
    }
    return rules;
}

} // namespace gramstep::practice
