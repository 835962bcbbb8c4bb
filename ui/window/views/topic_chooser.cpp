#include "ui/window/views/topic_chooser.h"

#include "ui/lesson/catalogue/topics.h"
#include "ui/window/views/menu_builder.h"
#include "ui/window/views/order_dialog.h"

#include <QComboBox>
#include <QStandardItemModel>
#include <QStyledItemDelegate>

namespace gramstep {
namespace {

QComboBox* newChoiceBox(const char* name) {
    auto* const box = new QComboBox;
    box->setObjectName(name);
    box->setFocusPolicy(Qt::TabFocus);
    box->setMaxVisibleItems(40);
    box->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    box->setMinimumWidth(110);
    // The default delegate ignores the style sheet.
    box->setItemDelegate(new QStyledItemDelegate{box});
    return box;
}

void addGroupHeading(QComboBox& box, const QString& name) {
    auto* const heading = new QStandardItem{name.toUpper()};
    QFont font = Theme::sans(10);
    font.setWeight(QFont::DemiBold);
    heading->setFont(font);
    heading->setFlags(Qt::NoItemFlags);
    heading->setTextAlignment(Qt::AlignLeft | Qt::AlignBottom);
    heading->setSizeHint({0, 26});
    qobject_cast<QStandardItemModel*>(box.model())->appendRow(heading);
}

} // namespace

TopicChooser::TopicChooser(LessonController& controller, const Preferences& preferences)
    : controller_{controller}, topic_{newChoiceBox("topic")}, method_{newChoiceBox("method")},
      options_{newButton("options", "menu")} {
    newRow(this, {topic_, method_, options_}, 6);

    const MenuBuilder menu{new QMenu{this}, preferences, Tr::later("Options")};
    options_->setMenu(menu.menu());
    order_ = menu.add("order", Tr::later("Order of the variables…"), {},
                      [this] { openOrderDialog(controller_, window()); });
    drop_ = menu.add("dropEmptyWord", Tr::later("Drop the empty word"), {}, [this] {
        const EmptyWord wanted = drop_->isChecked() ? EmptyWord::Drop : EmptyWord::Keep;
        controller_.choose([&](Choices& choices) { choices.emptyWord = wanted; });
    });
    drop_->setCheckable(true);
    compare_ = menu.add("compareMethods", Tr::later("Compare methods"), {}, [this] {
        controller_.accept({.topic = controller_.topic().comparedIn, .method = controller_.topic().id});
    });

    connect(topic_, &QComboBox::activated, this, [this] {
        // A topic whose methods are other topics begins with the one at hand.
        const QString id = topic_->currentData().toString();
        controller_.accept({.topic = id, .method = findTopic(id)->method(controller_.topic().id).id});
    });
    connect(method_, &QComboBox::activated, this,
            [this] { controller_.accept({.method = method_->currentData().toString()}); });
    connect(&controller, &LessonController::choicesChanged, this, &TopicChooser::showChoices);
    connect(&controller, &LessonController::grammarChanged, this,
            [this] { setEnabled(!controller_.hidesGrammar()); });
    preferences.watch(this, [this] {
        topic_->setAccessibleName(Tr::tr("Topic"));
        method_->setAccessibleName(Tr::tr("Method"));
        topic_->setToolTip(topic_->accessibleName());
        method_->setToolTip(method_->accessibleName());
        options_->setText(Tr::tr("Options"));
        listTopics();
        showChoices();
    });
}

void TopicChooser::listTopics() {
    std::vector<Topic> all = topics();
    std::ranges::stable_sort(all, {}, &Topic::group);
    topic_->clear();
    std::optional<Topic::Group> group;
    for (const Topic& topic : all) {
        if (std::exchange(group, topic.group) != topic.group)
            addGroupHeading(*topic_, groupName(topic.group));
        topic_->addItem(topic.name, topic.id);
    }
}

void TopicChooser::showChoices() {
    const Topic& topic = controller_.topic();
    topic_->setCurrentIndex(topic_->findData(topic.id));
    method_->clear();
    for (const Topic::Method& method : topic.methods)
        method_->addItem(method.name, method.id);
    method_->setCurrentIndex(method_->findData(controller_.method().id));
    const bool hasItsAutomaton = topic.input == Topic::Input::Pushdown && controller_.pushdown();
    method_->setVisible(topic.methods.size() > 1 && !hasItsAutomaton);

    order_->setEnabled(controller_.method().takesOrder);
    drop_->setEnabled(topic.mayDropEmptyWord);
    drop_->setChecked(controller_.choices().emptyWord == EmptyWord::Drop);
    compare_->setEnabled(!topic.comparedIn.isEmpty());
    options_->setVisible(order_->isEnabled() || drop_->isEnabled() || compare_->isEnabled());
}

} // namespace gramstep
