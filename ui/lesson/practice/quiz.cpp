#include "ui/lesson/practice/quiz.h"

#include "ui/lesson/conversion/names.h"
#include "ui/lesson/conversion/offences.h"
#include "ui/lesson/practice/step_questions.h"
#include "ui/lesson/words/cyk_lesson.h"

#include <algorithm>

namespace gramstep {
namespace {

std::optional<Question> cellQuestion(const CykLesson& lesson, std::size_t index) {
    const std::optional<CykCell> cell = lesson.cellOf(index);
    if (!cell)
        return {};
    const CykTable& table = lesson.table();
    const Text letters = lesson.lettersOf(*cell);
    std::vector<Text> cuts;
    for (std::size_t split = 1; split < cell->length; ++split) {
        const auto [left, right] = CykTable::halves(*cell, split);
        cuts.push_back(CykLesson::nameOf(left) + Text::math(QStringLiteral(" · ")) +
                       CykLesson::nameOf(right));
    }
    Question question{.prompt = sentence(Tr::tr("Which variables derive %1, and so belong in %2?"), letters,
                                         CykLesson::nameOf(*cell)),
                      .frame = {.figures = {{lesson.tableFigure(index - 1, cell, {}),
                                             offendersFigure(table.grammar(), {}, {})}},
                                .pseudocode = lesson.frame(0, {}).pseudocode},
                      .hints = {sentence(Tr::tr("Look at %1."), cuts.empty() ? letters : listed(cuts)),
                                cuts.empty()
                                    ? sentence(Tr::tr("Look for the rules whose body is %1."), letters)
                                    : sentence(Tr::tr("For each cut, look for a rule $A → BC$ with $B$ in "
                                                      "the left cell and $C$ in the right one."))}};
    const Symbols& variables = table.grammar().variables();
    const bool fits = offerOptions(
        question, variables.size(), [&](std::size_t at) { return lesson.notation().symbol(variables[at]); },
        [&](std::size_t at) { return table.contains(*cell, variables[at]); });
    return fits ? std::optional{std::move(question)} : std::nullopt;
}

constexpr std::array quizForms{Form::EpsilonFree,       Form::UnitFree,     Form::UselessFree, Form::Cnf,
                               Form::LeftRecursionFree, Form::LeftFactored, Form::Gnf};

Text whereFormShows(Form form) {
    if (form == Form::UselessFree)
        return Tr::tr(
            "Find the variables that derive a word, and then those that the start variable brings in.");
    if (form == Form::LeftRecursionFree || form == Form::LeftFactored)
        return Tr::tr("Look at how each body begins.");
    return Tr::tr("Look at each body by itself: its length, and where its terminals and variables stand.");
}

std::optional<Question> formQuestion(const Grammar& grammar, Form form) {
    const Notation notation{grammar.sharedSymbols()};
    const std::vector<Offence> found = offences(grammar, form);
    Question question{.prompt = sentence(Tr::tr("Which rules break the form “%1”?"), formName(form)),
                      .frame = {.figures = {{offendersFigure(grammar, {}, {.rows = mostOptions})}}},
                      .hints = {whereFormShows(form), formDefinition(form)}};
    if (const Text remark = keptEpsilonRemark(grammar, form); !remark.isEmpty())
        question.hints.back() += QStringLiteral(" ") + remark;
    const bool fits = offerOptions(
        question, grammar.rules().size(), [&](std::size_t at) { return notation.rule(grammar.rules()[at]); },
        [&](std::size_t at) { return std::ranges::binary_search(found, at, {}, &Offence::rule); });
    return fits ? std::optional{std::move(question)} : std::nullopt;
}

} // namespace

std::optional<Quiz> predictionQuiz(const LessonPointer& lesson) {
    if (auto conversion = std::dynamic_pointer_cast<const ConversionLesson>(lesson))
        return Quiz{lesson, [conversion](std::size_t index) { return stepQuestion(*conversion, index); }};
    if (auto cyk = std::dynamic_pointer_cast<const CykLesson>(lesson))
        return Quiz{lesson, [cyk](std::size_t index) { return cellQuestion(*cyk, index); }};
    return {};
}

Quiz formsQuiz(const Grammar& grammar) {
    const Text title = Tr::tr("Which rules break the form?");
    std::vector<Frame> frames{
        {.title = Tr::tr("The grammar"), .figures = {{offendersFigure(grammar, {}, {})}}}};
    for (const Form form : quizForms) {
        Frame& frame = frames.emplace_back(formFrame(grammar, form, {}));
        frame.figures.insert(frame.figures.begin(), {offendersFigure(grammar, offences(grammar, form), {})});
        // The title also names the chapter, where "yes" or "no" would give the answer away.
        frame.paragraphs.insert(frame.paragraphs.begin(),
                                std::exchange(frame.title, formName(form)) + QStringLiteral("."));
    }
    return {lessonOf(title, std::move(frames)), [grammar](std::size_t index) {
                return index == 0 ? std::nullopt : formQuestion(grammar, quizForms.at(index - 1));
            }};
}

} // namespace gramstep
