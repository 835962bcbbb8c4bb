#include "core/practice/word_sets.h"

#include <cassert>
#include <limits>
#include <utility>

namespace gramstep::practice {
namespace {

constexpr std::size_t firstSlotCount = 1024;
/// The letter of the leaves `none` and `emptyWord`, so that they sort after every other node.
constexpr std::uint32_t pastAllLetters = std::numeric_limits<std::uint32_t>::max();

std::size_t hashOfTriple(std::uint64_t first, std::uint64_t second, std::uint64_t third) {
    const std::uint64_t hash =
        ((second << 32U | third) + first * 0xD6E8FEB86659FD93ULL) * 0x9E3779B97F4A7C15ULL;
    return static_cast<std::size_t>(((hash ^ (hash >> 32U)) * 0xD6E8FEB86659FD93ULL) >> 32U);
}

} // namespace

WordSets::WordSets()
    : nodes_(2, {pastAllLetters}), uniqueTable_(firstSlotCount), computedTable_(firstSlotCount) {}

WordSets::Set WordSets::letter(const std::string& name) {
    const auto [entry, isNew] = letters_.try_emplace(name, static_cast<std::uint32_t>(names_.size()));
    if (isNew)
        names_.push_back(name);
    return make({entry->second, emptyWord, none});
}

std::size_t WordSets::slotOf(const Node& node) const {
    const std::size_t mask = uniqueTable_.size() - 1;
    std::size_t slot = hashOfTriple(node.letter, node.rest, node.others) & mask;
    while (uniqueTable_[slot] != none && nodes_[uniqueTable_[slot]] != node)
        slot = (slot + 1) & mask;
    return slot;
}

std::size_t WordSets::memoSlot(Operation operation, Call call) const {
    return hashOfTriple(static_cast<std::uint32_t>(operation), call.first, call.second) &
           (computedTable_.size() - 1);
}

WordSets::Set WordSets::make(const Node& node) {
    assert(node.rest != none && node.letter < nodes_[node.others].letter);
    if (nodes_.size() * 2 > uniqueTable_.size())
        grow();
    Set& slot = uniqueTable_[slotOf(node)];
    if (slot == none) {
        slot = static_cast<Set>(nodes_.size());
        nodes_.push_back(node);
    }
    return slot;
}

void WordSets::grow() {
    uniqueTable_.assign(uniqueTable_.size() * 2, none);
    for (Set set = emptyWord + 1; set < nodes_.size(); ++set)
        uniqueTable_[slotOf(nodes_[set])] = set;
    for (const Memo& memo : std::exchange(computedTable_, std::vector<Memo>(uniqueTable_.size())))
        if (memo.result != none)
            computedTable_[memoSlot(memo.operation, memo.call)] = memo;
}

std::optional<WordSets::Set> WordSets::known(Operation operation, Call call) const {
    const auto [first, second] = call;
    const Set neutral = operation == Operation::Unite ? none : emptyWord;
    if (first == neutral)
        return second;
    if (second == neutral || (operation == Operation::Unite && first == second))
        return first;
    if (first == none || second == none)
        return none;
    const Memo& memo = computedTable_[memoSlot(operation, call)];
    if (memo.operation == operation && memo.call.first == first && memo.call.second == second)
        return memo.result;
    return {};
}

/// Leaves the call pending, and returns the call for what follows its first letter.
WordSets::Call WordSets::descend(Operation operation, Call call) {
    const Node first = nodes_[call.first];
    if (operation == Operation::Concatenate) {
        pending_.push_back({call, {first.others, call.second}, first.letter});
        return {first.rest, call.second};
    }
    const Node second = nodes_[call.second];
    const bool takesFirst = first.letter <= second.letter;
    const bool takesSecond = second.letter <= first.letter;
    pending_.push_back({call,
                        {takesFirst ? first.others : call.first, takesSecond ? second.others : call.second},
                        takesFirst ? first.letter : second.letter});
    return {takesFirst ? first.rest : none, takesSecond ? second.rest : none};
}

WordSets::Set WordSets::apply(Operation operation, Set first, Set second, Budget& budget) {
    pending_.clear();
    for (Call call{first, second};;) {
        std::optional<Set> result = known(operation, call);
        if (!result) {
            if (!budget.spend())
                return none;
            call = descend(operation, call);
            continue;
        }
        for (; !pending_.empty() && pending_.back().rest; pending_.pop_back()) {
            const Pending& done = pending_.back();
            result = make({done.letter, *done.rest, *result});
            computedTable_[memoSlot(operation, done.call)] = {operation, done.call, *result};
        }
        if (pending_.empty())
            return *result;
        pending_.back().rest = result;
        call = pending_.back().others;
    }
}

WordSets::Difference WordSets::difference(Set first, Set second) const {
    assert(first != second);
    Difference found;
    while (first > emptyWord || second > emptyWord) {
        const Node& left = nodes_[first];
        const Node& right = nodes_[second];
        if (left.letter == right.letter && left.rest == right.rest) {
            first = left.others;
            second = right.others;
            continue;
        }
        found.word.push_back(names_[left.letter < right.letter ? left.letter : right.letter]);
        first = left.letter <= right.letter ? left.rest : none;
        second = right.letter <= left.letter ? right.rest : none;
    }
    found.isInFirst = first == emptyWord;
    return found;
}

} // namespace gramstep::practice
