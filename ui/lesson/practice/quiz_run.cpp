#include "ui/lesson/practice/quiz_run.h"

#include <algorithm>
#include <map>

namespace gramstep {
namespace {

/// The frames of a lesson before some index, and there another frame that ends it.
class LessonUpTo : public Lesson {
public:
    LessonUpTo(LessonPointer whole, std::size_t last, Frame ending)
        : whole_{std::move(whole)}, last_{last}, ending_{std::move(ending)} {
        for (const Chapter& chapter : whole_->chapters())
            if (chapter.first <= last)
                chapters_.push_back({chapter.name, chapter.shortName, chapter.first,
                                     std::min(chapter.count, last + 1 - chapter.first)});
        if (last == whole_->frameCount())
            chapters_.push_back({ending_.title, ending_.title, last, 1});
    }

    Text title() const override { return whole_->title(); }
    const std::vector<Chapter>& chapters() const override { return chapters_; }
    Frame frame(std::size_t index, const Detail& detail) const override {
        return index < last_ ? whole_->frame(index, detail) : ending_;
    }
    Text caption(std::size_t index) const override {
        return index < last_ ? whole_->caption(index) : ending_.title;
    }
    Frame summary(std::size_t chapter, const Detail& detail) const override {
        return chapter + 1 < chapters_.size() ? whole_->summary(chapter, detail) : ending_;
    }
    std::optional<Explanation> explain(std::size_t index, Key key) const override {
        return index < last_ ? whole_->explain(index, key) : std::nullopt;
    }
    std::optional<Grammar> grammarAt(std::size_t index) const override {
        return whole_->grammarAt(std::min(index, last_ - 1));
    }

private:
    LessonPointer whole_;
    std::size_t last_;
    Frame ending_;
    std::vector<Chapter> chapters_;
};

} // namespace

QuizRun::QuizRun(Quiz quiz) : quiz_{std::move(quiz)} {
    open(1);
}

void QuizRun::reword(Quiz quiz) {
    quiz_ = std::move(quiz);
    // A cancelled conversion is shorter than the one that the quiz began on.
    const std::size_t was = index_;
    open(std::min(index_, quiz_.lesson->frameCount()));
    if (!question_ || index_ != was)
        hints_ = 0;
    std::erase_if(outcomes_, [&](const auto& outcome) { return outcome.first >= index_; });
}

void QuizRun::open(std::size_t from) {
    question_.reset();
    for (index_ = from; index_ < quiz_.lesson->frameCount(); ++index_)
        if (question_ = quiz_.questionAt(index_); question_)
            return;
}

void QuizRun::close(Outcome outcome) {
    outcomes_.emplace_back(index_, outcome);
    hints_ = 0;
    hasErred_ = false;
    open(index_ + 1);
}

Reply QuizRun::answer(const Answer& answer) {
    Reply reply = question_->check(answer);
    hasErred_ = hasErred_ || reply.kind == Reply::Kind::Wrong;
    if (reply.kind == Reply::Kind::Right)
        close(hasErred_ || hints_ > 0 ? Outcome::Aided : Outcome::Unaided);
    return reply;
}

std::optional<Text> QuizRun::hint() {
    if (hints_ < question_->hints.size())
        return question_->hints.at(hints_++);
    showAnswer();
    return {};
}

Text QuizRun::summarySentence() const {
    if (outcomes_.empty())
        return Tr::tr("This lesson leaves nothing to ask.");
    const auto count = [&](Outcome outcome) {
        return std::ranges::count(outcomes_, outcome, &std::pair<std::size_t, Outcome>::second);
    };
    return sentence(Tr::tr("Right at once: %1 of %2. After a hint or another try: %3. Shown: %4."),
                    count(Outcome::Unaided), outcomes_.size(), count(Outcome::Aided), count(Outcome::Shown));
}

Frame QuizRun::summaryFrame() const {
    Frame frame{.title = Tr::tr("How it went"), .paragraphs = {summarySentence()}};
    std::map<std::size_t, std::array<std::size_t, 3>> byChapter;
    for (const auto& [index, outcome] : outcomes_)
        ++byChapter[quiz_.lesson->chapterOf(index)].at(static_cast<std::size_t>(outcome));
    TableFigure table{.header = {Text{}, Tr::tr("At once"), Tr::tr("With help"), Tr::tr("Shown")},
                      .hasRowLabels = true};
    std::vector<Text> weak;
    for (const auto& [chapter, counts] : byChapter) {
        const Text& name = quiz_.lesson->chapters()[chapter].name;
        table.rows.push_back(
            {Item{name}, Item{Text{counts[0]}}, Item{Text{counts[1]}}, Item{Text{counts[2]}}});
        if (counts[1] + counts[2] > counts[0])
            weak.push_back(name);
    }
    if (!weak.empty())
        frame.paragraphs.push_back(
            sentence(Tr::tr("Worth another look: %1."), joined(weak, QStringLiteral("; "))));
    if (!table.rows.empty())
        frame.figures = {{std::move(table)}};
    return frame;
}

LessonPointer QuizRun::lesson() const {
    if (!question_)
        return std::make_shared<LessonUpTo>(quiz_.lesson, index_, summaryFrame());
    Frame frame = question_->frame;
    frame.title = Tr::tr("Your turn");
    frame.paragraphs = {question_->prompt};
    return std::make_shared<LessonUpTo>(quiz_.lesson, index_, std::move(frame));
}

} // namespace gramstep
