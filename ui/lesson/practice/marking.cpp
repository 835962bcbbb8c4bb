#include "ui/lesson/practice/marking.h"

#include "core/io/files.h"
#include "core/io/word_reader.h"
#include "ui/lesson/conversion/names.h"

#include <QDirIterator>
#include <QJsonArray>
#include <QRegularExpression>
#include <QThread>

#include <algorithm>
#include <atomic>
#include <thread>

namespace gramstep {
namespace {

MarkedAnswer markOf(const Task& task, const QString& file, const Feedback& feedback, bool makesFrame) {
    const Comparison& comparison = feedback.judgement.comparison;
    MarkedAnswer mark{.file = file, .grade = feedback.judgement.grade, .text = feedback.text().plain()};
    if (makesFrame)
        mark.frame = feedbackFrame(task, feedback);
    if (!feedback.answer)
        return mark;
    if (comparison.verdict == Comparison::Verdict::Agree)
        mark.checked = comparison.checked;
    if (comparison.verdict == Comparison::Verdict::Different) {
        const Grammar& owner = comparison.isInFirst ? task.given : *feedback.answer;
        mark.word.emplace();
        for (const Symbol terminal : comparison.word)
            mark.word->append(QString::fromStdString(owner.name(terminal)));
        mark.wordText = wordText(owner.symbols(), comparison.word);
        mark.isWordInGiven = comparison.isInFirst;
    }
    if (feedback.judgement.diagnosis)
        mark.mistake = feedback.judgement.diagnosis->slip.mistake;
    if (feedback.step) {
        mark.step = feedback.step->number;
        mark.method = toQString(feedback.step->lesson->method().id);
    }
    return mark;
}

MarkedAnswer markFile(const Tutor& tutor, const QString& file, bool makesFrame) {
    try {
        const auto bytes = readFile(file);
        return markOf(tutor.task(), file, bytes ? tutor.reviewFile(*bytes) : unreadableAnswer(bytes.error()),
                      makesFrame);
    } catch (const std::bad_alloc&) {
        return markOf(tutor.task(), file, unreadableAnswer(Tr::tr("There is not enough memory for this.")),
                      makesFrame);
    }
}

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

QStringList answerFiles(const QStringList& paths, const QString& given) {
    const QString givenFile = QFileInfo{given}.canonicalFilePath();
    QStringList files;
    for (const QString& path : paths) {
        if (!QFileInfo{path}.isDir()) {
            files.append(path);
            continue;
        }
        QStringList found;
        for (QDirIterator entry{path, QDir::Files, QDirIterator::Subdirectories}; entry.hasNext();)
            if (const QFileInfo file = entry.nextFileInfo(); file.canonicalFilePath() != givenFile)
                found.append(file.filePath());
        found.sort();
        files += found;
    }
    return files;
}

std::vector<MarkedAnswer> markAnswers(const Tutor& tutor, const QStringList& files,
                                      const MarkingOptions& options) {
    std::vector<std::optional<MarkedAnswer>> rows(static_cast<std::size_t>(files.size()));
    std::atomic<std::size_t> next = 0;
    std::mutex reporting;
    std::size_t done = 0;
    const auto work = [&] {
        for (std::size_t at = next++; at < rows.size() && !options.stop.stop_requested(); at = next++) {
            MarkedAnswer mark = markFile(tutor, files[static_cast<qsizetype>(at)], options.makesFrames);
            // A comparison that was cut short must not pass for a mark.
            if (options.stop.stop_requested())
                break;
            rows[at] = std::move(mark);
            const std::scoped_lock lock{reporting};
            if (options.progress)
                options.progress(++done, rows.size());
        }
    };
    {
        std::vector<std::jthread> others;
        while (std::ssize(others) + 1 < std::min<qsizetype>(QThread::idealThreadCount(), files.size()))
            others.emplace_back(work);
        work();
    }
    std::vector<MarkedAnswer> marks;
    for (std::optional<MarkedAnswer>& row : rows)
        if (row)
            marks.push_back(std::move(*row));
    return marks;
}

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
