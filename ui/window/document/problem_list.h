#pragma once

#include "ui/window/document/edited_text.h"

#include <QScrollArea>

namespace gramstep {

/// A document's errors, then its remarks, each with a button for its fix. The remarks are folded to one line
/// until that is clicked. Hidden while there are none.
class ProblemList : public QScrollArea {
    Q_OBJECT

public:
    ProblemList(EditedText& document, QWidget* parent);

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

Q_SIGNALS:
    void placeChosen(gramstep::TextRange range);
    void fixApplied();

protected:
    bool event(QEvent* event) override;

private:
    void refresh();
    QWidget* makeFold(int remarks);
    QWidget* makeRow(std::size_t index);

    EditedText& document_;
    /// What the rows say, so that they are rebuilt only when that changes.
    QStringList shown_;
    bool showsRemarks_ = false;
};

} // namespace gramstep
