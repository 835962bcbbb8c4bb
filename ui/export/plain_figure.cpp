#include "ui/export/plain_figure.h"

#include "core/grammar/ranges.h"

#include <QStringList>

#include <algorithm>

namespace gramstep {
namespace {

constexpr qsizetype terminalWidth = 100;
constexpr qsizetype columnGap = 3;
constexpr QChar escapeCharacter{0x1b};

QString inStyle(const QString& text, const char* style) {
    return escapeCharacter + (u'[' + QString::fromLatin1(style) + u'm') + text + escapeCharacter + "[0m";
}

QString withMark(const QString& text, Mark mark, bool isColored) {
    constexpr std::array tintStyles{"4;34", "4;33", "4;36", "4;35", "4;91"};
    switch (mark) {
    case Mark::None:
        return text;
    case Mark::Added:
        return isColored ? inStyle(text, "4;32") : "[+" + text + "+]";
    case Mark::Removed:
        // Many terminals cannot strike through, so the brackets stay.
        return isColored ? inStyle("[-" + text + "-]", "31") : "[-" + text + "-]";
    case Mark::Faded:
        return isColored ? inStyle(text, "2") : text;
    case Mark::Cause:
    case Mark::Current:
        return isColored ? inStyle(text, "1;34") : u'[' + text + u']';
    default:
        const auto number = static_cast<std::size_t>(mark) - static_cast<std::size_t>(Mark::Tint1);
        return isColored ? inStyle(text, tintStyles.at(number)) : u'[' + text + u']';
    }
}

qsizetype visibleWidth(const QString& text) {
    qsizetype width = 0;
    bool isInStyle = false;
    for (const QChar each : text) {
        isInStyle = isInStyle || each == escapeCharacter;
        width += isInStyle || each.isLowSurrogate() || each.isMark() ? 0 : 1;
        isInStyle = isInStyle && each != u'm';
    }
    return width;
}

QString paddedTo(const QString& text, qsizetype width) {
    return text + QString{std::max<qsizetype>(0, width - visibleWidth(text)), u' '};
}

/// A cell wider than `widest` pushes only its own row aside.
QStringList inColumns(const std::vector<QStringList>& rows, qsizetype widest = terminalWidth / 2) {
    QList<qsizetype> widths;
    for (const QStringList& row : rows) {
        widths.resize(std::max(widths.size(), row.size()));
        for (qsizetype at = 0; at < row.size(); ++at)
            if (const qsizetype width = visibleWidth(row[at]); width <= widest)
                widths[at] = std::max(widths[at], width);
    }
    QStringList lines;
    for (const QStringList& row : rows) {
        QString line;
        for (qsizetype at = 0; at < row.size(); ++at)
            line += paddedTo(row[at], widths[at]) + QString{columnGap, u' '};
        lines.push_back(line);
    }
    return lines;
}

/// Each kind of figure as lines.
class PlainFigure {
public:
    explicit PlainFigure(bool isColored) : isColored_{isColored} {}

    QStringList operator()(const GrammarFigure& figure) const {
        std::vector<QStringList> rows;
        QStringList stacked;
        for (std::size_t at = 0; at < figure.panels.size(); ++at) {
            QStringList lines = titled(figure.panels[at].title, rowsOf(figure.panels[at]));
            rows.resize(std::max(rows.size(), static_cast<std::size_t>(lines.size())));
            for (qsizetype row = 0; row < lines.size(); ++row) {
                QStringList& cells = rows[static_cast<std::size_t>(row)];
                cells.resize(static_cast<qsizetype>(at));
                cells.push_back(lines[row] + u' ');
            }
            lines.removeIf([](const QString& line) { return line.trimmed().isEmpty(); });
            stacked += lines;
        }
        const QStringList beside = inColumns(rows, std::numeric_limits<qsizetype>::max());
        const bool fits = std::ranges::all_of(
            beside, [](const QString& line) { return visibleWidth(line) <= terminalWidth; });
        return fits ? beside : stacked;
    }

    QStringList operator()(const GraphFigure& figure) const {
        if (!figure.shape)
            return titled(figure.title, {}, figure.caption);
        const GraphShape& shape = *figure.shape;
        std::vector<QStringList> targets(shape.nodes.size());
        for (std::size_t at = 0; at < shape.edges.size(); ++at) {
            const GraphFigure::Edge& edge = figure.edges[at];
            const QString shaft = edge.label.isEmpty()
                                      ? QString{}
                                      : u'─' + text(edge.label).replace(u'\n', QStringLiteral("; ")) + u'─';
            if (edge.isVisible)
                targets[shape.edges[at].from].push_back(
                    withMark(shaft + (edge.isDashed ? "⇢ " : "→ ") + text(shape.nodes[shape.edges[at].to]),
                             edge.mark, isColored_));
        }
        std::vector<QStringList> rows;
        for (std::size_t at = 0; at < shape.nodes.size(); ++at) {
            const GraphFigure::Node& node = figure.nodes[at];
            const QString name = text(shape.nodes[at]);
            const QString start = !shape.start ? "" : shape.start == at ? "→ " : "  ";
            if (!node.isVisible)
                continue;
            rows.push_back(
                {start + withMark(node.isAccepting ? "((" + name + "))" : name, node.mark, isColored_)});
            for (const Item& line : node.lines) {
                rows.back().push_back(text(line));
                rows.push_back({QString{}});
            }
            rows.back().push_back(targets[at].join("   "));
            if (!node.lines.empty() && targets[at].isEmpty())
                rows.pop_back();
        }
        return titled(figure.title, inColumns(rows), figure.caption);
    }

    QStringList operator()(const TreeFigure& figure) const {
        // Deep branches lose their outer lines, or the text would grow with the square of the depth.
        constexpr qsizetype longestIndent = 120;
        std::vector<std::vector<std::size_t>> children(figure.nodes.size());
        for (std::size_t at = 1; at < figure.nodes.size(); ++at)
            if (figure.nodes[at].isVisible)
                children[figure.nodes[at].parent].push_back(at);
        QStringList lines;
        std::vector<std::pair<std::size_t, QString>> open;
        const auto isRoot = [&](std::size_t node) {
            return node == 0 || !figure.nodes[figure.nodes[node].parent].isVisible;
        };
        for (std::size_t at = figure.nodes.size(); at-- > 0;)
            if (figure.nodes[at].isVisible && isRoot(at))
                open.emplace_back(at, QString{});
        while (!open.empty()) {
            const auto [node, indent] = open.back();
            open.pop_back();
            QString branch;
            QString deeper;
            if (!isRoot(node)) {
                const bool isLast = children[figure.nodes[node].parent].back() == node;
                branch = indent + (isLast ? "└─ " : "├─ ");
                deeper = indent + (isLast ? "   " : "│  ");
            }
            lines.push_back(branch + text(figure.nodes[node].label));
            for (std::size_t at = children[node].size(); at-- > 0;)
                open.emplace_back(children[node][at], deeper.size() > longestIndent
                                                          ? u'…' + deeper.right(longestIndent)
                                                          : deeper);
        }
        return titled(figure.title, lines, figure.caption);
    }

    QStringList operator()(const TableFigure& figure) const {
        std::vector<QStringList> rows;
        if (!figure.header.empty())
            rows.push_back(mapped<QStringList>(figure.header, [&](const Text& cell) { return text(cell); }));
        for (const TableFigure::Row& row : figure.rows)
            rows.push_back(
                mapped<QStringList>(row, [&](const auto& cell) { return text(cell.value_or(Item{})); }));
        return titled(figure.title, inColumns(rows), figure.caption);
    }

    QStringList operator()(const LinesFigure& figure) const {
        QStringList lines;
        for (const LinesFigure::Line& line : figure.lines)
            lines.push_back(QStringLiteral("  ").repeated(line.indent) + text(line.item));
        return titled(figure.title, lines);
    }

    /// The first and the last point of each curve.
    QStringList operator()(const PlotFigure& figure) const {
        const auto span = [](qreal first, qreal last) {
            return QString::number(first, 'f', 0) + " … " + QString::number(last, 'f', 0);
        };
        std::vector<QStringList> rows{{QString{}, text(figure.xLabel), text(figure.yLabel)}};
        for (const auto& [name, points] : figure.curves)
            if (!points.empty())
                rows.push_back({text(name), span(points.front().x(), points.back().x()),
                                span(points.front().y(), points.back().y())});
        return titled(figure.title, inColumns(rows));
    }

    QStringList operator()(const NestedFigure& figure) const {
        std::vector<QStringList> rows;
        for (QString indent; const NestedFigure::Set& set : figure.sets) {
            rows.push_back({indent + text(set.name), text(set.note)});
            indent = indent.isEmpty() ? "⊃ " : "  " + indent;
        }
        return titled(figure.title, inColumns(rows));
    }

private:
    QString text(const Text& text) const { return plainTextOf(text, isColored_); }
    QString text(const Item& item) const { return withMark(text(item.text), item.mark, isColored_); }

    QStringList titled(const Text& title, QStringList lines, const Text& caption = {}) const {
        if (!caption.isEmpty())
            lines.push_back(text(caption));
        for (QString& line : lines)
            line.prepend("  ");
        if (!title.isEmpty())
            lines.push_front(withMark(text(title), Mark::Faded, isColored_));
        return lines;
    }

    QStringList rowsOf(const GrammarFigure::Panel& panel) const {
        qsizetype heads = 0;
        for (const GrammarFigure::Row& row : panel.rows)
            heads = std::max(heads, visibleWidth(text(row.head)));
        QStringList lines;
        for (const GrammarFigure::Row& row : panel.rows) {
            const auto alternatives =
                mapped<QStringList>(row.alternatives, [&](const Item& item) { return text(item); });
            const QString head = row.head.text.isEmpty()
                                     ? QString{}
                                     : paddedTo(text(row.head), std::min<qsizetype>(heads, 12)) + u' ';
            lines.push_back(!alternatives.isEmpty() ? head + "→ " + alternatives.join(" | ")
                            : row.note.isEmpty()    ? QString{}
                                                    : head + text(row.note));
        }
        return lines;
    }

    bool isColored_;
};

} // namespace

QString inBold(const QString& text, bool isColored) {
    return isColored ? inStyle(text, "1") : text;
}

QString plainTextOf(const Text& text, bool isColored) {
    QString result;
    const std::vector<Span>& spans = text.spans();
    for (std::size_t at = 0; at < spans.size();) {
        const Mark mark = spans[at].mark;
        QString stretch;
        for (; at < spans.size() && spans[at].mark == mark; ++at)
            stretch += withVisibleControls(spans[at].text, spans[at].kind == Span::Kind::Prose);
        result += withMark(stretch, mark, isColored);
    }
    return result;
}

QString plainTextOf(const Figure& figure, bool isColored) {
    QString result;
    for (QString line : std::visit(PlainFigure{isColored}, figure)) {
        line.prepend("  ");
        while (line.endsWith(u' '))
            line.chop(1);
        result += line + u'\n';
    }
    return result;
}

} // namespace gramstep
