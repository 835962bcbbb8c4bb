#include "core/tables/conflicts.h"

#include "core/analysis/recursion_graph.h"
#include "core/parsing/parser.h"
#include "core/tables/ll1_table.h"
#include "core/tables/merge_conflicts.h"

#include <map>
#include <ranges>

namespace gramstep::tables {
namespace {

using Choice = ConflictExplanation::Choice;

constexpr std::uint64_t mostTreesCompared = 16;
constexpr std::size_t mostExamplesParsed = 4;
/// Of one example, so that a long one leaves something for the others.
constexpr std::uint64_t ambiguityWork = 1'000'000;

class ConflictExplainer {
public:
    ConflictExplainer(const ParseTable& table, Budget& budget)
        : table_{table}, sets_{table.sets()}, lr_{dynamic_cast<const LrTable*>(&table)}, budget_{budget},
          parser_{table.grammar()}, recursion_{table.grammar()} {}

    void explain(Lookahead lookahead, const std::vector<ConflictExplanation*>& conflicts) {
        if (budget_.isSpent())
            return;
        const ExampleFinder finder{sets_, lr_ != nullptr ? &lr_->states() : nullptr, lookahead, budget_};
        for (ConflictExplanation* conflict : conflicts) {
            if (!findExamples(finder, *conflict))
                return;
            if (findTwoTrees(*conflict))
                conflict->cause = ConflictCause::Ambiguity;
            else
                conflict->cause = lr_ != nullptr ? lrCause(*conflict) : ll1Cause(*conflict);
        }
    }

private:
    std::optional<ExampleFinder::Meeting> meet(const ExampleFinder& finder, Cell cell, const Action& action) {
        if (lr_ == nullptr)
            return finder.meet(0, {action.rule, 0}, budget_);
        std::optional<ExampleFinder::Meeting> best;
        if (!budget_.spend(table_.grammar().size()))
            return best;
        for (const LrItem& item : lr_->itemsBehind(cell, action))
            if (const auto meeting = finder.meet(cell.row, item.core, budget_);
                meeting && (!best || meeting->cost < best->cost))
                best = meeting;
        return best;
    }

    bool findExamples(const ExampleFinder& finder, ConflictExplanation& conflict) {
        for (Choice& choice : conflict.choices) {
            const auto meeting = meet(finder, conflict.cell, choice.action);
            if (budget_.isSpent())
                return false;
            choice.isNeeded = meeting.has_value();
            choice.example = meeting ? finder.exampleOf(*meeting) : std::nullopt;
        }
        for (const Choice& choice : conflict.choices)
            if (choice.example && (!conflict.input || choice.example->position < conflict.input->size()))
                conflict.input = lettersRead(*choice.example);
        if (lr_ != nullptr && neededChoices(conflict).empty())
            conflict.input = strayInput(finder, conflict.cell);
        return true;
    }

    static Symbols lettersRead(const Example& example) {
        Symbols letters = example.word;
        letters.resize(example.position);
        return letters;
    }

    static std::vector<Action> neededChoices(const ConflictExplanation& conflict) {
        std::vector<Action> needed;
        for (const Choice& choice : conflict.choices)
            if (choice.isNeeded == true)
                needed.push_back(choice.action);
        return needed;
    }

    /// For a cell of LR(0) or SLR(1) that only wrong inputs reach.
    std::optional<Symbols> strayInput(const ExampleFinder& finder, Cell cell) {
        std::optional<Example> best;
        for (const LrItem& item : lr_->states()[cell.row].kernel) {
            const auto meeting = finder.meetAnyhow(cell.row, item.core, budget_);
            auto example = meeting ? finder.exampleOf(*meeting) : std::nullopt;
            if (example && (!best || example->position < best->position))
                best = std::move(example);
        }
        if (!best)
            return {};
        // What is reduced after the last letter sees the lookahead already, and SLR(1) may stop there.
        for (const Symbol symbol : best->stack | std::views::reverse) {
            if (table_.kind() == TableKind::Slr1 && symbol.isVariable() &&
                !sets_.follow(symbol).contains(cell.lookahead))
                return {};
            if (finder.yields().of(symbol) > 0)
                break;
        }
        return lettersRead(*best);
    }

    bool findTwoTrees(ConflictExplanation& conflict) {
        for (const Choice& choice : conflict.choices | std::views::take(mostExamplesParsed)) {
            if (!choice.example)
                continue;
            const std::size_t length = choice.example->word.size() + 1;
            if (!budget_.spend(std::min<std::uint64_t>(ambiguityWork, table_.grammar().size() * length)))
                return false;
            conflict.trees = treesThatPartAt(conflict.cell, choice.example->word);
            if (!conflict.trees.empty())
                return true;
        }
        return false;
    }

    std::vector<parsing::ParseTree> treesThatPartAt(Cell cell, const Symbols& word) const {
        Budget budget{ambiguityWork, budget_.stopToken()};
        auto forest = parser_.parse(word, budget);
        const auto count = forest ? forest->count(budget) : std::nullopt;
        std::vector<std::pair<parsing::ParseTree, std::vector<Move>>> earlier;
        for (std::uint64_t rank = 0; count && rank < std::min(count->value(), mostTreesCompared); ++rank) {
            auto tree = forest->tree(rank, budget);
            if (!tree)
                break;
            std::vector<Move> moves = table_.movesOf(*tree);
            for (const auto& [other, otherMoves] : earlier)
                if (const auto fork = std::ranges::mismatch(moves, otherMoves).in1;
                    fork != moves.end() && fork->cell == cell)
                    return {withoutAugmentation(other), withoutAugmentation(*tree)};
            earlier.emplace_back(std::move(*tree), std::move(moves));
        }
        return {};
    }

    parsing::ParseTree withoutAugmentation(const parsing::ParseTree& tree) const {
        const auto preorder = tree.preorder();
        return parsing::ParseTree{std::span{preorder}.subspan(lr_ != nullptr ? 1 : 0)};
    }

    ConflictCause ll1Cause(const ConflictExplanation& conflict) const {
        SymbolSet firstSymbols;
        bool sharesPrefix = false;
        std::size_t byFirst = 0;
        for (const Choice& choice : conflict.choices) {
            const Rule& rule = table_.grammar().rules()[choice.action.rule];
            for (const Symbol corner : leftCorners(rule, recursion_.nullable()))
                if (recursion_.components().isOnCycle(rule.head, corner))
                    return ConflictCause::LeftRecursion;
            sharesPrefix = sharesPrefix || (!rule.isEpsilon() && !firstSymbols.insert(rule.body.front()));
            byFirst += sets_.firstOfRest({choice.action.rule, 0}).contains(conflict.cell.lookahead) ? 1 : 0;
        }
        if (sharesPrefix)
            return ConflictCause::CommonPrefix;
        return byFirst > 1 ? ConflictCause::HiddenPrefix : ConflictCause::FirstFollow;
    }

    ConflictCause lrCause(const ConflictExplanation& conflict) {
        const auto isInSlr1 = [&](const Choice& choice) {
            return choice.action.kind == Action::Kind::Shift ||
                   sets_.follow(table_.grammar().rules()[choice.action.rule].head)
                       .contains(conflict.cell.lookahead);
        };
        if (std::ranges::count_if(conflict.choices, isInSlr1) < 2)
            return ConflictCause::NoLookahead;
        const std::vector<Action> needed = neededChoices(conflict);
        if (needed.size() < 2)
            return ConflictCause::CoarseFollow;
        // A shift is right after every stack that leads to its state.
        if (table_.kind() == TableKind::Lr1 || needed.front().kind == Action::Kind::Shift)
            return ConflictCause::OneLookaheadIsTooFew;
        if (!lanes_)
            lanes_.emplace(*lr_);
        for (std::size_t second = 1; second < needed.size(); ++second) {
            for (std::size_t first = 0; first < second; ++first) {
                const auto shared =
                    lanes_->shareLookahead(conflict.cell, needed[first].rule, needed[second].rule, budget_);
                if (shared != false)
                    return shared ? ConflictCause::OneLookaheadIsTooFew : ConflictCause::Unknown;
            }
        }
        return ConflictCause::MergedStates;
    }

    const ParseTable& table_;
    const FirstFollow& sets_;
    /// Null for LL(1).
    const LrTable* lr_;
    Budget& budget_;
    parsing::Parser parser_;
    RecursionGraph recursion_;
    std::optional<LaneTracer> lanes_;
};

} // namespace

std::string_view idOf(ConflictCause cause) {
    constexpr std::array<std::string_view, 10> ids{
        "unknown",      "ambiguity",    "left-recursion", "common-prefix", "hidden-prefix",
        "first-follow", "no-lookahead", "coarse-follow",  "merged-states", "one-lookahead"};
    return ids.at(static_cast<std::size_t>(cause));
}

std::vector<ConflictExplanation> explainConflicts(const ParseTable& table, std::size_t most, Budget& budget) {
    std::vector<ConflictExplanation> explanations(std::min(most, table.conflicts().size()));
    if (explanations.empty())
        return explanations;
    std::map<Lookahead, std::vector<ConflictExplanation*>> byLookahead;
    for (std::size_t at = 0; at < explanations.size(); ++at) {
        explanations[at].cell = table.conflicts()[at];
        for (const Action& action : table.actions(explanations[at].cell))
            explanations[at].choices.push_back({action});
        byLookahead[explanations[at].cell.lookahead].push_back(&explanations[at]);
    }
    ConflictExplainer explainer{table, budget};
    // In the order of the conflicts, so that a budget that runs out has served the first.
    for (const ConflictExplanation& each : explanations)
        if (const auto group = byLookahead.extract(each.cell.lookahead))
            explainer.explain(group.key(), group.mapped());
    return explanations;
}

} // namespace gramstep::tables
