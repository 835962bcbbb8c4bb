#include "ui/lesson/practice/marks_output.h"

#include "core/grammar/ranges.h"
#include "core/io/json.h"
#include "core/io/tr.h"
#include "ui/lesson/practice/repair_sentences.h"
#include "ui/lesson/topics/conversion/names.h"

#include <QJsonArray>
#include <QRegularExpression>

namespace gramstep {
namespace {

/// A spreadsheet runs a cell that begins with one of a few signs, and it may split cells at either separator.
/// It also makes a number, a date or a truth value of what looks like one. An apostrophe prevents both.
QString csvTextCell(QString text, QChar separator) {
    static const QRegularExpression controls{QStringLiteral("[\\p{Cc}\\x{2028}\\x{2029}]")};
    static const QString formula = QStringLiteral("(^|[%1])(?=[\\s\"]*[-=+@＝＋－＠])");
    constexpr auto unicode = QRegularExpression::UseUnicodePropertiesOption;
    static const QRegularExpression formulaAmongCommas{formula.arg(u";"), unicode};
    static const QRegularExpression formulaAmongOthers{formula.arg(u";,"), unicode};
    static const QRegularExpression value{
        QStringLiteral(R"(^(?=(?:[^\p{L}\d']*+\d(?:\P{L}|e)*+(?:[ap]m?)?|true|false|verdadei?ro|falso)$))"),
        QRegularExpression::CaseInsensitiveOption};
    text.replace(controls, QStringLiteral(" "))
        .replace(separator == u',' ? formulaAmongCommas : formulaAmongOthers, QStringLiteral("\\1'"))
        .replace(value, QStringLiteral("'"));
    return text.isEmpty() ? text : u'"' + text.replace(u'"', QStringLiteral("\"\"")) + u'"';
}

QString ownerOfWord(const MarkedAnswer& mark) {
    return mark.isWordInGiven ? QStringLiteral("given") : QStringLiteral("answer");
}

QJsonObject repairJson(const practice::Repair& repair) {
    const auto listOf = [&](const std::vector<Rule>& rules) {
        return mapped<QJsonArray>(rules,
                                  [&](const Rule& rule) { return toJson(repair.repaired.symbols(), rule); });
    };
    return {{"removed", listOf(repair.edit.removed)}, {"added", listOf(repair.edit.added)}};
}

} // namespace

Text repairText(const MarkedAnswer& mark) {
    if (!mark.repair)
        return {};
    const Text changes = repairSentence(*mark.repair);
    return mark.repair->comparison.verdict == practice::Comparison::Verdict::Equal
               ? changes
               : changes.then(repairCertainty(*mark.repair));
}

QString marksSummary(const std::vector<MarkedAnswer>& marks) {
    return Tr::tr("Right answers: %1 of %2.")
        .arg(std::ranges::count_if(marks, practice::isRight, &MarkedAnswer::grade))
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
    if (mark.repair)
        object["repair"] = repairJson(*mark.repair);
    return object;
}

QChar csvSeparatorOf(const QLocale& locale) {
    return locale.decimalPoint() == u"," ? u';' : u',';
}

QByteArray marksCsv(const std::vector<MarkedAnswer>& marks, QChar separator) {
    const auto cell = [&](const QString& text) { return csvTextCell(text, separator); };
    QString csv =
        QStringLiteral("\uFEFFfile,verdict,word,in,checked,mistake,text,repair\r\n").replace(u',', separator);
    for (const MarkedAnswer& mark : marks) {
        const QStringList cells{cell(mark.file),
                                cell(toQString(idOf(mark.grade))),
                                cell(mark.wordText),
                                cell(mark.word ? ownerOfWord(mark) : QString{}),
                                mark.checked ? QStringLiteral("\"%1\"").arg(*mark.checked) : QString{},
                                cell(mark.mistake ? toQString(idOf(*mark.mistake)) : QString{}),
                                cell(mark.text),
                                cell(repairText(mark).plain())};
        csv += cells.join(separator) + QStringLiteral("\r\n");
    }
    return csv.toUtf8();
}

LessonPointer marksLesson(const std::vector<MarkedAnswer>& marks) {
    TableFigure table{.header = {Tr::tr("File"), Tr::tr("Verdict"), Tr::tr("Feedback"), Tr::tr("Repair")}};
    std::vector<Frame> frames(1);
    for (const MarkedAnswer& mark : marks) {
        table.rows.push_back({Item{mark.file}, Item{mark.title}, Item{mark.text}, Item{repairText(mark)}});
        if (mark.frame) {
            frames.push_back(*mark.frame);
            frames.back().title = mark.file + QStringLiteral(" · ") + mark.frame->title;
        }
    }
    frames.front() = {.paragraphs = {marksSummary(marks)}, .figures = {{std::move(table)}}};
    return lessonOf(Tr::tr("Marks"), std::move(frames));
}

} // namespace gramstep
