#include "ui/lesson/topics/conversion/names.h"

#include "core/grammar/ranges.h"

#include <map>

namespace gramstep {
namespace {

QString translatedName(const std::map<std::string_view, const char*>& names, std::string_view id) {
    return Tr::tr(names.at(id)).replace(u'ε', emptyWordSign());
}

Text recursionDefinition() {
    return sentence(
        Tr::tr("A variable is left-recursive when it derives a string that begins with itself: $A ⇒^+ Aα$."));
}

} // namespace

QStringList goalIds() {
    return mapped<QStringList>(goals(), toQString);
}

QStringList methodIds(std::string_view goal) {
    return mapped<QStringList>(methodsOf(goal), [](const Method* method) { return toQString(method->id); });
}

QString goalName(std::string_view goal) {
    static const std::map<std::string_view, const char*> names{
        {"cnf", QT_TRANSLATE_NOOP("Tr", "Chomsky normal form")},
        {"gnf", QT_TRANSLATE_NOOP("Tr", "Greibach normal form")},
        {"epsilon", QT_TRANSLATE_NOOP("Tr", "Remove ε-rules")},
        {"unit", QT_TRANSLATE_NOOP("Tr", "Remove unit rules")},
        {"useless", QT_TRANSLATE_NOOP("Tr", "Remove useless variables")},
        {"simplify", QT_TRANSLATE_NOOP("Tr", "Simplify")},
        {"left-recursion", QT_TRANSLATE_NOOP("Tr", "Remove left recursion")},
        {"left-factor", QT_TRANSLATE_NOOP("Tr", "Left factoring")},
    };
    return translatedName(names, goal);
}

QString methodName(const Method& method) {
    static const std::map<std::string_view, const char*> names{
        {"two-pass", QT_TRANSLATE_NOOP("Tr", "Two passes")},
        {"sipser", QT_TRANSLATE_NOOP("Tr", "Sipser’s method")},
        {"simplify-first", QT_TRANSLATE_NOOP("Tr", "Simplify, then rewrite")},
        {"rule-by-rule", QT_TRANSLATE_NOOP("Tr", "Rule by rule")},
        {"compact", QT_TRANSLATE_NOOP("Tr", "Compact")},
        {"graph", QT_TRANSLATE_NOOP("Tr", "Recursion graph")},
        {"numbered", QT_TRANSLATE_NOOP("Tr", "Numbered variables")},
        {"polynomial", QT_TRANSLATE_NOOP("Tr", "Polynomial")},
        {"hopcroft-ullman", QT_TRANSLATE_NOOP("Tr", "Hopcroft and Ullman")},
        {"nullable-set", QT_TRANSLATE_NOOP("Tr", "Nullable set")},
        {"one-by-one", QT_TRANSLATE_NOOP("Tr", "One by one")},
        {"closure", QT_TRANSLATE_NOOP("Tr", "Unit closures")},
        {"two-sets", QT_TRANSLATE_NOOP("Tr", "Two sets")},
        {"standard", QT_TRANSLATE_NOOP("Tr", "Standard order")},
        {"ordered", QT_TRANSLATE_NOOP("Tr", "Ordered variables")},
        {"immediate", QT_TRANSLATE_NOOP("Tr", "Immediate recursion only")},
        {"left-corner", QT_TRANSLATE_NOOP("Tr", "Left corners")},
        {"epsilon-free", QT_TRANSLATE_NOOP("Tr", "Without ε-rules")},
        {"longest-prefix", QT_TRANSLATE_NOOP("Tr", "Longest prefix")},
    };
    return translatedName(names, method.id);
}

QString formName(Form form) {
    switch (form) {
    case Form::Cnf:
        return goalName("cnf");
    case Form::SipserCnf:
        return Tr::tr("Sipser’s Chomsky normal form");
    case Form::AlmostGnf:
        return Tr::tr("Almost Greibach normal form");
    case Form::Gnf:
        return goalName("gnf");
    case Form::EpsilonFree:
        return sentence(Tr::tr("Free of ε-rules")).plain();
    case Form::UnitFree:
        return Tr::tr("Free of unit rules");
    case Form::UselessFree:
        return Tr::tr("Free of useless variables");
    case Form::Simplified:
        return Tr::tr("Simplified");
    case Form::LeftRecursionFree:
        return Tr::tr("Free of left recursion");
    case Form::LeftFactored:
        return Tr::tr("Left-factored");
    case Form::EpsilonAndRecursionFree:
        return sentence(Tr::tr("Free of left recursion and of ε-rules")).plain();
    }
    return {};
}

Text formDefinition(Form form) {
    switch (form) {
    case Form::Cnf:
        return sentence(Tr::tr("In Chomsky normal form every body (right side) is two variables, $A → BC$, "
                               "or one terminal, $A → a$."));
    case Form::SipserCnf:
        return sentence(Tr::tr("In Sipser’s Chomsky normal form every rule is $A → BC$ or $A → a$, and no "
                               "body (right side) contains the start variable."));
    case Form::AlmostGnf:
        return sentence(
            Tr::tr("A grammar is almost in Greibach normal form when every body begins with a terminal."));
    case Form::Gnf:
        return sentence(Tr::tr("In Greibach normal form every body (right side) is one terminal followed "
                               "only by variables: $A → aB_1…B_k$, or just $A → a$."));
    case Form::EpsilonFree:
        return sentence(
            Tr::tr("An ε-rule, $A → ε$, has an empty body (right side), so it lets a variable vanish."));
    case Form::UnitFree:
        return sentence(Tr::tr("A unit rule, $A → B$, has a single variable as its body (right side)."));
    case Form::UselessFree:
        return sentence(Tr::tr("A variable is useless when no derivation of a word uses it."));
    case Form::Simplified:
        return sentence(
            Tr::tr("A simplified grammar has no ε-rules, no unit rules and no useless variables."));
    case Form::LeftRecursionFree:
        return recursionDefinition();
    case Form::EpsilonAndRecursionFree:
        return recursionDefinition().then(
            sentence(Tr::tr("This method also leaves no ε-rule, but for one that keeps the empty word.")));
    case Form::LeftFactored:
        return sentence(Tr::tr("A grammar is left-factored when no two alternatives (right sides) of a "
                               "variable begin with the same symbol."));
    }
    return {};
}

} // namespace gramstep
