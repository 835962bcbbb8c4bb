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
    : options_{std::move(options)}, start_{input.start()} {
    trace_.symbols_ = std::make_shared<SymbolTable>(input.symbols());
    trace_.inputStart_ = start_;
    trace_.inputSize_ = input.size();
    std::uint32_t rank = 0;
    for (const Symbol variable : input.variables())
        rank_[variable] = rank++;
    for (const Rule& rule : input.rules())
        store({rule}, noRule);
    snapshot_ = std::make_shared<Snapshot>(Snapshot{input, rules()});
}

std::vector<RuleId> Recorder::rules() {
    sortVariables();
    return trace_.rulesAfter(trace_.stepCount());
}

std::vector<RuleId> Recorder::rulesOf(Symbol variable) const {
    return trace_.rulesOf(variable, pendingNumber(), pendingNumber());
}

std::vector<RuleId> Recorder::rulesMentioning(Symbol symbol) const {
    std::vector<RuleId> rules = index_.mentioning(symbol);
    std::erase_if(rules, [&](RuleId id) { return !isAlive(id); });
    return rules;
}

std::shared_ptr<const Snapshot> Recorder::snapshot() {
    if (!snapshot_) {
        std::vector<RuleId> ids = rules();
        snapshot_ = std::make_shared<Snapshot>(Snapshot{trace_.grammarOf(start_, ids), std::move(ids)});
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

void Recorder::setAlive(RuleId id, bool isAlive) {
    trace_.records_[id].died = isAlive ? RuleRecord::never : pendingNumber();
    size_ = isAlive ? size_ + rule(id).size() : size_ - rule(id).size();
    ruleCount_ = isAlive ? ruleCount_ + 1 : ruleCount_ - 1;
}

void Recorder::remove(RuleId id) {
    setAlive(id, false);
    pending_.removed.push_back(id);
}

RuleId Recorder::add(Rule rule, Origins origins, RuleId after) {
    spend(rule.size());
    if (const RuleId twin = index_.find(rule);
        twin != noRule && trace_.record(twin).died >= pendingNumber()) {
        if (!isAlive(twin))
            setAlive(twin, true);
        return after;
    }
    checkRoomFor(rule.size());
    spend(unitsPerRule);
    pending_.added.push_back(store({std::move(rule), pendingNumber(), RuleRecord::never, origins}, after));
    return after == noRule ? noRule : pending_.added.back();
}

RuleId Recorder::replace(RuleId id, Symbols body) {
    Rule fresh{rule(id).head, std::move(body)};
    const RuleId twin = index_.find(fresh);
    remove(id);
    const RuleId added = add(std::move(fresh), {id, noRule}, id);
    return added == id ? twin : added;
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
    index_.add(id);
    setAlive(id, true);
    return id;
}

void Recorder::because(RuleId id) {
    spend(1);
    pending_.causes.push_back(id);
}

const Step& Recorder::commit(Reason reason) {
    spend(unitsPerStep);
    std::erase_if(pending_.removed, [&](RuleId id) { return isAlive(id); });
    if (pending_.changesRules())
        snapshot_.reset();
    if (!std::exchange(stageHasStep_, true))
        trace_.sections_.push_back({*stage_, pendingNumber()});
    trace_.sections_.back().last = pendingNumber();
    pending_.stage = *stage_;
    pending_.reason = std::move(reason);
    pending_.start = start_;
    pending_.ruleCount = ruleCount_;
    pending_.size = size_;
    return trace_.steps_.emplace_back(std::exchange(pending_, {}));
}

void Recorder::checkRoomFor(std::size_t symbols) const {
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
    if (snapshot_)
        trace_.result_ = snapshot_->grammar;
    if (options_.emptyWord == EmptyWord::Drop && !options_.stop.stop_requested())
        findStepThatDropsEmptyWord();
    return std::move(trace_);
}

} // namespace gramstep
