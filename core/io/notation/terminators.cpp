#include "core/io/notation/names.h"
#include "core/io/notation/punctuation.h"
#include "core/io/notation/quotes.h"
#include "core/io/tr.h"

#include <algorithm>

namespace gramstep::notation {
namespace {

/// What the ends of the rules show about one sign.
class RuleEnds {
public:
    RuleEnds(const Tokens& tokens, const std::vector<Statement>& statements, QChar sign)
        : tokens_{tokens}, statements_{statements}, sign_{sign} {}

    qsizetype lastOf(const Statement& statement) const { return tokens_.lastBefore(statement.end); }
    bool endsWithSign(const Statement& statement) const {
        return statement.isEnded || tokens_[lastOf(statement)] == sign_;
    }
    bool isAlsoInside() const {
        return std::ranges::any_of(statements_, [&](const Statement& statement) {
            const qsizetype end = endsWithSign(statement) ? lastOf(statement) : statement.end;
            return !statement.isEnded && tokens_.has({statement.arrow, end}, sign_);
        });
    }
    bool isWholeAlternative(const Statement& statement) const {
        const QChar before = tokens_[tokens_.lastBefore(lastOf(statement))];
        return before == Tokens::bar || before == Tokens::arrow;
    }
    /// As in `T → xx.` or `T → x x .`, but not in `Program → Block .`
    bool looksLikePunctuation(const Statement& statement) const {
        const bool hasShortHead = isCapitalName(tokens_.text(statement.left));
        const bool isGlued = !tokens_.isBlank(lastOf(statement) - 1);
        return !isWholeAlternative(statement) &&
               (sign_ == u'.' ? isGlued || hasShortHead : isGlued && hasShortHead);
    }

    void remarkOnTerminator(Report& report) const {
        Change quoting = replacing({}, quoted(QString{sign_}));
        quoting.edits.clear();
        for (const Statement& statement : statements_)
            if (!statement.isEnded && endsWithSign(statement))
                quoting.edits.push_back({tokens_.range(lastOf(statement)), quoted(QString{sign_})});
        if (!quoting.edits.empty())
            report.remark(quoting.edits.front().range,
                          Tr::tr("%1 is read as the end of the rule. Put it in quotes if it is a terminal.")
                              .arg(u'“' + QString{sign_} + u'”'),
                          quoting);
    }

    /// The sign ends every rule but the last.
    bool endsAllButLast(const Statement& first, Report& report) const {
        if (!first.isEnded && isWholeAlternative(first))
            return false;
        if (!isAlsoInside() && (statements_.size() > 2 || looksLikePunctuation(first))) {
            remarkOnTerminator(report);
            return true;
        }
        const TextRange end = tokens_.range(lastOf(statements_.back()));
        report.remark(
            tokens_.range(lastOf(first)),
            Tr::tr("%1 is read as a terminal, because the last rule does not end with it.").arg(sign_),
            inserting(end.offset + end.length, QString{u' '} + sign_));
        return false;
    }

private:
    const Tokens& tokens_;
    const std::vector<Statement>& statements_;
    QChar sign_;
};

void dropClosingFullStop(Tokens& tokens, const std::vector<Statement>& statements, Report& report) {
    const RuleEnds ends{tokens, statements, u'.'};
    const Statement& last = statements.back();
    const qsizetype stop = ends.lastOf(last);
    const auto endsWithSign = [&](const Statement& each) { return tokens[ends.lastOf(each)] == u'.'; };
    if (last.isEnded || tokens[stop] != u'.' || ends.isAlsoInside() || ends.isWholeAlternative(last) ||
        std::ranges::count_if(statements, endsWithSign) > 1)
        return;
    if (!ends.looksLikePunctuation(last)) {
        report.remark(tokens.range(stop), Tr::tr("This full stop is read as a terminal."),
                      Change{Tr::tr("Remove it"), {{tokens.range(stop), {}}}});
        return;
    }
    if (tokens[tokens.lastBefore(stop)] != u'ε')
        ends.remarkOnTerminator(report);
    tokens.drop({stop, stop + 1}, Highlight::Role::Punctuation, report);
}

} // namespace

QChar findTerminator(const Tokens& tokens, const std::vector<Statement>& statements, RuleList list,
                     const ReadingOptions& options, Report& report) {
    if (statements.empty())
        return {};
    const Statement& last = statements.back();
    const Statement& first = *std::ranges::find_if(
        statements, [&](const Statement& each) { return !each.isEnded || &each == &last; });
    const QChar sign = first.isEnded ? QChar{u';'} : tokens[tokens.lastBefore(first.end)];
    const RuleEnds ends{tokens, statements, sign};
    if (!isPunctuation(sign) || !std::all_of(statements.begin(), statements.end() - 1,
                                             std::bind_front(&RuleEnds::endsWithSign, &ends)))
        return {};
    const bool isList =
        list.isBraced || sign == u',' || sign == list.separator || tokens[ends.lastOf(last)] == u'.';
    const bool isAlone = statements.size() == 1 && !first.isEnded;
    if (options.given) {
        const bool endsAll = (ends.endsWithSign(last) || isList) && !ends.isWholeAlternative(first);
        const bool isQuotedElsewhere = tokens.text().contains(Tokens::quoted) && !isAlone;
        if (options.given->hasTerminal(QString{sign}) &&
            (!endsAll || (options.given->lastTerminals.contains(sign) && !isQuotedElsewhere)))
            return {};
        report.noteUseOfContext();
        return sign;
    }
    if (!ends.endsWithSign(last) && !isList)
        return ends.endsAllButLast(first, report) ? sign : QChar{};
    if (isAlone && sign == u',')
        return {};
    if ((isAlone && !options.isEbnf) || ends.isAlsoInside())
        ends.remarkOnTerminator(report);
    return sign;
}

void dropTerminators(Tokens& tokens, const std::vector<Statement>& statements, QChar terminator,
                     const ReadingOptions& options, Report& report) {
    if (terminator.isNull()) {
        if (!statements.empty() && !options.given)
            dropClosingFullStop(tokens, statements, report);
        return;
    }
    const bool mayCloseWithFullStop = !options.given || !options.given->hasTerminal(u".");
    for (const Statement& statement : statements) {
        const qsizetype last = tokens.lastBefore(statement.end);
        const bool isFullStop =
            mayCloseWithFullStop && &statement == &statements.back() && tokens[last] == u'.';
        if (!statement.isEnded && (tokens[last] == terminator || isFullStop))
            tokens.drop({last, last + 1}, Highlight::Role::Punctuation, report);
    }
}

} // namespace gramstep::notation
