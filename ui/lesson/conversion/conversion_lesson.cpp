#include "ui/lesson/conversion/conversion_lesson.h"

#include "ui/lesson/conversion/diff_figure.h"
#include "ui/lesson/conversion/keys.h"
#include "ui/lesson/conversion/names.h"
#include "ui/lesson/conversion/offences.h"
#include "ui/lesson/conversion/stage_notes.h"
#include "ui/lesson/list_figures.h"
#include "ui/lesson/words/followed_word.h"

#include <algorithm>

namespace gramstep {

namespace {

Offer offerOfMethod(const Method& method) {
    return {sentence(Tr::tr("Use the method “%1”"), methodName(method)).plain(), toQString(method.goal),
            toQString(method.id)};
}

} // namespace

TransformOptions transformOptions(const LessonRequest& request) {
    TransformOptions options{
        .emptyWord = request.emptyWord, .maxSize = request.maxSize, .stop = request.stop};
    for (const QString& name : request.order)
        if (const auto variable = request.grammar.symbols->find(SymbolKind::Variable, name.toStdString()))
            options.order.push_back(*variable);
    return options;
}

ConversionLesson::ConversionLesson(const Method& method, const LessonRequest& request)
    : method_{method}, input_{*asContextFree(request.grammar)}, options_{transformOptions(request)},
      trace_{std::make_shared<const Trace>(transform(input_, method, options_))},
      notation_{trace_->symbols()}, graphs_{*trace_, notation_}, note_{request.note},
      spelling_{request.spelling} {
    title_ = methodsOf(method.goal).size() == 1
                 ? Text{goalName(method.goal)}
                 : sentence(Tr::tr("%1 (%2)"), goalName(method.goal), methodName(method));
    if (!request.title.isEmpty())
        title_ = request.title + QStringLiteral(" · ") + title_;
    if (trace_->interruption() && trace_->interruption()->cause != Interruption::Cause::Cancelled)
        fittingMethod_ = methodThatFits(input_, method, options_);
    if (!request.word.trimmed().isEmpty())
        followed_ = std::make_shared<const FollowedWord>(trace_, request.word, spelling_, request.stop);

    chapters_.push_back({Tr::tr("The grammar"), Tr::tr("Input"), 0, 1});
    for (const Section& section : trace_->sections()) {
        const StageNotes notes = notesOf(section.stage);
        const bool isIdle = std::holds_alternative<reason::NothingToDo>(trace_->step(section.first).reason);
        chapters_.push_back(
            {isIdle ? sentence(Tr::tr("%1 (nothing to do)"), sentence(notes.name)) : sentence(notes.name),
             sentence(notes.shortName), section.first, section.last - section.first + 1});
    }
    const QString last = trace_->interruption() ? Tr::tr("Stopped") : Tr::tr("Result");
    chapters_.push_back({last, last, trace_->stepCount() + 1, 1});
}

const ConversionLesson::Ends& ConversionLesson::ends() const {
    std::call_once(endsAreMade_, [&] {
        ends_.inputOffences = offences(input_, method_.form);
        const auto recursions = offences(input_, Form::LeftRecursionFree);
        ends_.hasHiddenRecursion =
            std::ranges::count(recursions, Fault::HiddenRecursion, &Offence::fault) > 0;
        if (trace_->interruption())
            return;
        const Grammar result = trace_->result();
        ends_.size = sentence(Tr::tr("We began with %1 and end with %2."),
                              Tr::tr("%n rule(s)", nullptr, pluralCount(input_.rules().size())),
                              Tr::tr("%n rule(s)", nullptr, pluralCount(result.rules().size())));
        ends_.remark = keptEpsilonRemark(result, method_.form);
    });
    return ends_;
}

Frame ConversionLesson::frame(std::size_t index, const Detail& detail) const {
    if (index == 0)
        return inputFrame(detail);
    return index <= trace_->stepCount() ? stepFrame(index, detail) : resultFrame(detail);
}

Text ConversionLesson::caption(std::size_t index) const {
    return index >= 1 && index <= trace_->stepCount() ? narration(index).title
                                                      : chapters_[chapterOf(index)].name;
}

Frame ConversionLesson::inputFrame(const Detail& detail) const {
    const auto& found = ends().inputOffences;
    Frame frame{.title = goalName(method_.goal),
                .paragraphs = {formDefinition(method_.form)},
                .figures = {{offendersFigure(input_, found, detail)}},
                .graph = graphs_.figure(0, 0, {}),
                .graphHasNews = true};
    if (!found.empty())
        frame.paragraphs.push_back(
            sentence(trace_->stepThatDropsEmptyWord()
                         ? Tr::tr("The outlined rules stand in the way. We change the grammar a step at a "
                                  "time, and it keeps generating the same words, except ε.")
                         : Tr::tr("The outlined rules stand in the way. We change the grammar a step at a "
                                  "time, and it keeps generating the same words.")));
    if (!note_.isEmpty())
        frame.paragraphs.emplace_back(note_);
    if (ends().hasHiddenRecursion && (method_.form == Form::Gnf || method_.form == Form::LeftRecursionFree))
        frame.caution = sentence(
            Tr::tr("“Left-recursive exactly when $R_G$ has a cycle” holds only without ε-rules. Here "
                   "recursion hides behind nullable variables, and only the dashed edges show it."));
    addTreeBeside(frame, 0, detail);
    frame.pseudocode.title = Tr::tr("The plan");
    for (const Section& section : trace_->sections())
        frame.pseudocode.lines.push_back({{Text{frame.pseudocode.lines.size() + 1} + QStringLiteral(". ") +
                                           sentence(notesOf(section.stage).name)}});
    return frame;
}

void ConversionLesson::addTreeBeside(Frame& frame, std::size_t number, const Detail& detail) const {
    if (followed_)
        frame.figures.front().push_back(followed_->treeAfter(number, detail));
}

Frame ConversionLesson::changeFrame(std::size_t before, std::size_t after, const Narration& narration,
                                    const Detail& detail) const {
    const StageNotes notes = notesOf(trace_->step(after).stage);
    Frame frame{.title = narration.title,
                .paragraphs = narration.paragraphs,
                .caution = narration.caution,
                .figures = {{diffFigure(*trace_, notation_, before, after, detail)}},
                .graph = graphs_.figure(before, after, narration.focus),
                .pseudocode = pseudocodeFigure(notes.lines(), narration.line),
                .whyTitle = notes.why.isEmpty() ? QString{} : Tr::tr("Why the language stays"),
                .why = sentence(notes.why)};
    frame.graphHasNews = hasChanges(*frame.graph);
    if (!followed_ || (detail.omitsRepeats && after == before + 1 && !followed_->changesAt(after)))
        return frame;
    if (std::get<GrammarFigure>(frame.figures.front().front()).panels.size() > 1)
        frame.figures.push_back(followed_->figures(before + 1, after, detail));
    else if (!std::holds_alternative<reason::SetRound>(trace_->step(after).reason))
        addTreeBeside(frame, after, detail);
    return frame;
}

Frame ConversionLesson::stepFrame(std::size_t number, const Detail& detail) const {
    Frame frame = changeFrame(number - 1, number, narration(number), detail);
    const Reason& reason = trace_->step(number).reason;
    if (std::holds_alternative<reason::SetRound>(reason))
        frame.figures.front().emplace_back(roundsFigure(*trace_, notation_, number));
    if (std::holds_alternative<reason::RecursionRemains>(reason)) {

        frame.offer = offerOfMethod(*findMethod(method_.goal));
        frame.graphHasNews = true;
    }
    frame.graphHasNews = frame.graphHasNews || std::holds_alternative<reason::SinkChosen>(reason);
    return frame;
}

Frame ConversionLesson::summary(std::size_t chapter, const Detail& detail) const {
    const Chapter& steps = chapters_[chapter];
    if (steps.count == 1)
        return frame(steps.first, detail);
    const std::size_t last = steps.first + steps.count - 1;
    Narration whole{steps.name,
                    {Tr::tr("All of this stage at once: %n step(s).", nullptr, pluralCount(steps.count))}};
    if (const auto dropping = trace_->stepThatDropsEmptyWord(); dropping >= steps.first && dropping <= last)
        whole.caution = narration(*dropping).caution;
    if (std::holds_alternative<reason::RecursionRemains>(trace_->step(last).reason))
        whole.caution = narration(last).paragraphs.front();
    return changeFrame(steps.first - 1, last, whole, detail);
}

std::vector<Text> ConversionLesson::interruptionMessage() const {
    return gramstep::interruptionMessage(*trace_->interruption(), options_.maxSize, fittingMethod_);
}

std::vector<Text> interruptionMessage(Interruption interruption, std::size_t maxSize, const Method* fitting) {
    const auto [cause, stage] = interruption;
    if (cause == Interruption::Cause::Cancelled)
        return {Tr::tr("The conversion was cancelled. The steps made so far are kept.")};
    const QString what =
        cause == Interruption::Cause::GrammarTooLarge
            ? Tr::tr(
                  "In the stage “%1” the grammar would grow past %2 symbols. The steps made so far are kept.")
            : Tr::tr(
                  "The stage “%1” makes more changes than can be recorded. The steps made so far are kept.");
    return {sentence(what, sentence(notesOf(stage).name), groupedDigits(maxSize)),
            fitting == nullptr
                ? Text{Tr::tr("No method that is built to stay small fits within this limit.")}
                : sentence(Tr::tr("The method “%1” (%2 %3) stays small on this grammar."),
                           methodName(*fitting), toQString(fitting->goal), toQString(fitting->id))};
}

Frame ConversionLesson::resultFrame(const Detail& detail) const {
    const std::size_t last = trace_->stepCount();
    Frame frame{.figures = {{diffFigure(*trace_, notation_, last, last, detail)}},
                .graph = graphs_.figure(last, last, {})};
    if (trace_->interruption()) {
        frame.title = chapters_.back().name;
        frame.paragraphs = interruptionMessage();
        if (fittingMethod_ != nullptr)
            frame.offer = offerOfMethod(*fittingMethod_);
        return frame;
    }
    const bool fallsShort = std::ranges::any_of(trace_->sections(), [&](const Section& section) {
        return std::holds_alternative<reason::RecursionRemains>(trace_->step(section.last).reason);
    });
    frame.title = fallsShort ? Tr::tr("Left recursion remains") : formName(method_.form);
    frame.paragraphs = {ends().size};
    if (std::holds_alternative<reason::EmptyLanguage>(trace_->step(last).reason))
        frame.paragraphs.push_back(narration(last).paragraphs.front());
    else if (trace_->stepThatDropsEmptyWord())
        frame.paragraphs.push_back(
            sentence(Tr::tr("The grammar generates the same words as at the start, except ε.")));
    else
        frame.paragraphs.emplace_back(Tr::tr("The grammar generates the same words as at the start."));
    frame.caution = ends().remark;
    addTreeBeside(frame, last, detail);
    return frame;
}

Explanation ConversionLesson::provenance(RuleId id) const {
    const RuleRecord& record = trace_->record(id);
    if (record.born == 0)
        return {Tr::tr("This rule is from the grammar as it was typed."), {}, 0};
    Explanation explanation{.frame = record.born};
    std::vector<Text> origins;
    for (const RuleId origin : record.origins) {
        if (origin != noRule) {
            origins.push_back(notation_.rule(trace_->rule(origin)));
            explanation.related.push_back(ruleKey(origin));
        }
    }
    const QString pattern =
        origins.empty() ? Tr::tr("Made in step %1, “%2”.") : Tr::tr("Made in step %1, “%2”, from %3.");
    explanation.text = sentence(pattern, record.born, caption(record.born), listed(origins));
    return explanation;
}

std::optional<Explanation> ConversionLesson::explain(std::size_t index, Key key) const {
    if (key == noKey)
        return {};
    const std::size_t after = std::min(index, trace_->stepCount());
    if (!isRuleKey(key))
        return graphs_.explainEdge(after == index && index > 0 ? index - 1 : after, after, key);
    const auto& found = ends().inputOffences;
    const auto offence = std::ranges::find(found, ruleOfKey(key), &Offence::rule);
    if (index == 0 && offence != found.end())
        return Explanation{offenceReason(input_, notation_, *offence)};
    return provenance(ruleOfKey(key));
}

std::optional<Grammar> ConversionLesson::grammarAt(std::size_t index) const {
    return trace_->grammarAfter(std::min(index, trace_->stepCount()));
}

} // namespace gramstep
