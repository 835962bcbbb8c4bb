#include "tests/support/files.h"
#include "tests/support/programs.h"
#include "tests/ui/render/inspection.h"
#include "tests/ui/render/sample_lesson.h"
#include "ui/render/graph/graph_drawing.h"
#include "ui/render/output/svg.h"

#include <QScopeGuard>
#include <QThreadPool>

#include <clocale>
#include <random>
#include <set>

namespace gramstep::samples {
namespace {

bool areApart(const std::vector<QRectF>& nodes) {
    for (std::size_t at = 0; at < nodes.size(); ++at)
        for (std::size_t other = 0; other < at; ++other)
            if (nodes[at].intersects(nodes[other]))
                return false;
    return true;
}

/// Builds a locale that has nothing but a decimal comma, since few machines have one installed.
bool useDecimalComma(const testing::TestFolder& folder) {
    const QString map = folder.write("map", "CHARMAP\n<U0000>..<U007F> \\x00\nEND CHARMAP\n");
    const QString source = folder.write(
        "source", "LC_NUMERIC\ndecimal_point \",\"\nthousands_sep \".\"\ngrouping 3\nEND LC_NUMERIC\n");
    testing::runProgram("localedef", {"--quiet", "-c", "-f", map, "-i", source, folder.filePath("comma")});
    qputenv("LOCPATH", folder.path().toLocal8Bit());
    return std::setlocale(LC_NUMERIC, "comma") != nullptr ||
           std::setlocale(LC_NUMERIC, "es_ES.UTF-8") != nullptr;
}

TEST(GraphDrawing, TheRecursionGraphRunsDownwards) {
    const auto layout = layoutOf(*recursionGraph().shape);
    EXPECT_LT(layout->nodes[0].bottom(), layout->nodes[1].top());
    EXPECT_LT(layout->nodes[1].bottom(), layout->nodes[2].top());
}

TEST(GraphDrawing, ADecimalCommaChangesNothing) {
    const GraphvizInput input{.nodes = {{44.5, 44.5}, {90.25, 44}, {44, 44}},
                              .edges = {{0, 1, {20, 10}}, {0, 2}, {2, 2}}};
    const auto expected = runGraphviz(input);
    const QByteArray expectedSvg = svgOf(drawGraph(recursionGraph()), Theme::light());

    const testing::TestFolder folder;
    const auto restore =
        qScopeGuard([old = std::string{std::setlocale(LC_NUMERIC, nullptr)}, locale = QLocale{}] {
            qunsetenv("LOCPATH");
            std::setlocale(LC_NUMERIC, old.c_str());
            QLocale::setDefault(locale);
        });
    if (!useDecimalComma(folder))
        GTEST_SKIP() << "No locale with a decimal comma could be made";
    QLocale::setDefault(QLocale{QLocale::Spanish});
    ASSERT_EQ(std::to_string(0.5), "0,500000");

    const auto actual = runGraphviz(input);
    ASSERT_TRUE(expected && actual);
    EXPECT_EQ(actual->centres, expected->centres);
    EXPECT_EQ(actual->routes[2].curve, expected->routes[2].curve);
    EXPECT_EQ(svgOf(drawGraph(recursionGraph()), Theme::light()), expectedSvg);
}

TEST(GraphDrawing, NodesStayPutWhileEdgesComeAndGo) {
    GraphFigure later = recursionGraph();
    later.edges[2].isVisible = later.edges[3].isVisible = later.nodes[0].isVisible = false;
    const Drawing before = drawGraph(recursionGraph());
    const Drawing after = drawGraph(later);
    EXPECT_EQ(after.size, before.size);
    EXPECT_EQ(boxOfKey(after, 12), boxOfKey(before, 12));
    EXPECT_TRUE(boxOfKey(after, 10).isNull());
    EXPECT_TRUE(boxOfKey(after, 23).isNull());
}

TEST(GraphDrawing, ACycleHasHeavierLines) {
    GraphFigure figure = recursionGraph();
    const qreal plain = drawGraph(figure).shapes.front().stroke.width;
    figure.edges[0].isOnCycle = true;
    EXPECT_GE(drawGraph(figure).shapes.front().stroke.width, 2 * plain);
}

TEST(GraphDrawing, LayoutsAreRememberedByContentAcrossThreads) {
    const auto shapeOf = [](std::size_t states) { return *automaton(states, true).shape; };
    ASSERT_FALSE(isLaidOut(shapeOf(17)));
    QThreadPool elsewhere;
    elsewhere.start([&] { layoutOf(shapeOf(17)); });
    layoutOf(shapeOf(18));
    elsewhere.waitForDone();
    EXPECT_TRUE(isLaidOut(shapeOf(17)));
}

TEST(AutomatonFigures, BeginsAtTheLeftAndNoLabelLiesOnAnother) {
    for (const std::size_t states : {1, 3, 12, 30}) {
        for (const bool isNamedBySets : {false, true}) {
            const GraphFigure figure = automaton(states, isNamedBySets);
            const auto layout = layoutOf(*figure.shape);
            EXPECT_TRUE(isLegible(drawGraph(figure))) << states;
            EXPECT_TRUE(areApart(layout->nodes));
            EXPECT_EQ(std::ranges::min(layout->nodes, {}, &QRectF::left), layout->nodes[0]);
            EXPECT_EQ(layout->start->tip.x(), layout->nodes[0].left());
        }
    }
}

TEST(GraphDrawing, RandomArrowsJoinTheirOwnNodes) {
    std::mt19937 random{11};
    for (int round = 0; round < 200; ++round) {
        const bool isAutomaton = round % 2 == 0;
        GraphShape shape{isAutomaton ? GraphShape::Style::Automaton : GraphShape::Style::TopDown,
                         std::vector(1 + random() % 12, symbols("A"))};
        if (isAutomaton)
            shape.start = random() % shape.nodes.size();
        std::set<std::pair<std::size_t, std::size_t>> pairs;
        for (auto left = random() % 24; left > 0; --left)
            pairs.emplace(random() % shape.nodes.size(), random() % shape.nodes.size());
        for (const auto& [from, to] : pairs)
            shape.edges.push_back({from, to, isAutomaton ? symbols("a") : Text{}});

        const auto layout = layoutOf(shape);
        const auto touches = [&](QPointF point, std::size_t node) {
            return std::abs(QLineF{point, layout->nodes[node].center()}.length() -
                            layout->nodes[node].width() / 2) < 4;
        };
        for (std::size_t at = 0; at < shape.edges.size(); ++at) {
            ASSERT_TRUE(touches(layout->edges[at].curve.front(), shape.edges[at].from)) << round;
            ASSERT_TRUE(touches(layout->edges[at].tip, shape.edges[at].to)) << round;
        }
        GraphFigure figure{.shape = std::make_shared<GraphShape>(shape),
                           .nodes = std::vector<GraphFigure::Node>(shape.nodes.size())};
        for (const GraphShape::Edge& edge : shape.edges)
            figure.edges.push_back({.label = edge.label});
        ASSERT_TRUE(isLegible(drawGraph(figure))) << round;
    }
}

TEST(GraphDrawing, NodesOfALargeGraphKeepApart) {
    EXPECT_TRUE(areApart(layoutOf(*automaton(200, false).shape)->nodes));
}

TEST(GraphDrawing, LooseNodesArePackedRatherThanLinedUp) {
    const QSizeF size = layoutOf({.nodes = std::vector(25, symbols("A"))})->size;
    EXPECT_LT(size.width(), 2 * size.height());
}

TEST(AutomatonFigures, LabelsStayBesideTheirArrowsInAnAutomatonOfSeveralPieces) {
    GraphShape shape{
        .style = GraphShape::Style::Automaton, .nodes = std::vector(8, symbols("A")), .start = 0};
    for (std::size_t from = 0; from < shape.nodes.size(); from += 2)
        shape.edges.push_back({from, from + 1, symbols("a")});
    for (const auto& edge : layoutOf(shape)->edges)
        EXPECT_LT(QLineF(edge.labelCentre, (edge.curve.front() + edge.tip) / 2).length(), 30);
}

} // namespace
} // namespace gramstep::samples
