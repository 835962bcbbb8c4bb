#include "ui/lesson/practice/repair_sentences.h"

#include "ui/lesson/parts/grammar_figure.h"

#include <algorithm>

namespace gramstep {

Text repairSentence(const practice::Repair& repair) {
    const Notation notation{repair.repaired.sharedSymbols()};
    std::vector<Text> changes;
    for (const auto& [removed, added] : repair.edit.changes()) {
        if (removed && added)
            changes.push_back(
                sentence(Tr::tr("replace %1 by %2"), notation.rule(*removed), notation.rule(*added)));
        else if (removed)
            changes.push_back(sentence(Tr::tr("remove %1"), notation.rule(*removed)));
        else
            changes.push_back(sentence(Tr::tr("add %1"), notation.rule(*added)));
    }
    return sentence(Tr::tr("%n change(s): %1.", nullptr, pluralCount(changes.size())),
                    joined(changes, QStringLiteral("; ")));
}

Text repairCertainty(const practice::Repair& repair) {
    if (repair.comparison.verdict == practice::Comparison::Verdict::Equal)
        return Tr::tr("Then the answer is right.");
    return sentence(Tr::tr("Then the answer is right for all words up to length %1. Longer words were not "
                           "checked, so this is not a proof."),
                    repair.comparison.checked);
}

GrammarFigure repairFigure(const Grammar& answer, const practice::Repair& repair) {
    std::vector<Rule> rules = answer.rules();
    for (const auto& [removed, added] : repair.edit.changes()) {
        const bool staysInRow = removed && added && removed->head == added->head;
        if (added)
            rules.insert(staysInRow ? std::ranges::find(rules, *removed) + 1 : rules.end(), *added);
    }
    const Grammar both{repair.repaired.sharedSymbols(), answer.start(), std::move(rules)};
    return grammarFigure(both, Tr::tr("Your answer, repaired"), {}, [&](std::size_t at) {
        if (std::ranges::count(repair.edit.added, both.rules()[at]) > 0)
            return Item{.mark = Mark::Added};
        return Item{.mark = std::ranges::count(repair.edit.removed, both.rules()[at]) > 0 ? Mark::Removed
                                                                                          : Mark::None};
    });
}

} // namespace gramstep
