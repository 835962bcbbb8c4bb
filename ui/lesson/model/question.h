#pragma once

#include "ui/lesson/model/frame.h"

#include <array>
#include <functional>

namespace gramstep {

/// What the student typed, or the positions of the options that they picked, in rising order.
struct Answer {
    QString text;
    std::vector<std::size_t> picked;
};

struct Reply {
    /// An answer that cannot be read does not count as a try.
    enum class Kind { Right, Wrong, Unreadable };

    Kind kind = Kind::Wrong;
    Text text;
};

/// What is asked in place of one frame of a lesson.
struct Question {
    Text prompt;
    /// Shows what the step starts from, and nothing of its outcome.
    Frame frame;
    /// None means that rules are typed.
    std::vector<Text> options;
    /// Where to look, and which idea to use. The third hint is the frame itself.
    std::array<Text, 2> hints;
    std::function<Reply(const Answer&)> check;
};

/// A question has no more options than this.
constexpr std::size_t mostOptions = 48;

/// The question with its options, which accepts exactly those that are wanted. Of too many options, unwanted
/// ones are left out. Nothing if there are no options, or if the wanted ones alone are too many.
std::optional<Question> withOptions(Question question, std::size_t count,
                                    const std::function<Text(std::size_t)>& textOf,
                                    const std::function<bool(std::size_t)>& isWanted);

/// The reply to an answer that has no fault but lacks some parts.
Reply incompleteAnswer(std::size_t missing);

} // namespace gramstep
