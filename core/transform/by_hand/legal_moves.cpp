#include "core/analysis/sets.h"
#include "core/transform/by_hand/move.h"

#include <algorithm>

namespace gramstep {
namespace {

/// Of a longer body, only this many symbols get moves of their own.
constexpr std::size_t mostPositionsOffered = 12;

std::optional<MoveFault> faultUnless(bool holds, MoveFault fault) {
    return holds ? std::nullopt : std::optional{fault};
}

std::ptrdiff_t bodiesBeginningWith(Symbol first, Symbol head, const Grammar& grammar) {
    return std::ranges::count_if(grammar.rulesOf(head),
                                 [&](const Rule& rule) { return rule.beginsWith(first); });
}

std::optional<MoveFault> faultOfRuleMove(const Move& move, const Grammar& grammar) {
    const Symbols& body = move.rule.body;
    if (std::ranges::count(grammar.rulesOf(move.rule.head), move.rule) == 0)
        return MoveFault::NoSuchRule;
    if (move.kind == Move::Kind::Unit)
        return faultUnless(move.rule.isUnit(), MoveFault::NotUnitRule);
    if (move.kind == Move::Kind::Substitute)
        return faultUnless(move.position < body.size() && body[move.position].isVariable(),
                           MoveFault::NoVariableThere);
    return faultUnless(move.length >= 2 && move.length < body.size() &&
                           move.position <= body.size() - move.length,
                       MoveFault::NoSuchPart);
}

std::optional<MoveFault> faultOfEpsilonMove(Symbol variable, const Grammar& grammar, EmptyWord emptyWord) {
    if (std::ranges::none_of(grammar.rulesOf(variable), &Rule::isEpsilon))
        return MoveFault::NoEpsilonRule;
    return faultUnless(variable != grammar.start() || emptyWord == EmptyWord::Drop,
                       grammar.isInSomeBody(variable) ? MoveFault::NeedsNewStart : MoveFault::KeepsEmptyWord);
}

bool standsInLongBody(Symbol terminal, std::size_t firstPosition, const Grammar& grammar) {
    return std::ranges::any_of(grammar.rules(), [&](const Rule& rule) {
        return rule.body.size() > 1 &&
               std::ranges::count(SymbolSpan{rule.body}.subspan(firstPosition), terminal) > 0;
    });
}

bool isNameInUse(const std::string& name, const Grammar& grammar) {
    const auto hasName = [&](Symbol symbol) { return grammar.name(symbol) == name; };
    return std::ranges::any_of(grammar.variables(), hasName) ||
           grammar.symbols().find(SymbolKind::Terminal, name).has_value();
}

/// Collects the moves that apply, each once.
class MoveList {
public:
    MoveList(const Grammar& grammar, EmptyWord emptyWord) : grammar_{grammar}, emptyWord_{emptyWord} {}

    void offer(Move move) {
        if (std::ranges::count(moves_, move) > 0)
            return;
        const std::optional<MoveFault> fault = faultOf(move, grammar_, emptyWord_);
        if (!fault)
            moves_.push_back(std::move(move));
        else if (fault == MoveFault::NeedsNewStart &&
                 std::ranges::count(moves_, Move{Move::Kind::Start}) == 0)
            moves_.push_back({Move::Kind::Start});
    }

    /// The moves on a variable that this rule of it calls for.
    void offerForHeadOf(const Rule& rule) {
        using enum reason::RecursionForm;
        if (rule.isEpsilon()) {
            offer({Move::Kind::Epsilon, rule.head});
            return;
        }
        if (rule.beginsWith(rule.head))
            for (const auto form : {WithEpsilon, EpsilonFree})
                offer({.kind = Move::Kind::Recursion, .symbol = rule.head, .form = form});
        offer({.kind = Move::Kind::Factor, .symbol = rule.head, .first = rule.body.front()});
    }

    std::vector<Move> take() { return std::move(moves_); }

private:
    const Grammar& grammar_;
    EmptyWord emptyWord_;
    std::vector<Move> moves_;
};

} // namespace

std::optional<MoveFault> faultOf(const Move& move, const Grammar& grammar, EmptyWord emptyWord) {
    switch (move.kind) {
    case Move::Kind::Substitute:
    case Move::Kind::Unit:
    case Move::Kind::Split:
        return faultOfRuleMove(move, grammar);
    case Move::Kind::Recursion:
        return faultUnless(bodiesBeginningWith(move.symbol, move.symbol, grammar) > 0,
                           MoveFault::NotRecursive);
    case Move::Kind::Epsilon:
        return faultOfEpsilonMove(move.symbol, grammar, emptyWord);
    case Move::Kind::Factor:
        return faultUnless(bodiesBeginningWith(move.first, move.symbol, grammar) > 1,
                           MoveFault::NoCommonPrefix);
    case Move::Kind::Terminal:
        return faultUnless(standsInLongBody(move.symbol, move.position, grammar),
                           MoveFault::TerminalNotThere);
    case Move::Kind::Useless:
        return faultUnless(!isReduced(grammar), MoveFault::NothingUseless);
    case Move::Kind::Rename:
        return faultUnless(!isNameInUse(move.name, grammar), MoveFault::NameTaken);
    case Move::Kind::Start:
    case Move::Kind::Finish:
        break;
    }
    return {};
}

std::vector<Move> movesAt(const Rule& rule, const Grammar& grammar, EmptyWord emptyWord) {
    const std::size_t positions = std::min(rule.body.size(), mostPositionsOffered);
    MoveList moves{grammar, emptyWord};
    moves.offerForHeadOf(rule);
    moves.offer({.kind = Move::Kind::Unit, .rule = rule});
    for (std::size_t at = 0; at < positions; ++at)
        moves.offer({.kind = Move::Kind::Substitute, .rule = rule, .position = at});
    for (std::size_t at = 0; at < positions && rule.body.size() > 1; ++at) {
        const Symbol symbol = rule.body[at];
        if (symbol.isVariable())
            continue;
        moves.offer({Move::Kind::Terminal, symbol});
        // Only where the terminal also begins a long body do the two moves differ.
        const auto begins = [&](const Rule& other) {
            return other.body.size() > 1 && other.beginsWith(symbol);
        };
        if (at > 0 && std::ranges::any_of(grammar.rules(), begins))
            moves.offer({.kind = Move::Kind::Terminal, .symbol = symbol, .position = 1});
    }
    if (rule.body.size() > 2)
        moves.offer({.kind = Move::Kind::Split, .rule = rule, .position = 1, .length = rule.body.size() - 1});
    for (std::size_t at = 0; at < positions; ++at)
        moves.offer({.kind = Move::Kind::Split, .rule = rule, .position = at, .length = 2});
    if (std::ranges::count(withoutUselessRules(grammar).rulesOf(rule.head), rule) == 0)
        moves.offer({Move::Kind::Useless});
    return moves.take();
}

std::vector<Move> movesAt(Symbol variable, const Grammar& grammar, EmptyWord emptyWord) {
    MoveList moves{grammar, emptyWord};
    SymbolSet firstSymbols;
    for (const Rule& rule : grammar.rulesOf(variable))
        if (rule.isEpsilon() || firstSymbols.insert(rule.body.front()))
            moves.offerForHeadOf(rule);
    if (variable == grammar.start())
        moves.offer({Move::Kind::Start});
    if (withoutUselessRules(grammar).rulesOf(variable).empty())
        moves.offer({Move::Kind::Useless});
    moves.offer({Move::Kind::Rename, variable});
    return moves.take();
}

} // namespace gramstep
