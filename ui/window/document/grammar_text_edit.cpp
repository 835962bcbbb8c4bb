#include "ui/window/document/grammar_text_edit.h"

#include "core/io/import.h"
#include "ui/window/common/controls.h"

#include <QMimeData>
#include <QScrollBar>
#include <QTextBlock>
#include <QToolTip>

#include <algorithm>
#include <map>

namespace gramstep {
namespace {

/// Laying out a line takes time in the square of its colours.
constexpr qsizetype mostColorsInALine = 1000;
constexpr qsizetype mostLitProductions = 300;

Role inkOf(Highlight::Role role) {
    using enum Highlight::Role;
    static const std::map<Highlight::Role, Role> inks{{Variable, Role::Variable}, {Terminal, Role::Terminal},
                                                      {EmptyWord, Role::Tint4},   {Directive, Role::Tint3},
                                                      {Punctuation, Role::Muted}, {Comment, Role::Muted}};
    return inks.at(role);
}

} // namespace

GrammarTextEdit::GrammarTextEdit(EditedText& document, QWidget* parent)
    : QPlainTextEdit{parent}, document_{document} {
    setDocument(document.textDocument());
    setFrameShape(QFrame::NoFrame);
    setTabChangesFocus(true);
    connect(&document, &EditedText::readingChanged, this, [this] {
        lightProductions({});
        colorVisibleLines();
    });
    connect(&document, &EditedText::replaced, this, [this] { moveCursor(QTextCursor::Start); });
    connect(verticalScrollBar(), &QScrollBar::valueChanged, this, &GrammarTextEdit::colorVisibleLines,
            Qt::QueuedConnection);
}

void GrammarTextEdit::setTheme(const Theme& theme) {
    theme_ = theme;
    colorVisibleLines();
    showLitProductions();
}

QTextCursor GrammarTextEdit::cursorOver(TextRange range) const {
    const qsizetype last = document()->characterCount() - 1;
    QTextCursor cursor{document()};
    cursor.setPosition(static_cast<int>(std::min(range.offset, last)));
    cursor.setPosition(static_cast<int>(std::min(range.offset + range.length, last)),
                       QTextCursor::KeepAnchor);
    return cursor;
}

void GrammarTextEdit::select(TextRange range) {
    setTextCursor(cursorOver(range));
    setFocus();
}

void GrammarTextEdit::lightProductions(std::vector<std::size_t> productions) {
    lit_ = std::move(productions);
    showLitProductions();
}

void GrammarTextEdit::showLitProductions() {
    const std::vector<TextRange>& ranges = document_.reading().productionRanges;
    QTextCharFormat format;
    format.setBackground(theme_.color(Role::LitBackground));
    QList<QTextEdit::ExtraSelection> selections;
    for (const std::size_t production : lit_) {
        if (production < ranges.size() && selections.size() < mostLitProductions &&
            document_.isReadingCurrent())
            selections.append({cursorOver(ranges[production]), format});
    }
    setExtraSelections(selections);
}

QList<QTextLayout::FormatRange> GrammarTextEdit::formatsOf(const QTextBlock& block) const {
    const qsizetype begin = block.position();
    const qsizetype end = begin + block.length();
    QList<QTextLayout::FormatRange> formats;
    const auto add = [&](TextRange range, const QTextCharFormat& format) {
        const qsizetype from = std::max(range.offset, begin);
        const qsizetype to = std::min(range.offset + range.length, end);
        if (from < to)
            formats.append({static_cast<int>(from - begin), static_cast<int>(to - from), format});
    };

    const Reading& reading = document_.reading();
    auto highlight = std::ranges::partition_point(reading.highlights, [&](const Highlight& each) {
        return each.range.offset + each.range.length <= begin;
    });
    for (; highlight != reading.highlights.end() && highlight->range.offset < end &&
           formats.size() < mostColorsInALine;
         ++highlight) {
        QTextCharFormat format;
        format.setForeground(theme_.color(inkOf(highlight->role)));
        // Colour is never the only sign.
        if (highlight->role == Highlight::Role::Variable)
            format.setFontWeight(QFont::Bold);
        add(highlight->range, format);
    }
    for (const Diagnostic& diagnostic : reading.diagnostics) {
        QTextCharFormat format;
        format.setUnderlineStyle(QTextCharFormat::WaveUnderline);
        format.setUnderlineColor(
            theme_.color(diagnostic.severity == Diagnostic::Severity::Error ? Role::Error : Role::Caution));
        add(diagnostic.range, format);
    }
    return formats;
}

// A QSyntaxHighlighter would go through every line, and one key can change how all lines read.
void GrammarTextEdit::colorVisibleLines() {
    if (!document_.isReadingCurrent())
        return;
    QTextBlock block = firstVisibleBlock();
    for (int left = viewport()->height() / fontMetrics().height() + 2; left > 0 && block.isValid(); --left) {
        if (const auto formats = formatsOf(block); formats != block.layout()->formats()) {
            block.layout()->setFormats(formats);
            document()->markContentsDirty(block.position(), block.length());
        }
        block = block.next();
    }
}

void GrammarTextEdit::resizeEvent(QResizeEvent* event) {
    QPlainTextEdit::resizeEvent(event);
    colorVisibleLines();
}

QString GrammarTextEdit::messagesAt(QPoint point) const {
    const int position = cursorForPosition(point).position();
    QStringList messages;
    for (const Diagnostic& diagnostic : document_.reading().diagnostics) {
        if (diagnostic.range.offset <= position &&
            position <= diagnostic.range.offset + diagnostic.range.length)
            messages += diagnostic.message;
    }
    return messages.join(u'\n');
}

bool GrammarTextEdit::viewportEvent(QEvent* event) {
    if (event->type() != QEvent::ToolTip)
        return QPlainTextEdit::viewportEvent(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    QToolTip::showText(help->globalPos(), plainTip(messagesAt(help->pos())), this);
    return true;
}

void GrammarTextEdit::dragEnterEvent(QDragEnterEvent* event) {
    // An ignored drag is offered to the window, which opens files.
    if (event->mimeData()->hasUrls())
        event->ignore();
    else
        QPlainTextEdit::dragEnterEvent(event);
}

void GrammarTextEdit::insertFromMimeData(const QMimeData* source) {
    const QString text = source->text();
    const QTextCursor cursor = textCursor();
    const QString all = document_.text();
    if (!text.isEmpty() &&
        (all.left(cursor.selectionStart()) + all.mid(cursor.selectionEnd())).trimmed().isEmpty())
        Q_EMIT document_.begunAnew();
    // The content of a JFLAP or JSON file becomes rules, as it would if the file were opened.
    const QStringView first = QStringView{text}.trimmed().left(1);
    if (!first.isEmpty() && QStringView{u"<{[`~"}.contains(first)) {
        if (const auto imported = importGrammar(text.toUtf8());
            imported && imported->format != FileFormat::Text) {
            insertPlainText(imported->text);
            return;
        }
    }
    QPlainTextEdit::insertFromMimeData(source);
}

} // namespace gramstep
