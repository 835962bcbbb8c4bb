#include "core/io/files.h"
#include "core/io/text_writer.h"
#include "core/practice/exercise.h"
#include "ui/window/main_window.h"
#include "ui/window/practice/marking_dialog.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QSettings>
#include <QSpinBox>
#include <QTableWidget>
#include <QTemporaryDir>
#include <QTest>

#include <gmock/gmock.h>

namespace gramstep {
namespace {

using ::testing::HasSubstr;

class Practising : public ::testing::Test {
protected:
    void SetUp() override {
        window.resize(1280, 720);
        window.show();
        ASSERT_TRUE(QTest::qWaitForWindowActive(&window));
    }
    void TearDown() override { QSettings{}.clear(); }

    template <typename Widget>
    Widget* find(const char* name) const {
        return window.findChild<Widget*>(name);
    }
    LessonPlayer& player() { return window.workspace().player; }

    static void waitUntil(const std::function<bool()>& holds) { ASSERT_TRUE(QTest::qWaitFor(holds, 60'000)); }
    void settle() {
        waitUntil([&] {
            return !window.workspace().controller.isBusy() && player().isSettled() &&
                   !player().frame().title.isEmpty();
        });
    }
    void open(const QString& text) {
        window.workspace().document.startNew(text);
        settle();
    }
    void choose(const char* action) {
        ASSERT_TRUE(find<QAction>(action)->isEnabled()) << action;
        find<QAction>(action)->trigger();
        settle();
    }
    void click(const char* button) {
        ASSERT_TRUE(find<QPushButton>(button)->isVisible()) << button;
        QTest::mouseClick(find<QPushButton>(button), Qt::LeftButton);
        waitUntil([&] { return message() != "Checking…" && player().isSettled(); });
    }
    void type(const char* field, const QString& text) {
        auto* const edit = find<QPlainTextEdit>(field);
        ASSERT_TRUE(edit->isVisible());
        edit->selectAll();
        edit->insertPlainText(text);
    }
    void tick(const QString& option) {
        for (QCheckBox* box : find<QWidget>("practiceBar")->findChildren<QCheckBox*>())
            if (box->accessibleName() == option)
                QTest::mouseClick(box, Qt::LeftButton, {}, {8, box->height() / 2});
    }
    std::string message() const { return find<QWidget>("practiceMessage")->accessibleName().toStdString(); }
    std::string title() { return player().frame().title.plain().toStdString(); }

    MainWindow window{"en"};
};

TEST_F(Practising, SolvesAnExerciseAfterAWrongAnswerAndAHint) {
    open("%goal epsilon\nS -> aAb\nA -> BB\nB -> c | ε");
    choose("solveGoal");
    type("typedGrammar", "T -> aPb\nP -> QQ | Q\nQ -> c");
    click("check");
    EXPECT_EQ(title(), "The language has changed");
    EXPECT_THAT(player().frame().caution.plain().toStdString(), HasSubstr("A is nullable"));
    click("onward");
    EXPECT_EQ(title(), "Nullable variables, round 2");
    click("onward");
    EXPECT_EQ(title(), "The language has changed");
    click("hint");
    EXPECT_THAT(message(), HasSubstr("outlined"));
    type("typedGrammar", "T -> aPb | ab\nP -> QQ | Q\nQ -> c");
    QTest::keyClick(find<QPlainTextEdit>("typedGrammar"), Qt::Key_Return, Qt::ControlModifier);
    waitUntil([&] { return title() == "Right"; });
    EXPECT_EQ(message(), "That is right. Tries: 2. Hints: 1.");
    click("stopPractice");
    EXPECT_EQ(player().lesson(), window.workspace().controller.lesson());
    EXPECT_FALSE(find<QWidget>("practiceBar")->isVisible());
}

TEST_F(Practising, PredictsAWholeConversion) {
    open("%goal epsilon\nS -> aAb\nA -> c | ε");
    choose("predict");
    player().goTo(99);
    EXPECT_EQ(player().index(), 1U);
    tick("S");
    click("check");
    EXPECT_EQ(message(), "Not yet. S does not belong.");
    click("hint");
    EXPECT_THAT(message(), HasSubstr("Look at A → ε"));
    tick("S");
    tick("A");
    click("check");
    EXPECT_EQ(title(), "Nullable variables, round 1");
    click("onward");
    click("onward");
    type("typedRules", "S -> ab");
    click("check");
    EXPECT_EQ(message(), "That is right.");
    player().goTo(99);
    EXPECT_THAT(message(), HasSubstr("Right at once: 1 of 2."));
}

TEST_F(Practising, KeepsItsPlaceWhenTheWordingChangesAndRestartsForAnotherGrammar) {
    open("%goal cyk\n%word ab\nS -> AB\nA -> a\nB -> b");
    choose("predict");
    click("skip");
    window.workspace().preferences.change([](Preferences::Values& values) { values.usesLambda = true; });
    settle();
    EXPECT_EQ(player().index(), 2U);
    EXPECT_EQ(player().lastIndex(), 2U);
    window.workspace().preferences.change([](Preferences::Values& values) { values.usesLambda = false; });
    window.workspace().document.replaceText("%goal cyk\n%word ab\nS -> BA\nA -> a\nB -> b");
    window.workspace().document.readNow();
    settle();
    EXPECT_EQ(player().lastIndex(), 1U);
}

TEST_F(Practising, HidesTheFactsDuringTheQuizOnForms) {
    open("S -> aS | ε");
    choose("formsQuiz");
    EXPECT_FALSE(find<QPushButton>("cnf")->isVisible());
    tick("S → ε");
    click("check");
    EXPECT_EQ(message(), "That is right.");
    choose("endPractice");
    waitUntil([&] { return find<QPushButton>("cnf")->isVisible(); });
}

TEST_F(Practising, GoesFromStageToStage) {
    open("%goal cnf\nS -> aSb | c");
    choose("solveStage");
    type("typedGrammar", "S -> LSR | c\nL -> a\nR -> b");
    click("check");
    click("onward");
    settle();
    EXPECT_EQ(title(), "Split long bodies");
    EXPECT_TRUE(find<QPlainTextEdit>("typedGrammar")->toPlainText().isEmpty());
}

TEST_F(Practising, SetsTheExerciseOfASeedAndThenAnother) {
    open("%goal unit\nS -> a");
    choose("newExercise");
    find<QSpinBox>("level")->setValue(2);
    find<QSpinBox>("seed")->setValue(41);
    find<QPushButton>("beginExercise")->click();
    settle();
    EXPECT_EQ(window.workspace().document.text(),
              grammarText(makeExercises("unit", 2, 41).front()).trimmed());
    click("another");
    settle();
    EXPECT_EQ(window.workspace().document.text(),
              grammarText(makeExercises("unit", 2, 42).front()).trimmed());
    EXPECT_TRUE(find<QPlainTextEdit>("typedGrammar")->isVisible());
}

TEST_F(Practising, MarksAFolder) {
    const QTemporaryDir folder;
    ASSERT_FALSE(writeFile(folder.filePath("one.txt"), "T -> aT | a"));
    ASSERT_FALSE(writeFile(folder.filePath("two.txt"), "T -> a"));
    open("%goal unit\nS -> aS | A\nA -> a");
    choose("markAnswers");
    auto* const dialog = dynamic_cast<MarkingDialog*>(window.findChild<QDialog*>());
    dialog->mark({folder.path()});
    waitUntil([&] { return !dialog->isBusy(); });
    EXPECT_EQ(find<QLabel>("markStatus")->text(), "Right answers: 1 of 2.");
    EXPECT_EQ(find<QTableWidget>("marks")->item(1, 2)->text(), "aa");
    EXPECT_TRUE(find<QPushButton>("saveMarks")->isEnabled());
}

} // namespace
} // namespace gramstep
