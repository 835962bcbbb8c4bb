#include "core/analysis/forms.h"
#include "core/grammar/new_names.h"
#include "core/transform/stages/left_recursion.h"
#include "core/transform/stages/stages.h"
#include "core/transform/stages/substitution.h"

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
        std::size_t at = 0;
        while (at < count && !table.isTaken(numberedName(stem, at)))
            ++at;
        if (at == count)
            return stem;
    }
}

Numbering numberVariables(Recorder& run) {
    run.begin(Stage::Number);
    const Symbols variables = orderedVariables(run);
    if (const auto existing = existingNumbering(run, variables)) {
        run.commit(reason::Numbered{existing->order});
        return *existing;
    }
    Numbering numbering{freeStem(run.symbols(), variables.size())};
    SymbolMap<Symbol> renamed;
    for (const Symbol variable : variables) {
        renamed[variable] = run.symbols().variable(numberedName(numbering.stem, numbering.order.size()));
        run.placeBelow(renamed[variable], variable);
        numbering.order.push_back(renamed[variable]);
    }
    const auto before = run.snapshot();
    for (const Rule& rule : before->grammar.rules()) {
        Rule copy{renamed[rule.head], rule.body};
        for (Symbol& symbol : copy.body)
            symbol = symbol.isVariable() ? renamed[symbol] : symbol;
        run.remove(before->idOf(rule));
        run.add(std::move(copy), {before->idOf(rule), noRule});
    }
    run.setStart(renamed[run.start()]);
    run.commit(reason::Renamed{variables, numbering.order});
    return numbering;
}

} // namespace

void convertByNumbers(Recorder& run) {
    assert(hasForm(run.snapshot()->grammar, Form::Cnf));
    const Numbering numbering = numberVariables(run);
    const std::size_t firstNewSymbol = run.symbols().size();
    run.begin(Stage::Ordered);
    removeRecursionAlong(run, numbering.order,
                         [&](std::size_t at) { return numbering.stem + "_-" + std::to_string(at + 1); });
    removeNewEpsilonRules(run);

    run.begin(Stage::SubstituteBack);
    for (std::size_t at = numbering.order.size(); at-- > 0;)
        substituteFirstVariablesOf(run, numbering.order[at]);

    run.begin(Stage::SubstituteIntoNew);
    for (const Symbol variable : SymbolSpan{run.symbols().all()}.subspan(firstNewSymbol))
        substituteFirstVariablesOf(run, variable);
}

} // namespace gramstep
