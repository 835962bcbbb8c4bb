#include "core/transform/recorder.h"

#include "core/analysis/language.h"

#include <algorithm>
#include <utility>

namespace gramstep {
namespace {

// A small grammar can still change without end, so the record has a budget too. A unit is about 8 bytes.
constexpr std::size_t unitsPerSymbolOfBudget = 32;
constexpr std::size_t unitsPerRule = 14;
constexpr std::size_t unitsPerStep = 28;

/// Unwinds the stages, so that they need no checks of their own. It never leaves Recorder::record().
struct Interrupted {
    Interruption::Cause cause;
};

} // namespace

Trace Recorder::record(const Grammar& input, const TransformOptions& options,
                       const std::function<void(Recorder&)>& work) {
    Recorder run{input, options};
    try {
        work(run);
        run.closeSection();
    } catch (const Interrupted& interrupted) {
        run.undoPendingStep();
        run.trace_.interruption_ = Interruption{interrupted.cause, run.stage_.value_or(Stage::Prepare)};
    }
    return run.finish();
}

Recorder::Recorder(const Grammar& input, TransformOptions options)
    : options_{std::move(options)}, start_{input.start()},
      living_{input.rules().size() * 2, ByContent{&trace_}, ByContent{&trace_}}, mentions_{input.symbols()} {
    trace_.symbols_ = std::make_shared<SymbolTable>(input.symbols());
    trace_.inputStart_ = start_;
    trace_.inputSize_ = input.size();
    std::uint32_t rank = 0;
    for (const Symbol variable : input.variables())
        rank_[variable] = rank++;
    for (const Rule& rule : input.rules())
        store({rule}, noRule);
}

std::vector<RuleId> Recorder::rulesOf(Symbol variable) const {
    return trace_.rulesOf(variable, pendingNumber(), pendingNumber());
}

std::vector<RuleId> Recorder::rulesMentioning(Symbol symbol) const {
    std::vector<RuleId> rules;
    std::ranges::copy_if(mentions_[symbol], std::back_inserter(rules),
                         [&](RuleId id) { return isAlive(id); });
    return rules;
}

std::shared_ptr<const Snapshot> Recorder::snapshot() {
    if (!snapshot_) {
        sortVariables();
        const std::size_t now = trace_.stepCount();
        snapshot_ = std::make_shared<Snapshot>(Snapshot{trace_.grammarAfter(now), trace_.rulesAfter(now)});
    }
    return snapshot_;
}

void Recorder::begin(Stage stage) {
    closeSection();
    stage_ = stage;
    stageHasStep_ = false;
}

void Recorder::closeSection() {
    if (stage_ && !stageHasStep_)
        commit(reason::NothingToDo{});
}

void Recorder::remove(RuleId id) {
    trace_.records_[id].died = pendingNumber();
    size_ -= rule(id).size();
    pending_.removed.push_back(id);
}

RuleId Recorder::add(Rule rule, Origins origins, RuleId after) {
    spend(rule.size());
    const auto twin = living_.find(rule);
    if (twin != living_.end()) {
        if (!isAlive(*twin)) {
            trace_.records_[*twin].died = RuleRecord::never;
            size_ += rule.size();
        }
        return after;
    }
    checkRoomFor(rule.size());
    spend(unitsPerRule);
    pending_.added.push_back(store({std::move(rule), pendingNumber(), RuleRecord::never, origins}, after));
    return after == noRule ? noRule : pending_.added.back();
}

RuleId Recorder::replace(RuleId id, Symbols body) {
    const Rule fresh{rule(id).head, std::move(body)};
    remove(id);
    add(fresh, {id, noRule}, id);
    return *living_.find(fresh);
}

RuleId Recorder::store(RuleRecord record, RuleId after) {
    const auto id = static_cast<RuleId>(trace_.records_.size());
    RuleRecord& stored = trace_.records_.emplace_back(std::move(record));
    Trace::History& history = trace_.histories_[stored.rule.head];
    if (history.first == noRule) {
        history.first = history.last = id;
        trace_.variables_.push_back(stored.rule.head);
    } else {
        after = after == noRule ? history.last : after;
        stored.next = std::exchange(trace_.records_[after].next, id);
        if (after == history.last)
            history.last = id;
    }
    for (const Symbol symbol : stored.rule.body)
        if (mentions_[symbol].empty() || mentions_[symbol].back() != id)
            mentions_[symbol].push_back(id);
    living_.insert(id);
    size_ += stored.rule.size();
    return id;
}

void Recorder::because(RuleId id) {
    spend(1);
    pending_.causes.push_back(id);
}

const Step& Recorder::commit(Reason reason) {
    spend(unitsPerStep);
    std::erase_if(pending_.removed, [&](RuleId id) { return isAlive(id); });
    for (const RuleId id : pending_.removed)
        living_.erase(id);
    if (!pending_.removed.empty() || !pending_.added.empty())
        snapshot_.reset();
    if (!std::exchange(stageHasStep_, true))
        trace_.sections_.push_back({*stage_, pendingNumber()});
    trace_.sections_.back().last = pendingNumber();
    pending_.stage = *stage_;
    pending_.reason = std::move(reason);
    pending_.start = start_;
    pending_.ruleCount = living_.size();
    pending_.size = size_;
    return trace_.steps_.emplace_back(std::exchange(pending_, {}));
}

void Recorder::checkRoomFor(std::size_t symbols) {
    if (size_ + symbols > options_.maxSize)
        throw Interrupted{Interruption::Cause::GrammarTooLarge};
}

void Recorder::spend(std::size_t units) {
    spent_ += units;
    if (spent_ / unitsPerSymbolOfBudget > std::max(options_.maxSize, defaultMaxSize))
        throw Interrupted{Interruption::Cause::TooManyChanges};
    if (options_.stop.stop_requested())
        throw Interrupted{Interruption::Cause::Cancelled};
}

// The rules that it added stay in the record, born in a step that never came.
void Recorder::undoPendingStep() {
    for (const RuleId id : pending_.removed)
        trace_.records_[id].died = RuleRecord::never;
}

void Recorder::sortVariables() {
    const auto row = [&](Symbol variable) {
        const std::uint32_t rank = std::as_const(rank_)[variable].value_or(RuleRecord::never);
        return variable == start_ ? 0 : std::uint64_t{rank} + 1;
    };
    if (!std::ranges::is_sorted(trace_.variables_, {}, row))
        std::ranges::stable_sort(trace_.variables_, {}, row);
}

// Once lost, ε never comes back, so halving finds the step whichever stage took it.
void Recorder::findStepThatDropsEmptyWord() {
    std::size_t has = 0;
    std::size_t lacks = trace_.stepCount();
    if (!generatesEmptyWord(trace_.input()) || generatesEmptyWord(trace_.result()))
        return;
    while (has + 1 < lacks) {
        const std::size_t middle = (has + lacks) / 2;
        (generatesEmptyWord(trace_.grammarAfter(middle)) ? has : lacks) = middle;
    }
    trace_.dropsEmptyWord_ = lacks;
}

Trace Recorder::finish() {
    start_ = trace_.startAfter(trace_.stepCount());
    sortVariables();
    for (const RuleRecord& record : trace_.records_) {
        Trace::History& history = trace_.histories_[record.rule.head];
        history.born = std::min(history.born, record.born);
        history.died = std::max(history.died, record.died);
    }
    if (options_.emptyWord == EmptyWord::Drop && !options_.stop.stop_requested())
        findStepThatDropsEmptyWord();
    return std::move(trace_);
}

} // namespace gramstep
