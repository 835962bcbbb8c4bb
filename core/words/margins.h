#pragma once

#include "core/words/binary_grammar.h"

namespace gramstep {

/// A part's *margin* is the fewest letters that stand around it in any word. For the words of some length, a
/// part is therefore needed only up to that length less its margin.
class Margins {
public:
    using Part = BinaryGrammar::Part;

    struct Group {
        std::uint64_t margin = 0;
        std::vector<Part> parts;
    };

    /// Dijkstra's algorithm, down from the start variable.
    explicit Margins(const BinaryGrammar& grammar);

    /// `noWord` for a terminal, and for a part that is in no word.
    std::uint64_t of(Part part) const { return margins_[part]; }

    /// The other parts by their margin, the widest first. Empty for the empty language.
    const std::vector<Group>& groups() const { return groups_; }
    std::size_t partCount() const { return partCount_; }

private:
    std::vector<std::uint64_t> margins_;
    std::vector<Group> groups_;
    std::size_t partCount_ = 0;
};

} // namespace gramstep
