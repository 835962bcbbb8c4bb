#include "ui/lesson/automata/automaton_topics.h"

#include "core/io/jflap/automaton_writer.h"
#include "ui/lesson/automata/automaton_figures.h"
#include "ui/lesson/automata/automaton_lesson.h"
#include "ui/lesson/automata/hierarchy_lesson.h"
#include "ui/lesson/automata/run_lesson.h"
#include "ui/lesson/automata/to_grammar_lesson.h"

namespace gramstep {
namespace {

Result<AutomatonRoute, NotLinear> routeOfTopic(const QString& topic, const LessonRequest& request) {
    const bool wantsDfa = topic == u"automaton" && request.method != u"nfa";
    return toAutomaton(request.grammar, wantsDfa ? AutomatonKind::Dfa : AutomatonKind::Nfa, request.stop);
}

LessonPointer lessonOfRouteTopic(const QString& topic, const LessonRequest& request) {
    auto found = routeOfTopic(topic, request);
    if (!found)
        return notRegularLesson(request.grammar, found.error());
    const auto route = std::make_shared<const AutomatonRoute>(std::move(*found));
    return topic == u"run" && route->nfa ? runLesson(route, request) : automatonLesson(route, request.note);
}

LessonPointer lessonOfAutomatonFile(const LessonRequest& request) {
    const QString title = Tr::tr("Automaton to grammar");
    if (request.automatonFile.isEmpty())
        return messageLesson(title,
                             Tr::tr("Open a finite automaton that JFLAP saved, as a .jff or .jflap file."));
    auto reading = readJflapAutomaton(request.automatonFile);
    return reading ? toGrammarLesson(std::move(*reading)) : messageLesson(title, reading.error().message);
}

ExportedAutomaton exportOf(const Automaton& automaton) {
    return {jflapAutomaton(automaton), AutomatonFigures{automaton, {}}.wholeFigure()};
}

} // namespace

std::vector<Topic> automatonTopics() {
    std::vector<Topic> topics{
        {.id = "hierarchy",
         .name = Tr::tr("Chomsky hierarchy"),
         .input = Topic::Input::AnyGrammar,
         .make = hierarchyLesson},
        {.id = "automaton",
         .name = Tr::tr("Grammar to automaton"),
         .input = Topic::Input::AnyGrammar,
         .methods = {{"dfa", Tr::tr("NFA, then DFA")}, {"nfa", Tr::tr("NFA only")}},
         .make = std::bind_front(lessonOfRouteTopic, "automaton")},
        {.id = "run",
         .name = Tr::tr("Run a word"),
         .input = Topic::Input::AnyGrammar,
         .takesWord = true,
         .make = std::bind_front(lessonOfRouteTopic, "run")},
        {.id = "to-grammar",
         .name = Tr::tr("Automaton to grammar"),
         .input = Topic::Input::AutomatonFile,
         .make = lessonOfAutomatonFile},
    };
    for (Topic& topic : topics)
        topic.group = Topic::Group::Languages;
    return topics;
}

std::optional<ExportedAutomaton> exportAutomaton(const QString& topic, const LessonRequest& request) {
    if (topic == u"to-grammar") {
        if (const auto reading = readJflapAutomaton(request.automatonFile))
            return exportOf(reading->automaton);
    } else if (topic == u"automaton" || topic == u"run") {
        if (const auto route = routeOfTopic(topic, request); route && route->result() != nullptr)
            return exportOf(*route->result());
    }
    return {};
}

} // namespace gramstep
