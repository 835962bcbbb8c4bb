#include "tests/ui/window/window_driver.h"

#include <QClipboard>
#include <QFileDialog>
#include <QLineEdit>
#include <QProcess>
#include <QTemporaryDir>

namespace gramstep::testing {
namespace {

class Sharing : public WindowDriver {
protected:
    /// Does something that asks for a file's name, and returns that file's path once it is there.
    template <typename Act>
    QString saved(const QString& name, Act act) {
        QTimer user;
        QObject::connect(&user, &QTimer::timeout, [&] {
            if (auto* const chooser = qobject_cast<QFileDialog*>(QApplication::activeModalWidget())) {
                chooser->findChild<QLineEdit*>()->setText(folder.filePath(name));
                static_cast<QDialog*>(chooser)->accept();
            }
        });
        user.start(5);
        act();
        await([&] { return QFile::exists(folder.filePath(name)); });
        return folder.filePath(name);
    }

    QString exportedText(const QString& name, int selection) {
        click("exportButton");
        the<QComboBox>("selection").setCurrentIndex(selection);
        await([&] { return the<QPushButton>("save").isEnabled(); });
        EXPECT_FALSE(the<DrawingView>("preview").drawing().labels.empty());
        QProcess reader;
        reader.start("pdftotext", {saved(name, [&] { click("save"); }), "-"});
        reader.waitForFinished();
        await([&] { return window->findChild<QDialog*>() == nullptr; });
        return QString::fromUtf8(reader.readAllStandardOutput()).simplified();
    }

    QTemporaryDir folder;
};

TEST_F(Sharing, TheHandoutHoldsTheStepsOfWhatWasTyped) {
    type("Sum -> Sum plus one | one");
    choose("topic", "left-recursion");
    const QString all = exportedText("all.pdf", 0);
    EXPECT_TRUE(all.contains("Immediate recursion of Sum") && all.contains("plus")) << qPrintable(all);
    const QString stages = exportedText("stages.pdf", 1);
    EXPECT_TRUE(stages.contains("All of this stage at once") && !stages.contains("Immediate recursion of"));
}

TEST_F(Sharing, TheGraphIsSavedAsSvgOrPng) {
    QFile svg{saved("graph.svg", [&] { trigger("saveGraph"); })};
    ASSERT_TRUE(svg.open(QIODevice::ReadOnly));
    EXPECT_TRUE(svg.readAll().contains(">Y</text>"));
    EXPECT_GT(QImage{saved("graph.png", [&] { trigger("saveGraph"); })}.height(), 200);
}

TEST_F(Sharing, AStepsGrammarIsCopiedOrEditedFurther) {
    player().goTo(3);
    trigger("copyGrammar");
    const QString text = QApplication::clipboard()->text();
    EXPECT_EQ(text, "S -> X a | b\nX -> Y c\nY -> Y c d | e\n");
    trigger("copyLatex");
    EXPECT_TRUE(QApplication::clipboard()->text().contains("\\mid"));
    trigger("copyFigures");
    EXPECT_FALSE(QApplication::clipboard()->image().isNull());
    trigger("editGrammar");
    EXPECT_EQ(editor().toPlainText(), text);
    trigger("undo");
    EXPECT_TRUE(editor().toPlainText().endsWith("Xd | e"));
}

TEST_F(Sharing, APresentationStepsByRemoteAndCanHideTheNextStep) {
    launch({.step = 1, .presents = true});
    auto& slide = the<DrawingView>("slide");
    ASSERT_TRUE(QTest::qWaitForWindowActive(slide.window()));
    EXPECT_TRUE(slide.window()->isFullScreen());
    press(Qt::Key_PageDown);
    press(Qt::Key_H);
    press(Qt::Key_PageDown);
    EXPECT_TRUE(paintedText(slide).contains("Whatcomesnext?"));
    EXPECT_FALSE(paintedText(slide).contains("Substitute"));
    QTest::mouseClick(slide.viewport(), Qt::LeftButton);
    settle();
    EXPECT_TRUE(paintedText(slide).contains("Substitute"));
    QTest::keyClick(&slide, Qt::Key_Escape);
    await([&] { return window->findChild<DrawingView*>("slide") == nullptr; });
    EXPECT_EQ(title(), "Substitute X into Y");
}

} // namespace
} // namespace gramstep::testing
