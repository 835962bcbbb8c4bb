#pragma once

#include "app/cli/failure.h"
#include "core/io/import.h"
#include "ui/lesson/topic.h"

#include <QJsonValue>

namespace gramstep {

class Parameters;

enum class OutputFormat { Text, Json, Pdf, Latex, Html, Jflap, Dot, Svg, Csv };

/// A grammar file that was read without errors.
struct Input {
    QString path;
    Imported imported;

    const PhraseGrammar& grammar() const { return *imported.reading.grammar; }
    const Directives& directives() const { return imported.reading.directives; }
    /// Both throw a Failure that names the first rule that is not context-free, and where it stands.
    void checkContextFree() const;
    Grammar contextFree() const;
    /// With the file's title, order and choice about the empty word.
    LessonRequest request() const;
};

/// The options that all commands share, and their input and output. Its calls throw Failure.
class Console {
public:
    void declare(Parameters& parameters, const std::vector<OutputFormat>& extraFormats);
    /// After parsing: settles the format, from `--format` or else from the extension of `-o`.
    void chooseFormat(const std::vector<OutputFormat>& extraFormats);

    OutputFormat format() const { return format_; }
    bool showsSteps() const { return showsSteps_; }
    /// Whether the format needs fonts, and so a QGuiApplication.
    bool draws() const;
    /// Whether the output is a lesson: the working as text, or anything as PDF, LaTeX or HTML.
    bool wantsLesson() const;

    static QByteArray read(const QString& path);
    /// Reports remarks and errors as `file:line:column: message`.
    static Input load(const QString& path) { return load(path, read(path)); }
    static Input load(const QString& path, const QByteArray& bytes);
    static QString located(const QString& path, const Diagnostic& diagnostic);
    static void remark(const QString& message);
    /// Rewrites one line of standard error, if that is a terminal.
    static void progress(std::size_t done, std::size_t total);

    void write(const QByteArray& bytes) const;
    /// Adds a line end if there is none.
    void writeText(const QString& text) const;
    void writeJson(const QJsonValue& value) const;
    /// All frames with `--steps`, else only the last.
    void writeLesson(const Lesson& lesson) const;
    /// Every frame, whatever `--steps` says.
    void writeWholeLesson(const Lesson& lesson) const;
    /// In any format but dot, SVG and CSV.
    void writeGrammar(const PhraseGrammar& grammar, const QString& title) const;
    /// As dot or SVG.
    void writeGraph(const GraphFigure& graph) const;

private:
    bool isDocument() const;
    bool writesToTerminal() const;
    void writeFrames(const Lesson& lesson, std::size_t first) const;

    bool showsSteps_ = false;
    bool stagesOnly_ = false;
    std::optional<std::uint64_t> from_;
    std::optional<std::uint64_t> to_;
    QString formatName_;
    QString outputPath_;
    QString layout_;
    QString paper_;
    QString language_;
    OutputFormat format_ = OutputFormat::Text;
};

} // namespace gramstep
