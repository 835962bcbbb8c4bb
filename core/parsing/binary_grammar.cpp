#include "core/parsing/binary_grammar.h"

#include <algorithm>
#include <numeric>
#include <queue>
#include <unordered_map>

namespace gramstep::parsing {

template <typename Entry>
BinaryGrammar::Lists<Entry>::Lists(std::size_t parts, const std::vector<std::pair<Part, Entry>>& entries)
    : starts_(parts + 2), entries_(entries.size()) {
    for (const auto& [part, entry] : entries)
        ++starts_[part + 2];
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
    for (const auto& [part, entry] : entries)
        entries_[starts_[part + 1]++] = entry;
}

/// For each part, the heads of which it is the body, and the pairs in which its other half passes the filter.
template <typename Filter>
BinaryGrammar::Lists<BinaryGrammar::Part> BinaryGrammar::usersOfParts(Filter keepsPairWith) const {
    std::vector<std::pair<Part, Part>> users;
    for (Part part = 0; part < size(); ++part) {
        for (const Alternative alternative : alternatives(part)) {
            if (alternative.body != none)
                users.emplace_back(alternative.body, part);
        }
        if (isPair(part) && keepsPairWith(pair(part).right))
            users.emplace_back(pair(part).left, part);
        if (isPair(part) && keepsPairWith(pair(part).left))
            users.emplace_back(pair(part).right, part);
    }
    return {size(), users};
}

BinaryGrammar::BinaryGrammar(const Grammar& grammar)
    : symbols_{grammar.symbols().all()}, start_{partOf(grammar.start())} {
    readRules(grammar);
    findShortestLengths();
    unitParents_ = usersOfParts([this](Part other) { return isNullable(other); });
    hasCycle_ = findCycle();
}

void BinaryGrammar::readRules(const Grammar& grammar) {
    std::unordered_map<std::uint64_t, Part> known;
    known.reserve(grammar.size());
    std::vector<std::pair<Part, Alternative>> alternatives;
    std::vector<std::pair<Part, Extension>> extensions;
    for (const Rule& rule : grammar.rules()) {
        Part body = rule.isEpsilon() ? none : partOf(rule.body.front());
        for (std::size_t i = 1; i < rule.body.size(); ++i) {
            const Part right = partOf(rule.body[i]);
            const auto [entry, isNew] =
                known.try_emplace(std::uint64_t{body} << 32U | right, static_cast<Part>(size()));
            if (isNew) {
                pairs_.push_back({body, right});
                extensions.emplace_back(body, Extension{right, entry->second});
            }
            body = entry->second;
        }
        alternatives.emplace_back(partOf(rule.head),
                                  Alternative{body, static_cast<std::uint32_t>(grammar.indexOf(rule))});
    }
    alternatives_ = {size(), alternatives};
    extensions_ = {size(), extensions};
}

std::uint64_t BinaryGrammar::addLengths(std::uint64_t first, std::uint64_t second) {
    return first == noWord || second == noWord ? noWord : std::min(first + second, std::uint64_t{1} << 62U);
}

/// Knuth's generalisation of Dijkstra's algorithm (1977): parts are settled by length, then by height.
void BinaryGrammar::findShortestLengths() {
    struct Candidate {
        std::uint64_t length;
        std::uint32_t height;
        Part part;
        Part body;

        auto operator<=>(const Candidate&) const = default;
    };
    std::priority_queue<Candidate, std::vector<Candidate>, std::greater<>> queue;
    for (Part part = 0; part < symbols_.size(); ++part) {
        if (isTerminal(part))
            queue.push({1, 0, part, none});
        else if (std::ranges::count(alternatives(part), none, &Alternative::body) > 0)
            queue.push({0, 0, part, none});
    }

    const Lists<Part> users = usersOfParts([](Part /*other*/) { return true; });
    shortestLength_.assign(size(), noWord);
    shortestBody_.assign(size(), none);
    while (!queue.empty()) {
        const Candidate best = queue.top();
        queue.pop();
        if (shortestLength_[best.part] != noWord)
            continue;
        shortestLength_[best.part] = best.length;
        shortestBody_[best.part] = best.body;
        for (const Part user : users[best.part]) {
            const std::uint64_t length =
                isPair(user) ? addLengths(shortestLength_[pair(user).left], shortestLength_[pair(user).right])
                             : best.length;
            if (length != noWord && shortestLength_[user] == noWord)
                queue.push({length, best.height + 1, user, best.part});
        }
    }
}

/// Kahn's topological sort, which leaves parts unsorted exactly if there is a cycle.
bool BinaryGrammar::findCycle() const {
    std::vector<std::uint32_t> inDegree(size());
    for (Part part = 0; part < size(); ++part) {
        for (const Part parent : unitParents(part))
            ++inDegree[parent];
    }
    std::vector<Part> sorted;
    for (Part part = 0; part < size(); ++part) {
        if (inDegree[part] == 0)
            sorted.push_back(part);
    }
    for (std::size_t i = 0; i < sorted.size(); ++i) {
        for (const Part parent : unitParents(sorted[i])) {
            if (--inDegree[parent] == 0)
                sorted.push_back(parent);
        }
    }
    return sorted.size() < size();
}

std::size_t BinaryGrammar::symbolCount(Part body) const {
    if (body == none)
        return 0;
    std::size_t count = 1;
    for (; isPair(body); body = pair(body).left)
        ++count;
    return count;
}

} // namespace gramstep::parsing
