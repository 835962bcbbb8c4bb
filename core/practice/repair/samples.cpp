#include "core/practice/repair/samples.h"

#include <algorithm>
#include <ranges>

namespace gramstep::practice {
namespace {

constexpr std::size_t longestSample = 30;

/// Keeps the `most` shortest. Returns whether the sample is one of them, and new.
template <typename Sample>
bool keepIfShort(std::vector<Sample>& samples, Sample sample, std::size_t most) {
    const auto place = std::ranges::upper_bound(samples, sample.size(), {}, &Sample::size);
    if (sample.size() > longestSample || static_cast<std::size_t>(place - samples.begin()) >= most ||
        std::ranges::find(samples, sample) != samples.end())
        return false;
    samples.insert(place, std::move(sample));
    samples.resize(std::min(samples.size(), most));
    return true;
}

} // namespace

Samples::Samples(const Grammar& grammar, Budget& budget)
    : words_{grammar.symbols()}, contexts_{grammar.symbols()} {
    constexpr std::size_t mostWords = 6;
    constexpr std::size_t mostContexts = 4;
    contexts_[grammar.start()].emplace_back();
    // The shortest ones are a fixed point, as in Bellman-Ford. One more pass gives the others.
    for (bool hasGrown = true; hasGrown && budget.spend(grammar.size());)
        hasGrown = addWords(grammar, 1);
    for (bool hasGrown = true; hasGrown && budget.spend(3 * grammar.size());)
        hasGrown = addContexts(grammar, 1);
    if (budget.spend(6 * grammar.size())) {
        addWords(grammar, mostWords);
        addContexts(grammar, mostContexts);
    }
}

std::optional<Symbols> Samples::shortestWordOf(SymbolSpan symbols) const {
    Symbols word;
    for (const Symbol symbol : symbols) {
        if (symbol.isTerminal())
            word.push_back(symbol);
        else if (words_[symbol].empty())
            return {};
        else
            word.insert(word.end(), words_[symbol].front().begin(), words_[symbol].front().end());
        if (word.size() > longestSample)
            return {};
    }
    return word;
}

bool Samples::addWords(const Grammar& grammar, std::size_t most) {
    bool hasGrown = false;
    for (const Rule& rule : std::views::reverse(grammar.rules()))
        if (auto word = shortestWordOf(rule.body))
            hasGrown = keepIfShort(words_[rule.head], std::move(*word), most) || hasGrown;
    return hasGrown;
}

bool Samples::addContexts(const Grammar& grammar, std::size_t most) {
    bool hasGrown = false;
    for (const Rule& rule : grammar.rules()) {
        const SymbolSpan body{rule.body};
        for (std::size_t at = 0; at < body.size() && !contexts_[rule.head].empty(); ++at) {
            const auto before = body[at].isVariable() ? shortestWordOf(body.first(at)) : std::nullopt;
            const auto after = before ? shortestWordOf(body.subspan(at + 1)) : std::nullopt;
            if (!after)
                continue;
            Context context = contexts_[rule.head].front();
            context.before.insert(context.before.end(), before->begin(), before->end());
            context.after.insert(context.after.begin(), after->begin(), after->end());
            hasGrown = keepIfShort(contexts_[body[at]], std::move(context), most) || hasGrown;
        }
    }
    return hasGrown;
}

} // namespace gramstep::practice
