#include "core/io/notation/conventions.h"

#include "core/io/notation/lines.h"
#include "core/io/notation/names.h"
#include "core/io/tr.h"

#include <QHash>

#include <algorithm>

namespace gramstep::notation {
namespace {

constexpr qsizetype longestGluedName = 64;

bool isBareName(const Tokens& tokens, Span left) {
    return tokens.isOneChunk(left) && std::ranges::none_of(tokens.text(left), [](QChar c) {
               return c.unicode() >= Tokens::quoted || c == Tokens::bar;
           });
}

bool hasCapital(QStringView text) {
    return std::ranges::any_of(text, [](QChar c) { return c.isUpper(); });
}

/// The rule `Ca → a`, in which the `a` of the head is an index that was typed on the line.
bool standsForTerminal(const Tokens& tokens, const Statement& statement) {
    const QStringView left = tokens.text(statement.left);
    return left.size() == 2 && left.front().isUpper() &&
           tokens.text(tokens.trimmed(statement.right())) == left.last(1);
}

/// Tells the `cB` of `cB → Bc`, which is two symbols, from the `NP` of `NP → Det N`, which is one.
class MultiLetterHeads {
public:
    MultiLetterHeads(const Tokens& tokens, const std::vector<Statement>& statements) {
        for (const Statement& statement : statements)
            if (const QStringView left = tokens.text(statement.left);
                isBareName(tokens, statement.left) && couldBeSeveralSymbols(left))
                uses_.insert(left, standsForTerminal(tokens, statement) ? Use::Spaced : Use::None);
        if (uses_.isEmpty())
            return;
        for (const Statement& statement : statements) {
            if (!uses_.contains(tokens.text(statement.left)))
                learnCharacters(tokens.text(statement.left));
            for (const QStringView body : tokens.text(statement.right()).split(Tokens::bar))
                learnUses(body.trimmed());
        }
        for (auto head = uses_.cbegin(); head != uses_.cend() && !hasSeveral_; ++head)
            hasSeveral_ = provesSeveral(head.key(), head.value());
    }

    /// One clear case decides for the unclear ones.
    bool isSeveralSymbols(QStringView left) const {
        const Use use = uses_.value(left, Use::Spaced);
        return hasSeveral_ && use != Use::Spaced && (!hasSyllable(left) || provesSeveral(left, use));
    }
    bool isUsedWhole(QStringView left) const { return uses_.value(left) != Use::None; }

private:
    /// How bodies mention a left side as a whole. Spaces around it show that it is a name.
    enum class Use { None, Whole, Spaced };

    void learnCharacters(QStringView text) {
        for (const QChar character : text)
            elsewhere_.insert(character);
    }

    void learnUses(QStringView body) {
        const Use use = body.contains(u' ') ? Use::Spaced : Use::Whole;
        while (!body.isEmpty()) {
            const QStringView word = body.first(std::max<qsizetype>(wordLength(body), 1));
            if (const auto head = uses_.find(word); head != uses_.end())
                *head = std::max(*head, use);
            else
                learnCharacters(word);
            body = body.sliced(word.size());
        }
    }

    bool provesSeveral(QStringView left, Use use) const {
        const bool isWordLike = hasSyllable(left) && (use == Use::Whole || left.front().isUpper());
        if (use == Use::Spaced || isWordLike || (use == Use::Whole && !hasCapital(left)))
            return false;
        if (use == Use::None && !left.front().isUpper() && hasCapital(left) && !hasSyllable(left))
            return true;
        return std::ranges::all_of(left, [&](QChar c) { return elsewhere_.contains(c); });
    }

    QHash<QStringView, Use> uses_;
    /// The characters that occur outside these heads.
    QSet<QChar> elsewhere_;
    bool hasSeveral_ = false;
};

Symbol addBareHead(QStringView name, Conventions& conventions) {
    (name.front().isUpper() ? conventions.hasCapitalHeads : conventions.hasSmallHeads) = true;
    conventions.hasDigitsInsideNames = conventions.hasDigitsInsideNames || hasDigitsInside(name);
    return conventions.bareHeads.add(name);
}

void addGivenVariables(const QStringList& names, Conventions& conventions) {
    for (const QString& name : names) {
        conventions.withRules.insert(addBareHead(name, conventions));
        conventions.writesWords = conventions.writesWords || isLongName(name);
    }
}

bool leavesCapitalsToTerminals(const Tokens& tokens, const std::vector<Statement>& statements,
                               const Conventions& conventions) {
    if (conventions.bareHeads.isEmpty() || statements.empty())
        return conventions.hasAngledHeads;
    const qsizetype arrow = statements.front().arrow;
    return tokens.source({arrow, arrow + 1}) == u":" && !conventions.hasCapitalHeads;
}

} // namespace

Symbol BareHeads::add(QStringView name) {
    const Symbol head = table_.variable(utf8Of(name));
    if (heads_.insert(head) && name.size() <= longestGluedName)
        lengths_.insert(name.size());
    return head;
}

std::optional<Symbol> BareHeads::find(QStringView name) const {
    // Half a surrogate pair would become a question mark.
    if (name.isEmpty() || name.front().isLowSurrogate() || name.back().isHighSurrogate())
        return std::nullopt;
    const auto head = table_.find(SymbolKind::Variable, utf8Of(name));
    return head && heads_.contains(*head) ? head : std::nullopt;
}

bool RuleContext::headsRule(QStringView name) const {
    const auto variable = table.find(SymbolKind::Variable, utf8Of(name));
    return variable && conventions.withRules.contains(*variable);
}

Conventions findConventions(const Tokens& tokens, const std::vector<Statement>& statements,
                            const ReadingOptions& options, SymbolTable& table, Report& report) {
    using Spacing = ReadingOptions::Spacing;
    const Spacing spacing = options.spacing;
    // A grammar begins with a rule of one variable, so a long first head shows that heads are names.
    std::optional<MultiLetterHeads> multiLetter;
    if (spacing != Spacing::Words && !statements.empty() && !isLongName(tokens.text(statements.front().left)))
        multiLetter.emplace(tokens, statements);

    Conventions conventions{BareHeads{table}};
    conventions.heads.reserve(statements.size());
    if (options.given)
        addGivenVariables(options.given->variables, conventions);
    for (const Statement& statement : statements) {
        const QStringView left = tokens.text(statement.left);
        std::optional<Symbol>& head = conventions.heads.emplace_back();
        if (left.size() == 1 && left.front() == Tokens::angled) {
            const QString& name = tokens.name(statement.left.begin);
            head = table.variable(name.toStdString());
            conventions.hasAngledHeads = true;
            conventions.writesWords = conventions.writesWords || isLongName(name);
        } else if (multiLetter && multiLetter->isSeveralSymbols(left) &&
                   !conventions.bareHeads.contains(left)) {
            if (multiLetter->isUsedWhole(left) && spacing == Spacing::Guessed)
                report.remark(tokens.range(statement.left),
                              Tr::tr("%1 is read as several symbols, not as one name.").arg(excerpt(left)),
                              addingDirective(QStringLiteral("%symbols words")));
        } else if (isBareName(tokens, statement.left)) {
            head = addBareHead(left, conventions);
            if (!multiLetter || !standsForTerminal(tokens, statement))
                conventions.writesWords = conventions.writesWords || isLongName(left);
        }
        if (head)
            conventions.withRules.insert(*head);
        for (QStringView rest = left; !head && !rest.isEmpty(); rest = rest.sliced(indexedLength(rest)))
            conventions.inLongLeftSides.insert(rest.first(indexedLength(rest)));
    }
    if (spacing != Spacing::Guessed)
        conventions.writesWords = spacing == Spacing::Words;
    conventions.capitalsAreTerminals = leavesCapitalsToTerminals(tokens, statements, conventions);
    return conventions;
}

} // namespace gramstep::notation
