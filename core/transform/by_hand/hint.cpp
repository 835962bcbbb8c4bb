#include "core/transform/by_hand/hint.h"

#include "core/analysis/language.h"
#include "core/analysis/recursion_graph.h"
#include "core/transform/recorder.h"

#include <algorithm>

namespace gramstep {
namespace {

using MaybeMove = std::optional<Move>;

/// In symbols. Beyond it the hint is to let a method finish.
constexpr std::size_t largestGrammarByHand = 500;
constexpr std::size_t mostMovesTried = 60;

template <typename Predicate>
const Rule* firstRule(const Grammar& grammar, Predicate matches) {
    const auto found = std::ranges::find_if(grammar.rules(), matches);
    return found == grammar.rules().end() ? nullptr : &*found;
}

bool mustLoseEmptyWord(const Grammar& grammar, EmptyWord emptyWord) {
    return emptyWord == EmptyWord::Drop && generatesEmptyWord(grammar);
}

MaybeMove epsilonMove(const Grammar& grammar, EmptyWord emptyWord) {
    const bool keeps = emptyWord == EmptyWord::Keep;
    if (keeps && grammar.isInSomeBody(grammar.start()) && generatesEmptyWord(grammar))
        return Move{Move::Kind::Start};
    const Rule* const rule = firstRule(grammar, [&](const Rule& each) {
        return each.isEpsilon() && !(keeps && each.head == grammar.start());
    });
    return rule == nullptr ? MaybeMove{} : Move{Move::Kind::Epsilon, rule->head};
}

MaybeMove unitMove(const Grammar& grammar) {
    const Rule* rule =
        firstRule(grammar, [](const Rule& each) { return each.isUnit() && each.beginsWith(each.head); });
    rule = rule != nullptr ? rule : firstRule(grammar, &Rule::isUnit);
    return rule == nullptr ? MaybeMove{} : Move{.kind = Move::Kind::Unit, .rule = *rule};
}

MaybeMove uselessMove(const Grammar& grammar) {
    return hasForm(grammar, Form::UselessFree) ? MaybeMove{} : Move{Move::Kind::Useless};
}

/// The next move of Paull's algorithm, on the edges of R_G that lie on a cycle. The variables are ordered by
/// age, which no move changes.
MaybeMove recursionMove(const Grammar& grammar, reason::RecursionForm form) {
    const RecursionGraph graph{grammar};
    const auto rank = [](const Rule* rule) { return std::pair{rule->head, rule->body.front()}; };
    const Rule* next = nullptr;
    for (const Rule& rule : grammar.rules())
        if (rule.beginsWithVariable() && rule.body.front() <= rule.head &&
            graph.components().isOnCycle(rule.head, rule.body.front()) &&
            (next == nullptr || rank(&rule) < rank(next)))
            next = &rule;
    if (next == nullptr)
        return {};
    return next->beginsWith(next->head)
               ? Move{.kind = Move::Kind::Recursion, .symbol = next->head, .form = form}
               : Move{.kind = Move::Kind::Substitute, .rule = *next};
}

/// Whether the usual form with X′ → ε ends all left recursion. Nullable variables may keep it from that.
bool epsilonFormSuffices(const Grammar& grammar) {
    const Trace trial = Recorder::record(grammar, {.maxSize = largestGrammarByHand}, [](Recorder& run) {
        for (std::size_t moves = 0; moves < mostMovesTried; ++moves)
            if (const MaybeMove move =
                    recursionMove(run.snapshot()->grammar, reason::RecursionForm::WithEpsilon))
                makeMove(run, *move);
    });
    return !trial.interruption() && hasForm(trial.result(), Form::LeftRecursionFree);
}

MaybeMove sinkMove(const Grammar& grammar) {
    const Rule* const rule = firstRule(grammar, [&](const Rule& each) {
        return each.beginsWithVariable() &&
               std::ranges::none_of(grammar.rulesOf(each.body.front()), &Rule::beginsWithVariable);
    });
    return rule == nullptr ? MaybeMove{} : Move{.kind = Move::Kind::Substitute, .rule = *rule};
}

MaybeMove terminalMove(const Grammar& grammar, std::size_t firstPosition) {
    for (const Rule& rule : grammar.rules())
        for (std::size_t at = firstPosition; at < rule.body.size() && rule.body.size() > 1; ++at)
            if (rule.body[at].isTerminal())
                return Move{.kind = Move::Kind::Terminal, .symbol = rule.body[at], .position = firstPosition};
    return {};
}

MaybeMove splitMove(const Grammar& grammar) {
    const Rule* const rule = firstRule(grammar, [](const Rule& each) { return each.body.size() > 2; });
    if (rule == nullptr)
        return {};
    return Move{.kind = Move::Kind::Split, .rule = *rule, .position = 1, .length = rule->body.size() - 1};
}

MaybeMove factorMove(const Grammar& grammar) {
    const std::vector<Offence> shared = offences(grammar, Form::LeftFactored);
    if (shared.empty())
        return {};
    return Move{.kind = Move::Kind::Factor,
                .symbol = grammar.rules()[shared.front().rule].head,
                .first = shared.front().symbol};
}

/// The stages that lead to a form, each with its next move if it has work left.
std::vector<std::pair<MaybeMove, Hint::Why>> stagesTowards(Form form, const Grammar& grammar,
                                                           EmptyWord emptyWord) {
    using enum Hint::Why;
    using enum reason::RecursionForm;
    const MaybeMove epsilon = epsilonMove(grammar, emptyWord);
    switch (form) {
    case Form::Cnf:
        return {{epsilon, Forbidden},
                {unitMove(grammar), Forbidden},
                {uselessMove(grammar), Prepares},
                {terminalMove(grammar, 0), Forbidden},
                {splitMove(grammar), Forbidden}};
    case Form::Gnf:
        return {{epsilon, Forbidden},
                {unitMove(grammar), Forbidden},
                {uselessMove(grammar), Prepares},
                {recursionMove(grammar, EpsilonFree), ShortensCycle},
                {sinkMove(grammar), Forbidden},
                {terminalMove(grammar, 1), Forbidden}};
    case Form::EpsilonFree:
    case Form::Simplified:
        return {{epsilon, Forbidden}, {unitMove(grammar), Forbidden}, {uselessMove(grammar), Forbidden}};
    case Form::UnitFree:
        return {{unitMove(grammar), Forbidden}};
    case Form::UselessFree:
        return {{uselessMove(grammar), Forbidden}};
    case Form::LeftRecursionFree:
        if (epsilonFormSuffices(grammar))
            return {{recursionMove(grammar, WithEpsilon), ShortensCycle}};
        return {{epsilon, HidesRecursion}, {recursionMove(grammar, EpsilonFree), ShortensCycle}};
    case Form::LeftFactored:
        return {{factorMove(grammar), Forbidden}};
    default:
        return {};
    }
}

Hint hintToFinish(std::string_view goal) {
    const std::vector<const Method*> all = methodsOf(goal);
    const auto small = std::ranges::find(all, Method::Trait::Polynomial, &Method::trait);
    return {{.kind = Move::Kind::Finish, .method = small == all.end() ? all.front() : *small},
            Hint::Why::TooLong};
}

} // namespace

bool reachesGoal(const Grammar& grammar, std::string_view goal, EmptyWord emptyWord) {
    return hasForm(grammar, findMethod(goal)->form) && !mustLoseEmptyWord(grammar, emptyWord);
}

std::optional<Hint> nextHint(const Grammar& grammar, std::string_view goal, EmptyWord emptyWord) {
    if (reachesGoal(grammar, goal, emptyWord))
        return {};
    if (grammar.size() > largestGrammarByHand)
        return hintToFinish(goal);
    if (mustLoseEmptyWord(grammar, emptyWord))
        return Hint{*epsilonMove(grammar, emptyWord), Hint::Why::DropsEmptyWord};
    for (const auto& [move, why] : stagesTowards(findMethod(goal)->form, grammar, emptyWord))
        if (move)
            return Hint{*move, why};
    return hintToFinish(goal);
}

} // namespace gramstep
