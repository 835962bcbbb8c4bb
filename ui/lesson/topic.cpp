#include "ui/lesson/topic.h"

#include "ui/lesson/grammar_figure.h"

#include <algorithm>

namespace gramstep {

Text notContextFreeMessage(const PhraseGrammar& grammar, NotContextFree fault) {
    return sentence(Tr::tr("The rule %1 is not context-free: its left side is not a single variable."),
                    Notation{grammar.symbols}.rule(grammar.productions[fault.production]));
}

LessonPointer makeLesson(const Topic& topic, LessonRequest request) {
    const auto& productions = request.grammar.productions;
    if (const auto fault = findNotContextFree(request.grammar);
        fault && topic.input == Topic::Input::ContextFreeGrammar) {
        const auto item = [&](std::size_t production) {
            return Item{.mark = productions[production].isContextFree() ? Mark::None : Mark::Cause};
        };
        Frame frame{
            .title = Tr::tr("This needs a context-free grammar"),
            .paragraphs = {notContextFreeMessage(request.grammar, *fault)},
            .figures = {{grammarFigure(request.grammar, {}, {}, item)}},
            .offer = offerOfHierarchy(),
        };
        return lessonOf(topic.name, {std::move(frame)});
    }
    if (!topic.methods.empty() && std::ranges::count(topic.methods, request.method, &Topic::Method::id) == 0)
        request.method = topic.methods.front().id;
    return topic.make(request);
}

Offer offerOfHierarchy() {
    return {.label = Tr::tr("Find its type in the Chomsky hierarchy"), .topic = "hierarchy"};
}

} // namespace gramstep
