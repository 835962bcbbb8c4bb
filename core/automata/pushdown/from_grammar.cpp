#include "core/automata/pushdown/from_grammar.h"

#include "core/analysis/forms.h"
#include "core/grammar/new_names.h"

#include <algorithm>

namespace gramstep::automata {
namespace {

using Purpose = GrammarPushdown::Purpose;

Pushdown::Move moveOfRule(const Rule& rule, PushdownMethod method, StateId state) {
    const Symbols& body = rule.body;
    if (method == PushdownMethod::BottomUp)
        return {state, {}, {body.rbegin(), body.rend()}, state, {rule.head}};
    const auto* const rest = body.begin() + (method == PushdownMethod::Greibach && !body.empty() ? 1 : 0);
    return {state, {body.begin(), rest}, {rule.head}, state, {rest, body.end()}};
}

} // namespace

GrammarPushdown toPushdown(const Grammar& grammar, PushdownMethod method) {
    assert(method != PushdownMethod::Greibach || hasForm(grammar, Form::Gnf));
    const bool isBottomUp = method == PushdownMethod::BottomUp;
    const auto table = std::make_shared<SymbolTable>(grammar.symbols());
    GrammarPushdown made{grammar, method, {.symbols = table, .bottom = newVariable(*table, "Z")}};
    Pushdown& automaton = made.automaton;
    const Symbol bottom = automaton.bottom;
    const StateId loop = isBottomUp ? 0 : 1;
    for (StateId state = 0; state <= loop + 1; ++state)
        automaton.states.push_back({table->variable("q_" + std::to_string(state)), state > loop});
    const auto add = [&](Pushdown::Move move, Purpose purpose) {
        automaton.moves.push_back(std::move(move));
        made.purposes.push_back(purpose);
    };

    if (!isBottomUp)
        add({0, {}, {bottom}, loop, {grammar.start(), bottom}}, {Purpose::Kind::Begin});
    for (const Rule& rule : grammar.rules())
        add(moveOfRule(rule, method, loop), {Purpose::Kind::Rule, grammar.indexOf(rule)});
    for (const Symbol terminal : method == PushdownMethod::Greibach ? Symbols{} : grammar.terminals())
        add(isBottomUp ? Pushdown::Move{loop, {terminal}, {}, loop, {terminal}}
                       : Pushdown::Move{loop, {terminal}, {terminal}, loop, {}},
            {Purpose::Kind::Terminal});
    add({loop, {}, isBottomUp ? Symbols{grammar.start(), bottom} : Symbols{bottom}, loop + 1, {}},
        {Purpose::Kind::End});
    return made;
}

Symbols sententialFormOf(const GrammarPushdown& made, const Configuration& configuration, SymbolSpan word) {
    const bool isBottomUp = made.method == PushdownMethod::BottomUp;
    Symbols stack = configuration.stack;
    erase_if(stack, [&](Symbol symbol) { return symbol == made.automaton.bottom; });
    // Before the first move and after the last, the start variable is not on the stack.
    if (configuration.state == (isBottomUp ? 1 : 0))
        stack = {made.grammar.start()};
    if (isBottomUp) {
        std::ranges::reverse(stack);
        const SymbolSpan rest = word.subspan(configuration.read);
        stack.insert(stack.end(), rest.begin(), rest.end());
    } else {
        const SymbolSpan read = word.first(configuration.read);
        stack.insert(stack.begin(), read.begin(), read.end());
    }
    return stack;
}

GrownTree treeOfRun(const GrammarPushdown& made, std::span<const std::size_t> run) {
    struct Node {
        Symbol symbol;
        std::size_t move = 0;
        std::size_t firstChild = 0;
        std::size_t childCount = 0;
    };
    // Backwards, a bottom-up run expands the rightmost variable as a top-down one does the leftmost.
    const bool isBottomUp = made.method == PushdownMethod::BottomUp;
    std::vector<Node> nodes{{made.grammar.start()}};
    std::vector<std::size_t> open{0};
    for (std::size_t count = 0; count < run.size(); ++count) {
        const std::size_t at = isBottomUp ? run.size() - 1 - count : count;
        const Purpose purpose = made.purposes[run[at]];
        const bool isRule = purpose.kind == Purpose::Kind::Rule;
        const bool isShift = isBottomUp && purpose.kind == Purpose::Kind::Terminal;
        if (!isRule && !isShift)
            continue;
        const SymbolSpan body = isRule ? SymbolSpan{made.grammar.rules()[purpose.rule].body} : SymbolSpan{};
        const std::size_t first = nodes.size();
        nodes[open.back()] = {nodes[open.back()].symbol, at, first, body.size()};
        open.pop_back();
        for (std::size_t child = 0; child < body.size(); ++child) {
            nodes.push_back({body[child], at});
            if (const std::size_t next = isBottomUp ? child : body.size() - 1 - child;
                isBottomUp || body[next].isVariable())
                open.push_back(first + next);
        }
    }
    assert(open.empty());

    std::vector<parsing::ParseTree::PreorderNode> preorder;
    std::vector<std::size_t> moveOf;
    for (open = {0}; !open.empty();) {
        const Node node = nodes[open.back()];
        open.pop_back();
        preorder.push_back({node.symbol, node.childCount});
        moveOf.push_back(node.move);
        for (std::size_t child = node.childCount; child-- > 0;)
            open.push_back(node.firstChild + child);
    }
    return {parsing::ParseTree{preorder}, std::move(moveOf)};
}

} // namespace gramstep::automata
