#include "ui/export/latex_text.h"

#include "ui/export/latex_signs.h"
#include "ui/render/marks.h"

#include <algorithm>
#include <span>

namespace gramstep {
namespace {

/// A mark's box cannot be broken over lines.
constexpr qsizetype longestBoxedText = 48;

bool isAsciiLetter(QChar each) {
    return each.unicode() < 0x80 && each.isLetter();
}

QString escapedText(const QString& text) {
    QString latex;
    for (const char32_t sign : text.toUcs4())
        latex += sign == U'\n' ? QStringLiteral("\\newline{}") : latexTextSign(sign);
    return latex;
}

/// Appends without letting a letter run into the name of a command.
void appendMath(QString& latex, const QString& more) {
    qsizetype start = latex.size();
    while (start > 0 && isAsciiLetter(latex[start - 1]))
        --start;
    const bool endsInCommand = start > 0 && start < latex.size() && latex[start - 1] == u'\\';
    if (endsInCommand && !more.isEmpty() && isAsciiLetter(more[0]))
        latex += u' ';
    latex += more;
}

/// Text inside a formula, whatever the font around the formula.
QString inSerif(const QString& latex, Face face) {
    return (face == Face::Italic ? "\\textrm{\\itshape " : "\\textrm{") + latex + u'}';
}

QString mathOfSign(char32_t sign, Face face) {
    if (QString command = latexMathSign(sign); !command.isEmpty())
        return command;
    QString text = QString::fromUcs4(&sign, 1);
    if (isAsciiLetter(text.at(0)))
        return face == Face::Italic ? text : "\\mathrm{" + text + u'}';
    if (QStringView{u"0123456789+=,.;:!?/() "}.contains(text))
        return text;
    return inSerif(latexTextSign(sign), face);
}

/// A user's symbol is one ordinary thing: TeX must not space a `+` in it as a sum.
QString mathOfSymbol(const QString& text, Face face) {
    const QList<uint> signs = text.toUcs4();
    if (signs.size() > 1)
        return inSerif(escapedText(text), face);
    const QString math = mathOfSign(signs.front(), face);
    return text[0].isLetterOrNumber() || math.startsWith(u'{') || math.startsWith(u"\\text")
               ? math
               : u'{' + math + u'}';
}

QString mathOfRun(const Run& run) {
    if (run.text.isEmpty())
        return {};
    if (run.face == Face::Sans)
        return "\\textrm{" + escapedText(run.text) + u'}';
    if (run.kind != Span::Kind::Math)
        return mathOfSymbol(run.text, run.face);
    if (run.text.trimmed().isEmpty())
        return QStringLiteral("\\allowbreak\\;");
    QString math;
    for (const char32_t sign : run.text.toUcs4())
        appendMath(math, mathOfSign(sign, run.face));
    return math.replace(", ", ",\\allowbreak ").replace(" | ", " \\mid ");
}

QString mathOfRuns(std::span<const Run> runs) {
    // TeX breaks a formula only at its signs, and a long word of terminals has none.
    constexpr std::size_t runsBetweenBreaks = 24;
    QString math;
    for (std::size_t at = 0, nextBreak = runsBetweenBreaks; at < runs.size();) {
        const Run::Level level = runs[at].level;
        if (level == Run::Level::Base) {
            if (at >= nextBreak) {
                math += "\\allowbreak";
                nextBreak = at + runsBetweenBreaks;
            }
            appendMath(math, mathOfRun(runs[at++]));
            continue;
        }
        // An empty base keeps two scripts of one kind from meeting.
        const bool needsBase = at == 0 || runs[at - 1].level != Run::Level::Base ||
                               runs[at - 1].text.trimmed().isEmpty() || math.endsWith(u'\'');
        QString script;
        for (; at < runs.size() && runs[at].level == level; ++at)
            appendMath(script, mathOfRun(runs[at]));
        math +=
            QString{needsBase ? "{}" : ""} + (level == Run::Level::Subscript ? "_{" : "^{") + script + u'}';
    }
    return math;
}

QString withLatexMark(const QString& latex, Mark mark, qsizetype length) {
    if (mark == Mark::None)
        return latex;
    const MarkLook look = lookOf(mark);
    if (mark != Mark::Faded && length <= longestBoxedText)
        return "\\gsmark{" + latexStyleOf(mark) + "}{" + latex + u'}';
    const QString sign = mark == Mark::Faded     ? ""
                         : mark == Mark::Added   ? "$\\oplus$~"
                         : mark == Mark::Removed ? "$\\ominus$~"
                                                 : "$\\triangleright$~";
    return "\\textcolor{gs" + nameOf(look.inkOr(look.line)) + "}{" + sign + latex + u'}';
}

} // namespace

QString latexOf(const Text& text) {
    const std::vector<Run> runs = runsOf(text);
    QString latex;
    for (std::size_t first = 0, end = 0; first < runs.size(); first = end) {
        const bool isProse = runs[first].face == Face::Sans;
        QString letters;
        for (; end < runs.size() && runs[end].mark == runs[first].mark &&
               (runs[end].face == Face::Sans) == isProse;
             ++end)
            letters += runs[end].text;
        const QString stretch =
            isProse ? escapedText(letters) : mathOfRuns(std::span{runs}.subspan(first, end - first));
        if (!stretch.isEmpty())
            latex +=
                withLatexMark(isProse ? stretch : "\\(" + stretch + "\\)", runs[first].mark, letters.size());
    }
    return latex;
}

QString latexOf(const Item& item) {
    // TikZ does not nest well, so the item's mark gives way to those inside it.
    const bool hasMarks =
        std::ranges::any_of(item.text.spans(), [](const Span& span) { return span.mark != Mark::None; });
    return withLatexMark(latexOf(item.text), item.mark,
                         hasMarks ? longestBoxedText + 1 : item.text.plain().size());
}

QString latexMathOf(const Text& text) {
    return mathOfRuns(runsOf(text));
}

QString latexOf(const QString& text, Face face) {
    return face == Face::Sans ? escapedText(text) : "\\(" + mathOfSymbol(text, face) + "\\)";
}

QString latexStyleOf(Mark mark) {
    constexpr std::array names{"plain", "added", "removed", "cause", "current", "faded",
                               "tint1", "tint2", "tint3",   "tint4", "tint5"};
    static_assert(names.size() == static_cast<std::size_t>(Mark::Tint5) + 1);
    return QString::fromLatin1(names[static_cast<std::size_t>(mark)]);
}

} // namespace gramstep
