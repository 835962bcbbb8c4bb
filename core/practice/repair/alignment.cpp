#include "core/practice/repair/alignment.h"

#include "core/grammar/ranges.h"

#include <algorithm>
#include <unordered_set>

namespace gramstep::practice {
namespace {

/// The head, and then the body.
Symbol symbolAt(const Rule& rule, std::size_t at) {
    return at == 0 ? rule.head : rule.body[at - 1];
}

SymbolMap<std::uint64_t> occurrencesIn(const Grammar& grammar) {
    SymbolMap<std::uint64_t> counts{grammar.symbols()};
    for (const Rule& rule : grammar.rules())
        for (std::size_t at = 0; at < rule.size(); ++at)
            ++counts[symbolAt(rule, at)];
    return counts;
}

class Alignment {
public:
    Alignment(const Grammar& model, const Grammar& answer) : model_{model}, answer_{answer} {
        for (const Symbol terminal : model.terminals())
            image_[terminal] = answer.symbols().find(SymbolKind::Terminal, model.name(terminal));
        match(model.start(), answer.start());
        for (const Rule& theirs : model.rules())
            for (const Rule& ours : answer.rules())
                if (mayBeSame({&theirs, &ours}))
                    pairs_.push_back({&theirs, &ours});
    }

    /// Returns false once no rules vote.
    bool matchClearestPair(Budget& budget) {
        const std::size_t width = answer_.symbols().size();
        if (!budget.spend(2 * pairs_.size() + model_.symbols().size() * width / 8))
            return false;
        const std::vector<std::uint64_t> votes = countVotes();
        std::tuple<std::uint64_t, Symbol, Symbol> best;
        for (const Symbol theirs : model_.variables())
            for (const Symbol ours : answer_.variables())
                if (const std::uint64_t count = votes[theirs.index() * width + ours.index()]; count > 0)
                    best =
                        std::max(best, {count / std::max(inModel_[theirs], inAnswer_[ours]), theirs, ours});
        const auto [share, theirs, ours] = best;
        if (share == 0)
            return false;
        match(theirs, ours);
        std::erase_if(pairs_, [&](const RulePair& pair) { return !mayBeSame(pair); });
        return true;
    }

    std::optional<Edit> edit(SymbolSpan spares) {
        Symbols free = answer_.variables();
        free.insert(free.end(), spares.begin(), spares.end());
        for (const Symbol variable : model_.variables()) {
            if (image_[variable])
                continue;
            const Symbol* const next =
                std::ranges::find_if(free, [&](Symbol each) { return !taken_.contains(each); });
            if (next == free.end())
                return {};
            match(variable, *next);
        }
        Edit found;
        std::unordered_set<Rule, RuleHash> unmatched{answer_.rules().begin(), answer_.rules().end()};
        for (Rule rule : model_.rules()) {
            rule.head = *image_[rule.head];
            for (Symbol& symbol : rule.body)
                symbol = *image_[symbol];
            if (unmatched.erase(rule) == 0)
                found.added.push_back(std::move(rule));
        }
        found.removed = filtered(answer_.rules(), [&](const Rule& rule) { return unmatched.contains(rule); });
        return found;
    }

private:
    struct RulePair {
        const Rule* theirs = nullptr;
        const Rule* ours = nullptr;
    };

    void match(Symbol theirs, Symbol ours) {
        image_[theirs] = ours;
        taken_.insert(ours);
    }

    bool mayBeSame(const RulePair& pair) const {
        if (pair.theirs->size() != pair.ours->size())
            return false;
        for (std::size_t at = 0; at < pair.ours->size(); ++at) {
            const std::optional<Symbol>& image = image_[symbolAt(*pair.theirs, at)];
            const Symbol ours = symbolAt(*pair.ours, at);
            if (image ? *image != ours : ours.isTerminal() || taken_.contains(ours))
                return false;
        }
        return true;
    }

    /// A rule shares its vote among the rules that it may be. Integers keep the result the same everywhere.
    std::vector<std::uint64_t> countVotes() const {
        constexpr std::uint64_t wholeVote = 1U << 24U;
        std::vector<std::uint64_t> ofTheirs(model_.rules().size());
        std::vector<std::uint64_t> ofOurs(answer_.rules().size());
        for (const auto [theirs, ours] : pairs_) {
            ++ofTheirs[model_.indexOf(*theirs)];
            ++ofOurs[answer_.indexOf(*ours)];
        }
        const std::size_t width = answer_.symbols().size();
        std::vector<std::uint64_t> votes(model_.symbols().size() * width);
        for (const auto [theirs, ours] : pairs_) {
            const std::uint64_t vote =
                wholeVote / std::max(ofTheirs[model_.indexOf(*theirs)], ofOurs[answer_.indexOf(*ours)]);
            for (std::size_t at = 0; at < ours->size(); ++at)
                if (const Symbol symbol = symbolAt(*theirs, at); !image_[symbol])
                    votes[symbol.index() * width + symbolAt(*ours, at).index()] += vote;
        }
        return votes;
    }

    const Grammar& model_;
    const Grammar& answer_;
    SymbolMap<std::uint64_t> inModel_ = occurrencesIn(model_);
    SymbolMap<std::uint64_t> inAnswer_ = occurrencesIn(answer_);
    /// The answer's symbol for each of the model's.
    SymbolMap<std::optional<Symbol>> image_;
    SymbolSet taken_;
    std::vector<RulePair> pairs_;
};

} // namespace

std::optional<Edit> editTowards(const Grammar& model, const Grammar& answer, SymbolSpan spares,
                                Budget& budget) {
    if (!budget.spend(model.rules().size() * answer.rules().size()))
        return {};
    Alignment alignment{model, answer};
    for (bool hasMatched = true; hasMatched;)
        hasMatched = alignment.matchClearestPair(budget);
    return budget.isSpent() ? std::nullopt : alignment.edit(spares);
}

} // namespace gramstep::practice
