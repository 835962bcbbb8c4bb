#include "ui/window/practice/practice.h"

#include "core/io/text_writer.h"
#include "ui/lesson/practice/forms_quiz.h"
#include "ui/lesson/topics/conversion/names.h"
#include "ui/window/practice/quiz_session.h"
#include "ui/window/practice/solve_session.h"

#include <QRandomGenerator>

namespace gramstep {

Practice::Practice(Workspace& workspace, DocumentActions& files)
    : workspace_{workspace}, files_{files},
      bar_{new PracticeBar{workspace.preferences, [this](PracticeBar::Button button) { press(button); }}} {
    setParent(bar_);
    bar_->hide();
    // The window has shown the new lesson by then, but has not yet painted it.
    connect(&workspace.controller, &LessonController::lessonReady, this, &Practice::takeLesson);
    connect(&workspace.document, &Document::replaced, this, [this] {
        begin(Mode::Off);
        isDocumentNew_ = true;
    });
}

bool Practice::allows(Mode mode) const {
    const LessonController& controller = workspace_.controller;
    const bool hasSteps = controller.lesson() && !controller.lesson()->isMessage();
    if (mode == Mode::Predict)
        return hasSteps && controller.topic().isPredictable;
    if (mode == Mode::Forms)
        return controller.grammar() && isContextFree(*controller.grammar());
    if (mode == Mode::SolveGoal && controller.topic().isTask)
        return hasSteps;
    return mode == Mode::Off || (hasSteps && controller.method().conversion != nullptr &&
                                 controller.lesson()->conversion() != nullptr);
}

void Practice::begin(Mode mode) {
    const LessonPlayer& player = workspace_.player;
    const bool isSolving = mode_ == Mode::SolveStage || mode_ == Mode::SolveGoal;
    if (!isSolving)
        section_ = mode_ == Mode::Forms
                       ? 0
                       : std::max<std::size_t>(player.lesson()->sectionOf(player.index()), 1) - 1;
    if (mode == Mode::Off && mode_ == Mode::Off)
        return;
    mode_ = mode;
    isFresh_ = true;
    if (workspace_.controller.isBusy() && mode != Mode::Off)
        subject_.clear();
    else
        startSession();
}

QString Practice::subject() const {
    const LessonController& controller = workspace_.controller;
    const Choices& choices = controller.choices();
    QString grammar = controller.grammar() ? grammarText(*controller.grammar()) : QString{};
    if (mode_ == Mode::Forms)
        return grammar;
    if (controller.topic().isTask)
        return grammar + controller.request().note;
    return QStringList{grammar,
                       choices.topic,
                       controller.method().id,
                       controller.topic().word == Topic::Word::Subject ? choices.word : QString{},
                       choices.order.join(u','),
                       toQString(idOf(choices.emptyWord))}
        .join(u'\n');
}

void Practice::takeLesson() {
    // A task has nothing else to show.
    if (std::exchange(isDocumentNew_, false) && workspace_.controller.hidesGrammar()) {
        mode_ = Mode::SolveGoal;
        isFresh_ = true;
    }
    if (session_ && mode_ != Mode::Off && allows(mode_) && subject_ == subject())
        session_->resume(lessonPractised());
    else if (mode_ != Mode::Off)
        startSession();
    changed();
}

LessonPointer Practice::lessonPractised() const {
    const LessonController& controller = workspace_.controller;
    return mode_ == Mode::Forms ? formsQuiz(*asContextFree(*controller.grammar())) : controller.lesson();
}

void Practice::startSession() {
    const LessonController& controller = workspace_.controller;
    session_.reset();
    mode_ = allows(mode_) ? mode_ : Mode::Off;
    subject_ = mode_ == Mode::Off ? QString{} : subject();
    bar_->offerAnother(controller.topic().isTask ? !controller.exampleId().isEmpty() : exercise_.has_value());
    if (mode_ == Mode::Predict || mode_ == Mode::Forms)
        session_ = std::make_unique<QuizSession>(lessonPractised(), workspace_.player, *bar_);
    else if (mode_ != Mode::Off && controller.topic().isTask)
        solve(wholeTask(nullptr, controller.request()), controller.request(), {});
    else if (mode_ != Mode::Off)
        solveConversion();
    else if (controller.lesson() && workspace_.player.lesson() != controller.lesson())
        workspace_.player.setLesson(controller.lesson(), 0);
    // Not earlier: until a session has chosen one of its fields, the bar is tall enough to stretch the
    // window.
    bar_->setVisible(mode_ != Mode::Off);
    if (std::exchange(isFresh_, false) && session_)
        bar_->takeFocus();
    changed();
}

std::optional<std::size_t> Practice::solvableSectionFrom(std::size_t first) const {
    const Trace& trace = *workspace_.controller.lesson()->conversion();
    const Method& method = *workspace_.controller.method().conversion;
    for (std::size_t section = first; section < trace.sections().size(); ++section)
        if (practice::stageTask(trace, method, section))
            return section;
    return {};
}

/// A conversion with no stage to solve is solved as a whole.
void Practice::solveConversion() {
    const Trace& trace = *workspace_.controller.lesson()->conversion();
    const Method& method = *workspace_.controller.method().conversion;
    LessonRequest request = workspace_.controller.request();
    request.grammar = asPhraseGrammar(trace.input());
    std::optional<std::size_t> section =
        mode_ == Mode::SolveStage ? solvableSectionFrom(section_) : std::nullopt;
    if (mode_ == Mode::SolveStage && !section)
        section = solvableSectionFrom(0);
    std::function<void()> next;
    if (const auto following = section ? solvableSectionFrom(*section + 1) : std::nullopt) {
        next = [this, following] {
            section_ = *following;
            begin(Mode::SolveStage);
        };
    }
    practice::Task task = section ? *practice::stageTask(trace, method, *section)
                                  : practice::goalTask(trace.input(), method, transformOptions(request));
    solve(std::move(task), std::move(request), std::move(next));
}

void Practice::solve(practice::Task task, LessonRequest request, std::function<void()> next) {
    if (isFresh_)
        bar_->ask(Tr::tr("Your answer"));
    session_ = std::make_unique<SolveSession>(std::move(task), std::move(request), workspace_.player, *bar_,
                                              std::move(next));
}

void Practice::press(PracticeBar::Button button) {
    using enum PracticeBar::Button;
    // A click on a button hands the keys to the lesson, but the student will go on typing.
    if ((button == Check || button == Hint) && !bar_->isAncestorOf(bar_->window()->focusWidget()))
        bar_->takeFocus();
    switch (button) {
    case Check:
        return session_->check();
    case Hint:
        return session_->hint();
    case Skip:
        return session_->skip();
    case Onward:
        return session_->goOn();
    case Another:
        return beginAnother();
    case Stop:
        return begin(Mode::Off);
    }
}

Worksheet Practice::exercise() const {
    constexpr int seedsSuggested = 1000;
    const LessonController& controller = workspace_.controller;
    Worksheet sheet = exercise_.value_or(Worksheet{
        .method = &methods().front(), .seed = 1 + QRandomGenerator::global()->generate() % seedsSuggested});
    if (const Method* method = controller.method().conversion)
        sheet.method = method;
    sheet.emptyWord = controller.choices().emptyWord;
    return sheet;
}

void Practice::beginExercise(const Worksheet& exercise) {
    if (!files_.confirmDiscard())
        return;
    const Mode mode = mode_ == Mode::Off ? Mode::SolveGoal : mode_;
    exercise_ = exercise;
    workspace_.document.startNew(grammarText(exercise.exercises().front()).trimmed(), exercise.title());
    workspace_.controller.choose([&](Choices& choices) {
        choices.topic = toQString(exercise.method->goal);
        choices.method = toQString(exercise.method->id);
        choices.emptyWord = exercise.emptyWord;
    });
    begin(mode);
    section_ = 0;
}

void Practice::beginTask(const Example& task) {
    if (files_.confirmDiscard())
        workspace_.controller.openExample(task);
}

void Practice::beginAnother() {
    if (workspace_.controller.topic().isTask) {
        const std::vector<Example> tasks = languageTasks();
        const auto current = std::ranges::find(tasks, workspace_.controller.exampleId(), &Example::id);
        beginTask(tasks.end() - current > 1 ? current[1] : tasks.front());
        return;
    }
    Worksheet next = exercise();
    ++next.seed;
    beginExercise(next);
}

} // namespace gramstep
