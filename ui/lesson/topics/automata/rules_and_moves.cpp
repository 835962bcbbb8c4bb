#include "ui/lesson/topics/automata/rules_and_moves.h"

#include "core/io/tr.h"

namespace gramstep {

Text whyRulesAndMovesAgree() {
    return sentence(Tr::tr("The grammar derives $wA$ exactly when the automaton can read $w$ and be in "
                           "the state $A$. A derivation can end just where the automaton accepts."));
}

std::optional<Explanation> explainRuleOrEdge(Key key, std::size_t rules,
                                             const std::function<Key(std::size_t)>& edgeOf,
                                             const std::function<Text(std::size_t)>& ruleText) {
    std::optional<Explanation> explanation;
    for (std::size_t rule = 0; rule < rules && key != noKey; ++rule) {
        const Key edge = edgeOf(rule);
        if (key != rule + 1 && key != edge)
            continue;
        if (!explanation) {
            explanation = Explanation{ruleText(rule), {}, rule + 1};
            if (edge != noKey)
                explanation->related.push_back(edge);
        }
        explanation->related.push_back(rule + 1);
    }
    return explanation;
}

} // namespace gramstep
