#pragma once

#include "core/words/pumping.h"
#include "ui/lesson/parts/chosen_word.h"

namespace gramstep {

/// The pumping lemma applied to one word.
struct PumpingCase {
    /// In CNF.
    Grammar grammar;
    bool wasConverted = false;
    ChosenWord word;
    words::Pumping pumping;
};

/// Why a word is not pumped.
struct PumpingRefusal {
    enum class Cause { WordTooLong, NotInLanguage, NoRepeat, Budget };

    Cause cause = Cause::Budget;
    Text why;
    std::optional<Offer> offer;
};

/// Cuts the typed word, or else a short word that can be pumped. The grammar must be context-free.
Result<PumpingCase, PumpingRefusal> pumpingCaseOf(const LessonRequest& request);

} // namespace gramstep
