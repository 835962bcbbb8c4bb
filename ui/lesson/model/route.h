#pragma once

#include "core/io/reading.h"
#include "ui/lesson/model/frame.h"

#include <stop_token>

namespace gramstep {

/// A move as it is offered.
struct RouteMove {
    Text name;
    /// What follows `%step`.
    QString line;
    /// The line is complete only with a new name after it.
    bool needsName = false;
    /// Why it is a good move, if it is a hint.
    Text reason;
};

/// The side of a lesson whose steps the user chooses. `index` is the frame from which a move would go on.
class Route {
public:
    struct Standing {
        Text text;
        bool isAtGoal = false;
    };
    struct Preview {
        /// The move's whole change, or else why it does not apply.
        Frame frame;
        bool applies = false;
    };

    Route() = default;
    Route(const Route&) = delete;
    Route& operator=(const Route&) = delete;
    virtual ~Route() = default;

    /// What is still in the way of the goal.
    virtual Standing standingAt(std::size_t index) const = 0;
    /// The moves at a rule or a variable. With `noKey`, those of the whole grammar, or of a part of a large
    /// one.
    virtual std::vector<RouteMove> movesAt(std::size_t index, Key key) const = 0;
    /// Nothing at the goal.
    virtual std::optional<RouteMove> hintAt(std::size_t index) const = 0;
    /// One for each method of the goal.
    virtual std::vector<RouteMove> endings() const = 0;
    /// Replays the route, so it belongs in a job.
    virtual Preview preview(std::size_t index, const QString& line, std::stop_token stop) const = 0;

    /// The frame that would show the first step of a move.
    virtual std::size_t frameOfMoveFrom(std::size_t index) const = 0;
    /// The lines from the first that could not be followed.
    virtual QStringList linesNotFollowed() const = 0;
    /// What is wrong with the first of those, at its place in the document.
    virtual std::optional<Diagnostic> errorIn(const QString& document) const = 0;
};

} // namespace gramstep
