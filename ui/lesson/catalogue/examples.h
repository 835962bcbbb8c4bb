#pragma once

#include <QString>

#include <optional>
#include <vector>

namespace gramstep {

/// A document of the gallery, in the current language.
struct Example {
    /// The file's name without `.grammar`.
    QString id;
    QString title;
    QString note;
    /// The whole document, with its `%title` and `%note` translated.
    QString text;
};

struct ExampleGroup {
    /// The id of the topic that the examples' `%goal` names.
    QString topic;
    /// That topic's name.
    QString name;
    std::vector<Example> examples;
};

/// In teaching order.
std::vector<ExampleGroup> exampleGroups();

/// The examples of the goal `language`, from the easiest to the hardest.
std::vector<Example> languageTasks();

std::optional<Example> findExample(const QString& id);

/// What the window shows on its first launch.
Example firstExample();

} // namespace gramstep
