#include "core/grammar/new_names.h"
#include "core/transform/stages/single_steps.h"
#include "core/transform/stages/stages.h"

#include <algorithm>

namespace gramstep {
namespace {

/// Gives each terminal that stands at `firstPosition` or later in a long body a variable of its own.
/// No existing variable is used: one with other rules would change the language.
void replaceTerminalsFrom(Recorder& run, Stage stage, std::size_t firstPosition, const std::string& stem) {
    run.begin(stage);
    SymbolSet terminals;
    for (const RuleId id : run.rules())
        if (const Rule& rule = run.rule(id); rule.body.size() > 1)
            for (const Symbol symbol : SymbolSpan{rule.body}.subspan(firstPosition))
                if (symbol.isTerminal())
                    terminals.insert(symbol);

    for (const Symbol terminal : terminals.members())
        replaceTerminal(run, terminal, firstPosition,
                        newVariable(run.symbols(), stem + '_' + run.symbols().name(terminal)));
}

} // namespace

void replaceTerminal(Recorder& run, Symbol terminal, std::size_t firstPosition, Symbol variable) {
    const RuleIds own = run.rulesOf(variable);
    RuleId firstUser = noRule;
    for (const RuleId id : run.rulesMentioning(terminal)) {
        Symbols body = run.rule(id).body;
        if (body.size() > 1)
            std::ranges::replace(std::span{body}.subspan(firstPosition), terminal, variable);
        if (body == run.rule(id).body)
            continue;
        if (own.empty())
            run.replaceByNew(id, std::move(body));
        else
            run.replace(id, std::move(body));
        firstUser = std::min(firstUser, id);
    }
    if (own.empty())
        run.add({variable, {terminal}}, {firstUser, noRule});
    else
        run.because(own.front());
    run.commit(reason::TerminalReplaced{terminal, variable, !own.empty()});
}

void replaceTerminals(Recorder& run) {
    replaceTerminalsFrom(run, Stage::Terminals, 0, "X");
}

void replaceTerminalsAsSipser(Recorder& run) {
    replaceTerminalsFrom(run, Stage::Terminals, 0, "U");
}

void replaceInnerTerminals(Recorder& run) {
    replaceTerminalsFrom(run, Stage::InnerTerminals, 1, "X");
}

} // namespace gramstep
