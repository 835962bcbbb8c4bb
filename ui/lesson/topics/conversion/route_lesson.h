#pragma once

#include "core/io/route/replay.h"
#include "ui/lesson/model/route.h"
#include "ui/lesson/topics/conversion/conversion_lesson.h"

namespace gramstep {

/// The method "By hand": the request's route as a conversion, as far as its moves apply.
class RouteLesson final : public ConversionLesson, public Route {
public:
    RouteLesson(std::string_view goal, const LessonRequest& request);

    std::optional<Explanation> explain(std::size_t index, Key key) const override;
    std::optional<QStringList> routeTo(std::size_t index) const override;
    const Route* route() const override { return this; }
    Narration narration(std::size_t number) const override;

    Standing standingAt(std::size_t index) const override;
    std::vector<RouteMove> movesAt(std::size_t index, Key key) const override;
    std::optional<RouteMove> hintAt(std::size_t index) const override;
    std::vector<RouteMove> endings() const override;
    Preview preview(std::size_t index, const QString& line, std::stop_token stop) const override;
    std::size_t frameOfMoveFrom(std::size_t index) const override;
    QStringList linesNotFollowed() const override;
    std::optional<Diagnostic> errorIn(const QString& document) const override;

private:
    RouteLesson(std::string_view goal, const LessonRequest& request, Replay replay);

    /// The step after which a move from this frame is made. Only a method can be left half done.
    std::size_t momentOf(std::size_t index) const;
    /// Whether the key is a rule or a variable of the grammar at that moment.
    bool canMoveAt(std::size_t moment, Key key) const;
    RouteMove offerOf(const Move& move) const;
    /// Gives the variables in the section's frames their keys.
    LessonSection withVariableKeys(LessonSection section) const;
    void showWhatIsLeft(Frame& frame, const Detail& detail) const;

    LessonRequest request_;
    std::vector<Replay::Made> moves_;
    std::optional<MoveError> error_;
};

} // namespace gramstep
