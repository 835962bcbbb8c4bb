#include "ui/render/text/line_breaking.h"

#include "ui/render/text/fonts.h"

#include <QTextBoundaryFinder>

#include <algorithm>

namespace gramstep {
namespace {

using Joint = TextPiece::Joint;

/// The serif face has smaller letters than the sans.
constexpr qreal serifScale = 1.14;
constexpr qreal scriptScale = 0.7;
// Together they stay under the tenth of a size that readers of PDF take for a space between words.
constexpr qreal hairSpace = 0.035;
constexpr qreal mostItalicCorrection = 0.06;
constexpr qreal formulaSpace = 0.34;

class PieceSetter {
public:
    PieceSetter(bool isBold, qreal longest) : isBold_{isBold}, longest_{longest} {}

    void add(const Run& run) {
        if (run.kind == Span::Kind::Gap) {
            x_ += hairSpace;
            loosen(Joint::Symbol);
        } else if (run.kind == Span::Kind::Prose || run.kind == Span::Kind::Math) {
            addWords(run);
        } else {
            if (run.kind == Span::Kind::Terminal && !pieces_.empty() && pieces_.back().run.kind == run.kind)
                loosen(Joint::Symbol);
            addWord(run, run.text);
        }
    }

    std::vector<TextPiece> finish() {
        changeMark(Mark::None);
        return std::move(pieces_);
    }

private:
    void loosen(Joint joint) { joint_ = std::min(joint_, joint); }

    void addWords(const Run& run) {
        qsizetype start = 0;
        for (qsizetype at = 0; at <= run.text.size(); ++at) {
            const bool isEnd = at == run.text.size();
            if (!isEnd && run.text[at] != u' ' && run.text[at] != u'\n')
                continue;
            if (at > start)
                addWord(run, run.text.mid(start, at - start));
            if (!isEnd)
                addSpace(run, run.text[at]);
            start = at + 1;
        }
    }

    void addSpace(const Run& run, QChar space) {
        if (run.kind == Span::Kind::Prose) {
            x_ += extentOf(QStringLiteral(" "), Face::Sans, isBold_).advance;
            loosen(space == u'\n' ? Joint::LineFeed : Joint::Word);
        } else {
            x_ += formulaSpace;
            loosen(!pieces_.empty() && pieces_.back().run.text.endsWith(u',') ? Joint::Clause
                                                                              : Joint::Symbol);
        }
    }

    static qreal scaleOf(const Run& run) {
        return (run.face == Face::Sans ? 1 : serifScale) * (run.level == Run::Level::Base ? 1 : scriptScale);
    }

    void addWord(const Run& run, const QString& word) {
        if (joint_ == Joint::Symbol && run.kind == Span::Kind::Math && QStringView{u"⇒|="}.contains(word[0]))
            loosen(Joint::Clause);
        const TextExtent extent = extentOf(word, run.face, isBold_);
        if (extent.advance * scaleOf(run) <= longest_) {
            addPiece(run, word, extent);
            return;
        }
        QTextBoundaryFinder letters{QTextBoundaryFinder::Grapheme, word};
        for (qsizetype start = 0; letters.toNextBoundary() > 0; start = letters.position()) {
            const QString letter = word.mid(start, letters.position() - start);
            addPiece(run, letter, {extentOf(letter, run.face, isBold_).advance});
        }
    }

    /// Returns the room that the new mark needs before its first piece.
    qreal changeMark(Mark mark) {
        const auto paddingOf = [](Mark each) {
            return each == Mark::None || each == Mark::Faded ? 0 : markPadding;
        };
        const Mark old = pieces_.empty() ? Mark::None : pieces_.back().run.mark;
        if (mark == old)
            return 0;
        if (!pieces_.empty())
            pieces_.back().right += paddingOf(old);
        x_ += paddingOf(old) + (pieces_.empty() ? 0 : 0.6 * std::max(paddingOf(old), paddingOf(mark)));
        return paddingOf(mark);
    }

    void addPiece(const Run& run, const QString& text, const TextExtent& extent) {
        const qreal padding = changeMark(run.mark);
        const qreal scale = scaleOf(run);
        // An index, a comma and a full stop tuck under the slant of a letter.
        const bool isLow = run.level == Run::Level::Subscript || text[0] == u',' || text[0] == u'.';
        if (isLow && joint_ == Joint::Tight && pieces_.back().run.level == Run::Level::Base)
            x_ -= overhang_;
        TextPiece piece{{text, run.face, run.level, run.mark, run.kind}, joint_, scale};
        piece.left = x_;
        piece.origin = x_ + padding + std::max(0.0, extent.leftOverhang - 0.07) * scale;
        piece.advance = extent.advance * scale;
        overhang_ = std::min(extent.rightOverhang * scale, mostItalicCorrection);
        piece.right = x_ = piece.origin + piece.advance + overhang_;
        pieces_.push_back(std::move(piece));
        joint_ = Joint::Tight;
    }

    bool isBold_;
    qreal longest_;
    std::vector<TextPiece> pieces_;
    qreal x_ = 0;
    qreal overhang_ = 0;
    Joint joint_ = Joint::Word;
};

/// The end of the longest unit from `first` on that a line can hold: a word, else a clause, else a symbol.
std::size_t endOfUnit(const std::vector<TextPiece>& pieces, std::size_t first, qreal width) {
    for (const Joint grain : {Joint::Word, Joint::Clause, Joint::Symbol}) {
        if (grain < pieces[first].joint)
            continue;
        std::size_t end = first + 1;
        while (end < pieces.size() && pieces[end].joint > grain)
            ++end;
        if (pieces[end - 1].right - pieces[first].left <= width)
            return end;
    }
    return first + 1;
}

} // namespace

std::vector<TextPiece> piecesOf(const Text& text, bool isBold, qreal longest) {
    PieceSetter setter{isBold, longest};
    for (const Run& run : runsOf(text))
        setter.add(run);
    return setter.finish();
}

std::vector<std::size_t> lineEnds(const std::vector<TextPiece>& pieces, qreal firstWidth, qreal laterWidth) {
    // Text that was measured to fit must fit, whatever the rounding.
    constexpr qreal rounding = 1e-6;
    std::vector<std::size_t> ends;
    std::size_t lineStart = 0;
    for (std::size_t at = 0; at < pieces.size();) {
        const qreal width = (ends.empty() ? firstWidth : laterWidth) + rounding;
        const std::size_t end = endOfUnit(pieces, at, (at == 0 ? firstWidth : laterWidth) + rounding);
        if (at > lineStart &&
            (pieces[at].joint == Joint::LineFeed || pieces[end - 1].right - pieces[lineStart].left > width)) {
            ends.push_back(at);
            lineStart = at;
        }
        at = end;
    }
    if (!pieces.empty())
        ends.push_back(pieces.size());
    return ends;
}

} // namespace gramstep
