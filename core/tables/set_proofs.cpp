#include "core/tables/set_proofs.h"

#include <ranges>

namespace gramstep::tables {
namespace {

constexpr std::size_t mostStepsInProof = 300;

SymbolMap<std::size_t> rulesThatShow(const Rounds& rounds) {
    SymbolMap<std::size_t> rules;
    for (const std::vector<Finding>& round : rounds)
        for (const Finding& finding : round)
            rules[finding.variable] = finding.rule;
    return rules;
}

/// Writes a derivation. Each call returns false once that has grown too long.
class ProofWriter {
public:
    ProofWriter(const SetRounds& rounds, Symbol start)
        : rounds_{rounds}, sets_{rounds.sets()}, erasingRules_{rulesThatShow(rounds.nullableRounds())},
          forms_{{start}} {}

    Proof finish(std::size_t first, std::size_t count) { return {std::move(forms_), first, count}; }

    bool apply(std::size_t at, std::size_t rule) {
        const Symbols& body = sets_.grammar().rules()[rule].body;
        const SymbolSpan old = forms_.back();
        Symbols form;
        for (const SymbolSpan part : {old.first(at), SymbolSpan{body}, old.subspan(at + 1)})
            form.insert(form.end(), part.begin(), part.end());
        forms_.push_back(std::move(form));
        return forms_.size() <= mostStepsInProof;
    }

    /// The `count` symbols from `at` on must be nullable.
    bool erase(std::size_t at, std::size_t count) {
        for (const std::size_t rest = forms_.back().size() - count; forms_.back().size() > rest;)
            if (!apply(at, erasingRules_[forms_.back()[at]]))
                return false;
        return true;
    }

    /// The member must be in FIRST of what stands from `at` on. It then stands at `at`.
    bool bringForward(std::size_t at, Lookahead member) {
        std::size_t vanishing = 0;
        while (!sets_.first(forms_.back()[at + vanishing]).contains(member))
            ++vanishing;
        bool fits = erase(at, vanishing);
        while (fits && forms_.back()[at].isVariable()) {
            const DottedRule place = stepOf(SetKind::First, forms_.back()[at], member).place;
            fits = apply(at, place.rule) && erase(at, place.dot);
        }
        return fits;
    }

    /// From the start variable. Returns where the variable then stands.
    std::optional<std::size_t> reach(Symbol variable) {
        const Grammar& grammar = sets_.grammar();
        const SymbolMap<std::size_t> reachedBy = rulesThatShow(reachableRounds(grammar));
        Symbols path;
        for (; variable != grammar.start(); variable = grammar.rules()[reachedBy[variable]].head)
            path.push_back(variable);
        std::size_t at = 0;
        for (const Symbol next : path | std::views::reverse) {
            if (!apply(at, reachedBy[next]))
                return {};
            const Symbols& body = grammar.rules()[reachedBy[next]].body;
            at += static_cast<std::size_t>(std::ranges::find(body, next) - body.begin());
        }
        return at;
    }

    const SetStep& stepOf(SetKind kind, Symbol variable, Lookahead member) const {
        return rounds_.steps(kind)[*rounds_.stepThatAdds(kind, variable, member)];
    }

private:
    const SetRounds& rounds_;
    const FirstFollow& sets_;
    SymbolMap<std::size_t> erasingRules_;
    std::vector<Symbols> forms_;
};

std::optional<Proof> proveFollower(const SetRounds& rounds, Symbol variable, Lookahead member) {
    const FirstFollow& sets = rounds.sets();
    ProofWriter writer{rounds, sets.grammar().start()};
    std::vector<DottedRule> endings;
    const SetStep* origin = &writer.stepOf(SetKind::Follow, variable, member);
    while (origin->reason == SetStep::Reason::Ends) {
        endings.push_back(origin->place);
        origin = &writer.stepOf(SetKind::Follow, sets.ruleOf(origin->place).head, member);
    }
    std::size_t at = 0;
    if (origin->reason == SetStep::Reason::StandsBefore) {
        const auto head = writer.reach(sets.ruleOf(origin->place).head);
        if (!head || !writer.apply(*head, origin->place.rule))
            return {};
        at = *head + origin->place.dot;
        if (!writer.bringForward(at + 1, member))
            return {};
    }
    for (const DottedRule place : endings | std::views::reverse) {
        if (!writer.apply(at, place.rule))
            return {};
        at += place.dot;
        if (!writer.erase(at + 1, sets.ruleOf(place).body.size() - place.dot - 1))
            return {};
    }
    return writer.finish(at, member == sets.endMarker() ? 1 : 2);
}

} // namespace

std::optional<Proof> proveNullable(const SetRounds& rounds, Symbol variable) {
    ProofWriter writer{rounds, variable};
    if (!rounds.sets().isNullable(variable) || !writer.erase(0, 1))
        return {};
    return writer.finish(0, 0);
}

std::optional<Proof> proveMember(const SetRounds& rounds, SetKind kind, Symbol variable, Lookahead member) {
    if (!rounds.stepThatAdds(kind, variable, member))
        return {};
    if (kind == SetKind::Follow)
        return proveFollower(rounds, variable, member);
    ProofWriter writer{rounds, variable};
    if (!writer.bringForward(0, member))
        return {};
    return writer.finish(0, 1);
}

} // namespace gramstep::tables
