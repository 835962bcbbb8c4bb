#include "ui/lesson/automata/automaton_lesson.h"

#include "ui/lesson/grammar_figure.h"
#include "ui/lesson/topic.h"

namespace gramstep {
namespace {

Frame routeScene(const AutomatonRoute& route, const QString& note, const Detail& detail) {
    const RegularForm& form = route.form;
    Frame frame{.figures = {{grammarFigure(form.input, Tr::tr("Grammar"), detail)}}};
    if (form.steps.empty() && form.isComplete)
        frame.paragraphs = {sentence(Tr::tr("Every rule has the shape $A → aB$, $A → a$ or $A → ε$, so each "
                                            "gives one piece of a finite automaton."))};
    else
        frame.paragraphs = {
            sentence(Tr::tr("A rule gives a piece of a finite automaton only if it has the shape "
                            "$A → aB$, $A → a$ or $A → ε$. So the grammar is first brought to "
                            "that form, which is type 3."))};
    if (!note.isEmpty())
        frame.paragraphs.emplace_back(note);
    return frame;
}

Frame stoppedRouteFrame(const AutomatonRoute& route) {
    Frame frame{.paragraphs = {stoppedRouteMessage(route)}};
    if (route.subsets && route.subsets->table.filled > stoppedStepsShown)
        frame.paragraphs.push_back(
            sentence(Tr::tr("Only its first %1 steps were shown."), stoppedStepsShown));
    if (route.subsets)
        frame.offer = Offer{.label = Tr::tr("Build only the NFA"), .method = "nfa"};
    return frame;
}

} // namespace

LessonPointer automatonLesson(const RoutePointer& route, const QString& note) {
    const QString title = Tr::tr("Grammar to automaton");
    LessonSections sections{
        singleFrameSection(Tr::tr("Start"), Tr::tr("The grammar"),
                           [route, note](const Detail& detail) { return routeScene(*route, note, detail); })};
    if (!route->form.steps.empty())
        sections.push_back(regularFormSection(route));
    if (route->nfa)
        sections.push_back(nfaSection(route));
    if (route->subsets)
        sections.push_back(subsetSection(route));
    if (route->result() == nullptr)
        sections.push_back(singleFrameSection(Tr::tr("Stopped"), Tr::tr("The automaton grows too large"),
                                              [route](const Detail&) { return stoppedRouteFrame(*route); }));
    return lessonOfSections(title, std::move(sections));
}

Text notRegularMessage(const PhraseGrammar& grammar, const NotLinear& fault) {
    const Notation notation{grammar.symbols};
    const Text rule = notation.rule(grammar.productions[fault.production]);
    if (fault.opposite)
        return sentence(
            Tr::tr("The grammar is not regular: %1 has its variable at the beginning, but %2 has it "
                   "at the end. All rules must keep to the same side."),
            rule, notation.rule(grammar.productions[*fault.opposite]));
    return sentence(Tr::tr("The grammar is not regular because of %1. A rule needs one variable on the left, "
                           "and at most one on the right, at its beginning or its end."),
                    rule);
}

LessonPointer notRegularLesson(const PhraseGrammar& grammar, const NotLinear& fault) {
    const auto style = [&](std::size_t at) {
        return Item{.mark = at == fault.production || at == fault.opposite ? Mark::Cause : Mark::None};
    };
    Frame frame{
        .title = Tr::tr("This needs a regular grammar"),
        .paragraphs = {notRegularMessage(grammar, fault)},
        .caution = Tr::tr("The language may still be regular, since another grammar may generate it too."),
        .figures = {{grammarFigure(grammar, {}, {}, style)}},
        .offer = offerOfHierarchy(),
    };
    return lessonOf(Tr::tr("Grammar to automaton"), {std::move(frame)});
}

Text stoppedRouteMessage(const AutomatonRoute& route) {
    if (!route.subsets)
        return Tr::tr("Removing the unit rules would copy too many rules, so the construction stopped.");
    return sentence(
        Tr::tr("The subset construction stopped after finding %1 states. An NFA with $n$ states can "
               "need $2^n$ sets, and this one has %2 states. The NFA itself accepts the same words."),
        route.subsets->table.rows.size(), route.nfa->nfa.states.size());
}

} // namespace gramstep
