#pragma once

#include "ui/lesson/model/figure.h"

namespace gramstep {

/// A way on that the window offers as a button. Each field that is not empty is applied.
struct Offer {
    QString label;
    QString topic;
    QString method;
    QString word;
    QString grammarText;
    std::optional<std::vector<std::size_t>> path;
};

/// What is shown at one moment of a lesson.
struct Frame {
    struct Place {
        std::size_t row = 0;
        std::size_t column = 0;
    };

    Text title;
    std::vector<Text> paragraphs;
    /// A warning about a common mistake, set apart from the paragraphs.
    Text caution;
    /// From top to bottom. The figures of one row stand side by side.
    std::vector<std::vector<Figure>> figures;
    /// The figure that the sentences are about. A screen keeps its marked parts in view, or else its
    /// beginning.
    Place focus;
    /// Paper prints its figures even if it has printed them before.
    bool isSelfContained = false;
    std::optional<Offer> offer;

    // The rest stands at the side.
    std::optional<GraphFigure> graph;
    LinesFigure pseudocode;
    /// The line to light in the lesson's algorithm, which is the pseudocode of a frame without its own.
    std::optional<std::size_t> line;
    Text whyTitle;
    Text why;
};

/// How much a frame shows. It folds the rest of a large figure, and keeps what is marked.
struct Detail {
    enum class Use {
        Screen,
        /// Without what is only there to be explored, such as R_G where the goal is not about recursion.
        Export,
        /// Only what a written solution has. A change of a grammar is one panel, with both kinds of marks.
        Sheet,
    };

    std::size_t rows = 16;
    std::size_t alternatives = 30;
    Use use = Use::Screen;

    bool operator==(const Detail&) const = default;
};

} // namespace gramstep
