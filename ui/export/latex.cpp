#include "ui/export/latex.h"

#include "ui/export/handout.h"
#include "ui/export/latex_figure.h"
#include "ui/export/latex_text.h"
#include "ui/export/sheet.h"
#include "ui/export/slides.h"
#include "ui/export/tikz.h"
#include "ui/render/frame_drawing.h"
#include "ui/render/graph/graph_layout.h"

#include <algorithm>
#include <cmath>

namespace gramstep {
namespace {

// In the units of a drawing.
constexpr QSizeF articleRoom{800, 1090};
constexpr QSizeF beamerRoom{680, 320};

constexpr const char* commonPackages = R"tex(\usepackage[T1]{fontenc}
\usepackage{lmodern,textcomp,amsmath,graphicx,tikz}
\renewcommand{\familydefault}{\sfdefault}
\setlength{\parindent}{0pt}
\frenchspacing
)tex";

constexpr const char* cautionMacro =
    R"tex(\newcommand{\gscaution}[1]{\par\smallskip{\fboxsep5pt\colorbox{gsCautionBackground}{\small
  \makebox[1.2em][l]{\bfseries\textcolor{gsCaution}{!}}\parbox[t]{\dimexpr\linewidth-1.2em-11pt}{\raggedright #1}}}\par}
)tex";

constexpr const char* articleMacros =
    R"tex(% \gsstep{number}{title}: it begins a new page rather than the last lines of one.
\newcommand{\gsstep}[2]{\par\vskip0pt plus 70pt\penalty-100\vskip14pt plus -70pt
  {\parskip1pt\gsheading{#1}\par\nobreak{\large\bfseries\boldmath #2\par}}\nobreak}
\setlength{\parskip}{4pt}
\raggedright
\raggedbottom
)tex";

constexpr const char* sheetMacros =
    R"tex(% \gspart{title}: one part of the solution.
\newcommand{\gspart}[1]{{\bfseries\boldmath #1}\gshairline}
\newcommand{\gsrowbreak}{\par\vskip0pt plus 60pt\penalty-100\vskip8pt plus -60pt}
\renewcommand{\gsheading}[1]{{\small\bfseries\textcolor{gsMuted}{#1}}}
\setlength{\parskip}{2pt}
\raggedright
\raggedbottom
)tex";

constexpr const char* beamerMacros = R"tex(\usefonttheme[onlymath]{serif}
\setbeamersize{text margin left=8mm,text margin right=8mm}
\setbeamertemplate{navigation symbols}{}
\setbeamertemplate{footline}{\hfill\textcolor{gsMuted}{\insertframenumber}\hspace*{8mm}\vskip3mm}
\setbeamertemplate{frametitle}{\vskip4mm{\usebeamerfont{framesubtitle}\usebeamercolor[fg]{framesubtitle}%
  \gsfit{\textwidth}{\strut\insertframesubtitle}\par}\gsfit{\textwidth}{\strut\insertframetitle}\par}
\setbeamercolor{normal text}{fg=gsText}
\setbeamercolor{structure}{fg=gsText}
\setbeamercolor{framesubtitle}{fg=gsMuted}
\setbeamerfont{frametitle}{series=\bfseries\boldmath}
\setbeamerfont{framesubtitle}{series=\mdseries\unboldmath}
\newsavebox{\gsslidebox}
% \gsslide{width in slides}{content}: the content, scaled to the room under the title.
\newcommand{\gsslide}[2]{\sbox{\gsslidebox}{\begin{minipage}[b]{#1\textwidth}\parskip4pt\raggedright #2\end{minipage}}%
  \sbox{\gsslidebox}{\resizebox{\textwidth}{!}{\usebox{\gsslidebox}}}%
  \ifdim\dimexpr\ht\gsslidebox+\dp\gsslidebox\relax>.72\textheight
    \resizebox*{!}{.72\textheight}{\usebox{\gsslidebox}}\else\usebox{\gsslidebox}\fi}
)tex";

/// Paragraphs, caution and figures.
QString latexBody(const Frame& frame, const FigureSpace& space) {
    QString latex;
    for (const Text& paragraph : frame.paragraphs)
        latex += latexOf(paragraph) + "\\par\n";
    if (!frame.caution.isEmpty())
        latex += "\\gscaution{" + latexOf(frame.caution) + "}\n";
    for (const std::vector<Figure>& row : frame.figures)
        latex += latexOfFigures(row, space);
    return latex;
}

/// The same with its graph at the right, or below it if the graph is wide or the rest would fill the page.
QString latexBodyWithGraph(const Frame& frame, const FigureSpace& space, qreal mostHeight) {
    const std::optional<GraphFigure>& graph = frame.graph;
    if (!graph || !graph->shape)
        return latexBody(frame, space);
    const std::array<Figure, 1> figures{*graph};
    const FigureSpace left{0.665 * space.width, space.maxHeight};
    if (layoutOf(*graph->shape)->size.width() > 0.44 * space.width ||
        drawFrame(frame, {}, left).height() > mostHeight)
        return latexBody(frame, space) + latexOfFigures(figures, {space.width, 0.7 * space.maxHeight, 14});
    const FigureSpace right{0.285 * space.width, std::min(space.maxHeight, 420.0), 14};
    return latexColumn(0.67, latexBody(frame, left)) + "\\hfill\n" +
           latexColumn(0.29, latexOfFigures(figures, right)) + "\\par\n";
}

QString articlePassage(const Lesson& lesson, const Passage& passage) {
    const FigureSpace space{articleRoom.width(), 0.8 * articleRoom.height()};
    const QString method = passage.method ? latexBody(methodSlideOf(lesson, passage), space) : QString{};
    QString latex =
        passage.heading.isEmpty() ? QString{} : "\\section*{\\boldmath " + latexOf(passage.heading) + "}\n";
    if (passage.isUnderHeading)
        latex += method;
    latex += "\\gsstep{" + latexOf(passage.label()) + "}{" + latexOf(passage.frame.title) + "}\n" +
             latexBodyWithGraph(passage.frame, space, 0.7 * articleRoom.height());
    return latex + (passage.isUnderHeading ? QString{} : method) + u'\n';
}

QString beamerFrame(const Frame& frame, const Text& eyebrow) {
    // A full slide is set wider and then scaled down, so that its lines still reach across.
    const qreal height = drawFrame(frame, {}, {beamerRoom.width(), beamerRoom.height()}).height();
    const qreal widening = std::clamp(std::sqrt(height / beamerRoom.height()) - 0.2, 0.9, 3.0);
    const FigureSpace space{widening * beamerRoom.width(), widening * beamerRoom.height()};
    return "\\begin{frame}[t]\n\\frametitle{" + latexOf(frame.title) + "}\n\\framesubtitle{" +
           latexOf(eyebrow) + "}\n\\gsslide{" + decimalText(widening) + "}{\n" +
           latexBodyWithGraph(frame, space, unbounded) + "}\n\\end{frame}\n\n";
}

QString latexOpening(const Lesson& lesson, const ExportOptions& options) {
    const QString macros =
        QString::fromLatin1(commonPackages) + latexFigurePreamble() + QString::fromLatin1(cautionMacro);
    if (options.layout == ExportOptions::Layout::Slides)
        return "\\documentclass[10pt,aspectratio=169]{beamer}\n" + macros +
               QString::fromLatin1(beamerMacros) + "\n\\begin{document}\n\n";
    const bool isSheet = options.layout == ExportOptions::Layout::Sheet;
    return "\\documentclass[10pt," +
           QString{options.paper == ExportOptions::Paper::A4 ? "a4paper" : "letterpaper"} +
           "]{article}\n\\usepackage[" +
           (isSheet ? "textwidth=180mm,top=14mm,bottom=18mm,footskip=8mm" : "textwidth=170mm,vmargin=22mm") +
           "]{geometry}\n" + macros + QString::fromLatin1(isSheet ? sheetMacros : articleMacros) +
           "\n\\begin{document}\n\n{" + (isSheet ? "\\Large" : "\\LARGE") + "\\bfseries\\boldmath " +
           latexOf(lesson.title()) + "\\par}\n\n";
}

QString latexSheet(const Lesson& lesson, const ExportOptions& options) {
    constexpr qreal width = 850;
    QString latex = latexOpening(lesson, options);
    bool followsHeading = false;
    for (const SheetRow& row : inColumns(sheetParts(lesson, options), width)) {
        QStringList columns;
        for (const Frame& part : row) {
            const QString title = (isHeading(part) ? "\\large " : "") + latexOf(part.title);
            const QString body = (part.title.isEmpty() ? QString{} : "\\gspart{" + title + "}\n") +
                                 latexBody(part, sheetSpace(width, row.size()));
            columns += row.size() == 1 ? body : latexColumn(0.48, body);
        }
        latex += (std::exchange(followsHeading, isHeading(row.front())) ? "" : "\\gsrowbreak\n") +
                 columns.join("\\hfill\n") + "\n\n";
    }
    return latex + "\\end{document}\n";
}

} // namespace

QString latexOf(const Lesson& lesson, const ExportOptions& options) {
    if (options.layout == ExportOptions::Layout::Sheet)
        return latexSheet(lesson, options);
    const bool isBeamer = options.layout == ExportOptions::Layout::Slides;
    const Excerpt excerpt{lesson, options, isBeamer ? Excerpt::Room::Slide : Excerpt::Room::Document};
    if (!isBeamer)
        checkHandoutLength(excerpt, articleRoom);
    QString latex = latexOpening(lesson, options);
    excerpt.forEach([&](const Passage& passage) {
        if (isBeamer)
            forEachSlide(lesson, passage, [&](const Frame& frame, const Text& eyebrow) {
                latex += beamerFrame(frame, eyebrow);
            });
        else
            latex += articlePassage(lesson, passage);
    });
    return latex + "\\end{document}\n";
}

QString latexOf(const GrammarFigure& figure) {
    QString latex;
    for (const GrammarFigure::Panel& panel : figure.panels) {
        QStringList rows;
        for (const GrammarFigure::Row& row : panel.rows) {
            QStringList alternatives;
            for (const Item& alternative : row.alternatives)
                if (alternative.mark != Mark::Removed)
                    alternatives.push_back(latexMathOf(alternative.text));
            if (!alternatives.isEmpty())
                rows.push_back("  " + latexMathOf(row.head.text) + " & \\to & " +
                               alternatives.join(" \\mid "));
            else if (!row.note.isEmpty())
                rows.push_back("  \\multicolumn{3}{l}{" + latexMathOf(row.note) + u'}');
        }
        latex +=
            "\\[\\begin{array}{rcl}\n" + rows.join(" \\\\\n").remove("\\allowbreak") + "\n\\end{array}\\]\n";
    }
    return latex;
}

} // namespace gramstep
