#include "app/cli/json_text.h"

#include "app/common/failure.h"
#include "core/io/tr.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace gramstep {
namespace {

constexpr std::size_t mostStepsInJson = 20'000;

} // namespace

JsonText::JsonText(const QJsonObject& object) : text_{QJsonDocument{object}.toJson(QJsonDocument::Compact)} {}

void JsonText::add(const char* name, const QByteArray& json) {
    text_.chop(1);
    text_.append(text_.size() > 1 ? ",\"" : "\"").append(name).append("\":").append(json).append('}');
}

void JsonText::addSteps(const Lesson& lesson) {
    if (lesson.frameCount() > mostStepsInJson)
        throw Failure{Tr::tr("The working has %1 steps, but the limit is %2.")
                          .arg(lesson.frameCount() - 1)
                          .arg(mostStepsInJson),
                      ExitStatus::BudgetReached};
    QJsonArray steps;
    for (std::size_t index = 0; index < lesson.frameCount(); ++index) {
        const Frame frame = lesson.frame(index, {});
        steps.append(stepJson(frame.title, frame.paragraphs, frame.caution));
    }
    add("steps", QJsonDocument{steps}.toJson(QJsonDocument::Compact));
}

QByteArray treeJson(const SymbolTable& table, const parsing::ParseTree& tree) {
    QByteArray json;
    std::vector<std::size_t> ends;
    for (std::size_t node = 0; node < tree.size(); ++node) {
        const Symbol symbol = tree[node].symbol;
        json.append(node == 0 || json.endsWith('[') ? "" : ",");
        json.append(JsonText{
            QJsonObject{{symbol.isVariable() ? "v" : "t", QString::fromStdString(table.name(symbol))}}}
                        .text());
        if (symbol.isVariable()) {
            json.chop(1);
            json.append(R"(,"children":[)");
            ends.push_back(tree[node].end);
        }
        for (; !ends.empty() && ends.back() == node + 1; ends.pop_back())
            json.append("]}");
    }
    return json;
}

QJsonObject stepJson(const Text& title, const std::vector<Text>& paragraphs, const Text& caution) {
    return {{"title", title.plain()}, {"text", asParagraph(paragraphs).then(caution).plain()}};
}

} // namespace gramstep
