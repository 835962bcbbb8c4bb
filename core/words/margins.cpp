#include "core/words/margins.h"

#include <algorithm>
#include <queue>

namespace gramstep {

Margins::Margins(const BinaryGrammar& grammar) : margins_(grammar.size(), BinaryGrammar::noWord) {
    using Offer = std::pair<std::uint64_t, Part>;
    std::priority_queue<Offer, std::vector<Offer>, std::greater<>> offers;
    const auto offer = [&](Part part, std::uint64_t margin) {
        if (part != BinaryGrammar::none && !grammar.isTerminal(part) &&
            grammar.shortestLength(part) != BinaryGrammar::noWord && margin < margins_[part]) {
            margins_[part] = margin;
            offers.emplace(margin, part);
        }
    };
    offer(grammar.start(), 0);
    while (!offers.empty()) {
        const auto [margin, part] = offers.top();
        offers.pop();
        if (margin != margins_[part])
            continue;
        if (groups_.empty() || groups_.back().margin != margin)
            groups_.push_back({margin});
        groups_.back().parts.push_back(part);
        ++partCount_;
        for (const auto alternative : grammar.alternatives(part))
            offer(alternative.body, margin);
        if (grammar.isPair(part)) {
            const auto [left, right] = grammar.pair(part);
            offer(left, BinaryGrammar::addLengths(margin, grammar.shortestLength(right)));
            offer(right, BinaryGrammar::addLengths(margin, grammar.shortestLength(left)));
        }
    }
    std::ranges::reverse(groups_);
    for (Group& group : groups_)
        std::ranges::reverse(group.parts);
}

} // namespace gramstep
