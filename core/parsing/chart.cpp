#include "core/parsing/chart.h"

#include <bit>
#include <cassert>

namespace gramstep::parsing {
namespace {

constexpr std::uint32_t blockBits = 64;
/// Charged for what is stored, so that a budget bounds memory as well as time.
constexpr std::uint64_t workPerRow = 256;
constexpr std::uint64_t workPerKeptBlock = 32;
constexpr std::uint64_t workPerLookUp = 4;

std::uint32_t lowestBit(std::uint64_t bits) {
    return static_cast<std::uint32_t>(std::countr_zero(bits));
}

} // namespace

/// Fills the start positions from right to left, so that the rows of all later ones are complete.
class Chart::Filler {
public:
    explicit Filler(Chart& chart)
        : chart_{chart}, grammar_{chart.grammar()}, width_{chart.wordLength() / blockBits + 1},
          rowOf_(grammar_.size(), noRow) {}

    bool fill(std::uint32_t from, Symbol letter, Budget& budget) {
        if (letter.isTerminal() && grammar_.knows(letter))
            add(BinaryGrammar::partOf(letter), from + 1);
        while (!agenda_.empty()) {
            const auto [part, to] = agenda_.back();
            agenda_.pop_back();
            for (const Part parent : grammar_.unitParents(part))
                add(parent, to);
            work_ += workPerLookUp * (1 + grammar_.unitParents(part).size());
            if (to < chart_.wordLength())
                extend(part, chart_.positions_[to]);
            if (work_ > workBetweenChecks && !budget.spend(std::exchange(work_, 0)))
                return false;
        }
        store(chart_.positions_[from]);
        return budget.spend(std::exchange(work_, 0));
    }

private:
    static constexpr std::uint32_t noRow = std::numeric_limits<std::uint32_t>::max();
    static constexpr std::uint64_t workBetweenChecks = 4096;

    std::uint64_t* blocksOf(Part part) {
        if (rowOf_[part] == noRow) {
            rowOf_[part] = static_cast<std::uint32_t>(parts_.size());
            parts_.push_back(part);
            blocks_.resize(parts_.size() * width_);
            work_ += workPerRow + 2 * width_;
        }
        return &blocks_[rowOf_[part] * width_];
    }

    void add(Part part, std::uint32_t to) {
        std::uint64_t& block = blocksOf(part)[to / blockBits];
        const std::uint64_t bit = std::uint64_t{1} << (to % blockBits);
        if ((block & bit) == 0)
            agenda_.emplace_back(part, to);
        block |= bit;
    }

    /// Adds the pairs whose left half ends at `next`. Their ends are those of their right half at `next`.
    void extend(Part left, const Position& next) {
        for (const auto [right, pair] : grammar_.extensions(left)) {
            const Row& row = next.row(right);
            work_ += workPerLookUp + row.blockCount;
            if (row.blockCount == 0)
                continue;
            const std::uint64_t* source = &next.blocks[row.offset];
            std::uint64_t* target = blocksOf(pair) + row.firstBlock;
            for (std::uint32_t i = 0, count = row.blockCount; i < count; ++i) {
                for (std::uint64_t fresh = source[i] & ~target[i]; fresh != 0; fresh &= fresh - 1)
                    agenda_.emplace_back(pair, (row.firstBlock + i) * blockBits + lowestBit(fresh));
                target[i] |= source[i];
            }
        }
    }

    void store(Position& position) {
        position.rows.resize(std::bit_ceil(2 * parts_.size() + 1));
        for (const Part part : parts_) {
            const std::uint64_t* row = blocksOf(part);
            const std::uint64_t* first = row;
            const std::uint64_t* last = row + width_;
            while (*first == 0)
                ++first;
            while (*(last - 1) == 0)
                --last;
            position.rows[position.slotOf(part)] = {part, static_cast<std::uint32_t>(first - row),
                                                    static_cast<std::uint32_t>(last - first),
                                                    static_cast<std::uint32_t>(position.blocks.size())};
            position.blocks.insert(position.blocks.end(), first, last);
            rowOf_[part] = noRow;
        }
        work_ += workPerKeptBlock * position.blocks.size();
        parts_.clear();
        blocks_.clear();
    }

    Chart& chart_;
    const BinaryGrammar& grammar_;
    std::size_t width_;
    // The rows of the position at hand, at full width.
    std::vector<std::uint32_t> rowOf_;
    std::vector<Part> parts_;
    std::vector<std::uint64_t> blocks_;
    /// New items of this position, as a part and an end, that have not been combined with others yet.
    std::vector<std::pair<Part, std::uint32_t>> agenda_;
    std::uint64_t work_ = 0;
};

std::optional<Chart> Chart::fill(std::shared_ptr<const BinaryGrammar> grammar, SymbolSpan word,
                                 Budget& budget) {
    if (!budget.spend(grammar->size() / 8 + word.size()))
        return std::nullopt;
    Chart chart{std::move(grammar), word.size()};
    Filler filler{chart};
    for (auto from = static_cast<std::uint32_t>(word.size()); from-- > 0;) {
        if (!filler.fill(from, word[from], budget))
            return std::nullopt;
    }
    return chart;
}

std::size_t Chart::Position::slotOf(Part part) const {
    const std::size_t mask = rows.size() - 1;
    std::size_t slot = static_cast<std::size_t>((part * 0x9E3779B97F4A7C15ULL) >> 32U) & mask;
    while (rows[slot].part != part && rows[slot].part != BinaryGrammar::none)
        slot = (slot + 1) & mask;
    return slot;
}

bool Chart::holds(const ChartItem& item) const {
    assert(item.from <= item.to && item.to <= wordLength());
    if (item.isEmpty())
        return grammar_->isNullable(item.part);
    const Position& position = positions_[item.from];
    const Row& row = position.row(item.part);
    const std::uint32_t block = item.to / blockBits;
    return block >= row.firstBlock && block - row.firstBlock < row.blockCount &&
           (position.blocks[row.offset + block - row.firstBlock] >> (item.to % blockBits) & 1U) != 0;
}

bool Chart::derives(Symbol symbol, std::size_t from, std::size_t to) const {
    return grammar_->knows(symbol) && holds(ChartItem::of(BinaryGrammar::partOf(symbol), from, to));
}

std::vector<Backpointer> Chart::backpointers(const ChartItem& item) const {
    assert(holds(item));
    if (grammar_->isPair(item.part))
        return splits(item);
    if (grammar_->isTerminal(item.part))
        return {Backpointer{}};
    std::vector<Backpointer> backpointers;
    for (const auto [body, rule] : grammar_->alternatives(item.part)) {
        const ChartItem child{body, item.from, item.to};
        if (body == BinaryGrammar::none ? item.isEmpty() : holds(child))
            backpointers.push_back({{child}, body == BinaryGrammar::none ? 0U : 1U, rule});
    }
    return backpointers;
}

std::vector<Backpointer> Chart::splits(const ChartItem& item) const {
    const BinaryGrammar::Pair& pair = grammar_->pair(item.part);
    std::vector<Backpointer> backpointers;
    // The left half is known to derive the letters up to the middle.
    const auto trySplit = [&](std::uint32_t middle) {
        const ChartItem right = ChartItem::of(pair.right, middle, item.to);
        if (holds(right))
            backpointers.push_back({{ChartItem::of(pair.left, item.from, middle), right}, 2});
    };
    if (grammar_->isNullable(pair.left))
        trySplit(item.from);
    if (item.isEmpty())
        return backpointers;
    const Position& position = positions_[item.from];
    const Row& row = position.row(pair.left);
    for (std::uint32_t i = 0; i < row.blockCount; ++i) {
        for (std::uint64_t ends = position.blocks[row.offset + i]; ends != 0; ends &= ends - 1) {
            const std::uint32_t middle = (row.firstBlock + i) * blockBits + lowestBit(ends);
            if (middle > item.to)
                return backpointers;
            trySplit(middle);
        }
    }
    return backpointers;
}

std::uint64_t Chart::workOfBackpointers(const ChartItem& item) const {
    const std::size_t lookUps =
        grammar_->isPair(item.part) ? item.to - item.from : grammar_->alternatives(item.part).size();
    return workPerRow + 2 * workPerLookUp * lookUps;
}

} // namespace gramstep::parsing
