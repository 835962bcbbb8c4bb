#include "core/io/notation/doubts.h"

#include "core/io/notation/lines.h"
#include "core/io/notation/names.h"
#include "core/io/notation/quotes.h"
#include "core/io/tr.h"

#include <QRegularExpression>

#include <algorithm>

namespace gramstep::notation {
namespace {

/// Tells `cat` from `abba` and `xyz`: it has a vowel, and letters from far apart in the alphabet.
bool looksLikeWord(QStringView letters) {
    if (letters.size() < 3)
        return false;
    const auto [low, high] = std::ranges::minmax(letters);
    const auto isVowel = [](QChar c) { return QStringView{u"aeiou"}.contains(c); };
    const auto isBetween = [low = low, high = high](QChar c) { return c != low && c != high; };
    return high <= u'ÿ' && high.unicode() - low.unicode() > 6 && std::ranges::any_of(letters, isVowel) &&
           std::ranges::any_of(letters, isBetween);
}

} // namespace

Doubts::Doubts(const Tokens& tokens, const Conventions& conventions, const ReadingOptions& options,
               const SymbolTable& table, Report& report)
    : tokens_{tokens}, conventions_{conventions}, options_{options}, table_{table}, report_{report},
      hasQuotes_{tokens.text().contains(Tokens::quoted)},
      mayUseSlashAsBar_{!tokens.text().contains(Tokens::bar) && !tokens.text().contains(u'*')} {}

Fix Doubts::quoteFix(Span span) const {
    return replaceFix(tokens_.range(span), quoted(tokens_.text(span)));
}

void Doubts::checkSide(Span side, const std::vector<Piece>& pieces) {
    for (const Piece& piece : pieces)
        checkPiece(piece, pieces.size() == 1);
    if (!conventions_.writesWords && options_.spacing == ReadingOptions::Spacing::Guessed)
        checkSpeltOutWord(side);
    else if (conventions_.writesWords)
        checkCutWords(side, pieces);
    checkEbnf(pieces);
}

void Doubts::checkPiece(const Piece& piece, bool isAlone) {
    const QStringView text = tokens_.text(piece.span);
    if (piece.kind == Piece::Kind::Angled) {
        checkAngled(piece.span);
    } else if (piece.kind == Piece::Kind::Sign) {
        checkSign(piece.span, isAlone);
    } else if (piece.kind == Piece::Kind::EmptyWord && !isAlone) {
        report_.remark(tokens_.range(piece.span), Tr::tr("The empty word adds nothing beside other symbols. "
                                                         "Write | before it if it is an alternative."));
    } else if (piece.kind == Piece::Kind::Head) {
        // The S1 of 0S1, where both S and S1 have rules.
        if (text.size() == 2 && text.back().isDigit() && tokens_[piece.span.begin - 1].isDigit() &&
            headsRule(text.first(1)))
            report_.remark(
                tokens_.range(piece.span),
                Tr::tr("%1 is read as one variable. Put a space in it if it is two symbols.").arg(text),
                replaceFix(tokens_.range(piece.span), QString{text.front()} + u' ' + text.back()));
    } else if ((piece.kind == Piece::Kind::Capital || piece.kind == Piece::Kind::Word) &&
               !seen_.contains(text)) {
        seen_.insert(text);
        if (piece.kind == Piece::Kind::Capital)
            checkCapital(piece.span);
        else
            checkWord(piece.span);
    }
}

void Doubts::checkCapital(Span span) {
    const QString name = excerpt(tokens_.text(span));
    if (headsRule(tokens_.text(span)) || conventions_.inLongLeftSides.contains(tokens_.text(span)))
        return;
    if (conventions_.hasOnlyAngledHeads())
        report_.remark(tokens_.range(span),
                       Tr::tr("Capitals outside angle brackets are read as terminals in this grammar."));
    else
        report_.remark(
            tokens_.range(span),
            Tr::tr("%1 is read as a variable without rules. Give it a rule, or put it in quotes if it is "
                   "a terminal.")
                .arg(name),
            quoteFix(span));
}

void Doubts::checkAngled(Span span) {
    const QString& name = tokens_.name(span.begin);
    if (seen_.contains(name))
        return;
    seen_.insert(name);
    if (!headsRule(name))
        report_.remark(tokens_.range(span), Tr::tr("The variable %1 has no rules.").arg(excerpt(name)));
    else if (!conventions_.hasAngledHeads)
        report_.remark(
            tokens_.range(span),
            Tr::tr("%1 is read as the variable %2. Put the brackets in quotes if they are terminals.")
                .arg(excerpt(tokens_.source(span)), excerpt(name)),
            replaceFix(tokens_.range(span), QStringLiteral("\"<\" %1 \">\"").arg(name)));
}

void Doubts::checkWord(Span span) {
    const QStringView word = tokens_.text(span);
    if (isEmptyWordName(word)) {
        checkSign(span, false);
        return;
    }
    if (isUsualTokenName(word)) {
        plainWords_.push_back(span);
        return;
    }
    // Where all variables have capitals or brackets, a word in small letters is plainly a terminal.
    const bool hasCapitals = std::ranges::any_of(word, [](QChar c) { return c.isUpper(); });
    const bool isLikeHeads = (conventions_.hasSmallHeads && word.front().isLetter()) || headsRule(word) ||
                             headsRule(word.front().toUpper() + word.sliced(1).toString());
    if (hasCapitals || isLikeHeads)
        report_.remark(
            tokens_.range(span),
            Tr::tr("%1 has no rule, so it is read as one terminal. Give it a rule if it is a variable, or "
                   "put spaces between its symbols.")
                .arg(excerpt(word)),
            quoteFix(span));
    else
        plainWords_.push_back(span);
}

void Doubts::checkWordsAgainstLetters() {
    const auto isTerminal = [&](QChar letter) {
        return table_.find(SymbolKind::Terminal, QString{letter}.toStdString()).has_value();
    };
    for (const Span span : plainWords_)
        if (span.size() > 1 && std::ranges::all_of(tokens_.text(span), isTerminal))
            report_.remark(tokens_.range(span),
                           Tr::tr("%1 is read as one terminal. Put spaces in it if it is several.")
                               .arg(excerpt(tokens_.text(span))),
                           quoteFix(span));
}

void Doubts::checkStatement(const Statement& statement, bool hasHead) {
    static const QRegularExpression glued{QStringLiteral("^[a-z]{1,2}[A-Z]$")};
    static const QRegularExpression detached{QStringLiteral(R"(^\p{Lu} +(\d+|['′’]+)$)")};
    const Span left = statement.left;
    const QStringView text = tokens_.text(left);
    if (hasHead && text.front().isLower() && !seen_.contains(text) &&
        glued.match(text.toString()).hasMatch()) {
        seen_.insert(text);
        report_.remark(
            tokens_.range(left),
            Tr::tr("%1 is read as one variable. Put a space in it if it is two symbols.").arg(text));
    } else if (!hasHead && detached.match(text.toString()).hasMatch()) {
        report_.remark(tokens_.range(left),
                       Tr::tr("%1 is read as several symbols, not as one name.").arg(excerpt(text)));
    }
    const QString arrow = tokens_.source({statement.arrow, statement.arrow + 1});
    const bool derives = arrow == u"⇒" || arrow == u"=>";
    if (derives && hasPlainArrow_)
        report_.remark(tokens_.range(statement.arrow),
                       Tr::tr("This line is read as a rule. If it is a derivation, begin it with #."));
    hasPlainArrow_ = hasPlainArrow_ || !derives;
    checkAlternatives(statement);
}

void Doubts::checkSign(Span span, bool isAlone) {
    const QStringView sign = tokens_.text(span);
    const QChar first = sign.front();
    if (first.unicode() < 0x80 && first.isLetterOrNumber() && sign.size() == 1)
        return;
    const TextRange range = tokens_.range(span);
    if (first == Tokens::unreadable) {
        report_.error(range, Tr::tr("This character was damaged in copying or saving. Type it again."));
    } else if (first == Tokens::unclosedQuote) {
        report_.error(range,
                      Tr::tr("This quote is not closed. Close it, or put it in quotes if it is a terminal."),
                      replaceFix(range, quoted(tokens_.source(span))));
    } else if (isAlone && sign.size() == 1 && QStringView{u"&#$?^€ǫ²"}.contains(first)) {
        const QString directive = QStringLiteral("%epsilon ") + first;
        report_.remark(range,
                       Tr::tr("%1 is read as a terminal. If it means the empty word, add the line %2")
                           .arg(sign, directive),
                       directiveFix(directive));
    } else if (isEmptyWordName(sign)) {
        report_.remark(
            range,
            Tr::tr("%1 is read as a terminal, because it stands beside other symbols. Leave it out if it "
                   "means the empty word.")
                .arg(sign),
            quoteFix(span));
    } else if (sign == u"..." || sign == u"∅") {
        report_.remark(
            range,
            Tr::tr("%1 is read as a terminal. Write out the alternatives that it stands for.").arg(sign),
            quoteFix(span));
    } else if (first == u'/' && mayUseSlashAsBar_) {
        report_.remark(range, Tr::tr("/ is read as a terminal. Write | between alternatives."),
                       replaceFix(range, QStringLiteral("|")));
    } else if (first == u'#' && tokens_.isBlank(span.begin - 1) &&
               wordLength(tokens_.text().mid(span.end, 8).trimmed()) > 2) {
        report_.remark(range, Tr::tr("Inside a rule # is a terminal. A comment needs a line of its own."),
                       quoteFix(span));
    } else if (first == u'\\' && tokens_[span.end].isLetter()) {
        report_.remark(range,
                       Tr::tr("This is not a known LaTeX command, so its characters are read as terminals."));
    }
}

void Doubts::checkSpeltOutWord(Span side) {
    if (isEmptyWordName(tokens_.text(side)))
        return;
    for (Span run{side.begin, side.begin}; run.begin < side.end && !hasRemarkedOnLetters_;
         run.begin = ++run.end) {
        while (run.end < side.end && tokens_[run.end].isLower())
            ++run.end;
        const QStringView letters = tokens_.text(run);
        const bool isIndex = tokens_[run.begin - 1] == u'_';
        if (isIndex || !looksLikeWord(letters) || seen_.contains(letters) || isEmptyWordName(letters) ||
            options_.emptyWords.contains(letters))
            continue;
        hasRemarkedOnLetters_ = true;
        report_.remark(tokens_.range(run),
                       Tr::tr("%1 is read as several symbols, not as one name.").arg(excerpt(letters)),
                       directiveFix(QStringLiteral("%symbols words")));
    }
}

void Doubts::checkCutWords(Span side, const std::vector<Piece>& pieces) {
    qsizetype checked = side.begin;
    for (const Piece& piece : pieces) {
        const Span span = piece.span;
        if (span.begin < checked || span.end == side.end || !tokens_[span.end].isLetterOrNumber() ||
            !tokens_[span.end - 1].isLetterOrNumber())
            continue;
        const Span word{span.begin, span.begin + wordLength(tokens_.text({span.begin, side.end}))};
        checked = word.end;
        report_.remark(
            tokens_.range(word),
            Tr::tr("%1 is read as several symbols, not as one name.").arg(excerpt(tokens_.text(word))),
            quoteFix(word));
    }
}

void Doubts::checkEbnf(const std::vector<Piece>& pieces) {
    for (std::size_t i = 0; i < pieces.size() && !hasRemarkedOnEbnf_; ++i) {
        const Span span = pieces[i].span;
        if (pieces[i].kind != Piece::Kind::Sign || span.size() != 1)
            continue;
        const QChar sign = tokens_[span.begin];
        const TextRange before = i > 0 ? tokens_.range(pieces[i - 1].span) : TextRange{-1, 0};
        const bool isGlued = before.offset + before.length == tokens_.range(span).offset;
        const bool endsChunk = tokens_.isBlank(span.end) || tokens_[span.end] == Tokens::bar;
        const bool isPostfix = (sign == u'*' || sign == u'+' || sign == u'?') && isGlued &&
                               (endsChunk || (sign == u'?' && tokens_[span.end] != u':'));
        const bool isRange = sign == u'[' && tokens_[span.end].isLetterOrNumber() &&
                             tokens_[span.end + 1] == u'-' && tokens_[span.end + 3] == u']';
        const bool isBracket =
            isRange || ((sign == u'[' || sign == u'{') && (conventions_.writesWords || hasQuotes_));
        const bool isComma = sign == u',' && conventions_.writesWords && hasQuotes_;
        if (isPostfix || isBracket || isComma)
            remarkOnEbnf(span);
    }
}

void Doubts::checkAlternatives(const Statement& statement) {
    const Span right = statement.right();
    if (hasRemarkedOnEbnf_ || !tokens_.text(right).contains(Tokens::bar))
        return;
    // A bar inside brackets, as in (a | b), makes alternatives that the author hardly meant.
    qsizetype open = -1;
    bool hasBar = false;
    for (qsizetype at = right.begin; at < right.end; ++at) {
        const QChar token = tokens_[at];
        hasBar = hasBar || token == Tokens::bar;
        if (token == u'(' || token == u'[' || token == u'{') {
            open = at;
            hasBar = false;
        } else if (token == u')' || token == u']' || token == u'}') {
            if (open >= 0 && hasBar)
                remarkOnEbnf({open, open + 1});
            open = -1;
        }
    }
}

void Doubts::remarkOnEbnf(Span span) {
    if (!std::exchange(hasRemarkedOnEbnf_, true))
        report_.remark(tokens_.range(span),
                       Tr::tr("%1 is read as a terminal: EBNF operators are not expanded. Write rules for "
                              "repetitions, options and groups.")
                           .arg(tokens_.text(span)),
                       quoteFix(span));
}

} // namespace gramstep::notation
