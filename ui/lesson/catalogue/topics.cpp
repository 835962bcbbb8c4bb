#include "ui/lesson/catalogue/topics.h"

#include "ui/lesson/automata/automaton_topics.h"
#include "ui/lesson/conversion/conversion_topics.h"
#include "ui/lesson/words/word_topics.h"

#include <algorithm>

namespace gramstep {

std::vector<Topic> topics() {
    std::vector<Topic> all = conversionTopics();
    std::ranges::move(wordTopics(), std::back_inserter(all));
    std::ranges::move(automatonTopics(), std::back_inserter(all));
    return all;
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
    case Topic::Group::Languages:
        return Tr::tr("Automata and the hierarchy");
    }
    return {};
}

} // namespace gramstep
