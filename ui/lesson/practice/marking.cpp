#include "ui/lesson/practice/marking.h"

#include "core/io/files.h"
#include "core/io/word_reader.h"
#include "ui/lesson/parts/messages.h"
#include "ui/lesson/practice/repair_sentences.h"
#include "ui/lesson/topics/conversion/names.h"

#include <QDirIterator>
#include <QThread>

#include <algorithm>
#include <atomic>
#include <thread>

namespace gramstep {
namespace {

MarkedAnswer markOf(const Tutor& tutor, const QString& file, const Feedback& feedback,
                    const MarkingOptions& options) {
    const practice::Task& task = tutor.task();
    const practice::Comparison& comparison = feedback.judgement.comparison;
    MarkedAnswer mark{.file = file, .grade = feedback.judgement.grade, .text = feedback.text().plain()};
    mark.title = gradeTitle(task, mark.grade);
    mark.repair = tutor.repair(feedback, options.stop);
    if (options.makesFrames)
        mark.frame = feedbackFrame(task, feedback);
    if (mark.frame && mark.repair) {
        mark.frame->paragraphs.push_back(repairSentence(*mark.repair).then(repairCertainty(*mark.repair)));
        mark.frame->figures.push_back({repairFigure(*feedback.answer, *mark.repair)});
    }
    if (!feedback.answer)
        return mark;
    if (comparison.verdict == practice::Comparison::Verdict::Agree)
        mark.checked = comparison.checked;
    if (comparison.verdict == practice::Comparison::Verdict::Different) {
        const Grammar& owner = comparison.isInFirst ? task.given : *feedback.answer;
        mark.word.emplace();
        for (const Symbol terminal : comparison.word)
            mark.word->append(QString::fromStdString(owner.name(terminal)));
        mark.wordText = wordText(owner.symbols(), comparison.word);
        mark.isWordInGiven = comparison.isInFirst;
    }
    if (feedback.judgement.diagnosis)
        mark.mistake = feedback.judgement.diagnosis->instance.mistake;
    if (feedback.step) {
        mark.step = feedback.step->number;
        mark.method = toQString(feedback.step->lesson->method().id);
    }
    return mark;
}

MarkedAnswer markFile(const Tutor& tutor, const QString& file, const MarkingOptions& options) {
    try {
        const auto bytes = readFile(file);
        return markOf(tutor, file, bytes ? tutor.reviewFile(*bytes, file) : unreadableAnswer(bytes.error()),
                      options);
    } catch (...) {
        return markOf(tutor, file, unreadableAnswer(currentExceptionMessage()), options);
    }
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
            MarkedAnswer mark = markFile(tutor, files[static_cast<qsizetype>(at)], options);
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

} // namespace gramstep
