#pragma once

#include "core/parsing/parse_tree.h"
#include "ui/lesson/model/lesson.h"

#include <QJsonObject>

namespace gramstep {

/// A JSON object as text. A tree may be thousands of levels deep, which QJsonObject would handle by
/// recursion, and a trace may hold millions of symbols.
class JsonText {
public:
    explicit JsonText(const QJsonObject& object);

    /// `json` is the text of a value.
    void add(const char* name, const QByteArray& json);
    /// Adds "steps", with the title and the text of each frame. Throws Failure if there are too many.
    void addSteps(const Lesson& lesson);
    const QByteArray& text() const { return text_; }

private:
    QByteArray text_;
};

/// `{"v": "S", "children": [{"t": "a"}]}`
QByteArray treeJson(const SymbolTable& table, const parsing::ParseTree& tree);

/// The "title" and "text" of a step.
QJsonObject stepJson(const Text& title, const std::vector<Text>& paragraphs, const Text& caution);

} // namespace gramstep
