#include "ui/export/latex_figure.h"

#include "core/grammar/ranges.h"
#include "ui/export/latex_text.h"
#include "ui/export/page_breaks.h"
#include "ui/export/tikz.h"
#include "ui/render/figures/figure_drawing.h"
#include "ui/render/figures/kinds.h"
#include "ui/render/text/text_drawing.h"

#include <algorithm>
#include <numeric>

namespace gramstep {
namespace {

/// More would overflow TeX's memory.
constexpr std::size_t mostTikzParts = 8000;

constexpr const char* figureMacros =
    R"tex(\newcommand{\gsheading}[1]{{\footnotesize\bfseries\textcolor{gsMuted}{#1}}}
\newcommand{\gsnote}[1]{{\small\textcolor{gsMuted}{#1}}}
\newcommand{\gshairline}{\par\nobreak\nointerlineskip\vskip2pt{\color{gsBorder}\hrule}\nobreak\vskip3pt}
% \gscell{share of the line}{text}: cells of one paragraph stand side by side.
\newcommand{\gscell}[2]{\parbox[t]{#1\linewidth}{\rightskip6pt plus 1fil\strut #2\strut}\ignorespaces}
% \gsrule{width of the heads}{head}{alternatives, parted by \gsor}
\newcommand{\gsrule}[3]{\hangindent\dimexpr#1+2em\relax\sbox{\gsbox}{#2}%
  \ifdim\wd\gsbox<#1\relax\makebox[#1][l]{\usebox{\gsbox}}\else\usebox{\gsbox}\fi
  \makebox[2em]{\textcolor{gsMuted}{\(\to\)}}\linebreak[0]{\def\allowbreak{\penalty200 }#3}}
% \gscolumn{share of the line}{paragraphs}
\newcommand{\gscolumn}[2]{\begin{minipage}[t]{#1\linewidth}\vspace{-4pt}\parskip4pt\raggedright #2\end{minipage}\ignorespaces}
\newcommand{\gsor}{\unskip\penalty0\hskip.5em\mbox{\textcolor{gsMuted}{\(|\)}\hskip.5em}\ignorespaces}
)tex";

QString latexCells(const QStringList& cells, const std::vector<qreal>& shares) {
    QString row;
    for (qsizetype at = 0; at < cells.size(); ++at)
        row += "\\gscell{" + QString::number(shares[static_cast<std::size_t>(at)], 'f', 3) + "}{" +
               cells[at] + "}\n";
    return row;
}

QString latexTitle(const Text& title) {
    return title.isEmpty() ? QString{} : "\\gsheading{" + latexOf(title) + "}\\par\\nobreak\n";
}

QString latexRow(const GrammarFigure::Row& row, const QString& heads) {
    if (row.alternatives.empty())
        return row.note.isEmpty() ? QString{} : latexOf(row.head) + "\\gsnote{ " + latexOf(row.note) + u'}';
    const auto alternatives = mapped<QStringList>(row.alternatives, qOverload<const Item&>(latexOf));
    return "\\gsrule{" + heads + "}{" + latexOf(row.head) + "}{" + alternatives.join(" \\gsor\n  ") + u'}';
}

QString latexPanels(const GrammarFigure& figure) {
    constexpr qreal widestHeadColumn = 5;
    qreal heads = 0;
    std::size_t rows = 0;
    QStringList titles;
    for (const GrammarFigure::Panel& panel : figure.panels) {
        titles.push_back("\\gsheading{" + latexOf(panel.title) + u'}');
        rows = std::max(rows, panel.rows.size());
        for (const GrammarFigure::Row& row : panel.rows)
            if (const qreal width = textWidth(row.head.text, {1}) + 0.2; width <= widestHeadColumn)
                heads = std::max(heads, width);
    }
    const std::vector<qreal> shares(figure.panels.size(), 0.995 / static_cast<qreal>(figure.panels.size()));
    const bool isUntitled = figure.panels.size() == 1 && figure.panels.front().title.isEmpty();
    QString latex = isUntitled ? QString{} : latexCells(titles, shares) + "\\gshairline\n";
    for (std::size_t row = 0; row < rows; ++row) {
        const auto cells = mapped<QStringList>(figure.panels, [&](const GrammarFigure::Panel& panel) {
            return row < panel.rows.size() ? latexRow(panel.rows[row], decimalText(heads) + "em") : QString{};
        });
        // A lone panel's row is a paragraph, which a page break may divide.
        latex += (cells.size() == 1 ? cells.front() : latexCells(cells, shares)) + "\\par\n";
    }
    return latex;
}

/// Cells side by side cannot go on over a page, so panels with very long rows stand one below the other.
QString latexGrammar(const GrammarFigure& figure, const FigureSpace& space) {
    constexpr qreal mostLines = 7;
    if (naturalWidth(figure, space.fontSize) <= mostLines * space.width)
        return latexPanels(figure);
    QString latex;
    for (const GrammarFigure::Panel& panel : figure.panels)
        latex += latexPanels({{panel}});
    return latex;
}

QString latexLines(const LinesFigure& figure) {
    QString latex = latexTitle(figure.title);
    for (const LinesFigure::Line& line : figure.lines)
        latex += QStringLiteral("{\\leftskip%1em\\relax\\strut ").arg(std::min(line.indent, 12)) +
                 latexOf(line.item) + "\\par}\n";
    return latex;
}

QString latexList(const TableFigure& figure, const FigureSpace& space) {
    std::vector<qreal> shares = fairShares(naturalColumns(figure, space), space.width);
    const qreal total = std::accumulate(shares.begin(), shares.end(), 0.0);
    for (qreal& share : shares)
        share *= 0.99 / std::max(total, space.width / 1.5);
    QString latex = latexTitle(figure.title);
    const auto heading = [](const Text& text) { return "\\gsnote{" + latexOf(text) + u'}'; };
    const auto content = [](const std::optional<Item>& cell) { return cell ? latexOf(*cell) : QString{}; };
    latex += latexCells(mapped<QStringList>(figure.header, heading), shares) + "\\gshairline\n";
    for (const TableFigure::Row& row : figure.rows)
        latex += latexCells(mapped<QStringList>(row, content), shares) + "\\par\n";
    return figure.caption.isEmpty() ? latex : latex + "\\gsnote{" + latexOf(figure.caption) + "}\\par\n";
}

bool isTextual(const Figure& figure) {
    const auto* table = std::get_if<TableFigure>(&figure);
    return std::holds_alternative<GrammarFigure>(figure) || std::holds_alternative<LinesFigure>(figure) ||
           (table != nullptr && table->style == TableFigure::Style::List);
}

QString latexTextual(const Figure& figure, const FigureSpace& space) {
    const auto* grammar = std::get_if<GrammarFigure>(&figure);
    const auto* lines = std::get_if<LinesFigure>(&figure);
    const QString body = grammar != nullptr ? latexGrammar(*grammar, space)
                         : lines != nullptr ? latexLines(*lines)
                                            : latexList(std::get<TableFigure>(figure), space);
    return (space.isDense ? "{\\parskip1.5pt\\smallskip" : "\\smallskip\n{\\parskip2pt") +
           QStringLiteral("\\raggedright\n") + body + "}\n";
}

QString latexDrawn(std::span<const Figure> figures, const FigureSpace& space) {
    QString latex;
    for (Drawing& part :
         cutIntoPages(drawFigures(figures, space), 1.2 * space.maxHeight, 1.2 * space.maxHeight)) {
        if (part.shapes.size() + part.labels.size() > mostTikzParts)
            latex += "\\gsnote{" +
                     latexOf(Text{Tr::tr("This figure is too large for LaTeX. The PDF export shows it.")}) +
                     "}\\par\n";
        else
            latex += "\\smallskip\n" + tikzOf(scaled(std::move(part), latexPointsPerUnit)) + "\\par\n";
    }
    return latex;
}

} // namespace

QString latexOfFigures(std::span<const Figure> figures, const FigureSpace& space) {
    if (!std::ranges::all_of(figures, isTextual))
        return latexDrawn(figures, space);
    // Columns cannot go on over a page.
    const bool isBeside =
        figures.size() > 1 && drawFigures(figures, space).height() < std::min(space.maxHeight, 450.0);
    const qreal share = isBeside ? 0.96 / static_cast<qreal>(figures.size()) : 1;
    QStringList parts;
    for (const Figure& figure : figures) {
        const QString part = latexTextual(figure, space.within(share * space.width, space.maxHeight));
        parts.push_back(isBeside ? latexColumn(share, part) : part);
    }
    return isBeside ? parts.join("\\hfill\n") + "\\par\n" : parts.join(QString{});
}

QString latexColumn(qreal share, const QString& paragraphs) {
    return "\\gscolumn{" + decimalText(share) + "}{\n" + paragraphs + u'}';
}

QString latexFigurePreamble() {
    return tikzPreamble() + QString::fromLatin1(figureMacros);
}

} // namespace gramstep
