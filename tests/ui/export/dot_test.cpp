#include "tests/ui/render/sample_lesson.h"
#include "ui/export/dot.h"

#include <gtest/gtest.h>

namespace gramstep::samples {
namespace {

TEST(Dot, HoldsWhatIsVisible) {
    GraphFigure figure = automaton(2, false);
    figure.edges[0].mark = Mark::None;
    figure.edges[1].isVisible = false;
    EXPECT_EQ(dotOf(figure).toStdString(), R"(digraph {
    rankdir=LR;
    node [shape=circle];
    "q_0";
    "q_1" [shape=doublecircle];
    "\start" [shape=point, style=invis];
    "\start" -> "q_0";
    "q_0" -> "q_1" [label="a"];
    "q_1" -> "q_0" [label="a, b"];
}
)");
}

TEST(Dot, NamesAreEscapedAndKeptApart) {
    const Text name = Text::variable(R"("\N&)");
    const GraphFigure figure{.shape = std::make_shared<GraphShape>(GraphShape{.nodes = {name, name}}),
                             .nodes = {{}, {}}};
    EXPECT_EQ(dotOf(figure).toStdString(), R"(digraph {
    "\"\\N&amp;" [label="\"\\N&amp;"];
    "\"\\N&amp; 1" [label="\"\\N&amp;"];
}
)");
}

} // namespace
} // namespace gramstep::samples
