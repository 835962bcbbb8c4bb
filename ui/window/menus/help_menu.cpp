#include "ui/lesson/catalogue/glossary.h"
#include "ui/render/text/text_drawing.h"
#include "ui/window/common/controls.h"
#include "ui/window/menus/menus.h"
#include "ui/window/views/drawing_view.h"

#include <QApplication>
#include <QDialog>
#include <QMessageBox>

namespace gramstep {
namespace {

struct HelpSection {
    Text heading;
    std::vector<Term> entries;
};

Drawing drawHelp(const std::vector<HelpSection>& sections, qreal width, qreal size) {
    Drawing page;
    for (const HelpSection& section : sections) {
        if (!section.entries.empty() && !section.heading.isEmpty())
            page.append(drawHeading(section.heading, size), 2 * size);
        for (const Term& entry : section.entries) {
            page.append(drawText(entry.name, {.size = size, .isBold = true}, width), 0.7 * size);
            page.append(drawText(entry.definition, {.size = size}, width));
        }
    }
    return page;
}

void showHelp(const QString& title, const std::vector<HelpSection>& sections, const Preferences& preferences,
              QWidget& window) {
    auto* const dialog = new QDialog{&window};
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(title);
    auto* const view =
        new DrawingView{preferences, {{24, 18, 24, 18}}, [sections, &preferences](QSizeF room) {
                            return drawHelp(sections, room.width(), 14 * preferences.zoom());
                        }};
    QStringList spoken;
    for (const HelpSection& section : sections)
        for (const Term& entry : section.entries)
            spoken.append(entry.name.plain() + ": " + entry.definition.plain());
    view->setObjectName("help");
    view->setAccessibleName(title);
    view->setAccessibleDescription(spoken.join(u'\n'));
    newColumn(dialog, {view});
    dialog->resize(560, 580);
    dialog->show();
}

std::vector<HelpSection> termsAround(const Frame& frame) {
    std::vector<HelpSection> sections{{Tr::tr("In this step")}, {Tr::tr("Terms")}};
    for (Term& term : glossary())
        (mentions(frame, term) ? sections.front() : sections.back()).entries.push_back(std::move(term));
    return sections;
}

std::vector<HelpSection> usage() {
    const auto keys = [](std::initializer_list<QKeySequence> list) {
        return QKeySequence::listToString(list, QKeySequence::NativeText).replace("; ", ",  ");
    };
    return {{Tr::tr("Writing a grammar"),
             {{QStringLiteral("S -> aSb | ab"),
               Tr::tr("One variable a line, with a bar between its "
                      "alternatives. The first variable is the start variable.")},
              {QStringLiteral("S -> aS | eps"),
               sentence(Tr::tr("For the empty word, type eps or ε, or leave the alternative empty."))},
              {QStringLiteral("<sum> -> <sum> \"plus\" id"),
               Tr::tr("Angle brackets make a variable and quotes a terminal, whatever the name. The colours "
                      "in the editor show how each symbol was read.")}}},
            {Tr::tr("Keys"),
             {{keys({Qt::Key_Left, Qt::Key_Right, Qt::Key_PageUp, Qt::Key_PageDown}),
               Tr::tr("Step back and forth. With Ctrl, the arrows move by stage.")},
              {keys({Qt::SHIFT | Qt::Key_Left, Qt::SHIFT | Qt::Key_Right}),
               Tr::tr("Point at the rules, edges or cells, as with the mouse, to see where they come from. "
                      "Enter goes to that step.")},
              {keys({Qt::Key_F6, Qt::CTRL | Qt::Key_L}),
               Tr::tr("Leave the editor, which keeps the arrow keys for itself, and return to it.")}}}};
}

} // namespace

QAction* fillHelpMenu(const MenuBuilder& menu, Workspace& workspace, QWidget& window) {
    QAction* const terms = menu.add("terms", Tr::later("Terms"), Qt::Key_F1, [&] {
        showHelp(Tr::tr("Terms"), termsAround(workspace.player.frame()), workspace.preferences, window);
    });
    menu.add("usage", Tr::later("Notation and keys"), {},
             [&] { showHelp(Tr::tr("Notation and keys"), usage(), workspace.preferences, window); });
    menu.add("about", Tr::later("About Gramstep"), {}, [&window] {
        QMessageBox::about(&window, Tr::tr("About Gramstep"),
                           "Gramstep " + QApplication::applicationVersion() + "\n\n" +
                               Tr::tr("Context-free grammars, one explained step at a time."));
    });
    return terms;
}

} // namespace gramstep
