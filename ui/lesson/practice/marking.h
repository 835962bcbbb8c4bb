#pragma once

#include "ui/lesson/practice/tutor.h"

namespace gramstep {

/// One row of a class's marks.
struct MarkedAnswer {
    QString file;
    practice::Grade grade = practice::Grade::Unreadable;
    /// A shortest word that differs: the names of its terminals, and as it is typed.
    std::optional<QStringList> word;
    QString wordText;
    bool isWordInGiven = false;
    /// How far the words were compared, where they only agree.
    std::optional<std::size_t> checked;
    std::optional<practice::Mistake> mistake;
    /// The step that teaches the mistake, and the id of its method.
    std::size_t step = 0;
    QString method;
    QString text;
    /// Only on request.
    std::optional<Frame> frame;
    /// The grade in words.
    QString title;
    std::optional<practice::Repair> repair;
};

struct MarkingOptions {
    bool makesFrames = false;
    std::stop_token stop;
    /// Called from the working threads, one at a time.
    std::function<void(std::size_t done, std::size_t total)> progress;
};

/// Each folder gives way to the files in and below it, by name, without hidden ones and without `given`.
QStringList answerFiles(const QStringList& paths, const QString& given = {});

/// Marks on all cores, and gives the rows in the order of the files. A file that cannot be read or judged is
/// a row like any other. Once stopped, it gives the rows that were finished.
std::vector<MarkedAnswer> markAnswers(const Tutor& tutor, const QStringList& files,
                                      const MarkingOptions& options = {});

} // namespace gramstep
