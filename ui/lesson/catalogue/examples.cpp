#include "ui/lesson/catalogue/examples.h"

#include "core/io/directives.h"
#include "core/io/text_reader.h"
#include "core/io/tr.h"
#include "resources/example_index.h"
#include "ui/lesson/catalogue/topics.h"
#include "ui/lesson/topics/words/language_task.h"

#include <QResource>

namespace gramstep {
namespace {

Example exampleOf(const ExampleEntry& entry) {
    Example example{entry.name, Tr::tr(entry.title), Tr::tr(entry.note), {}};
    const QString english =
        QString::fromUtf8(QResource{":/examples/" + example.id + ".grammar"}.uncompressedData());
    example.text = withDirective(withDirective(english, "title", example.title), "note", example.note);
    return example;
}

} // namespace

std::vector<ExampleGroup> exampleGroups() {
    std::vector<ExampleGroup> groups;
    for (const ExampleEntry& entry : exampleIndex()) {
        Example example = exampleOf(entry);
        const QString topic = readGrammarText(example.text).directives.goal;
        if (groups.empty() || groups.back().topic != topic)
            groups.push_back({topic, findTopic(topic).value().name, {}});
        groups.back().examples.push_back(std::move(example));
    }
    return groups;
}

std::vector<Example> languageTasks() {
    std::vector<ExampleGroup> groups = exampleGroups();
    return std::move(std::ranges::find(groups, languageTopic().id, &ExampleGroup::topic)->examples);
}

std::optional<Example> findExample(const QString& id) {
    for (const ExampleEntry& entry : exampleIndex())
        if (id == QString{entry.name})
            return exampleOf(entry);
    return {};
}

Example firstExample() {
    return *findExample("indirect-left-recursion");
}

} // namespace gramstep
