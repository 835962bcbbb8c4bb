#include "ui/lesson/topics/conversion/stage_summary.h"

#include "core/grammar/ranges.h"

#include <functional>
#include <map>

namespace gramstep {
namespace {

constexpr std::size_t mostFindingsListed = 12;

/// Is shown the reason of each step in turn.
class FindingsCollector {
public:
    FindingsCollector(const Trace& trace, const Notation& notation, const Section& stage)
        : trace_{trace}, notation_{notation} {
        for (number_ = stage.first; number_ <= stage.last; ++number_)
            std::visit(*this, trace.step(number_).reason);
    }

    void operator()(const auto& /*reason*/) {}
    void operator()(const reason::SetRound& round) {
        // A route may leave the stage before the set is complete.
        if (round.joined.empty())
            sets_[round.set] = setAfter(trace_, number_);
    }
    void operator()(const reason::ClosureFound& closure) {
        note(closures_, notation_.symbol(closure.members.front()) + QStringLiteral(": ") +
                            notation_.set(closure.members, closure.members.size() + (closure.isCut ? 1 : 0)));
    }
    void operator()(const reason::EpsilonRuleExpanded& step) {
        note(deleted_, notation_.rule(Rule{step.variable, {}}));
    }
    void operator()(const reason::UnitRuleExpanded& step) {
        note(deleted_, notation_.rule(Rule{step.variable, {step.target}}));
    }
    void operator()(const reason::SelfRuleDropped& step) {
        note(deleted_, notation_.rule(Rule{step.variable, {step.variable}}));
    }
    void operator()(const reason::SinkChosen& step) { note(sinks_, notation_.symbol(step.sink)); }
    void operator()(const reason::Numbered& step) {
        for (const Symbol variable : step.order)
            note(order_, notation_.symbol(variable));
    }
    void operator()(const reason::Renamed& step) {
        for (std::size_t at = 0; at < step.from.size(); ++at)
            note(order_, notation_.symbol(step.to[at]) + Text::math(QStringLiteral(" = ")) +
                             notation_.symbol(step.from[at]));
    }

    std::vector<Text> lines() const {
        const std::array setPatterns{Tr::tr("Nullable variables: %1."), Tr::tr("Generating variables: %1."),
                                     Tr::tr("Reachable variables: %1.")};
        auto lines = mapped(sets_, [&](const auto& set) {
            return sentence(setPatterns.at(static_cast<std::size_t>(set.first)), notation_.set(set.second));
        });
        const auto add = [&](const QString& pattern, const std::vector<Text>& items,
                             const QString& separator) {
            if (!items.empty())
                lines.push_back(
                    sentence(pattern, joinedFirst(items, mostFindingsListed, separator, std::identity{})));
        };
        add(Tr::tr("Unit closures: %1."), closures_, "; ");
        add(Tr::tr("Order of the variables: %1."), order_, ", ");
        add(Tr::tr("Deleted, in this order: %1."), deleted_, ", ");
        add(Tr::tr("Substituted, in this order: %1."), sinks_, ", ");
        return lines;
    }

private:
    static void note(std::vector<Text>& items, Text item) {
        if (items.size() <= mostFindingsListed)
            items.push_back(std::move(item));
    }

    const Trace& trace_;
    const Notation& notation_;
    std::size_t number_ = 0;
    std::map<reason::Set, Symbols> sets_;
    std::vector<Text> closures_;
    std::vector<Text> order_;
    std::vector<Text> deleted_;
    std::vector<Text> sinks_;
};

} // namespace

std::vector<Text> stageFindings(const Trace& trace, const Notation& notation, const Section& stage) {
    return FindingsCollector{trace, notation, stage}.lines();
}

} // namespace gramstep
