#include "core/tables/lr_table.h"

#include <numeric>

namespace gramstep::tables {
namespace {

constexpr std::uint64_t shiftReduceMoveWork = 20;

/// A stack that keeps what it pops, so that an earlier top is a whole earlier stack. Entry 0 is the bottom,
/// and entry n is the root of the tree that move n − 1 built.
class KeptStack {
public:
    explicit KeptStack(const LrTable& table) : table_{table} {}

    std::size_t top() const { return top_; }
    void returnTo(std::size_t top) { top_ = top; }

    Move moveOn(Lookahead lookahead) {
        const Cell cell{entries_[top_].state, lookahead};
        const std::vector<Action> found = table_.actions(cell);
        const Action action = found.empty() ? Action{} : found.front();
        if (action.kind == Action::Kind::Shift) {
            push(*table_.sets().terminalOf(lookahead), 0);
        } else if (action.kind == Action::Kind::Reduce) {
            const Rule& rule = table_.grammar().rules()[action.rule];
            push(rule.head, rule.body.size());
        }
        return {cell, action};
    }

    /// The one tree on the stack, or all of them below `root`.
    parsing::ParseTree tree(std::optional<Symbol> root) const {
        std::vector<std::size_t> waiting;
        for (std::size_t at = top_; at != 0; at = entries_[at].below)
            waiting.push_back(at);
        std::vector<parsing::ParseTree::PreorderNode> preorder;
        if (root)
            preorder.push_back({*root, waiting.size()});
        while (!waiting.empty()) {
            const std::size_t at = waiting.back();
            waiting.pop_back();
            preorder.push_back({entries_[at].symbol, entries_[at].childCount});
            for (std::size_t child = at - 1; child != entries_[at].below; child = entries_[child].below)
                waiting.push_back(child);
        }
        return parsing::ParseTree{preorder};
    }

private:
    struct Entry {
        StateId state = 0;
        Symbol symbol;
        std::size_t below = 0;
        std::size_t childCount = 0;
    };

    void push(Symbol symbol, std::size_t popped) {
        for (std::size_t count = 0; count < popped; ++count)
            top_ = entries_[top_].below;
        entries_.push_back({*table_.states()[entries_[top_].state].after(symbol), symbol, top_, popped});
        top_ = entries_.size() - 1;
    }

    const LrTable& table_;
    std::vector<Entry> entries_{Entry{}};
    std::size_t top_ = 0;
};

/// The weaker tables reduce on lookaheads that then fail, so a row alone does not tell. Each one is tried.
std::optional<LookaheadSet> lookaheadsTaken(KeptStack& stack, std::size_t top, Lookahead last,
                                            Budget& budget) {
    LookaheadSet taken;
    for (Lookahead lookahead = 0; lookahead <= last; ++lookahead) {
        stack.returnTo(top);
        Action::Kind kind = Action::Kind::Reduce;
        while (kind == Action::Kind::Reduce) {
            if (!budget.spend(shiftReduceMoveWork / 4))
                return {};
            kind = stack.moveOn(lookahead).action.kind;
        }
        if (kind != Action::Kind::Error)
            taken.insert(lookahead);
    }
    return taken;
}

} // namespace

std::optional<ParseRun> LrTable::parse(SymbolSpan word, Budget& budget) const {
    assert(conflicts().empty());
    KeptStack stack{*this};
    std::vector<Move> moves;
    std::size_t position = 0;
    std::size_t topAfterShift = 0;
    while (budget.spend(shiftReduceMoveWork)) {
        const Action::Kind kind =
            moves.emplace_back(stack.moveOn(sets().lookaheadAt(word, position))).action.kind;
        if (kind == Action::Kind::Shift) {
            ++position;
            topAfterShift = stack.top();
        } else if (kind == Action::Kind::Accept) {
            return ParseRun{std::move(moves), stack.tree({}), position};
        } else if (kind == Action::Kind::Error) {
            parsing::ParseTree forest = stack.tree(grammar().start());
            auto expected = lookaheadsTaken(stack, topAfterShift, sets().endMarker(), budget);
            if (expected)
                return ParseRun{std::move(moves), std::move(forest), position, std::move(*expected)};
        }
    }
    return {};
}

std::vector<Move> LrTable::movesOf(const parsing::ParseTree& tree) const {
    const Symbols word = tree.word();
    std::vector<Move> moves;
    std::vector<StateId> stack{0};
    for (const std::size_t node : postorder(tree)) {
        const Symbol symbol = tree[node].symbol;
        const Cell cell{stack.back(),
                        sets().lookaheadAt(word, symbol.isTerminal() ? tree[node].from : tree[node].to)};
        if (symbol == grammar().start()) {
            moves.push_back({cell, {Action::Kind::Accept}});
            break;
        }
        stack.resize(stack.size() - tree.children(node).size());
        stack.push_back(*states_[stack.back()].after(symbol));
        moves.push_back({cell, symbol.isTerminal()
                                   ? Action{.kind = Action::Kind::Shift, .state = stack.back()}
                                   : Action{Action::Kind::Reduce, ruleAt(tree, node)}});
    }
    return moves;
}

std::vector<std::size_t> postorder(const parsing::ParseTree& tree) {
    std::vector<std::size_t> nodes(tree.size());
    std::iota(nodes.begin(), nodes.end(), std::size_t{0});
    std::ranges::sort(nodes, [&](std::size_t left, std::size_t right) {
        return tree[left].end != tree[right].end ? tree[left].end < tree[right].end : left > right;
    });
    return nodes;
}

} // namespace gramstep::tables
