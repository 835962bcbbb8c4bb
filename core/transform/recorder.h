#pragma once

#include "core/transform/options.h"
#include "core/transform/rule_index.h"

#include <functional>

namespace gramstep {

/// The grammar at one moment, for the analyses, with the id of the rule at each position.
struct Snapshot {
    Grammar grammar;
    RuleIds ids;

    RuleId idOf(const Rule& rule) const { return ids[grammar.indexOf(rule)]; }
};

/// The only way in which a stage changes a grammar, so that no change goes unexplained.
///
/// A step is made by any number of remove(), add() and because(), and closed by commit(). Remove before
/// adding: a rule that is then added again simply stays.
///
/// It writes straight into the Trace, and keeps beside it the pending step, a RuleIndex that stops a rule
/// from being there twice, and the latest Snapshot. Changing a rule takes time linear in that rule.
/// References to rules and steps stay valid throughout. When a budget is exceeded, an exception unwinds the
/// stage and the pending step is undone.
class Recorder {
public:
    /// Runs `work` on a recorder. If a budget is exceeded, the trace ends with the last whole step.
    static Trace record(const Grammar& input, const TransformOptions& options,
                        const std::function<void(Recorder&)>& work);

    Recorder(const Recorder&) = delete;
    Recorder& operator=(const Recorder&) = delete;

    const TransformOptions& options() const { return options_; }
    /// The steps so far.
    const Trace& trace() const { return trace_; }
    Symbol start() const { return start_; }
    Symbol inputStart() const { return trace_.inputStart_; }
    const Rule& rule(RuleId id) const { return trace_.rule(id); }
    bool isAlive(RuleId id) const { return trace_.record(id).died == RuleRecord::never; }
    bool hasRules() const { return ruleCount_ > 0; }
    /// In the order of display.
    RuleIds rules();
    RuleIds rulesOf(Symbol variable) const;
    RuleIds rulesMentioning(Symbol symbol);
    /// Takes linear time, unless nothing changed since the last call. It stays as it is while rules change.
    std::shared_ptr<const Snapshot> snapshot();
    /// Whether no rule is useless. Takes linear time, unless an earlier call or noteReduced() said so and the
    /// steps since then only moved parts of bodies to new variables.
    bool isReduced();
    void noteReduced() { isKnownReduced_ = true; }

    SymbolTable& symbols() { return *trace_.symbols_; }
    /// Shows a new variable below `owner` and its earlier helpers, not at the end.
    void placeBelow(Symbol variable, Symbol owner) {
        const auto rank = rank_[owner];
        rank_[variable] = rank;
    }

    /// A stage that then takes no step gets one that says so.
    void begin(Stage stage);
    void remove(RuleId id);
    /// Adds the rule after the alternative `after`, or last. Returns where the next one should go.
    RuleId add(Rule rule, Origins origins, RuleId after = noRule);
    /// Removes a rule and puts another body in its place. Returns the new rule.
    RuleId replace(RuleId id, Symbols body);
    /// The same, without a search: the caller knows that the trace has never had the new rule.
    RuleId replaceByNew(RuleId id, Symbols body);
    void because(RuleId id);
    void setStart(Symbol start) { start_ = start; }
    const Step& commit(Reason reason);

    /// Runs `work`, but leaves it once it has taken this many steps.
    void takeAtMost(std::size_t steps, const std::function<void()>& work);

    /// Ends the run unless the grammar could take this many more symbols. For work that comes before add().
    void checkRoomFor(std::size_t symbols) const;
    /// Counts work and memory that are not part of the grammar's size.
    void spend(std::size_t units);

private:
    Recorder(const Grammar& input, TransformOptions options);

    std::uint32_t pendingNumber() const { return static_cast<std::uint32_t>(trace_.stepCount() + 1); }
    /// Like add(), for a rule whose newest equal in the trace is `equal`. Returns the rule that is now alive.
    RuleId addOrRevive(Rule&& rule, RuleId equal, Origins origins, RuleId after);
    RuleId store(RuleRecord&& record, RuleId after);
    /// Also updates the number of rules and the size.
    void setAlive(RuleId id, bool isAlive);
    void closeSection();
    void sortVariables();
    void undoPendingStep();
    void findStepThatDropsEmptyWord();
    Trace finish();

    TransformOptions options_;
    Trace trace_;
    Symbol start_;
    std::optional<Stage> stage_;
    bool stageHasStep_ = false;
    bool isKnownReduced_ = false;
    Step pending_;
    RuleIndex index_{trace_};
    /// The position of an input variable from 1, which its helpers share. 0 for those that go last.
    SymbolMap<std::uint32_t> rank_;
    std::uint32_t lastRank_ = 0;
    std::size_t ruleCount_ = 0;
    std::size_t size_ = 0;
    std::size_t spent_ = 0;
    std::optional<std::size_t> lastStepToTake_;
    std::shared_ptr<const Snapshot> snapshot_;
};

} // namespace gramstep
