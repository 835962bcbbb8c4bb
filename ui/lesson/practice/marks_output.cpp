#include "ui/lesson/practice/marks_output.h"

#include "core/io/tr.h"
#include "ui/lesson/conversion/names.h"

#include <QJsonArray>
#include <QRegularExpression>

namespace gramstep {
namespace {

/// A spreadsheet runs a cell that begins with one of a few signs, and some split cells at semicolons.
QString csvCell(QString text) {
    static const QRegularExpression controls{QStringLiteral("[\\p{Cc}\\x{2028}\\x{2029}]")};
    static const QRegularExpression formula{QStringLiteral("(^|;)(?=[\\s\"]*[-=+@＝＋－＠])"),
                                            QRegularExpression::UseUnicodePropertiesOption};
    text.replace(controls, QStringLiteral(" ")).replace(formula, QStringLiteral("\\1'"));
    return text.isEmpty() ? text : u'"' + text.replace(u'"', QStringLiteral("\"\"")) + u'"';
}

QString ownerOfWord(const MarkedAnswer& mark) {
    return mark.isWordInGiven ? QStringLiteral("given") : QStringLiteral("answer");
}

} // namespace

QString marksSummary(const std::vector<MarkedAnswer>& marks) {
    return Tr::tr("Right answers: %1 of %2.")
        .arg(std::ranges::count_if(marks, isRight, &MarkedAnswer::grade))
        .arg(marks.size());
}

QJsonObject toJson(const MarkedAnswer& mark) {
    QJsonObject object{{"file", mark.file}, {"verdict", toQString(idOf(mark.grade))}, {"text", mark.text}};
    if (mark.word) {
        object["word"] = QJsonArray::fromStringList(*mark.word);
        object["in"] = ownerOfWord(mark);
    }
    if (mark.checked)
        object["checked"] = static_cast<qint64>(*mark.checked);
    if (mark.mistake)
        object["mistake"] = toQString(idOf(*mark.mistake));
    if (mark.step > 0) {
        object["method"] = mark.method;
        object["step"] = static_cast<qint64>(mark.step);
    }
    return object;
}

QByteArray marksCsv(const std::vector<MarkedAnswer>& marks) {
    QString csv = QStringLiteral("\uFEFFfile,verdict,word,in,checked,mistake,text\r\n");
    for (const MarkedAnswer& mark : marks) {
        QStringList cells{mark.file,
                          toQString(idOf(mark.grade)),
                          mark.wordText,
                          mark.word ? ownerOfWord(mark) : QString{},
                          mark.checked ? QString::number(*mark.checked) : QString{},
                          mark.mistake ? toQString(idOf(*mark.mistake)) : QString{},
                          mark.text};
        std::ranges::transform(cells, cells.begin(), csvCell);
        csv += cells.join(u',') + QStringLiteral("\r\n");
    }
    return csv.toUtf8();
}

LessonPointer marksLesson(const std::vector<MarkedAnswer>& marks) {
    TableFigure table{.header = {Tr::tr("File"), Tr::tr("Verdict"), Tr::tr("Feedback")}};
    std::vector<Frame> frames(1);
    for (const MarkedAnswer& mark : marks) {
        table.rows.push_back({Item{mark.file}, Item{gradeTitle(mark.grade)}, Item{mark.text}});
        if (mark.frame) {
            frames.push_back(*mark.frame);
            frames.back().title = mark.file + QStringLiteral(" · ") + mark.frame->title;
        }
    }
    frames.front() = {.paragraphs = {marksSummary(marks)}, .figures = {{std::move(table)}}};
    return lessonOf(Tr::tr("Marks"), std::move(frames));
}

} // namespace gramstep
