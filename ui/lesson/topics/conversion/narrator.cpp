#include "ui/lesson/topics/conversion/narrator.h"

#include "core/grammar/ranges.h"
#include "ui/lesson/topics/conversion/names.h"
#include "ui/lesson/topics/conversion/stage_notes.h"

#include <functional>

namespace gramstep {

Narration Narrator::narrate() const {
    Narration narration = std::visit(*this, step_.reason);
    const bool opensStage = number_ == 1 || trace_.step(number_ - 1).stage != step_.stage;
    if (opensStage && narration.caution.isEmpty() &&
        !std::holds_alternative<reason::NothingToDo>(step_.reason))
        narration.caution = sentence(notesOf(step_.stage).caution);
    if (number_ == trace_.stepThatDropsEmptyWord())
        narration.caution = sentence(Tr::tr(
            "This step drops the empty word, as you asked. From here on the grammar generates $L − {ε}$."));
    std::erase_if(narration.paragraphs, std::mem_fn(&Text::isEmpty));
    return narration;
}

Text Narrator::rules(const RuleIds& ids) const {
    constexpr std::size_t most = 6;
    const std::size_t named = ids.size() <= most ? ids.size() : most - 2;
    std::vector<Text> groups;
    for (std::size_t at = 0; at < named; ++at) {
        if (at > 0 && headOf(ids[at]) == headOf(ids[at - 1]))
            groups.back() += Notation::bar() + notation_.string(trace_.rule(ids[at]).body);
        else
            groups.push_back(rule(ids[at]));
    }
    return listed(groups, most, groups.size() + ids.size() - named);
}

RuleIds Narrator::withHead(const RuleIds& ids, Symbol head) const {
    return filtered(ids, [&](RuleId id) { return headOf(id) == head; });
}

Text Narrator::whatIsAdded() const {
    return step_.added.empty() ? Text{Tr::tr("That gives no rule that the grammar does not have already.")}
                               : sentence(Tr::tr("This adds %1."), rules(step_.added));
}

Text cycleText(const Notation& notation, const Symbols& cycle) {
    constexpr std::size_t most = 8;
    return joinedFirst(cycle, most, Notation::arrow(), std::bind_front(&Notation::symbol, &notation)) +
           Notation::arrow() + notation.symbol(cycle.front());
}

Narration Narrator::operator()(const reason::NothingToDo& /*reason*/) const {
    return {Tr::tr("Nothing to do"), {sentence(notesOf(step_.stage).idle)}};
}

Narration Narrator::operator()(const reason::AlreadyInForm& reason) const {
    return {Tr::tr("Already there"),
            {formDefinition(reason.form), Tr::tr("This grammar meets the goal as it is.")}};
}

Narration Narrator::operator()(const reason::EmptyLanguage& /*reason*/) const {
    return {
        Tr::tr("The language is empty"),
        {sentence(
            Tr::tr(
                "No derivation from %1 ever ends in a word, so the grammar generates nothing, not even ε."),
            symbol(step_.start))}};
}

Narration Narrator::operator()(const reason::SimplifyFirst& /*reason*/) const {
    return {.title = Tr::tr("Simplify first"),
            .paragraphs = {sentence(Tr::tr("On this grammar as typed, the method would leave left recursion "
                                           "behind, because of %1. So we simplify first."),
                                    rules(step_.causes))},
            .caution = sentence(Tr::tr("The method looks only at the first symbol of each rule. It is sure "
                                       "to work only without ε-rules and without cycles of unit rules."))};
}

Narration Narrator::operator()(const reason::SplitFirst& /*reason*/) const {
    return {Tr::tr("Split first"),
            {sentence(Tr::tr("%1 has so many nullable variables that leaving them out in every way would "
                             "make too many rules. So we split the long bodies first."),
                      rules(step_.causes))}};
}

} // namespace gramstep
