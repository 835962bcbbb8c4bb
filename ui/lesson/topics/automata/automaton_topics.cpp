#include "ui/lesson/topics/automata/automaton_topics.h"

#include "core/io/jflap/automaton_writer.h"
#include "ui/lesson/topics/automata/automaton_figures.h"
#include "ui/lesson/topics/automata/automaton_lesson.h"
#include "ui/lesson/topics/automata/hierarchy_lesson.h"
#include "ui/lesson/topics/automata/to_grammar_lesson.h"

namespace gramstep {
namespace {

Result<automata::AutomatonRoute, automata::NotLinear> routeFor(bool runsWord, const LessonRequest& request) {
    const bool wantsDfa = !runsWord && request.method != u"nfa";
    return automata::toAutomaton(request.grammar,
                                 wantsDfa ? automata::AutomatonKind::Dfa : automata::AutomatonKind::Nfa,
                                 request.stop);
}

LessonPointer lessonOfRoute(bool runsWord, const LessonRequest& request) {
    auto found = routeFor(runsWord, request);
    if (!found)
        return notRegularLesson(request.grammar, found.error());
    const auto route = std::make_shared<const automata::AutomatonRoute>(std::move(*found));
    return runsWord && route->nfa ? runLesson(route, request) : automatonLesson(route, request.note);
}

LessonPointer lessonOfAutomatonFile(const LessonRequest& request) {
    const QString title = Tr::tr("Automaton to grammar");
    if (request.automatonFile.isEmpty())
        return messageLesson(title,
                             Tr::tr("Open a finite automaton that JFLAP saved, as a .jff or .jflap file."));
    auto reading = readJflapAutomaton(request.automatonFile);
    return reading ? toGrammarLesson(std::move(*reading)) : messageLesson(title, reading.error().message);
}

ExportedAutomaton exportOf(const automata::Automaton& automaton) {
    return {jflapAutomaton(automaton), AutomatonFigures{automaton, {}}.wholeFigure()};
}

std::optional<ExportedAutomaton> automatonOfGrammar(bool runsWord, const LessonRequest& request) {
    const auto route = routeFor(runsWord, request);
    return route && route->result() != nullptr ? std::optional{exportOf(*route->result())} : std::nullopt;
}

std::optional<ExportedAutomaton> automatonOfFile(const LessonRequest& request) {
    const auto reading = readJflapAutomaton(request.automatonFile);
    return reading ? std::optional{exportOf(reading->automaton)} : std::nullopt;
}

} // namespace

std::vector<Topic> automatonTopics() {
    return {
        {.id = "hierarchy",
         .name = Tr::tr("Chomsky hierarchy"),
         .group = Topic::Group::Languages,
         .input = Topic::Input::AnyGrammar,
         .make = hierarchyLesson},
        {.id = "automaton",
         .name = Tr::tr("Grammar to automaton"),
         .group = Topic::Group::Languages,
         .input = Topic::Input::AnyGrammar,
         .methods = {{"dfa", Tr::tr("NFA, then DFA")}, {"nfa", Tr::tr("NFA only")}},
         .panels = Topic::Panels::None,
         .make = std::bind_front(lessonOfRoute, false),
         .automaton = std::bind_front(automatonOfGrammar, false)},
        {.id = "run",
         .name = Tr::tr("Run a word"),
         .group = Topic::Group::Languages,
         .input = Topic::Input::AnyGrammar,
         .word = Topic::Word::Subject,
         .panels = Topic::Panels::None,
         .make = std::bind_front(lessonOfRoute, true),
         .automaton = std::bind_front(automatonOfGrammar, true)},
        {.id = "to-grammar",
         .name = Tr::tr("Automaton to grammar"),
         .group = Topic::Group::Languages,
         .input = Topic::Input::AutomatonFile,
         .panels = Topic::Panels::None,
         .make = lessonOfAutomatonFile,
         .automaton = automatonOfFile},
    };
}

} // namespace gramstep
