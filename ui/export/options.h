#pragma once

#include "core/grammar/result.h"
#include "core/io/tr.h"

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

constexpr std::size_t mostExportedPages = 2000;

struct ExportError {
    enum class Kind { TooLong, Cancelled };

    Kind kind = Kind::TooLong;
    QString message;

    static ExportError tooLong() {
        return {Kind::TooLong,
                Tr::tr("This would take more than %1 pages. Export only the stages, or a range of steps.")
                    .arg(mostExportedPages)};
    }
    static ExportError cancelled() { return {Kind::Cancelled, Tr::tr("The export was cancelled.")}; }
};

template <typename Value>
using Exported = Result<Value, ExportError>;

inline Exported<QByteArray> inUtf8(const Exported<QString>& text) {
    return text ? Exported<QByteArray>{text->toUtf8()} : text.error();
}

} // namespace gramstep
