#include "core/io/notation/names.h"
#include "core/io/notation/punctuation.h"
#include "core/io/tr.h"

#include <algorithm>

namespace gramstep::notation {
namespace {

/// The commas of a statement that stand outside brackets and between symbols.
struct LooseCommas {
    std::vector<qsizetype> places;
    /// One of them sets off an ε, which would add nothing to a longer body.
    bool setOffEmptyWord = false;

    LooseCommas(const Tokens& tokens, Span right) {
        qsizetype depth = 0;
        qsizetype partBegin = right.begin;
        bool followsComma = false;
        for (qsizetype at = right.begin; at <= right.end; ++at) {
            const QChar token = at < right.end ? tokens[at] : Tokens::bar;
            depth += QStringView{u"([{"}.contains(token) ? 1 : (QStringView{u")]}"}.contains(token) ? -1 : 0);
            if (token != Tokens::bar && (token != u',' || depth != 0))
                continue;
            const QStringView part = tokens.text({partBegin, at}).trimmed();
            if (followsComma && part.isEmpty())
                places.pop_back();
            const bool isComma = token == u',' && !part.isEmpty();
            setOffEmptyWord = setOffEmptyWord || ((isComma || followsComma) && isEmptyWordName(part));
            if (isComma)
                places.push_back(at);
            followsComma = isComma;
            partBegin = at + 1;
            depth = 0;
        }
    }
};

/// An author who writes bars, or gives a head several lines, has another way to list alternatives.
bool listsAlternativesOtherwise(const Tokens& tokens, const std::vector<Statement>& statements) {
    QSet<QString> heads;
    for (const Statement& statement : statements)
        heads.insert(tokens.source(statement.left));
    return tokens.text().contains(Tokens::bar) || heads.size() < std::ssize(statements);
}

void markCommas(Tokens& tokens, const std::vector<Statement>& statements, Report& report) {
    std::vector<qsizetype> all;
    std::vector<qsizetype> besideEmptyWord;
    for (const Statement& statement : statements) {
        const LooseCommas commas{tokens, statement.right()};
        all.insert(all.end(), commas.places.begin(), commas.places.end());
        if (commas.setOffEmptyWord)
            besideEmptyWord.insert(besideEmptyWord.end(), commas.places.begin(), commas.places.end());
    }
    if (all.empty())
        return;
    const bool hasOtherWay = listsAlternativesOtherwise(tokens, statements);
    if (!besideEmptyWord.empty()) {
        for (const qsizetype comma : hasOtherWay ? besideEmptyWord : all)
            tokens.set(comma, Tokens::bar);
    } else if (!hasOtherWay && !tokens.text().contains(Tokens::quoted)) {
        Change bars{Tr::tr("Write %1").arg(u"|"), {}};
        for (const qsizetype comma : all)
            bars.edits.push_back({tokens.range(comma), QStringLiteral(" |")});
        report.remark(tokens.range(all.front()),
                      Tr::tr("%1 is read as a terminal. Write | between alternatives.").arg(u"“,”"), bars);
    }
}

/// In an answer, a sign that the exercise does not have can only be punctuation.
void markForeignSigns(Tokens& tokens, const std::vector<Statement>& statements, const GivenSymbols& given,
                      Report& report) {
    QString signs = QStringLiteral(",;./");
    for (const QString& name : given.terminals)
        signs.removeIf([&](QChar sign) { return name.contains(sign); });
    // Those inside names such as [p,A,q] and A/B stay.
    QSet<QStringView> joints;
    const auto learnJoints = [&](QStringView name) {
        for (qsizetype at = 1; at + 1 < name.size(); ++at)
            if (signs.contains(name[at]))
                joints.insert(name.sliced(at - 1, 3));
    };
    std::ranges::for_each(given.variables, learnJoints);
    for (const Statement& statement : statements)
        learnJoints(tokens.text(statement.left));

    for (const Statement& statement : statements) {
        for (qsizetype at = statement.arrow + 1; at < statement.end; ++at) {
            if (!signs.contains(tokens[at]) || joints.contains(tokens.text().mid(at - 1, 3)))
                continue;
            const qsizetype next = tokens.firstVisible({at + 1, statement.end});
            const bool endsAlternative = next == statement.end || tokens[next] == Tokens::bar;
            report.noteUseOfContext();
            if (tokens[at] == u'.' || endsAlternative)
                tokens.drop({at, at + 1}, Highlight::Role::Punctuation, report);
            else
                tokens.set(at, Tokens::bar);
        }
    }
}

} // namespace

void markSeparators(Tokens& tokens, const std::vector<Statement>& statements, const ReadingOptions& options,
                    Report& report) {
    if (options.isEbnf)
        return;
    if (options.given)
        markForeignSigns(tokens, statements, *options.given, report);
    else if (tokens.text().contains(u','))
        markCommas(tokens, statements, report);
}

} // namespace gramstep::notation
