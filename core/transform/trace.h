#pragma once

#include "core/grammar/phrase_grammar.h"
#include "core/transform/reason.h"
#include "core/transform/stage.h"

#include <array>
#include <limits>

namespace gramstep {

/// A rule in a Trace. The input's rules have their positions as ids.
using RuleId = std::uint32_t;
constexpr RuleId noRule = std::numeric_limits<RuleId>::max();
using RuleIds = SmallVector<RuleId>;
/// The rules that a rule was made from, or `noRule`.
using Origins = std::array<RuleId, 2>;

/// A rule, and the steps that add and remove it. Steps count from 1, and "after step 0" is the input.
struct RuleRecord {
    static constexpr std::uint32_t never = std::numeric_limits<std::uint32_t>::max();

    Rule rule;
    std::uint32_t born = 0;
    std::uint32_t died = never;
    Origins origins{noRule, noRule};
    /// The next alternative of the same head, dead or alive.
    RuleId next = noRule;

    bool isAliveAfter(std::size_t step) const { return born <= step && step < died; }
};

struct Step {
    Stage stage = Stage::Verdict;
    Reason reason;
    RuleIds removed;
    RuleIds added;
    /// The rules that justify the step, such as those that it substitutes.
    RuleIds causes;
    /// The start variable, the number of rules and the number of symbols after the step.
    Symbol start;
    std::size_t ruleCount = 0;
    std::size_t size = 0;

    bool changesRules() const { return !removed.empty() || !added.empty(); }
};

/// The steps of one stage, `first` to `last`.
struct Section {
    Stage stage = Stage::Verdict;
    std::size_t first = 0;
    std::size_t last = 0;
};

/// Why a run ended before its goal.
struct Interruption {
    enum class Cause : std::uint8_t { GrammarTooLarge, TooManyChanges, Cancelled };

    Cause cause = Cause::Cancelled;
    Stage stage = Stage::Verdict;
};

/// A conversion: its input and one delta for each step. Only a Recorder writes it.
///
/// Each rule that ever exists is one RuleRecord in an append-only array, and its position is its RuleId. A
/// rule that is removed stays there, marked with the step that removed it; if a later step adds it again, it
/// gets a new record. The records of one head form a linked list in the order of display. So the grammar
/// after any step is read off by filtering those lists, with no replay, and memory is linear in the changes.
class Trace {
public:
    /// Extends the input's table, and serves every grammar of the trace.
    std::shared_ptr<const SymbolTable> symbols() const { return symbols_; }

    std::size_t stepCount() const { return steps_.size(); }
    /// Steps count from 1.
    const Step& step(std::size_t number) const { return steps_[number - 1]; }
    const std::vector<Section>& sections() const { return sections_; }
    const std::optional<Interruption>& interruption() const { return interruption_; }
    /// The one step that changes the language, by dropping ε on request.
    std::optional<std::size_t> stepThatDropsEmptyWord() const { return dropsEmptyWord_; }

    std::size_t recordCount() const { return records_.size(); }
    const RuleRecord& record(RuleId id) const { return records_[id]; }
    const Rule& rule(RuleId id) const { return records_[id].rule; }

    /// Every variable that ever has a rule, in the order of display.
    const Symbols& variables() const { return variables_; }
    /// Whether the variable has rules at any time from after step `first` to after step `last`. Constant
    /// time. It also says yes in a gap between losing all its rules and gaining new ones.
    bool mayHaveRules(Symbol variable, std::size_t first, std::size_t last) const;
    /// The rules of a variable that are alive at any time from after step `first` to after step `last`.
    RuleIds rulesOf(Symbol variable, std::size_t first, std::size_t last) const;

    /// The head of the variable's list of records, or `noRule`.
    RuleId firstRecordOf(Symbol variable) const { return histories_[variable].first; }

    Symbol startAfter(std::size_t number) const { return number == 0 ? inputStart_ : step(number).start; }
    std::size_t sizeAfter(std::size_t number) const { return number == 0 ? inputSize_ : step(number).size; }
    /// In the order of grammarAfter().
    RuleIds rulesAfter(std::size_t number) const;
    Grammar grammarAfter(std::size_t number) const;
    Grammar input() const { return grammarAfter(0); }
    Grammar result() const { return result_ ? *result_ : grammarAfter(stepCount()); }
    /// The same as `asPhraseGrammar(result())`, without the Grammar in between.
    PhraseGrammar resultForWriting() const;

private:
    friend class Recorder;

    /// The ends of a variable's list of records, and the steps between which it has rules.
    struct History {
        RuleId first = noRule;
        RuleId last = noRule;
        std::uint32_t born = RuleRecord::never;
        std::uint32_t died = 0;
    };

    Grammar grammarOf(Symbol start, const RuleIds& ids) const;

    std::shared_ptr<SymbolTable> symbols_;
    Symbol inputStart_;
    std::size_t inputSize_ = 0;
    ChunkedVector<RuleRecord> records_;
    ChunkedVector<Step> steps_;
    std::vector<Section> sections_;
    SymbolMap<History> histories_;
    Symbols variables_;
    /// Kept if the run had to make it anyway.
    std::optional<Grammar> result_;
    std::optional<Interruption> interruption_;
    std::optional<std::size_t> dropsEmptyWord_;
};

/// The members of a growing set after a step that is one of its rounds, in the order in which they joined.
Symbols setAfter(const Trace& trace, std::size_t number);

} // namespace gramstep
