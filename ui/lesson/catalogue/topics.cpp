#include "ui/lesson/catalogue/topics.h"

#include "core/grammar/ranges.h"
#include "ui/lesson/parts/messages.h"
#include "ui/lesson/topics/automata/automaton_topics.h"
#include "ui/lesson/topics/conversion/conversion_topics.h"
#include "ui/lesson/topics/pushdown/pushdown_topics.h"
#include "ui/lesson/topics/tables/table_topics.h"
#include "ui/lesson/topics/words/word_topics.h"

#include <algorithm>

namespace gramstep {
namespace {

/// Functions, since names are made anew in the current language.
std::vector<std::vector<Topic> (*)()>& topicTable() {
    static std::vector table{&conversionTopics, &wordTopics, &tableTopics, &automatonTopics, &pushdownTopics};
    return table;
}

} // namespace

std::vector<Topic> topics() {
    std::vector<Topic> all;
    for (const auto rows : topicTable())
        std::ranges::move(rows(), std::back_inserter(all));
    return all;
}

void registerTopics(std::vector<Topic> (*rows)()) {
    topicTable().push_back(rows);
}

QStringList topicIds() {
    return mapped<QStringList>(topics(), &Topic::id);
}

LessonPointer makeLesson(const Topic& topic, LessonRequest request) {
    if (request.pushdown && !request.grammar.symbols && topic.input != Topic::Input::Pushdown)
        return messageLesson(topic.name, grammarOfPushdownTooLargeMessage());
    if (const auto fault = findNotContextFree(request.grammar); fault && topic.needsContextFree())
        return notContextFreeLesson(topic.name, request.grammar, *fault);
    request.method = topic.method(request.method).id;
    return topic.make(request);
}

std::optional<Topic> findTopic(const QString& id) {
    for (Topic& topic : topics())
        if (topic.id == id)
            return std::move(topic);
    return {};
}

QString groupName(Topic::Group group) {
    switch (group) {
    case Topic::Group::NormalForms:
        return Tr::tr("Normal forms");
    case Topic::Group::Transformations:
        return Tr::tr("Transformations");
    case Topic::Group::Words:
        return Tr::tr("Words");
    case Topic::Group::Parsing:
        return Tr::tr("LL and LR parsing");
    case Topic::Group::Languages:
        return Tr::tr("Automata and the hierarchy");
    }
    return {};
}

} // namespace gramstep
