#pragma once

#include "tests/ui/render/sample_lesson.h"
#include "ui/export/export.h"

#include <QTemporaryDir>

#include <gmock/gmock.h>

namespace gramstep::samples {

/// Symbols that mean something in LaTeX, HTML, dot or a terminal, and some that few fonts have.
QStringList awkwardNames();

/// The test fails if the export does.
QByteArray exported(const Lesson& lesson, const ExportOptions& options);

/// Whether `./dev test --full` runs the tests. Only then do they need TeX and Chromium.
bool isFullRun();

/// A folder in which other programs read exported files.
class Workbench {
public:
    QString write(const QString& name, const QByteArray& content) const;
    /// What a program prints. The test fails if the program does.
    std::string run(const QString& program, const QStringList& arguments) const;
    /// The text of each page of a PDF in the folder.
    std::vector<std::string> pagesOf(const QString& name) const;
    QString path() const { return folder_.path(); }

private:
    QTemporaryDir folder_;
};

} // namespace gramstep::samples
