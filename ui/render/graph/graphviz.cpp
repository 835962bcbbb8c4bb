#include "ui/render/graph/graphviz.h"

#include <cgraph.h>
#include <gvc.h>

#include <algorithm>
#include <cmath>
#include <memory>
#include <mutex>
#include <string>

#ifdef GRAPHVIZ_HAS_BUILTIN_LAYOUTS
extern "C" lt_symlist_t builtinLayouts[];
#endif

namespace gramstep {
namespace {

GVC_t* newGraphvizContext() {
#ifdef GRAPHVIZ_HAS_BUILTIN_LAYOUTS
    return gvContextPlugins(builtinLayouts, 0);
#else
    return gvContext();
#endif
}

using Engine = GraphvizInput::Engine;

/// Graphviz may read numbers by the C locale, where the decimal sign can be a comma. These have no such sign.
std::string hundredths(qreal value) {
    return '"' + std::to_string(std::lround(value * 100)) + "e-2\"";
}

std::string inches(qreal points) {
    return hundredths(points / 72);
}

std::string graphSettings(const GraphvizInput& input) {
    const std::string layers = "nslimit=20;mclimit=2;";
    switch (input.engine) {
    case Engine::TopDown:
        // Only where edges have no labels: Graphviz 2.42 does not place those of the parts that it packs.
        return layers + R"(pack=14;packmode="graph";nodesep=)" + inches(26) + ";ranksep=" + inches(42) + ';';
    case Engine::LeftToRight:
        return layers + "rankdir=LR;nodesep=" + inches(input.hasBoxes ? 9 : 26) +
               ";ranksep=" + inches(input.hasBoxes ? 30 : 36) + ';';
    case Engine::Springs:
        break;
    }
    return R"(overlap=prism;overlap_scaling=-4;sep="+26";splines=none;)";
}

std::string edgeSource(const GraphvizInput::Edge& edge, std::size_t index, bool isLabelled) {
    const auto [tail, head] = edge.isBackward ? std::pair{edge.to, edge.from} : std::pair{edge.from, edge.to};
    std::string source = std::to_string(tail) + "->" + std::to_string(head) + "[key=e" +
                         std::to_string(index) + ",weight=" + std::to_string(edge.weight) +
                         (edge.isBackward ? ",dir=back" : "");
    if (edge.length != 1)
        source += ",minlen=" + std::to_string(edge.length);
    if (isLabelled && !edge.label.isEmpty())
        source += R"(,label=<<table border="0" cellpadding="0" cellspacing="0" fixedsize="true" width=")" +
                  std::to_string(std::lround(edge.label.width())) + R"(" height=")" +
                  std::to_string(std::lround(edge.label.height())) + R"("><tr><td></td></tr></table>>)";
    return source + "];";
}

std::string graphSource(const GraphvizInput& input) {
    std::string source =
        "digraph{" + graphSettings(input) + "node[shape=" + (input.hasBoxes ? "box" : "ellipse") +
        R"(,fixedsize=true,label=""];edge[arrowsize=)" + hundredths(arrowheadLength / 10) + "];";
    for (std::size_t at = 0; at < input.nodes.size(); ++at)
        source += std::to_string(at) + "[width=" + inches(input.nodes[at].width()) +
                  ",height=" + inches(input.nodes[at].height()) + "];";
    for (std::size_t at = 0; at < input.edges.size(); ++at)
        source += edgeSource(input.edges[at], at, input.engine != Engine::Springs);
    return source + '}';
}

QPointF flipped(pointf point) {
    return {point.x, -point.y};
}

EdgeRoute routeOf(Agedge_t* edge, bool isBackward) {
    EdgeRoute route;
    if (edge == nullptr || ED_spl(edge) == nullptr || ED_spl(edge)->size != 1 ||
        (ED_label(edge) != nullptr && ED_label(edge)->set == 0))
        return route;
    const bezier& spline = *ED_spl(edge)->list;
    for (std::size_t at = 0; at < static_cast<std::size_t>(spline.size); ++at)
        route.curve.push_back(flipped(spline.list[at]));
    if (isBackward)
        std::ranges::reverse(route.curve);
    route.tip = flipped(isBackward ? spline.sp : spline.ep);
    if (ED_label(edge) != nullptr)
        route.labelCentre = flipped(ED_label(edge)->pos);
    return route;
}

GraphvizOutput outputOf(Agraph_t* graph, const GraphvizInput& input) {
    GraphvizOutput output;
    std::vector<Agnode_t*> nodes;
    for (std::size_t at = 0; at < input.nodes.size(); ++at) {
        nodes.push_back(agnode(graph, std::to_string(at).data(), 0));
        output.centres.push_back(flipped(ND_coord(nodes.back())));
    }
    output.routes.resize(input.edges.size());
    for (std::size_t at = 0; at < input.edges.size() && input.engine != Engine::Springs; ++at) {
        const GraphvizInput::Edge& edge = input.edges[at];
        std::string key = 'e' + std::to_string(at);
        Agnode_t* tail = nodes[edge.isBackward ? edge.to : edge.from];
        Agnode_t* head = nodes[edge.isBackward ? edge.from : edge.to];
        output.routes[at] = routeOf(agedge(graph, tail, head, key.data(), 0), edge.isBackward);
    }
    return output;
}

} // namespace

std::optional<GraphvizOutput> runGraphviz(const GraphvizInput& input) {
    static std::mutex mutex;
    const std::scoped_lock lock{mutex};
    static GVC_t* const context = newGraphvizContext();
    agseterr(AGMAX);

    const std::unique_ptr<Agraph_t, int (*)(Agraph_t*)> graph{agmemread(graphSource(input).c_str()), agclose};
    if (!graph || gvLayout(context, graph.get(), input.engine == Engine::Springs ? "sfdp" : "dot") != 0)
        return {};
    GraphvizOutput output = outputOf(graph.get(), input);
    gvFreeLayout(context, graph.get());
    return output;
}

} // namespace gramstep
