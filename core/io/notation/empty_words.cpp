#include "core/io/notation/empty_words.h"

#include "core/io/notation/names.h"
#include "core/io/notation/quotes.h"
#include "core/io/tr.h"

#include <algorithm>

namespace gramstep::notation {
namespace {

class EmptyWordMarker {
public:
    EmptyWordMarker(Tokens& tokens, const Conventions& conventions, const SymbolTable& table,
                    const ReadingOptions& options, Report& report)
        : tokens_{tokens}, conventions_{conventions}, table_{table}, options_{options}, report_{report} {}

    void mark(const Statement& statement) {
        listsWords_.reset();
        for (qsizetype mark = statement.arrow; mark < statement.end;) {
            const qsizetype next = tokens_.find(Tokens::bar, {mark + 1, statement.end});
            const Span side = tokens_.trimmed({mark + 1, next});
            if (!side.isEmpty() && isEmptyWord(side, statement))
                tokens_.fold(side, u'ε');
            mark = next;
        }
    }

private:
    static bool namesEmptyWord(QStringView word) {
        return word.size() > 1 && (isEmptyWordName(word) || isEmptyWordInProse(word));
    }

    bool isEmptyWord(Span side, const Statement& statement) {
        const QStringView text = tokens_.text(side);
        if (text.size() == 1 && text.front() == Tokens::angled) {
            const QString& name = tokens_.name(side.begin);
            return namesEmptyWord(name) && !conventions_.headsRule(table_, name) &&
                   !tokens_.source(side).contains(u'"');
        }
        const bool isBracketed = text.size() > 2 && text.front() == u'(' && text.back() == u')';
        const QStringView word = isBracketed ? text.sliced(1, text.size() - 2) : text;
        const bool isCandidate = isBracketed ? namesEmptyWord(word) : isEmptyWordInProse(word);
        if ((!isCandidate && !options_.given) || conventions_.bareHeads.contains(word) ||
            options_.emptyWords.contains(text))
            return false;
        if (options_.given)
            return isEmptyWordOfAnswer(word, isCandidate || (!isBracketed && mayStandForEmptyWord(word)));
        return !conventions_.writesWords || isEmptyWordAmongWords(side, statement);
    }

    bool isEmptyWordOfAnswer(QStringView word, bool isCandidate) {
        const GivenSymbols& given = *options_.given;
        const auto isTerminal = [&](QChar letter) { return given.terminals.contains(letter); };
        const bool isEmptyWord =
            given.emptyWords.contains(word) ||
            (isCandidate && !given.hasTerminal(word) && !std::ranges::all_of(word, isTerminal));
        if (isEmptyWord)
            report_.noteUseOfContext();
        return isEmptyWord;
    }

    /// In `State → full | empty` it is one word of a list.
    bool isEmptyWordAmongWords(Span side, const Statement& statement) {
        if (!listsWords_) {
            const auto alternatives = tokens_.text(statement.right()).split(Tokens::bar);
            listsWords_ =
                alternatives.size() > 1 && std::ranges::all_of(alternatives, [&](QStringView each) {
                    each = each.trimmed();
                    return wordLength(each) == each.size() && !conventions_.bareHeads.contains(each);
                });
        }
        const QString word = tokens_.text(side).toString();
        if (*listsWords_)
            remarkOnPossibleEmptyWord(tokens_.range(side), word, report_);
        else
            report_.remark(
                tokens_.range(side),
                Tr::tr("%1 is read as the empty word. Put it in quotes if it is a terminal.").arg(word),
                replacing(tokens_.range(side), quoted(word)));
        return !*listsWords_;
    }

    Tokens& tokens_;
    const Conventions& conventions_;
    const SymbolTable& table_;
    const ReadingOptions& options_;
    Report& report_;
    std::optional<bool> listsWords_;
};

} // namespace

void markEmptyWords(Tokens& tokens, const std::vector<Statement>& statements, const Conventions& conventions,
                    const SymbolTable& table, const ReadingOptions& options, Report& report) {
    EmptyWordMarker marker{tokens, conventions, table, options, report};
    for (const Statement& statement : statements)
        marker.mark(statement);
}

void remarkOnPossibleEmptyWord(TextRange range, QStringView name, Report& report) {
    const QString directive = QStringLiteral("%epsilon ") + name.toString();
    report.remark(
        range,
        Tr::tr("%1 is read as a terminal. If it means the empty word, add the line %2").arg(name, directive),
        addingDirective(directive));
}

} // namespace gramstep::notation
