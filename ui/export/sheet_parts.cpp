#include "ui/export/sheet_parts.h"

#include "ui/export/printed_figures.h"

namespace gramstep {
namespace {

constexpr Detail sheetDetail{.rows = 150, .alternatives = 60, .use = Detail::Use::Sheet};

/// A grammar that is all of a part's figures needs no title besides the part's.
void dropLoneTitle(Frame& part) {
    if (part.figures.size() == 1 && part.figures.front().size() == 1)
        if (auto* const grammar = std::get_if<GrammarFigure>(&part.figures.front().front()))
            grammar->panels.front().title = {};
}

} // namespace

bool isHeading(const Frame& part) {
    return part.paragraphs.empty() && part.figures.empty();
}

std::vector<Frame> sheetParts(const Lesson& lesson, const ExportOptions& options) {
    std::vector<Frame> parts = lesson.sheet(sheetDetail);
    PrintedFigures figures;
    for (Frame& part : parts) {
        options.checkCancelled();
        // A side graph stands once, beside what is given.
        std::optional<GraphFigure> graph = std::exchange(part.graph, {});
        const bool opens = &part == parts.data() || isHeading(*(&part - 1));
        figures.dropRepeats(part);
        dropLoneTitle(part);
        if (graph && opens && !part.figures.empty())
            part.figures.front().emplace_back(std::move(*graph));
        if (part.title == lesson.title())
            part.title = {};
    }
    return parts;
}

} // namespace gramstep
