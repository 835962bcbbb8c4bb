#include "ui/window/document/problem_list.h"

#include "core/io/tr.h"
#include "ui/window/common/controls.h"

#include <QBoxLayout>
#include <QEvent>
#include <QLabel>
#include <QScrollArea>
#include <QToolButton>

#include <algorithm>
#include <functional>
#include <numeric>

namespace gramstep {
namespace {

constexpr std::size_t mostProblemRows = 20;
constexpr int tallestListInLines = 16;

QLabel* problemLabel(const QString& text) {
    QLabel* const label = newLabel();
    label->setText(text);
    label->setWordWrap(true);
    label->setMinimumWidth(1);
    return label;
}

QToolButton* problemButton(const char* name, const QString& text) {
    auto* button = new QToolButton;
    button->setObjectName(name);
    button->setText(withoutMnemonic(text));
    button->setCursor(Qt::PointingHandCursor);
    button->setMinimumWidth(1);
    return button;
}

QString foldText(int remarks, bool isOpen) {
    return (isOpen ? "▾ " : "▸ ") + Tr::tr("%n remark(s) on how this was read", nullptr, remarks);
}

class ProblemList : public QScrollArea {
public:
    ProblemList(EditedText& document, GrammarTextEdit& text, QWidget* parent)
        : QScrollArea{parent}, document_{document}, text_{text} {
        setFrameShape(QFrame::NoFrame);
        setWidgetResizable(true);
        setFocusPolicy(Qt::NoFocus);
        setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Maximum);
        connect(&document, &EditedText::readingChanged, this, &ProblemList::refresh);
        refresh();
    }

    QSize sizeHint() const override {
        if (widget() == nullptr)
            return {0, 0};
        const int wanted =
            widget()->hasHeightForWidth() ? widget()->heightForWidth(width()) : widget()->sizeHint().height();
        return {0, std::min(wanted, tallestListInLines * fontMetrics().height())};
    }

    QSize minimumSizeHint() const override {
        return {0, std::min(sizeHint().height(), 3 * fontMetrics().height())};
    }

protected:
    // The rows wrap, so the height that they want follows the width and their style.
    bool event(QEvent* event) override {
        const bool isHandled = QScrollArea::event(event);
        if (event->type() == QEvent::Resize || event->type() == QEvent::LayoutRequest)
            updateGeometry();
        return isHandled;
    }

private:
    void refresh() {
        const std::vector<Diagnostic>& diagnostics = document_.reading().diagnostics;
        // An empty editor shows an example, not an error.
        std::vector<std::size_t> order(document_.textDocument()->isEmpty() ? 0 : diagnostics.size());
        std::iota(order.begin(), order.end(), 0);
        std::ranges::stable_sort(order, {}, [&](std::size_t index) { return diagnostics[index].severity; });
        setVisible(!order.empty());
        const auto isError = [&](std::size_t index) {
            return diagnostics[index].severity == Diagnostic::Severity::Error;
        };
        const auto remarks = static_cast<int>(std::ranges::count_if(order, std::not_fn(isError)));
        if (!showsRemarks_)
            std::erase_if(order, std::not_fn(isError));
        const std::size_t unlisted = order.size() - std::min(order.size(), mostProblemRows);
        order.resize(order.size() - unlisted);

        QStringList content{QString::number(unlisted),
                            remarks > 0 ? foldText(remarks, showsRemarks_) : QString{}};
        for (const std::size_t index : order) {
            const Diagnostic& each = diagnostics[index];
            content << QString::number(index) << QString::number(each.line) << each.message
                    << each.fix.value_or(Fix{}).label;
        }
        if (std::exchange(shown_, content) == content)
            return;

        auto* rows = new QWidget;
        rows->setObjectName("rows");
        QBoxLayout* const layout = newColumn(rows, {}, 4);
        for (const std::size_t index : order)
            layout->addWidget(makeRow(index));
        if (remarks > 0)
            layout->insertWidget(static_cast<int>(std::ranges::count_if(order, isError)), makeFold(remarks));
        if (unlisted > 0)
            layout->addWidget(problemLabel(
                Tr::tr("The text has %n more underlined place(s).", nullptr, static_cast<int>(unlisted))));
        layout->addStretch();
        // One of the old buttons may be in the middle of its click.
        if (QWidget* old = takeWidget())
            old->deleteLater();
        setWidget(rows);
        updateGeometry();
    }

    QWidget* makeFold(int remarks) {
        QToolButton* const fold = problemButton("fold", foldText(remarks, showsRemarks_));
        fold->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
        connect(fold, &QToolButton::clicked, this, [this] {
            showsRemarks_ = !showsRemarks_;
            refresh();
            widget()->findChild<QToolButton*>("fold")->setFocus();
        });
        return fold;
    }

    QWidget* makeRow(std::size_t index) {
        const Diagnostic& diagnostic = document_.reading().diagnostics[index];
        const bool isError = diagnostic.severity == Diagnostic::Severity::Error;
        auto* row = new QFrame;
        row->setObjectName(isError ? "error" : "remark");
        auto* heading = new QHBoxLayout;
        newColumn(row, {heading, problemLabel(diagnostic.message)}, 2, {8, 4, 6, 6});

        // Ranges move as the user types, so the buttons look theirs up when they are clicked.
        auto* place = problemButton(
            "place", (isError ? Tr::tr("Error in line %1") : Tr::tr("Line %1")).arg(diagnostic.line));
        connect(place, &QToolButton::clicked, this,
                [this, index] { text_.select(document_.reading().diagnostics[index].range); });
        heading->addWidget(place);
        heading->addStretch();
        if (diagnostic.fix) {
            auto* fix = problemButton("fix", diagnostic.fix->label);
            fix->setAccessibleDescription(diagnostic.message);
            connect(fix, &QToolButton::clicked, this, [this, index] {
                if (!document_.isReadingCurrent())
                    return;
                document_.applyFix(Fix{*document_.reading().diagnostics[index].fix});
                text_.setFocus();
            });
            heading->addWidget(fix);
        }
        return row;
    }

    EditedText& document_;
    GrammarTextEdit& text_;
    /// What the rows say, so that they are rebuilt only when that changes.
    QStringList shown_;
    bool showsRemarks_ = false;
};

} // namespace

QWidget* newProblemList(EditedText& document, GrammarTextEdit& text, QWidget* parent) {
    return new ProblemList{document, text, parent};
}

} // namespace gramstep
