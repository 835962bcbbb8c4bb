#include "core/analysis/unit_graph.h"
#include "core/grammar/new_names.h"
#include "core/transform/stages/bodies.h"
#include "core/transform/stages/factorer.h"
#include "core/transform/stages/stages.h"

#include <unordered_map>

namespace gramstep {
namespace {

/// The left-corner transform (Rosenkrantz and Lewis), along the edges of R_G that `isCorner` picks.
class LeftCornerTransform {
public:
    LeftCornerTransform(Recorder& run, std::function<bool(const Rule&)> isCorner)
        : run_{run}, before_{run.snapshot()}, isCorner_{std::move(isCorner)},
          corners_{firstSymbolGraph(grammar(), isCorner_)} {
        used_.insert(run.start());
        for (const Rule& rule : grammar().rules())
            for (const Symbol symbol : isCorner_(rule) ? tailOf(rule) : SymbolSpan{rule.body})
                used_.insert(symbol);
    }

    // Every A/B gets its rules first, so that those steps can show the rules that they are made from.
    void apply() {
        std::vector<Rests> all;
        for (const Symbol variable : grammar().variables())
            if (used_.contains(variable) && !corners_[variable].empty())
                all.push_back(addRests(variable));
        for (const Rests& rests : all)
            swapRules(rests);
        removeUnusedCorners();
    }

private:
    /// For a variable A: each B that it reaches, and the variable A/B. A/A exists only if A is on a cycle.
    struct Rests {
        Symbol variable;
        Symbols reached;
        std::unordered_map<Symbol, Symbol> after;
    };

    const Grammar& grammar() const { return before_->grammar; }

    /// Adds head → β A/B for a rule of B, and head → β too where B is A.
    void addWithRest(const Rests& rests, Symbol head, SymbolSpan beta, RuleId source) {
        const Symbol reached = run_.rule(source).head;
        run_.because(source);
        if (const auto rest = rests.after.find(reached); rest != rests.after.end())
            run_.add({head, followedBy(beta, rest->second)}, {source, noRule});
        if (reached == rests.variable)
            run_.add({head, concatenation(beta, {})}, {source, noRule});
    }

    Rests addRests(Symbol variable) {
        Rests rests{variable, reachedFrom(variable, corners_)};
        RuleIds rules;
        for (const Symbol reached : rests.reached)
            for (const Rule& rule : grammar().rulesOf(reached))
                if (isCorner_(rule))
                    rules.push_back(before_->idOf(rule));
        const auto groups = groupRules(run_, rules, firstSymbolOf);
        for (const auto& group : groups) {
            const Symbol corner = run_.rule(group.front()).body.front();
            rests.after[corner] =
                newVariable(run_.symbols(), grammar().name(variable) + '/' + grammar().name(corner));
            run_.placeBelow(rests.after[corner], variable);
        }
        for (const auto& group : groups) {
            const Symbol corner = run_.rule(group.front()).body.front();
            for (const RuleId id : group)
                addWithRest(rests, rests.after[corner], tailOf(run_.rule(id)), id);
            run_.commit(reason::RestAdded{variable, corner, rests.after[corner]});
        }
        return rests;
    }

    void swapRules(const Rests& rests) {
        for (const Rule& rule : grammar().rulesOf(rests.variable))
            if (isCorner_(rule))
                run_.remove(before_->idOf(rule));
        for (const Symbol reached : rests.reached)
            for (const Rule& rule : grammar().rulesOf(reached))
                if (!isCorner_(rule))
                    addWithRest(rests, rests.variable, rule.body, before_->idOf(rule));
        run_.commit(reason::CornersSwapped{rests.variable});
    }

    void removeUnusedCorners() {
        reason::UselessRemoved reason{reason::Set::Reachable};
        for (const Symbol variable : grammar().variables()) {
            if (used_.contains(variable) || !grammar().isInSomeBody(variable))
                continue;
            reason.variables.push_back(variable);
            for (const RuleId id : run_.rulesOf(variable))
                run_.remove(id);
        }
        if (!reason.variables.empty())
            run_.commit(std::move(reason));
    }

    Recorder& run_;
    std::shared_ptr<const Snapshot> before_;
    std::function<bool(const Rule&)> isCorner_;
    Successors corners_;
    /// The start variable, and what bodies mention other than as a corner.
    SymbolSet used_;
};

// Moore's grouping: a variable's non-recursive bodies first move to one new variable, so that the transform
// copies one rule and not all of them.
void transformCycles(Recorder& run) {
    run.begin(Stage::CycleCorners);
    const auto before = run.snapshot();
    const Components cycles{before->grammar.variables(),
                            firstSymbolGraph(before->grammar, &Rule::beginsWithVariable)};
    const auto isOnCycle = [&](const Rule& rule) {
        return cycles.isOnCycle(rule.head) && rule.beginsWithVariable() &&
               cycles.isOnCycle(rule.body.front()) && cycles.isOnCycle(rule.head, rule.body.front());
    };
    Factorer factorer{run};
    for (const Symbol variable : cycles.nodesOnCycles()) {
        RuleIds others = run.rulesOf(variable);
        erase_if(others, [&](RuleId id) { return isOnCycle(run.rule(id)); });
        if (others.size() > 1)
            factorer.factor(others, 0, stemOf(run.symbols().name(variable)));
    }
    LeftCornerTransform{run, isOnCycle}.apply();
}

} // namespace

void removeRecursionByLeftCorners(Recorder& run) {
    simplifyIfNeededThen(run, simplifyPolynomially, transformCycles);
}

void makeLeftCornerForm(Recorder& run) {
    run.begin(Stage::LeftCornerForm);
    LeftCornerTransform{run, &Rule::beginsWithVariable}.apply();
}

} // namespace gramstep
