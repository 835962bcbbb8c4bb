#include "core/io/notation/statements.h"

#include "core/io/notation/layout.h"
#include "core/io/notation/lines.h"
#include "core/io/notation/names.h"
#include "core/io/notation/quotes.h"
#include "core/io/tr.h"

#include <algorithm>

namespace gramstep::notation {
namespace {

bool isSeparator(QChar token) {
    return token == u';' || token == u'.' || token == u',';
}

class StatementFinder {
public:
    StatementFinder(Tokens& tokens, Preamble& preamble, Report& report)
        : tokens_{tokens}, preamble_{preamble}, report_{report} {}

    std::vector<Statement> find() {
        const bool isBraced = clearLayout(tokens_, preamble_, report_);
        const std::vector<Span> lines = tokens_.lines();
        for (std::size_t i = 0; i < lines.size(); ++i) {
            Span line = lines[i];
            // Yacc puts the head on a line of its own.
            if (i + 1 < lines.size() && tokens_[lines[i + 1].begin] == Tokens::arrow &&
                tokens_.isOneChunk(line) && !has(line, Tokens::arrow) && !has(line, Tokens::bar) &&
                !isSeparator(tokens_[line.end - 1]))
                line.end = lines[++i].end;
            readLine(line);
        }
        const QChar terminator = findTerminator(isBraced);
        std::erase_if(looseLines_, [&](Span line) { return continuesRule(line, terminator); });
        for (const Span line : looseLines_)
            reportMissingArrow(line);
        if (!terminator.isNull())
            dropTerminators(terminator);
        return std::move(statements_);
    }

private:
    bool has(Span span, QChar token) const { return tokens_.text(span).contains(token); }
    qsizetype lastBefore(qsizetype at) const {
        while (at > 0 && tokens_.isBlank(at - 1))
            --at;
        return at - 1;
    }
    qsizetype lastOf(const Statement& statement) const { return lastBefore(statement.end); }
    void dropPunctuation(qsizetype at) {
        report_.highlight(tokens_.range(at), Highlight::Role::Punctuation);
        tokens_.blank({at, at + 1});
    }

    void readLine(Span line) {
        const qsizetype arrow = tokens_.find(Tokens::arrow, line);
        if (tokens_[line.begin] == Tokens::bar) {
            continueRule(line);
        } else if (arrow == line.begin) {
            std::optional<Fix> fix;
            if (!statements_.empty())
                fix = replaceFix(tokens_.range(arrow), QStringLiteral("|"));
            report_.error(tokens_.range(arrow), Tr::tr("A variable is missing before this arrow."), fix);
            tokens_.blank(line);
        } else if (arrow < line.end) {
            statements_.push_back({tokens_.trimmed({line.begin, arrow}), arrow, line.end});
            splitAtFurtherArrows({arrow + 1, line.end});
        } else if (statements_.empty()) {
            readTitle(line);
        } else if (tokens_.text(line) == u";" && !statements_.back().isEnded) {
            statements_.back().isEnded = true;
            dropPunctuation(line.begin);
        } else if (Preamble::isDeclaration(tokens_.text(line))) {
            preamble_.take(tokens_, line, report_);
        } else if (statements_.back().isEnded) {
            reportMissingArrow(line);
        } else {
            looseLines_.push_back(line);
            statements_.back().end = line.end;
        }
    }

    void continueRule(Span line) {
        if (statements_.empty()) {
            report_.error(tokens_.range(line.begin),
                          Tr::tr("This bar continues a rule, but there is none above it."));
            return;
        }
        Statement& statement = statements_.back();
        const qsizetype last = lastOf(statement);
        if (tokens_[last] == Tokens::bar)
            dropPunctuation(last);
        statement.end = line.end;
        splitAtFurtherArrows(line);
    }

    void readTitle(Span line) {
        if (!Preamble::isDeclaration(tokens_.text(line))) {
            const Span first = tokens_.firstChunk(line);
            const bool beginsLikeRule = first.end < line.end && (isCapitalName(tokens_.text(first)) ||
                                                                 tokens_[first.begin] == Tokens::angled);
            if (has(line, Tokens::bar) && !has(line, u'{')) {
                reportMissingArrow(line);
                return;
            }
            if ((beginsLikeRule && !has(line, u'{')) || isUsedInRules(first))
                report_.remark(
                    tokens_.range(line),
                    Tr::tr("“%1” has no arrow, so it is read as a title.").arg(excerpt(tokens_.source(line))),
                    arrowFix(line));
        }
        preamble_.take(tokens_, line, report_);
    }

    /// Looks only at the text that follows closely, so that a long preface takes linear time.
    bool isUsedInRules(Span word) const {
        const QStringView following = tokens_.text().mid(word.end, 2000);
        const qsizetype arrow = following.indexOf(Tokens::arrow);
        return word.size() > 2 && word.size() < 40 && tokens_[word.begin].isLetter() && arrow >= 0 &&
               following.sliced(arrow).contains(u' ' + tokens_.text(word).toString());
    }

    /// Puts an arrow after the line's first name, in place of a sign that was probably meant as one.
    std::optional<Fix> arrowFix(Span line) const {
        const qsizetype length = tokens_[line.begin] == Tokens::angled ? 1 : wordLength(tokens_.text(line));
        const Span head{line.begin, line.begin + length};
        Span body{head.end, line.end};
        while (!body.isEmpty() && QStringView{u" -=:>—\uFFFD"}.contains(tokens_[body.begin]))
            ++body.begin;
        if (head.isEmpty() || body.isEmpty() || body.begin == head.end)
            return std::nullopt;
        const qsizetype from = tokens_.range(head).offset + tokens_.range(head).length;
        return Fix{
            Tr::tr("Add %1").arg(u"->"), {from, tokens_.range(body).offset - from}, QStringLiteral(" -> ")};
    }

    void reportMissingArrow(Span line) {
        const TextRange range = tokens_.range(line);
        report_.error(range,
                      Tr::tr("This line has no arrow. Write a rule as S -> a, or begin a comment with #."),
                      arrowFix(line).value_or(
                          Fix{Tr::tr("Add %1").arg(u'#'), {range.offset, 0}, QStringLiteral("# ")}));
        tokens_.blank(line);
    }

    /// Each further arrow of a line begins another rule or is a terminal.
    void splitAtFurtherArrows(Span rest) {
        for (qsizetype arrow = tokens_.find(Tokens::arrow, rest); arrow < rest.end;
             arrow = tokens_.find(Tokens::arrow, rest)) {
            const Span before = tokens_.trimmed({rest.begin, arrow});
            rest.begin = arrow + 1;
            if (splitAtSeparator(before, arrow) || splitAtSpace(before, arrow))
                continue;
            const QString spelling = tokens_.source({arrow, arrow + 1});
            report_.remark(
                tokens_.range(arrow),
                Tr::tr("This %1 is read as a terminal. If it begins another rule, start a new line.")
                    .arg(spelling),
                replaceFix(tokens_.range(arrow), quoted(spelling)));
            tokens_.fold({arrow, arrow + 1}, Tokens::quoted, spelling);
        }
    }

    void split(qsizetype end, Span left, qsizetype arrow) {
        const qsizetype lineEnd = std::exchange(statements_.back().end, end);
        statements_.back().isEnded = true;
        statements_.push_back({left, arrow, lineEnd});
    }

    bool splitAtSeparator(Span before, qsizetype arrow) {
        qsizetype at = before.end - 1;
        for (int depth = 0; at >= before.begin && (depth > 0 || !isSeparator(tokens_[at])); --at) {
            depth += tokens_[at] == u']' || tokens_[at] == u')' ? 1 : 0;
            depth -= tokens_[at] == u'[' || tokens_[at] == u'(' ? 1 : 0;
            if (depth < 0 || tokens_[at] == Tokens::bar)
                return false;
        }
        const Span left = tokens_.trimmed({at + 1, before.end});
        if (at < before.begin || left.isEmpty())
            return false;
        separator_ = tokens_[at];
        dropPunctuation(at);
        split(at, left, arrow);
        return true;
    }

    /// Columns of rules lose their line ends when they are copied from a PDF.
    bool splitAtSpace(Span before, qsizetype arrow) {
        Span left{before.end, before.end};
        while (left.begin > before.begin && !tokens_.isBlank(left.begin - 1))
            --left.begin;
        const Span body = tokens_.trimmed({before.begin, left.begin});
        const qsizetype firstArrow = statements_.back().arrow;
        const bool isHead = !left.isEmpty() && !has(left, Tokens::bar) &&
                            (tokens_[left.begin].isUpper() || tokens_[left.begin] == Tokens::angled);
        if (!isHead || body.isEmpty() || tokens_[body.end - 1] == Tokens::bar ||
            tokens_.text(body).count(u'(') > tokens_.text(body).count(u')') ||
            tokens_.source({arrow, arrow + 1}) != tokens_.source({firstArrow, firstArrow + 1}))
            return false;
        if (left.begin - body.end < 2)
            report_.remark(
                tokens_.range(arrow),
                Tr::tr("This arrow is read as the start of another rule. Put it in quotes if it is a "
                       "terminal."));
        split(body.end, left, arrow);
        return true;
    }

    /// The sign that ends every rule, or that stands between the rules of a list. Null if there is none.
    QChar findTerminator(bool isBraced) {
        if (statements_.empty())
            return {};
        const Statement& first = *std::ranges::find_if(statements_, [&](const Statement& statement) {
            return !statement.isEnded || &statement == &statements_.back();
        });
        const QChar sign = first.isEnded ? QChar{u';'} : tokens_[lastOf(first)];
        const auto endsSo = [&](const Statement& statement) {
            return statement.isEnded || tokens_[lastOf(statement)] == sign;
        };
        if (!isSeparator(sign) || !std::all_of(statements_.begin(), statements_.end() - 1, endsSo))
            return {};
        const TextRange range = tokens_.range(lastOf(first));
        const Statement& last = statements_.back();
        const bool isList = isBraced || sign == u',' || sign == separator_ || tokens_[lastOf(last)] == u'.';
        if (!endsSo(last) && !isList) {
            report_.remark(
                range,
                Tr::tr("%1 is read as a terminal, because the last rule does not end with it.").arg(sign),
                Fix{Tr::tr("Add %1").arg(sign), {endOf(last), 0}, QString{u' '} + sign});
            return {};
        }
        const bool isAlone = statements_.size() == 1 && !first.isEnded;
        if (isAlone && sign == u',')
            return {};
        if (isAlone || isAlsoTerminal(sign))
            report_.remark(
                range,
                Tr::tr("%1 is read as the end of the rule. Put it in quotes if it is a terminal.").arg(sign),
                replaceFix(range, quoted(QString{sign})));
        return sign;
    }

    qsizetype endOf(const Statement& statement) const {
        const TextRange last = tokens_.range(lastOf(statement));
        return last.offset + last.length;
    }

    bool isAlsoTerminal(QChar sign) const {
        return std::ranges::any_of(statements_, [&](const Statement& statement) {
            return !statement.isEnded && has({statement.arrow, lastOf(statement)}, sign);
        });
    }

    void dropTerminators(QChar terminator) {
        for (const Statement& statement : statements_) {
            const qsizetype last = lastOf(statement);
            const bool isFullStop = &statement == &statements_.back() && tokens_[last] == u'.';
            if (!statement.isEnded && (tokens_[last] == terminator || isFullStop))
                dropPunctuation(last);
        }
    }

    /// A line without an arrow goes on with a rule only if that rule is visibly unfinished.
    bool continuesRule(Span line, QChar terminator) {
        const qsizetype last = lastBefore(line.begin);
        const QChar before = tokens_[last];
        if (before == u'\\') {
            dropPunctuation(last);
            return true;
        }
        if (before != Tokens::bar && before != Tokens::arrow)
            return !terminator.isNull() && terminator != u',' && before != terminator;
        if (terminator.isNull())
            report_.remark(tokens_.range(line), Tr::tr("“%1” has no arrow, so it continues the rule above.")
                                                    .arg(excerpt(tokens_.source(line))));
        return true;
    }

    Tokens& tokens_;
    Preamble& preamble_;
    Report& report_;
    std::vector<Statement> statements_;
    std::vector<Span> looseLines_;
    /// The sign that last stood between two rules of a line.
    QChar separator_;
};

} // namespace

std::vector<Statement> findStatements(Tokens& tokens, Preamble& preamble, Report& report) {
    return StatementFinder{tokens, preamble, report}.find();
}

} // namespace gramstep::notation
