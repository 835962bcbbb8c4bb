#pragma once

#include "ui/lesson/practice/feedback.h"

namespace gramstep {

/// One hint, and the words on the button that asks for it.
struct Rung {
    QString label;
    Frame frame;
};

/// A repair as three hints, of which each tells more: the variable, the rule with what goes wrong there, and
/// the change. Only the last shows a rule that the student has not written.
std::vector<Rung> hintLadder(const practice::Task& task, const Feedback& feedback,
                             const practice::Repair& repair);

} // namespace gramstep
