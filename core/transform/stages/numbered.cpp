#include "core/analysis/forms.h"
#include "core/grammar/new_names.h"
#include "core/grammar/ranges.h"
#include "core/transform/stages/left_recursion.h"
#include "core/transform/stages/single_steps.h"
#include "core/transform/stages/stages.h"
#include "core/transform/stages/substitution.h"

#include <algorithm>

namespace gramstep {
namespace {

struct Numbering {
    std::string stem;
    Symbols order;
};

std::string numberedName(const std::string& stem, std::size_t at) {
    return stem + '_' + std::to_string(at + 1);
}

/// The student's own numbering, if the variables are A₁ … Aₙ for some A and no other order was asked for.
std::optional<Numbering> existingNumbering(Recorder& run, const Symbols& variables) {
    Numbering numbering{stemOf(run.symbols().name(variables.front()))};
    for (std::size_t at = 0; at < variables.size(); ++at) {
        const auto variable = run.symbols().find(SymbolKind::Variable, numberedName(numbering.stem, at));
        if (!variable || run.rulesOf(*variable).empty())
            return {};
        numbering.order.push_back(*variable);
    }
    return run.options().order.empty() || numbering.order == variables ? std::optional{numbering}
                                                                       : std::nullopt;
}

/// A, B, … Z, AA, BB, …: the first whose numbered names are all free.
std::string freeStem(const SymbolTable& table, std::size_t count) {
    constexpr std::size_t letters = 26;
    for (std::size_t attempt = 0;; ++attempt) {
        std::string stem(attempt / letters + 1, static_cast<char>('A' + attempt % letters));
        const auto isTaken = [&](std::size_t at) { return table.isTaken(numberedName(stem, at)); };
        if (std::ranges::none_of(indices(count), isTaken))
            return stem;
    }
}

Numbering numberVariables(Recorder& run) {
    assert(hasForm(run.snapshot()->grammar, Form::Cnf));
    run.begin(Stage::Number);
    const Symbols variables = orderedVariables(run);
    if (const auto existing = existingNumbering(run, variables)) {
        run.commit(reason::Numbered{existing->order});
        return *existing;
    }
    Numbering numbering{freeStem(run.symbols(), variables.size())};
    for (const Symbol variable : variables) {
        numbering.order.push_back(
            run.symbols().variable(numberedName(numbering.stem, numbering.order.size())));
        run.placeBelow(numbering.order.back(), variable);
    }
    renameVariables(run, variables, numbering.order);
    return numbering;
}

/// Paull's algorithm has left each A_i beginning with a terminal or a later variable.
void substituteBackwards(Recorder& run, const Symbols& order, std::size_t firstNewSymbol) {
    run.begin(Stage::SubstituteBack);
    for (std::size_t at = order.size(); at-- > 0;)
        substituteFirstVariablesOf(run, order[at]);

    run.begin(Stage::SubstituteIntoNew);
    for (const Symbol variable : SymbolSpan{run.symbols().all()}.subspan(firstNewSymbol))
        substituteFirstVariablesOf(run, variable);
}

} // namespace

void renameVariables(Recorder& run, const Symbols& from, const Symbols& to) {
    SymbolMap<std::optional<Symbol>> newNames{run.symbols()};
    for (std::size_t at = 0; at < from.size(); ++at)
        newNames[from[at]] = to[at];
    const auto renamed = [&](Symbol symbol) { return newNames[symbol].value_or(symbol); };
    for (const RuleId id : run.rules()) {
        Rule copy{renamed(run.rule(id).head), run.rule(id).body};
        std::ranges::transform(copy.body, copy.body.begin(), renamed);
        if (copy == run.rule(id))
            continue;
        const RuleId place = copy.head == run.rule(id).head ? id : noRule;
        run.remove(id);
        run.add(std::move(copy), {id, noRule}, place);
    }
    run.setStart(renamed(run.start()));
    run.commit(reason::Renamed{from, to});
}

void convertByNumbers(Recorder& run) {
    const Numbering numbering = numberVariables(run);
    const std::size_t firstNewSymbol = run.symbols().size();
    run.begin(Stage::Ordered);
    removeRecursionAlong(run, numbering.order, reason::RecursionForm::WithEpsilon,
                         [&](std::size_t at) { return numbering.stem + "_-" + std::to_string(at + 1); });
    removeNewEpsilonRules(run);
    substituteBackwards(run, numbering.order, firstNewSymbol);
}

void convertAsHopcroftUllman(Recorder& run) {
    const Symbols order = numberVariables(run).order;
    const std::size_t firstNewSymbol = run.symbols().size();
    const std::string stem = freeStem(run.symbols(), order.size());
    run.begin(Stage::OrderedEpsilonFree);
    removeRecursionAlong(run, order, reason::RecursionForm::EpsilonFree,
                         [&](std::size_t at) { return numberedName(stem, at); });
    substituteBackwards(run, order, firstNewSymbol);
}

} // namespace gramstep
