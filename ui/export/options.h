#pragma once

#include "ui/export/export_error.h"

#include <functional>
#include <limits>
#include <stop_token>

namespace gramstep {

struct ExportOptions {
    enum class Format { Text, Pdf, Latex, Html };
    enum class Layout {
        Handout,
        Slides,
        /// A worked solution: what is given, each stage's outcome, and the result. It ignores the selection.
        Sheet,
    };
    enum class Paper { A4, Letter };
    enum class Selection {
        All,
        /// One summary for each section.
        Stages,
        Range,
    };

    Format format = Format::Pdf;
    /// For PDF and LaTeX. Text can be a sheet too.
    Layout layout = Layout::Handout;
    Paper paper = Paper::A4;
    Selection selection = Selection::All;
    /// The frames of a range, both included. They are moved into the lesson if they lie outside it.
    std::size_t first = 0;
    std::size_t last = std::numeric_limits<std::size_t>::max();
    /// Text for a terminal.
    bool isColored = false;
    std::stop_token stop;
    /// Called on the exporting thread.
    std::function<void(std::size_t done, std::size_t total)> progress;
};

} // namespace gramstep
