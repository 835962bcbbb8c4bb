#include "core/tables/ll1_table.h"

#include <ranges>

namespace gramstep::tables {
namespace {

constexpr std::uint64_t predictiveMoveWork = 12;

} // namespace

Move Ll1Table::moveFor(std::optional<Symbol> top, Lookahead lookahead) const {
    if (!top)
        return {{.lookahead = lookahead},
                {lookahead == sets().endMarker() ? Action::Kind::Accept : Action::Kind::Error}};
    if (top->isTerminal())
        return {{.lookahead = lookahead},
                {lookahead == sets().lookaheadOf(*top) ? Action::Kind::Match : Action::Kind::Error}};
    const Cell cell{rowOf(*top), lookahead};
    const std::vector<Action> found = actions(cell);
    return {cell, found.empty() ? Action{} : found.front()};
}

std::optional<ParseRun> Ll1Table::parse(SymbolSpan word, Budget& budget) const {
    assert(conflicts().empty());
    std::vector<Move> moves;
    std::vector<parsing::ParseTree::PreorderNode> preorder;
    Symbols stack{grammar().start()};
    std::size_t position = 0;
    // A wrong lookahead may still erase variables. What they could have begun with was expected too.
    LookaheadSet expected;
    for (;;) {
        const std::optional<Symbol> top = stack.empty() ? std::nullopt : std::optional{stack.back()};
        const Action action = moves.emplace_back(moveFor(top, sets().lookaheadAt(word, position))).action;
        if (action.kind == Action::Kind::Accept || action.kind == Action::Kind::Error)
            break;
        stack.pop_back();
        SymbolSpan body;
        if (action.kind == Action::Kind::Match) {
            ++position;
            expected = {};
        } else {
            body = grammar().rules()[action.rule].body;
            expected.insert(sets().first(*top));
        }
        preorder.push_back({*top, body.size()});
        std::ranges::reverse_copy(body, std::back_inserter(stack));
        if (!budget.spend(predictiveMoveWork * (1 + body.size())))
            return {};
    }

    bool mayEnd = true;
    for (const Symbol symbol : stack | std::views::reverse) {
        preorder.push_back({symbol, 0});
        if (mayEnd)
            expected.insert(sets().first(symbol));
        mayEnd = mayEnd && sets().isNullable(symbol);
    }
    if (mayEnd)
        expected.insert(sets().endMarker());
    return ParseRun{std::move(moves), parsing::ParseTree{preorder}, position, std::move(expected)};
}

std::vector<Move> Ll1Table::movesOf(const parsing::ParseTree& tree) const {
    const Symbols word = tree.word();
    std::vector<Move> moves;
    for (std::size_t node = 0; node < tree.size(); ++node) {
        const Lookahead lookahead = sets().lookaheadAt(word, tree[node].from);
        if (tree[node].symbol.isTerminal())
            moves.push_back({{.lookahead = lookahead}, {Action::Kind::Match}});
        else
            moves.push_back(
                {{rowOf(tree[node].symbol), lookahead}, {Action::Kind::Expand, ruleAt(tree, node)}});
    }
    moves.push_back({{.lookahead = sets().endMarker()}, {Action::Kind::Accept}});
    return moves;
}

} // namespace gramstep::tables
