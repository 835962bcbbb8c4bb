#include "core/words/context_lengths.h"

#include <algorithm>
#include <queue>

namespace gramstep::words {

ContextLengths::ContextLengths(const parsing::BinaryGrammar& grammar)
    : contexts_(grammar.size(), parsing::BinaryGrammar::noWord) {
    using Candidate = std::pair<std::uint64_t, Part>;
    std::priority_queue<Candidate, std::vector<Candidate>, std::greater<>> queue;
    const auto relax = [&](Part part, std::uint64_t context) {
        if (part != parsing::BinaryGrammar::none && !grammar.isTerminal(part) &&
            grammar.shortestLength(part) != parsing::BinaryGrammar::noWord && context < contexts_[part]) {
            contexts_[part] = context;
            queue.emplace(context, part);
        }
    };
    relax(grammar.start(), 0);
    while (!queue.empty()) {
        const auto [context, part] = queue.top();
        queue.pop();
        if (context != contexts_[part])
            continue;
        if (groups_.empty() || groups_.back().context != context)
            groups_.push_back({context});
        groups_.back().parts.push_back(part);
        ++partCount_;
        for (const auto alternative : grammar.alternatives(part))
            relax(alternative.body, context);
        if (grammar.isPair(part)) {
            const auto [left, right] = grammar.pair(part);
            relax(left, parsing::BinaryGrammar::addLengths(context, grammar.shortestLength(right)));
            relax(right, parsing::BinaryGrammar::addLengths(context, grammar.shortestLength(left)));
        }
    }
    std::ranges::reverse(groups_);
    for (Group& group : groups_)
        std::ranges::reverse(group.parts);
}

} // namespace gramstep::words
