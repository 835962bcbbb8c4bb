#include "ui/lesson/topics/conversion/move_notes.h"

#include "ui/lesson/topics/conversion/names.h"

#include <algorithm>

namespace gramstep {
namespace {

/// `pattern` names the part, %1, and the rule, %2.
Text nameOfMoveOnPart(const QString& pattern, const Move& move, std::size_t length,
                      const Notation& notation) {
    const SymbolSpan part = SymbolSpan{move.rule.body}.subspan(move.position, length);
    const Text name = sentence(pattern, notation.string(part), notation.rule(move.rule));
    return standsTwice(part, move.rule.body) ? sentence(Tr::tr("%1, at position %2"), name, move.position + 1)
                                             : name;
}

Text whyFormNeeds(const Move& move, const Notation& notation) {
    switch (move.kind) {
    case Move::Kind::Epsilon:
        return sentence(Tr::tr("The goal does not allow this ε-rule. It is best removed early, since the "
                               "rules that replace it may need more work."));
    case Move::Kind::Unit:
        return Tr::tr("The goal allows no unit rule.");
    case Move::Kind::Useless:
        return Tr::tr("The goal allows no useless variable.");
    case Move::Kind::Terminal:
        return move.position == 0 ? Tr::tr("A terminal must be alone in its body.")
                                  : Tr::tr("Only variables may follow the first symbol of a body.");
    case Move::Kind::Split:
        return Tr::tr("A body may have at most two symbols.");
    case Move::Kind::Factor:
        return Tr::tr("No two alternatives of a variable may begin alike.");
    default:
        return sentence(Tr::tr("Every rule of %1 begins with a terminal, so the new rules will too."),
                        notation.symbol(move.rule.body.front()));
    }
}

} // namespace

bool standsTwice(SymbolSpan part, SymbolSpan body) {
    return std::ranges::search(body, part).begin() != std::ranges::find_end(body, part).begin();
}

Text moveName(const Move& move, const Notation& notation) {
    switch (move.kind) {
    case Move::Kind::Substitute:
        return nameOfMoveOnPart(Tr::tr("Substitute %1 into %2"), move, 1, notation);
    case Move::Kind::Recursion:
        return sentence(move.form == reason::RecursionForm::WithEpsilon
                            ? Tr::tr("Remove the immediate recursion of %1")
                            : Tr::tr("Remove the immediate recursion of %1, without ε-rules"),
                        notation.symbol(move.symbol));
    case Move::Kind::Epsilon:
        return sentence(Tr::tr("Remove the ε-rule %1"), notation.rule(Rule{move.symbol, {}}));
    case Move::Kind::Unit:
        return sentence(Tr::tr("Remove the unit rule %1"), notation.rule(move.rule));
    case Move::Kind::Factor:
        return sentence(Tr::tr("Factor the alternatives of %1 that begin with %2"),
                        notation.symbol(move.symbol), notation.symbol(move.first));
    case Move::Kind::Split:
        return nameOfMoveOnPart(Tr::tr("Put a variable for %1 in %2"), move, move.length, notation);
    case Move::Kind::Terminal:
        return sentence(move.position == 0 ? Tr::tr("Put a variable for %1 in all long bodies")
                                           : Tr::tr("Put a variable for %1 wherever it is not first"),
                        notation.symbol(move.symbol));
    case Move::Kind::Start:
        return Tr::tr("Add a new start variable");
    case Move::Kind::Useless:
        return goalName("useless");
    case Move::Kind::Rename:
        return sentence(Tr::tr("Rename %1"), notation.symbol(move.symbol));
    case Move::Kind::Finish:
        return sentence(Tr::tr("Use the method “%1”"), methodName(*move.method));
    }
    return {};
}

Text hintReason(const Hint& hint, const Notation& notation) {
    if (hint.move.kind == Move::Kind::Start)
        return sentence(Tr::tr("ε is in the language, so one ε-rule has to stay. It needs a start variable "
                               "that stands in no body."));
    if (hint.move.kind == Move::Kind::Recursion)
        return sentence(Tr::tr("A rule of %1 begins with %1, which is a loop in $R_G$."),
                        notation.symbol(hint.move.symbol));
    switch (hint.why) {
    case Hint::Why::Forbidden:
        return whyFormNeeds(hint.move, notation);
    case Hint::Why::Prepares:
        return Tr::tr("Useless rules would only make more work later.");
    case Hint::Why::DropsEmptyWord:
        return sentence(Tr::tr("The empty word is to be dropped, so the ε-rules must go."));
    case Hint::Why::HidesRecursion:
        return sentence(Tr::tr("Here ε-rules would let left recursion hide, so they go first."));
    case Hint::Why::ShortensCycle:
        return sentence(Tr::tr("This rule lies on a cycle of $R_G$. Substituting shortens the cycle, until "
                               "the recursion is immediate."));
    case Hint::Why::TooLong:
        return Tr::tr("What is left would take very long by hand.");
    }
    return {};
}

} // namespace gramstep
