#pragma once

#include "core/grammar/grammar.h"

#include <cassert>
#include <limits>

namespace gramstep::parsing {

/// A grammar in binary normal form (2NF; Lange and Leiß, 2009), on which parsing and enumeration work.
///
/// A *part* is a symbol of the binarised grammar: an original symbol, or a *pair* that stands for a prefix of
/// a body and consists of a shorter prefix and one symbol. So A → BCD becomes A → ((B C) D), and every body
/// is one part or ε. Equal prefixes share their pairs. Unlike CNF, this keeps ε-rules and unit rules, so its
/// trees correspond one to one to those of the grammar.
///
/// There are O(|G|) parts, numbered with the symbols first. Building takes O(|G| log |G|).
class BinaryGrammar {
public:
    /// A symbol, by its index, or a pair.
    using Part = std::uint32_t;
    /// The body of an ε-rule.
    static constexpr Part none = std::numeric_limits<Part>::max();
    /// The shortest length of a part that derives no word.
    static constexpr std::uint64_t noWord = std::numeric_limits<std::uint64_t>::max();

    struct Pair {
        Part left = none;
        Part right = none;
    };
    /// A pair, as seen from its left half.
    struct Extension {
        Part right;
        Part pair;
    };
    struct Alternative {
        Part body;
        /// Its position in Grammar::rules().
        std::uint32_t rule;
    };

    explicit BinaryGrammar(const Grammar& grammar);

    std::size_t size() const { return symbols_.size() + pairs_.size(); }
    Part start() const { return start_; }
    static Part partOf(Symbol symbol) { return static_cast<Part>(symbol.index()); }
    /// False for a symbol that was added to the table after the grammar was made.
    bool knows(Symbol symbol) const { return symbol.index() < symbols_.size(); }
    bool isPair(Part part) const { return part >= symbols_.size(); }
    bool isTerminal(Part part) const { return !isPair(part) && symbols_[part].isTerminal(); }
    bool isVariable(Part part) const { return !isPair(part) && symbols_[part].isVariable(); }
    Symbol symbol(Part part) const {
        assert(!isPair(part));
        return symbols_[part];
    }
    const Pair& pair(Part part) const {
        assert(isPair(part) && part < size());
        return pairs_[part - symbols_.size()];
    }
    std::size_t symbolCount(Part body) const;

    std::span<const Alternative> alternatives(Part variable) const { return alternatives_[variable]; }
    std::span<const Extension> extensions(Part left) const { return extensions_[left]; }
    /// The inverse unit relation: the parts that derive this one alone in one step. They are the heads of
    /// which it is the body, and its pairs whose other half is nullable.
    std::span<const Part> unitParents(Part part) const { return unitParents_[part]; }
    /// Whether the unit relation has a cycle, A ⇒⁺ A. Only then can a word have infinitely many trees.
    bool hasCycle() const { return hasCycle_; }

    /// The length of its shortest word. Lengths past 2⁶² count as 2⁶².
    std::uint64_t shortestLength(Part part) const { return shortestLength_[part]; }
    bool isNullable(Part part) const { return shortestLength_[part] == 0; }
    /// The body at the root of a lowest tree for a shortest word of a variable.
    Part shortestBody(Part variable) const { return shortestBody_[variable]; }
    /// Saturates at 2⁶², and gives `noWord` if either is.
    static std::uint64_t addLengths(std::uint64_t first, std::uint64_t second);

private:
    /// An adjacency list for each part, all in one array (compressed sparse rows).
    template <typename Entry>
    class Lists {
    public:
        Lists() = default;
        Lists(std::size_t parts, const std::vector<std::pair<Part, Entry>>& entries);
        std::span<const Entry> operator[](Part part) const {
            return {entries_.data() + starts_[part], entries_.data() + starts_[part + 1]};
        }

    private:
        std::vector<std::uint32_t> starts_;
        std::vector<Entry> entries_;
    };

    void readRules(const Grammar& grammar);
    template <typename Filter>
    Lists<Part> usersOfParts(Filter keepsPairWith) const;
    void findShortestLengths();
    bool findCycle() const;

    Symbols symbols_;
    Part start_;
    std::vector<Pair> pairs_;
    Lists<Alternative> alternatives_;
    Lists<Extension> extensions_;
    Lists<Part> unitParents_;
    std::vector<std::uint64_t> shortestLength_;
    std::vector<Part> shortestBody_;
    bool hasCycle_ = false;
};

} // namespace gramstep::parsing
