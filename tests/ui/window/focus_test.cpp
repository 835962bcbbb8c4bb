#include "tests/ui/window/window_driver.h"
#include "ui/lesson/catalogue/topics.h"

#include <QClipboard>
#include <QLineEdit>
#include <QToolButton>

namespace gramstep::testing {
namespace {

constexpr qreal readableType = 11.9;

class Focus : public WindowDriver {
protected:
    static void expectFocusInSight(DrawingView& view) {
        const Drawing& drawing = view.drawing();
        ASSERT_FALSE(drawing.focus.empty());
        const auto isInSight = [&](const QRectF& box) {
            return view.viewport()->rect().contains(
                QRect{view.toViewport(box.topLeft()), view.toViewport(box.bottomRight())});
        };
        ASSERT_FALSE(drawing.labels.empty());
        EXPECT_TRUE(isInSight(drawing.labels.front().box())) << "The title is scrolled away";
        for (const QRectF& part : drawing.focus) {
            ASSERT_TRUE(isInSight(part));
            qreal largest = 0;
            for (const Label& label : drawing.labels)
                largest = std::max(largest, part.contains(label.box().center()) ? label.size : 0);
            ASSERT_TRUE(largest == 0 || largest >= readableType) << largest;
        }
        // The focus is made from the marks, and the hotspots know those independently.
        const auto isChange = [](const Hotspot& spot) {
            return spot.mark == Mark::Added && spot.shape.path.isEmpty();
        };
        for (const Hotspot& spot : drawing.hotspots)
            ASSERT_TRUE(!isChange(spot) || isInSight(spot.shape.box));
    }

    /// In the window and on the projector.
    void walk(const QString& name) {
        settle();
        // A task shows an empty frame until a job has prepared it.
        await([&] { return !player().frame().title.isEmpty(); });
        settle();
        ASSERT_EQ(window->size(), QSize(1280, 720));
        trigger("present");
        auto& slide = the<DrawingView>("slide");
        slide.window()->showNormal();
        slide.window()->resize(1280, 720);
        for (std::size_t index = 0; index <= player().lastIndex(); ++index) {
            player().goTo(index);
            settle();
            for (DrawingView* view : {&the<DrawingView>("step"), &slide}) {
                SCOPED_TRACE(qUtf8Printable(QString{"%1, %2 %3"}.arg(name, view->objectName()).arg(index)));
                expectFocusInSight(*view);
            }
        }
        EXPECT_EQ(slide.window()->size(), QSize(1280, 720));
        delete slide.window();
    }

    void paste(const QString& text) {
        QApplication::clipboard()->setText(text);
        editor().selectAll();
        editor().paste();
        settle();
    }
};

TEST_F(Focus, IsInSightAtEveryStepOfEveryExample) {
    for (const ExampleGroup& group : exampleGroups()) {
        for (const Example& example : group.examples) {
            controller().openExample(example);
            walk(example.id);
        }
    }
}

TEST_F(Focus, IsInSightInADfaOfTenStates) {
    document().startNew("%goal automaton dfa\nS -> aS | bS | aA | c\nA -> aB | bB\nB -> a | b");
    walk("DFA");
    EXPECT_TRUE(the<DrawingView>("step").accessibleDescription().contains("DFA has 10 states"))
        << qUtf8Printable(the<DrawingView>("step").accessibleDescription());
}

TEST_F(Focus, IsInSightInACykTableOfTenSymbols) {
    document().startNew("%goal cyk\n%word baababbaab\nS -> AB | BC\nA -> BA | a\nB -> CC | b\nC -> AB | a");
    walk("CYK");
    EXPECT_EQ(player().lastIndex(), 56U);
    EXPECT_FALSE(paintedText(the<DrawingView>("step")).contains("Columns"));
}

TEST_F(Focus, APanelWithoutUseGivesItsRoomAway) {
    // A layout takes several turns of the event loop to reach the step.
    const auto widthOnceMoreThan = [&](int less) {
        await([&] { return the<DrawingView>("step").width() > less; });
        return the<DrawingView>("step").width();
    };
    choose("topic", "cyk");
    widthOnceMoreThan(900);
    choose("topic", "gnf");
    await([&] { return the<DrawingView>("graph").isVisible() && the<DrawingView>("step").width() < 700; });
    const int narrow = the<DrawingView>("step").width();
    choose("topic", "tree");
    const int wider = widthOnceMoreThan(narrow);
    choose("topic", "cyk");
    EXPECT_GT(widthOnceMoreThan(wider), wider);
    EXPECT_TRUE(paintedText(the<DrawingView>("step")).contains("ALGORITHM"));
}

TEST_F(Focus, TheEditorKeepsEightLinesAndARemarkCanBeReadWhole) {
    paste("S -> aS | & | D | E F\nS -> G | H | I | J | K");
    const auto lines = [&] { return editor().viewport()->height() / editor().fontMetrics().lineSpacing(); };
    auto& list = the<QAbstractScrollArea>("problems");
    EXPECT_GE(lines(), 8);
    EXPECT_LT(editor().geometry().bottom(), the<QToolButton>("sign").y());
    EXPECT_LT(list.height(), 2 * the<QToolButton>("fold").height());
    EXPECT_TRUE(
        the<QToolButton>("fold").text().contains(QString::number(document().reading().diagnostics.size())));
    the<QToolButton>("fold").click();
    await([&] { return list.height() > 100; });
    EXPECT_GE(lines(), 8);
    EXPECT_EQ(window->height(), 720);
    for (const QWidget* remark : list.findChildren<QWidget*>("remark"))
        EXPECT_TRUE(remark->height() >= remark->heightForWidth(remark->width()) &&
                    remark->height() <= list.height());
}

TEST_F(Focus, NothingOfTheOldGrammarStaysAfterAPaste) {
    controller().openExample(*findExample("cnf-sipser"));
    settle();
    ASSERT_EQ(the<QLineEdit>("word").text(), "ab");
    player().goTo(3);
    paste("%goal cnf\nE -> E + n | n");
    EXPECT_TRUE(window->windowTitle().startsWith("Untitled"));
    EXPECT_FALSE(player().lesson()->title().plain().contains("route"));
    EXPECT_TRUE(the<QLineEdit>("word").text().isEmpty() && controller().choices().testWords.isEmpty());
    EXPECT_EQ(player().index(), 0U);

    paste("%word n\nE -> n");
    paste("%word n\nE -> n | m");
    EXPECT_EQ(the<QLineEdit>("word").text(), "n");
    editor().moveCursor(QTextCursor::End);
    editor().paste();
    EXPECT_EQ(the<QLineEdit>("word").text(), "n");
}

TEST_F(Focus, PredictingCountsAllSteps) {
    const std::size_t steps = player().lesson()->stepCount();
    trigger("predict");
    EXPECT_LT(player().lastIndex(), steps);
    EXPECT_TRUE(player().eyebrow().plain().endsWith(QString{" of %1"}.arg(steps)));
}

} // namespace
} // namespace gramstep::testing
