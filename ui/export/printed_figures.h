#pragma once

#include "ui/lesson/model/frame.h"

#include <QSet>

namespace gramstep {

/// Remembers the figures of a document, so that one that did not change is not printed again.
class PrintedFigures {
public:
    /// Takes out of the next frame what the reader has seen, unless the frame is self-contained. Its graph
    /// goes whenever it is as it was last printed.
    void dropRepeats(Frame& frame);

private:
    QSet<QString> seen_;
    std::optional<QString> lastGraph_;
};

} // namespace gramstep
