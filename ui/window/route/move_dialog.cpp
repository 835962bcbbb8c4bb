#include "ui/window/route/move_dialog.h"

#include "ui/render/frame_drawing.h"
#include "ui/render/output/paint.h"
#include "ui/render/text/text_drawing.h"
#include "ui/window/common/controls.h"

#include <QDialogButtonBox>
#include <QLineEdit>
#include <QListWidget>
#include <QPainter>
#include <QStyledItemDelegate>
#include <QtMath>

#include <cmath>

namespace gramstep {
namespace {

/// Typesets the names, since in plain text a terminal such as "a" reads as a word of the sentence.
class MoveDelegate : public QStyledItemDelegate {
public:
    MoveDelegate(const std::vector<RouteMove>& moves, const Preferences& preferences, QListWidget* list)
        : QStyledItemDelegate{list}, theme_{preferences.theme()} {
        constexpr qreal besidesText = 34;
        for (const RouteMove& move : moves)
            names_.push_back(padded(
                drawText(move.name, {.size = 14 * preferences.zoom()}, list->maximumWidth() - besidesText),
                6));
    }

    QSize sizeHint(const QStyleOptionViewItem& /*option*/, const QModelIndex& index) const override {
        return {qCeil(nameAt(index).width()), qCeil(nameAt(index).height())};
    }
    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        painter->save();
        if (option.state.testFlag(QStyle::State_Selected)) {
            painter->fillRect(option.rect, theme_.color(Role::AccentBackground));
            painter->fillRect(QRect{option.rect.topLeft(), QSize{3, option.rect.height()}},
                              theme_.color(Role::Accent));
        }
        painter->translate(option.rect.topLeft());
        gramstep::paint(*painter, nameAt(index), theme_);
        painter->restore();
    }

private:
    const Drawing& nameAt(const QModelIndex& index) const {
        return names_.at(static_cast<std::size_t>(index.row()));
    }

    Theme theme_;
    std::vector<Drawing> names_;
};

} // namespace

MoveDialog::MoveDialog(LessonPointer lesson, std::size_t index, std::vector<RouteMove> moves,
                       const Preferences& preferences, QWidget* parent)
    : QDialog{parent}, lesson_{std::move(lesson)}, index_{index}, moves_{std::move(moves)},
      list_{new QListWidget}, name_{new QLineEdit},
      view_{new DrawingView{preferences,
                            {{18, 14, 18, 10}},
                            [this, &preferences](QSizeF room) {
                                return drawFrame(frame_, Tr::tr("Preview"),
                                                 {.width = room.width(),
                                                  .maxHeight = room.height(),
                                                  .fontSize = 15 * preferences.zoom()});
                            }}},
      make_{newButton("makeMove", "primary")},
      job_{[this](const QString& message) { takePreview({{.paragraphs = {message}}}); }} {
    constexpr int listWidth = 330;
    list_->setObjectName("moves");
    list_->setAccessibleName(Tr::tr("Moves"));
    list_->setFixedWidth(qRound(listWidth * std::sqrt(preferences.zoom())));
    list_->setItemDelegate(new MoveDelegate{moves_, preferences, list_});
    for (const RouteMove& move : moves_)
        list_->addItem(move.name.plain());
    list_->setVisible(moves_.size() > 1 || moves_.front().needsName);
    name_->setObjectName("newName");
    name_->setPlaceholderText(Tr::tr("The new name"));
    name_->setAccessibleName(name_->placeholderText());
    name_->setMaximumWidth(list_->maximumWidth());
    view_->setObjectName("preview");

    auto* const buttons = new QDialogButtonBox{QDialogButtonBox::Cancel};
    make_->setText(Tr::tr("Make this move"));
    buttons->addButton(make_, QDialogButtonBox::AcceptRole);
    make_->setDefault(true);
    QLayout* const choice = newRow(nullptr, {newColumn(nullptr, {list_, name_}, 8), {view_, 1}}, 10);
    newColumn(this, {{choice, 1}, buttons}, 10, {16, 16, 16, 16});
    resize(parent->size() * 0.8);

    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(list_, &QListWidget::currentRowChanged, this, &MoveDialog::select);
    connect(list_, &QListWidget::itemDoubleClicked, make_, &QPushButton::click);
    connect(list_, &QListWidget::itemClicked, this, [this] {
        if (selected().needsName)
            name_->setFocus();
    });
    connect(name_, &QLineEdit::textEdited, this, &MoveDialog::makePreview);
    list_->setCurrentRow(0);
    if (moves_.size() == 1 && selected().needsName)
        name_->setFocus();
    else
        list_->setFocus();
}

const RouteMove& MoveDialog::selected() const {
    return moves_.at(static_cast<std::size_t>(list_->currentRow()));
}

QString MoveDialog::line() const {
    return selected().needsName ? selected().line + u' ' + name_->text().simplified() : selected().line;
}

void MoveDialog::select() {
    name_->clear();
    name_->setVisible(selected().needsName);
    makePreview();
}

void MoveDialog::makePreview() {
    make_->setEnabled(false);
    if (selected().needsName && name_->text().trimmed().isEmpty()) {
        job_.abandon();
        takePreview({{.paragraphs = {Tr::tr("Type the new name below the list.")}}});
        return;
    }
    job_.start([lesson = lesson_, index = index_, line = line()](
                   const std::stop_token& stop) { return lesson->route()->preview(index, line, stop); },
               std::bind_front(&MoveDialog::takePreview, this));
}

void MoveDialog::takePreview(Route::Preview preview) {
    frame_ = std::move(preview.frame);
    frame_.title = selected().name;
    if (!selected().reason.isEmpty())
        frame_.paragraphs.insert(frame_.paragraphs.begin(), selected().reason);
    make_->setEnabled(preview.applies);
    view_->describe(frame_);
    view_->redraw();
}

} // namespace gramstep
