#include "core/parsing/tree_history.h"

#include "core/grammar/ranges.h"

#include <algorithm>
#include <unordered_map>
#include <unordered_set>

namespace gramstep::parsing {
namespace {

ReparsedTree renamedTree(const ParseTree& tree, const reason::Renamed& renaming) {
    std::unordered_map<Symbol, Symbol> names;
    for (std::size_t i = 0; i < renaming.from.size(); ++i)
        names.emplace(renaming.from[i], renaming.to[i]);
    std::vector<ParseTree::PreorderNode> preorder = tree.preorder();
    std::vector<bool> isRenamed;
    for (ParseTree::PreorderNode& entry : preorder) {
        const auto name = names.find(entry.symbol);
        isRenamed.push_back(name != names.end() && name->second != entry.symbol);
        if (isRenamed.back())
            entry.symbol = name->second;
    }
    return {ParseTree{preorder}, isRenamed, isRenamed};
}

std::optional<ReparsedTree> reparseAfterStep(const Trace& trace, std::size_t number, const ParseTree& tree,
                                             Budget& budget) {
    const Step& step = trace.step(number);
    if (const auto* renaming = std::get_if<reason::Renamed>(&step.reason))
        return renamedTree(tree, *renaming);
    const auto added = mapped(step.added, std::bind_front(&Trace::rule, &trace));
    return reparse(tree, trace.grammarAfter(number), added, budget);
}

} // namespace

TreeHistory::TreeHistory(const Trace& trace, ParseTree tree, Budget& budget) : first_{std::move(tree)} {
    const ParseTree* current = &first_;
    std::unordered_set<Rule, RuleHash> used = current->rules();
    const auto isUsed = [&](RuleId id) { return used.contains(trace.rule(id)); };
    for (; end_ <= trace.stepCount(); ++end_) {
        const Step& step = trace.step(end_);
        if (step.start == (*current)[0].symbol && std::ranges::none_of(step.removed, isUsed))
            continue;
        auto reparsed = reparseAfterStep(trace, end_, *current, budget);
        if (!reparsed)
            break;
        if (reparsed->tree == *current)
            continue;
        changes_.push_back({end_, std::move(*reparsed)});
        current = &changes_.back().reparsed.tree;
        used = current->rules();
    }
}

const ParseTree* TreeHistory::treeAfter(std::size_t step) const {
    if (step >= end_)
        return nullptr;
    const auto later = std::ranges::upper_bound(changes_, step, {}, &Change::step);
    return later == changes_.begin() ? &first_ : &std::prev(later)->reparsed.tree;
}

const ReparsedTree* TreeHistory::changeAt(std::size_t step) const {
    const auto change = std::ranges::lower_bound(changes_, step, {}, &Change::step);
    return change != changes_.end() && change->step == step ? &change->reparsed : nullptr;
}

} // namespace gramstep::parsing
