#include "core/io/files.h"
#include "ui/window/document/document_actions.h"
#include "ui/window/document/grammar_editor.h"
#include "ui/window/document/recent_files.h"

#include <QApplication>
#include <QFileDialog>
#include <QLineEdit>
#include <QMessageBox>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QSettings>
#include <QSignalSpy>
#include <QStandardPaths>
#include <QTemporaryDir>
#include <QTest>

#include <gtest/gtest.h>

#include <csignal>

namespace gramstep {
namespace {

/// A window, and a user who answers its dialogs.
class FileMenu : public ::testing::Test {
protected:
    void SetUp() override {
        QSettings{}.clear();
        QObject::connect(&user, &QTimer::timeout, [this] { answerDialog(); });
        user.start(5);
    }

    void answerDialog() {
        if (auto* box = qobject_cast<QMessageBox*>(QApplication::activeModalWidget())) {
            EXPECT_EQ(box->textFormat(), Qt::PlainText);
            messages += box->text();
            box->button(box->button(answer) != nullptr ? answer : QMessageBox::Ok)->click();
        } else if (auto* chooser = qobject_cast<QFileDialog*>(QApplication::activeModalWidget())) {
            chooser->findChild<QLineEdit*>()->setText(folder.filePath(chosenName));
            static_cast<QDialog*>(chooser)->accept();
        }
    }

    QString fileWith(const QString& name, const QByteArray& content) {
        EXPECT_FALSE(writeFile(folder.filePath(name), content));
        return folder.filePath(name);
    }

    QTemporaryDir folder;
    Document document;
    QWidget window;
    DocumentActions actions{document, &window};
    QTimer user;
    QMessageBox::StandardButton answer = QMessageBox::Cancel;
    QString chosenName;
    QStringList messages;
};

TEST_F(FileMenu, AsksBeforeUnsavedWorkIsDiscarded) {
    document.replaceText("S -> a");
    actions.newAction()->trigger();
    EXPECT_FALSE(actions.openFile(fileWith("other.grammar", "S -> b")));
    EXPECT_EQ(document.text(), "S -> a");

    answer = QMessageBox::Save;
    chosenName = "mine";
    actions.newAction()->trigger();
    EXPECT_EQ(*readFile(folder.filePath("mine.grammar")), "S -> a");
    EXPECT_EQ(document.text(), "");

    answer = QMessageBox::Discard;
    chosenName = "other.grammar";
    document.replaceText("S -> c");
    actions.openAction()->trigger();
    EXPECT_EQ(document.text(), "S -> b");
    EXPECT_EQ(messages.size(), 4);
}

TEST_F(FileMenu, AFailedSaveKeepsTheWork) {
    QDir{folder.path()}.mkdir("stick");
    ASSERT_TRUE(actions.openFile(fileWith("stick/a.grammar", "S -> a")));
    document.replaceText("S -> b");
    QDir{folder.filePath("stick")}.removeRecursively();
    answer = QMessageBox::Save;
    EXPECT_FALSE(actions.confirmDiscard());
    EXPECT_TRUE(messages.back().endsWith("Its folder does not exist."));
}

TEST_F(FileMenu, ExportToJflapShowsTheRenaming) {
    document.replaceText("Expr -> id");
    chosenName = "out";
    actions.exportJflapAction()->trigger();
    EXPECT_TRUE(readFile(folder.filePath("out.jff"))->contains("<left>S</left>"));
    EXPECT_TRUE(messages.value(0).contains("Expr is now S, id is now i"));
}

TEST_F(FileMenu, HandsOnAnAutomaton) {
    const QSignalSpy automata{&actions, &DocumentActions::automatonOpened};
    document.replaceText("S -> a");
    EXPECT_TRUE(actions.openFile(fileWith("a.jff", "<structure><type>fa</type></structure>")));
    EXPECT_EQ(automata.size(), 1);
    EXPECT_EQ(document.text(), "S -> a");
}

TEST_F(FileMenu, RemembersRecentFilesAndTheLastDocument) {
    EXPECT_FALSE(actions.restoreSession());
    for (const char* name : {"a.grammar", "gone.grammar", "b.grammar"})
        actions.openFile(fileWith(name, "S -> a"));
    QFile::remove(folder.filePath("gone.grammar"));
    QMenu* menu = actions.recentAction()->menu();
    Q_EMIT menu->aboutToShow();
    menu->actions().at(1)->trigger();
    EXPECT_EQ(document.displayName(), "a.grammar");

    Document next;
    EXPECT_TRUE(DocumentActions(next, &window).restoreSession());
    EXPECT_EQ(next.path(), document.path());
}

TEST_F(FileMenu, DamagedSettingsAndCopiesArePassedOver) {
    QSettings{}.setValue("files/recent", QRect{1, 2, 3, 4});
    const QString recovery =
        QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery";
    QDir{}.mkpath(recovery);
    ASSERT_FALSE(writeFile(recovery + "/damaged.json", "{\"text\": "));
    for (const QString& last : {QString{"-"}, folder.path(), fileWith("binary", QByteArray{9, '\0'})}) {
        QSettings{}.setValue("files/last", last);
        EXPECT_FALSE(actions.restoreSession());
    }
    EXPECT_TRUE(recentFiles().isEmpty());
    EXPECT_TRUE(messages.isEmpty());
    QFile::remove(recovery + "/damaged.json");
}

/// Types into a window and waits until its text has a copy.
void typeUntilCopied(GrammarEditor& editor, const QString& text) {
    const QDir copies{QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery"};
    const qsizetype before = copies.entryList({"*.json"}).size();
    QTest::keyClicks(editor.textEdit(), text);
    EXPECT_TRUE(QTest::qWaitFor([&] { return copies.entryList({"*.json"}).size() > before; }, 60'000));
}

#ifdef Q_OS_UNIX
TEST(RecoveryDeathTest, TheTextOfKilledWindowsComesBack) {
    const auto typeAndDie = [] {
        std::array<Document, 2> documents;
        GrammarEditor first{documents[0]};
        GrammarEditor second{documents[1]};
        typeUntilCopied(first, "S -> a");
        typeUntilCopied(second, "S -> b");
        std::raise(SIGKILL);
    };
    ASSERT_EXIT(typeAndDie(), ::testing::KilledBySignal(SIGKILL), "");

    std::array<Document, 3> documents;
    QWidget window;
    EXPECT_TRUE(DocumentActions(documents[0], &window).restoreSession());
    EXPECT_TRUE(documents[1].recover());
    EXPECT_FALSE(documents[2].recover());
    QStringList texts{documents[0].text(), documents[1].text()};
    texts.sort();
    EXPECT_EQ(texts, (QStringList{"S -> a", "S -> b"}));
    EXPECT_TRUE(documents[0].isModified() && documents[0].reading().grammar);
}
#endif

TEST(Recovery, LeavesALivingWindowAloneAndForgetsAClosedOne) {
    Document later;
    {
        Document document;
        GrammarEditor editor{document};
        typeUntilCopied(editor, "S -> a");
        EXPECT_FALSE(later.recover());
    }
    EXPECT_FALSE(later.recover());
}

} // namespace
} // namespace gramstep
