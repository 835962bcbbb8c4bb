#include "core/parsing/exhaustive_search.h"

#include "core/transform/stages/bodies.h"

#include <algorithm>
#include <unordered_set>

namespace gramstep::parsing {
namespace {

/// Besides its symbols.
constexpr std::uint64_t workPerSearchedForm = 24;

class BreadthFirstSearch {
public:
    /// Without pruning it looks for no word in particular.
    BreadthFirstSearch(const PhraseGrammar& grammar, std::optional<Pruning> pruning, Budget& budget)
        : grammar_{grammar}, pruning_{std::move(pruning)}, budget_{budget} {
        for (std::size_t i = 0; i < grammar.productions.size(); ++i)
            byFirstSymbol_[grammar.productions[i].left.front()].push_back(i);
        search_.isLeftmost = isContextFree(grammar);
        search_.mustEnd = pruning_ && pruning_->boundsLength();
    }

    Search run() {
        add({.symbols = {grammar_.start}});
        search_.roundEnds.push_back(1);
        for (std::size_t first = 0; goesOn();) {
            const std::size_t last = search_.forms.size();
            for (; first < last && goesOn(); ++first) {
                if (search_.forms[first].status == FormStatus::Open)
                    expand(first);
            }
            if (search_.forms.size() > last)
                search_.roundEnds.push_back(search_.forms.size());
            else if (goesOn())
                search_.isMember = false;
        }
        return std::move(search_);
    }

private:
    struct Match {
        std::size_t position;
        std::size_t production;
    };

    bool goesOn() const { return !search_.isMember && !budget_.isSpent(); }

    /// Empty also when the budget runs out.
    std::vector<Match> matches(SymbolSpan form) {
        std::vector<Match> found;
        for (std::size_t position = 0; position < form.size(); ++position) {
            for (const std::size_t production : std::as_const(byFirstSymbol_)[form[position]]) {
                const Symbols& left = grammar_.productions[production].left;
                if (!budget_.spend(left.size()))
                    return {};
                if (std::ranges::mismatch(left, form.subspan(position)).in1 == left.end())
                    found.push_back({position, production});
            }
            if (search_.isLeftmost && form[position].isVariable())
                break;
        }
        return found;
    }

    void expand(std::size_t parent) {
        const Symbols form = search_.forms[parent].symbols;
        for (const auto [position, production] : matches(form)) {
            const auto& [left, right] = grammar_.productions[production];
            if (!goesOn() || !budget_.spend(workPerSearchedForm + form.size() + right.size()))
                return;
            add({.symbols = spliced(form, position, left.size(), right),
                 .parent = parent,
                 .production = production,
                 .position = position});
        }
    }

    void add(Search::Form form) {
        form.status = pruning_ ? pruning_->statusOf(form.symbols) : FormStatus::Open;
        if (form.status == FormStatus::Found)
            search_.isMember = true;
        else if (form.status == FormStatus::Open && !seen_.insert(form.symbols).second)
            form.status = FormStatus::Repeated;
        else if (form.status == FormStatus::Open && matches(form.symbols).empty() && !budget_.isSpent())
            form.status = FormStatus::Stuck;
        search_.forms.push_back(std::move(form));
    }

    const PhraseGrammar& grammar_;
    std::optional<Pruning> pruning_;
    Budget& budget_;
    SymbolMap<std::vector<std::size_t>> byFirstSymbol_;
    std::unordered_set<Symbols, SymbolsHash> seen_;
    Search search_;
};

} // namespace

std::vector<std::size_t> Search::pathTo(std::size_t form) const {
    std::vector<std::size_t> path{form};
    while (path.back() != 0)
        path.push_back(forms[path.back()].parent);
    std::ranges::reverse(path);
    return path;
}

Search searchExhaustively(const PhraseGrammar& grammar, const Symbols& word, Budget& budget) {
    return BreadthFirstSearch{grammar, Pruning{grammar, word}, budget}.run();
}

std::vector<Symbols> wordsFound(const PhraseGrammar& grammar, Budget& budget) {
    Search search = BreadthFirstSearch{grammar, std::nullopt, budget}.run();
    std::vector<Symbols> words;
    for (Search::Form& form : search.forms) {
        if (form.status != FormStatus::Repeated && std::ranges::all_of(form.symbols, &Symbol::isTerminal))
            words.push_back(std::move(form.symbols));
    }
    return words;
}

/// A leftmost derivation applies its rules in preorder.
std::optional<ParseTree> treeFound(const PhraseGrammar& grammar, const Search& search) {
    if (search.isMember != true || !search.isLeftmost)
        return std::nullopt;
    const std::vector<std::size_t> path = search.pathTo(search.forms.size() - 1);
    std::vector<ParseTree::PreorderNode> preorder;
    Symbols waiting{grammar.start};
    for (std::size_t step = 1; !waiting.empty();) {
        preorder.push_back({waiting.back(), 0});
        waiting.pop_back();
        if (preorder.back().symbol.isVariable()) {
            const Symbols& body = grammar.productions[search.forms[path[step++]].production].right;
            preorder.back().childCount = body.size();
            waiting.insert(waiting.end(), body.rbegin(), body.rend());
        }
    }
    return ParseTree{preorder};
}

} // namespace gramstep::parsing
