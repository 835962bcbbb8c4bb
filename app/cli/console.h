#pragma once

#include "app/cli/json_text.h"
#include "app/common/failure.h"
#include "core/io/jflap/characters.h"
#include "ui/export/options.h"

#include <QJsonValue>

namespace gramstep {

class Parameters;

enum class OutputFormat { Text, Json, Pdf, Latex, Html, Jflap, Dot, Svg, Csv };

/// It is called only if the output needs the lesson.
using LazyLesson = std::function<LessonPointer()>;

/// What writes the formats that need Qt Gui or Graphviz.
struct Drawer {
    QByteArray (*document)(const Lesson&, const ExportOptions&) = nullptr;
    QByteArray (*graph)(const GraphFigure&) = nullptr;
};

/// The options that all commands share, and their output. Its calls throw Failure.
class Console {
public:
    void declare(Parameters& parameters, const std::vector<OutputFormat>& extraFormats);
    /// After parsing: settles the format, from `--format` or else from the extension of `-o`.
    void chooseFormat(const std::vector<OutputFormat>& extraFormats);

    OutputFormat format() const { return format_; }
    /// A sheet is the working too.
    bool showsSteps() const { return showsSteps_ || isSheet(); }
    bool isSheet() const;
    /// Whether the format needs a Drawer.
    bool draws() const { return wantsGraph() || isDocument(); }
    void drawWith(Drawer drawer) { drawer_ = drawer; }
    /// Whether the output is a lesson: the working as text, or anything as PDF, LaTeX or HTML.
    bool wantsLesson() const;
    /// Whether it is dot or SVG.
    bool wantsGraph() const { return format_ == OutputFormat::Dot || format_ == OutputFormat::Svg; }

    void write(const QByteArray& bytes) const;
    /// Adds a line end if there is none.
    void writeText(const QString& text) const;
    void writeJson(const QJsonValue& value) const;
    /// With `--steps` the object gets the lesson's "steps".
    void writeJson(JsonText object, const LazyLesson& lesson) const;
    /// All frames with `--steps`, else only the last.
    void writeLesson(const Lesson& lesson) const;
    /// Every frame, whatever `--steps` says.
    void writeWholeLesson(const Lesson& lesson) const;
    /// In any format but dot, SVG and CSV.
    void writeGrammar(const PhraseGrammar& grammar, const QString& title) const;
    /// Remarks on the renamings.
    void writeJflap(const Result<JflapExport, QString>& exported) const;
    /// As dot or SVG.
    void writeGraph(const GraphFigure& graph) const;

private:
    bool isDocument() const;
    bool writesToFile() const;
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
    Drawer drawer_;
};

} // namespace gramstep
