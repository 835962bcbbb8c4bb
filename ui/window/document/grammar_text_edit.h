#pragma once

#include "ui/render/theme.h"
#include "ui/window/document/edited_text.h"

#include <QPlainTextEdit>

namespace gramstep {

/// An EditedText, coloured and underlined as it was read.
class GrammarTextEdit : public QPlainTextEdit {
    Q_OBJECT

public:
    GrammarTextEdit(EditedText& document, QWidget* parent);

    void setTheme(const Theme& theme);
    void lightProductions(std::vector<std::size_t> productions);
    void select(TextRange range);

protected:
    bool viewportEvent(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void insertFromMimeData(const QMimeData* source) override;

private:
    QTextCursor cursorOver(TextRange range) const;
    QList<QTextLayout::FormatRange> formatsOf(const QTextBlock& block) const;
    void colorVisibleLines();
    void showLitProductions();
    QString messagesAt(QPoint point) const;

    EditedText& document_;
    Theme theme_ = Theme::light();
    std::vector<std::size_t> lit_;
};

} // namespace gramstep
