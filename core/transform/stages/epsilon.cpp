#include "core/analysis/forms.h"
#include "core/analysis/language.h"
#include "core/analysis/sets.h"
#include "core/grammar/new_names.h"
#include "core/transform/stages/single_steps.h"
#include "core/transform/stages/stages.h"

#include <algorithm>
#include <deque>
#include <unordered_set>

namespace gramstep {
namespace {

/// Every body that leaves out some of the symbols that may vanish: longest first, the body itself included.
template <typename Predicate>
std::vector<Symbols> variantsOf(Recorder& run, const Symbols& body, Predicate mayVanish) {
    std::vector<Symbols> variants(1);
    std::size_t size = 1;
    for (const Symbol symbol : body) {
        std::vector<Symbols> without;
        if (mayVanish(symbol)) {
            run.spend(size);
            without = variants;
        }
        for (Symbols& variant : variants)
            variant.push_back(symbol);
        size += variants.size();
        // With AA, leaving out the second A can give the same variant as leaving out the first.
        std::unordered_set<Symbols, SymbolsHash> seen;
        if (std::ranges::any_of(without,
                                [&](const Symbols& each) { return !each.empty() && each.back() == symbol; }))
            seen.insert(variants.begin(), variants.end());
        for (Symbols& variant : without) {
            if (!seen.contains(variant)) {
                size += variant.size() + 1;
                variants.push_back(std::move(variant));
            }
        }
        run.checkRoomFor(size - std::min(size, body.size() + 2));
    }
    std::ranges::stable_sort(variants, std::greater{}, &Symbols::size);
    return variants;
}

bool mayKeepEpsilonRule(const Recorder& run, Symbol variable) {
    return variable == run.start() && run.options().emptyWord == EmptyWord::Keep;
}

/// ε can be kept only by a start variable that no body mentions.
bool needsNewStart(Recorder& run) {
    const Grammar& grammar = run.snapshot()->grammar;
    return mayKeepEpsilonRule(run, run.start()) && grammar.isInSomeBody(run.start()) &&
           generatesEmptyWord(grammar);
}

void addVariants(Recorder& run, RuleId id, const SymbolSet& nullable) {
    const Rule& rule = run.rule(id);
    reason::VariantsAdded reason;
    for (const Symbol symbol : rule.body)
        if (nullable.contains(symbol) && std::ranges::find(reason.nullable, symbol) == reason.nullable.end())
            reason.nullable.push_back(symbol);
    if (reason.nullable.empty())
        return;
    RuleId after = id;
    for (Symbols& variant :
         variantsOf(run, rule.body, [&](Symbol symbol) { return nullable.contains(symbol); })) {
        if (variant.empty() && !mayKeepEpsilonRule(run, rule.head))
            reason.leavesOutEmptyVariant = true;
        else
            after = run.add({rule.head, std::move(variant)}, {id, noRule}, after);
    }
    run.because(id);
    run.commit(std::move(reason));
}

void removeByNullableSet(Recorder& run, Stage stage) {
    run.begin(stage);
    if (!hasEpsilonWork(run))
        return;
    const auto before = run.snapshot();
    const SymbolSet nullable = noteRounds(run, reason::Set::Nullable, nullableRounds(before->grammar));
    if (needsNewStart(run))
        addStart(run, true);
    for (const RuleId id : before->ids)
        addVariants(run, id, nullable);
    for (const RuleId id : before->ids) {
        const Rule& rule = run.rule(id);
        if (rule.isEpsilon() && !mayKeepEpsilonRule(run, rule.head)) {
            run.remove(id);
            run.commit(reason::EpsilonRuleDeleted{rule.head});
        }
    }
}

} // namespace

void addStart(Recorder& run, bool withEpsilonRule) {
    const Symbol old = run.start();
    const Symbol fresh = newStartVariable(run.symbols(), old);
    run.placeBelow(fresh, old);
    run.add({fresh, {old}}, {noRule, noRule});
    if (withEpsilonRule)
        run.add({fresh, {}}, {noRule, noRule});
    run.setStart(fresh);
    run.commit(reason::StartAdded{old, fresh});
}

const Step& expandEpsilonRule(Recorder& run, RuleId id, const SymbolSet& deleted) {
    const Symbol variable = run.rule(id).head;
    std::unordered_set<Symbol> notAddedBack;
    reason::EpsilonRuleExpanded reason{variable};
    run.remove(id);
    for (const RuleId user : run.rulesMentioning(variable)) {
        const Rule& rule = run.rule(user);
        run.because(user);
        for (Symbols& variant :
             variantsOf(run, rule.body, [&](Symbol symbol) { return symbol == variable; })) {
            if (!variant.empty() || !deleted.contains(rule.head))
                run.add({rule.head, std::move(variant)}, {user, id});
            else if (notAddedBack.insert(rule.head).second)
                reason.notAddedBack.push_back(rule.head);
        }
    }
    return run.commit(std::move(reason));
}

bool hasEpsilonWork(Recorder& run) {
    return !hasForm(run.snapshot()->grammar, Form::EpsilonFree) || mustDropEmptyWord(run);
}

bool mustDropEmptyWord(Recorder& run) {
    return run.options().emptyWord == EmptyWord::Drop && generatesEmptyWord(run.snapshot()->grammar);
}

void alwaysAddStart(Recorder& run) {
    run.begin(Stage::NewStart);
    addStart(run, false);
}

void removeEpsilonRules(Recorder& run) {
    removeByNullableSet(run, Stage::Epsilon);
}

void removeNewEpsilonRules(Recorder& run) {
    removeByNullableSet(run, Stage::NewEpsilon);
}

void removeEpsilonRulesOneByOne(Recorder& run) {
    run.begin(Stage::EpsilonOneByOne);
    if (needsNewStart(run))
        addStart(run, false);
    std::deque<RuleId> waiting;
    const auto enqueue = [&](RuleId id) {
        if (run.rule(id).isEpsilon() && !mayKeepEpsilonRule(run, run.rule(id).head))
            waiting.push_back(id);
    };
    std::ranges::for_each(run.snapshot()->ids, enqueue);
    for (SymbolSet deleted; !waiting.empty(); waiting.pop_front()) {
        deleted.insert(run.rule(waiting.front()).head);
        std::ranges::for_each(expandEpsilonRule(run, waiting.front(), deleted).added, enqueue);
    }
}

} // namespace gramstep
