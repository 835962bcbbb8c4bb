#pragma once

#include "core/practice/judge.h"
#include "tests/support/grammars.h"

namespace gramstep::testing {

/// Both grammars are in the notation of grammarOf().
inline practice::Judgement judgeTexts(std::string_view goal, std::string_view given, std::string_view answer,
                                      EmptyWord emptyWord = EmptyWord::Keep) {
    return practice::Judge{practice::goalTask(grammarOf(given), *findMethod(goal), {.emptyWord = emptyWord})}
        .judge(grammarOf(answer));
}

} // namespace gramstep::testing
