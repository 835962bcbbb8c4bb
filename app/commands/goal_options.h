#pragma once

#include "app/cli/parameters.h"
#include "core/transform/methods.h"
#include "ui/lesson/conversion/names.h"

namespace gramstep {

/// The goal, its method and the empty word, as `check` and `exercise` take them.
class GoalOptions {
public:
    /// Declares GOAL too, so it comes before the other arguments.
    void declare(Parameters& parameters) {
        parameters.argument("GOAL", goal_, Tr::tr("The goal"), goalIds());
        parameters.option("--method", method_, Tr::tr("The method. The first of each goal is its default"));
        parameters.option("--empty-word", emptyWord_, Tr::tr("What becomes of the empty word"),
                          {"keep", "drop"});
    }

    /// Throws Failure if the goal has no such method.
    const Method& method() const {
        const QStringList ids = methodIds(goal_.toStdString());
        checkChoice("--method", method_.isEmpty() ? ids.front() : method_, ids);
        return *findMethod(goal_.toStdString(), method_.toStdString());
    }

    EmptyWord emptyWord(EmptyWord otherwise = EmptyWord::Keep) const {
        if (emptyWord_.isEmpty())
            return otherwise;
        return emptyWord_ == u"drop" ? EmptyWord::Drop : EmptyWord::Keep;
    }

private:
    QString goal_;
    QString method_;
    QString emptyWord_;
};

} // namespace gramstep
