#pragma once

#include <QJsonDocument>
#include <QStringList>

namespace gramstep::testing {

struct Outcome {
    /// -1 if the program did not start, crashed or did not end.
    int status = -1;
    QString out;
    QString err;

    QJsonDocument json() const { return QJsonDocument::fromJson(out.toUtf8()); }
};

struct Surroundings {
    QByteArray input;
    QString workingFolder;
    /// Standard output is appended to this file, as by the shell's `>>`.
    QString outputFile;
};

/// Runs a program in English, without a display.
Outcome runProgram(const QString& program, const QStringList& arguments,
                   const Surroundings& surroundings = {});
/// What a program prints. Throws if it fails.
std::string outputOf(const QString& program, const QStringList& arguments,
                     const Surroundings& surroundings = {});

/// The text of each page of a PDF, with single spaces between its words.
QStringList pdfPages(const QByteArray& pdf);
inline QString pdfText(const QByteArray& pdf) {
    return pdfPages(pdf).join(u' ');
}

} // namespace gramstep::testing
