#include "ui/lesson/topics/words/language_task.h"
#include "ui/window/common/controls.h"
#include "ui/window/common/prompts.h"
#include "ui/window/dialogs/export_dialog.h"
#include "ui/window/menus/menus.h"
#include "ui/window/practice/exercise_dialog.h"
#include "ui/window/practice/marking_dialog.h"
#include "ui/window/practice/practice.h"

namespace gramstep {
namespace {

void askForExercise(Practice& practice, QWidget* window) {
    auto* const dialog = new ExerciseDialog{practice.exercise(), false, window};
    dialog->addUse("beginExercise", Tr::tr("Begin"), [&practice, dialog](const Worksheet& exercise) {
        dialog->accept();
        practice.beginExercise(exercise);
    });
    openDialog(dialog);
}

/// The dialog stays open, so that the key can be made for the same sheet.
void askForWorksheet(const Practice& practice, const Preferences& preferences, QWidget* window) {
    auto* const dialog = new ExerciseDialog{practice.exercise(), true, window};
    const auto openExport = [dialog, &preferences](const LessonPointer& lesson) {
        dialog->unsetCursor();
        openDialog(new ExportDialog{lesson, lesson->title().plain(), preferences, dialog});
    };
    // The buttons' handlers own the job, so it ends with the dialog.
    const auto exporting = [dialog, openExport,
                            job = std::make_shared<LatestJob>([dialog](const QString& message) {
                                dialog->unsetCursor();
                                showFailure(message);
                            })](Worksheet::Answers answers) {
        return [=](const Worksheet& sheet) {
            dialog->setCursor(Qt::BusyCursor);
            job->start([sheet, answers](const std::stop_token&) { return worksheetLesson(sheet, answers); },
                       openExport);
        };
    };
    dialog->addUse("exportWorksheet", Tr::tr("Worksheet") + u'…', exporting(Worksheet::Answers::None));
    dialog->addUse("exportKey", Tr::tr("Answer key") + u'…', exporting(Worksheet::Answers::Stages));
    openDialog(dialog);
}

void fillTaskMenu(QMenu& menu, Practice& practice) {
    menu.setObjectName("languageTasks");
    QObject::connect(&menu, &QMenu::aboutToShow, &menu, [&menu, &practice] {
        menu.clear();
        for (const Example& task : languageTasks())
            menu.addAction(withoutMnemonic(task.title), &menu,
                           [&practice, task] { practice.beginTask(task); });
    });
}

} // namespace

void fillPracticeMenu(const MenuBuilder& menu, Workspace& workspace, CentrePanel& centre, QWidget& facts,
                      DocumentActions& files) {
    using enum Practice::Mode;
    Practice& practice = *new Practice{workspace, files};
    centre.addFooter(practice.bar());
    const auto addMode = [&](const char* name, const Wording& text, const QKeySequence& key,
                             Practice::Mode mode) {
        return std::pair{mode, menu.add(name, text, key, [&practice, mode] { practice.begin(mode); })};
    };
    const std::array modes{
        addMode("predict", Tr::later("Predict each step"), Qt::Key_F7, Predict),
        addMode("solveStage", Tr::later("Solve this stage"), {}, SolveStage),
        addMode("solveGoal", Tr::later("Solve the whole goal"), Qt::Key_F8, SolveGoal),
        addMode("formsQuiz", Tr::later("Which rules break the form?"), {}, Forms),
        addMode("endPractice", Tr::later("Stop practising"), {}, Off),
    };
    menu.menu()->addSeparator();
    menu.add(
        "newExercise", [] { return Tr::tr("New exercise") + u'…'; }, {},
        [&] { askForExercise(practice, centre.window()); });
    fillTaskMenu(*menu.addMenu(languageGoalName).menu(), practice);
    menu.add("anotherExercise", Tr::later("Another one"), Qt::Key_F9,
             [&practice] { practice.beginAnother(); });
    menu.menu()->addSeparator();
    menu.add("worksheet", Tr::later("Worksheet and answer key…"), {},
             [&] { askForWorksheet(practice, workspace.preferences, centre.window()); });
    QAction* const marking = menu.add("markAnswers", Tr::later("Mark answers…"), {}, [&] {
        workspace.document.readNow();
        if (!workspace.document.reading().grammar)
            tellUser(centre.window(), Tr::tr("Correct the errors in the grammar first."));
        else if (practice.allowsMarking())
            openDialog(
                new MarkingDialog{workspace.controller.request(),
                                  workspace.controller.topic().isTask ? nullptr : practice.exercise().method,
                                  workspace.document.sourcePath(), centre.window()});
    });

    practice.changed = [&practice, &centre, &facts, modes, marking] {
        for (const auto& [mode, action] : modes)
            action->setEnabled(mode == Off ? practice.mode() != Off : practice.allows(mode));
        marking->setEnabled(practice.allowsMarking());
        // No word is followed while solving, and the answer needs the room.
        centre.showInputs(practice.mode() == Off || practice.mode() == Predict);
        // The facts tell which forms the grammar has, and light the rules that break them.
        facts.setVisible(practice.mode() != Forms);
    };
    practice.changed();
}

} // namespace gramstep
