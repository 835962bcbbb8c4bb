#include "core/io/notation/name_remarks.h"

#include "core/io/notation/lines.h"
#include "core/io/notation/names.h"
#include "core/io/notation/quotes.h"
#include "core/io/tr.h"

#include <algorithm>

namespace gramstep::notation {
namespace {

QString withSpacesInside(QStringView word) {
    QStringList characters;
    for (; !word.isEmpty(); word = word.sliced(characterLength(word)))
        characters += word.first(characterLength(word)).toString();
    return characters.join(u' ');
}

} // namespace

Edit NameRemarks::quoting(Span span) const {
    return {tokens.range(span), quoted(tokens.text(span))};
}

void NameRemarks::suggestSpaces(Span variable) {
    const QStringView name = tokens.text(variable);
    report.suggest(tokens.range(variable),
                   Tr::tr("%1 is read as one variable. Put a space in it if it is two symbols.").arg(name),
                   withSpacesInside(name));
}

void NameRemarks::checkSide(Span side, const std::vector<Piece>& pieces) {
    for (const Piece& piece : pieces) {
        if (piece.kind == Piece::Kind::Head)
            checkHead(piece.span);
        else if (piece.kind == Piece::Kind::Angled)
            checkAngled(piece.span);
        else if (piece.kind == Piece::Kind::Capital)
            checkCapital(piece.span);
        else if (piece.kind == Piece::Kind::Word && !isEmptyWordName(tokens.text(piece.span)))
            checkWord(piece.span);
    }
    const auto isSettled = [](const Piece& each) {
        return each.kind == Piece::Kind::Given || each.kind == Piece::Kind::Head;
    };
    if (options.given && std::ranges::all_of(pieces, isSettled))
        return;
    if (conventions.writesWords)
        checkCutWords(side, pieces);
    else if (options.spacing == ReadingOptions::Spacing::Guessed)
        checkSpeltOutWord(side);
}

/// The S1 of 0S1, where both S and S1 have rules.
void NameRemarks::checkHead(Span span) {
    const QStringView text = tokens.text(span);
    if (text.size() == 2 && text.back().isDigit() && tokens[span.begin - 1].isDigit() &&
        headsRule(text.first(1)))
        suggestSpaces(span);
}

void NameRemarks::checkCapital(Span span) {
    const QStringView name = tokens.text(span);
    if (!headsRule(name) && !conventions.inLongLeftSides.contains(name))
        capitals_.add(name, conventions.capitalsAreTerminals
                                ? Edit{tokens.range(span), u'<' + name.toString() + u'>'}
                                : quoting(span));
}

void NameRemarks::checkAngled(Span span) {
    const QString& name = tokens.name(span.begin);
    if (!headsRule(name))
        angledWithoutRules_.add(name, {tokens.range(span), quoted(name)});
    else if (!conventions.hasAngledHeads && !options.given)
        angledAmongBare_.add(name, {tokens.range(span), QStringLiteral("\"<\" %1 \">\"").arg(name)});
}

void NameRemarks::checkWord(Span span) {
    const QStringView word = tokens.text(span);
    // Where all variables have capitals or brackets, a word in small letters is plainly a terminal.
    const auto isLikeVariable = [&] {
        return !isUsualTokenName(word) &&
               (std::ranges::any_of(word, [](QChar c) { return c.isUpper(); }) ||
                (conventions.hasSmallHeads && word.front().isLetter()) || headsRule(word) ||
                headsRule(word.front().toUpper() + word.sliced(1).toString()));
    };
    if (seen_.contains(word) ? wordsLikeVariables_.has(word) : isLikeVariable())
        wordsLikeVariables_.add(word, quoting(span));
    else
        plainWords_.push_back(span);
    seen_.insert(word);
}

void NameRemarks::checkLeftSide(Span left, bool isOneVariable) {
    const QStringView text = tokens.text(left);
    if (isOneVariable && text.size() <= 3 && text.front().isLower()) {
        static const QRegularExpression glued{QStringLiteral("^[a-z]{1,2}[A-Z]$")};
        if (text.contains(glued))
            suggestSpaces(left);
    } else if (!isOneVariable) {
        static const QRegularExpression detached{QStringLiteral(R"(^\p{Lu} +(\d+|['′’]+)$)")};
        if (text.contains(detached))
            report.suggest(tokens.range(left),
                           Tr::tr("%1 is read as several symbols, not as one name.").arg(excerpt(text)),
                           text.toString().remove(u' '));
    }
}

void NameRemarks::checkSpeltOutWord(Span side) {
    if (!hasSyllable(tokens.text(side)) || isEmptyWordName(tokens.text(side)))
        return;
    for (Span run{side.begin, side.begin}; run.begin < side.end && !hasRemarkedOnLetters_;
         run.begin = ++run.end) {
        run.end = skipWhile(tokens.text().left(side.end), run.end, [](QChar c) { return c.isLower(); });
        const QStringView letters = tokens.text(run);
        const bool isIndex = tokens[run.begin - 1] == u'_';
        if (isIndex || !looksLikeWord(letters) || seen_.contains(letters) || isEmptyWordName(letters) ||
            options.emptyWords.contains(letters))
            continue;
        hasRemarkedOnLetters_ = true;
        report.remark(tokens.range(run),
                      Tr::tr("%1 is read as several symbols, not as one name.").arg(excerpt(letters)),
                      addingDirective(QStringLiteral("%symbols words")));
    }
}

void NameRemarks::checkCutWords(Span side, const std::vector<Piece>& pieces) {
    qsizetype checked = side.begin;
    for (const Piece& piece : pieces) {
        const Span span = piece.span;
        if (span.begin < checked || span.end == side.end || !tokens[span.end].isLetterOrNumber() ||
            !tokens[span.end - 1].isLetterOrNumber())
            continue;
        const Span word{span.begin, span.begin + wordLength(tokens.text({span.begin, side.end}))};
        checked = word.end;
        cutWords_.add(tokens.text(word), quoting(word));
    }
}

void NameRemarks::finish() {
    const auto isTerminal = [&](QChar letter) {
        return table.find(SymbolKind::Terminal, QString{letter}.toStdString()).has_value();
    };
    GroupedRemark wordsOfLetters;
    for (const Span span : plainWords_)
        if (const QStringView word = tokens.text(span);
            word.size() > 1 && std::ranges::all_of(word, isTerminal))
            wordsOfLetters.add(word, {tokens.range(span), withSpacesInside(word)});

    const QString quoteThem = Tr::tr("Put them in quotes");
    wordsOfLetters.remark(
        report, Tr::tr("%1 is read as one terminal. Put spaces in it if it is several."),
        Tr::tr("Each of these is read as one terminal: %1. Put spaces in those that are several."),
        Tr::tr("Put spaces in them"));
    wordsLikeVariables_.remark(
        report,
        Tr::tr("%1 has no rule, so it is read as one terminal. Give it a rule if it is a variable, or put "
               "spaces "
               "between its symbols."),
        Tr::tr(
            "These names have no rules, so each is read as one terminal: %1. Give a rule to those that are "
            "variables."),
        quoteThem);
    cutWords_.remark(report, Tr::tr("%1 is read as several symbols, not as one name."),
                     Tr::tr("Each of these is read as several symbols, not as one name: %1."), quoteThem);
    angledWithoutRules_.remark(report, Tr::tr("The variable %1 has no rules."),
                               Tr::tr("These variables have no rules: %1."), quoteThem);
    const QString onBrackets = Tr::tr(
        "The angle brackets around %1 are read as the marks of a variable. Put the brackets in quotes if "
        "they are terminals.");
    angledAmongBare_.remark(report, onBrackets, onBrackets, quoteThem);
    if (conventions.capitalsAreTerminals) {
        const QString onCapitals =
            Tr::tr("Capitals outside angle brackets are read as terminals in this grammar: %1.");
        capitals_.remark(report, onCapitals, onCapitals, Tr::tr("Make them variables"));
    } else {
        capitals_.remark(
            report,
            Tr::tr("%1 is read as a variable without rules. Give it a rule, or put it in quotes if it is "
                   "a terminal."),
            Tr::tr("These are read as variables without rules: %1. Give them rules, or put them in "
                   "quotes if they are terminals."),
            quoteThem);
    }
}

} // namespace gramstep::notation
