#include "core/io/ebnf/ebnf_reader.h"

#include "core/grammar/new_names.h"
#include "core/grammar/ranges.h"
#include "core/io/ebnf/ebnf_items.h"
#include "core/io/limits.h"
#include "core/io/notation/names.h"
#include "core/io/notation/quotes.h"
#include "core/io/tr.h"

#include <algorithm>
#include <map>

namespace gramstep::notation {
namespace {

using OperatorKind = EbnfOperator::Kind;

/// Gives each distinct use of an operator a variable.
class OperatorVariables {
public:
    OperatorVariables(SymbolTable& table, bool writesWords) : table_{table}, writesWords_{writesWords} {}

    Symbol variableOf(EbnfOperator use, Symbol head, TextRange range) {
        const auto [known, isNew] = variables_.try_emplace({use.kind, use.alternatives});
        if (!isNew)
            return known->second;
        known->second = use.variable = newName(use, head);
        int depth = 0;
        for (const Symbols& alternative : use.alternatives)
            for (const Symbol symbol : alternative)
                depth = std::max(depth, depthOf(symbol));
        depths_[use.variable] = depth + 1;
        operators.push_back(std::move(use));
        ranges.push_back(range);
        return known->second;
    }
    int depthOf(Symbol symbol) { return depths_[symbol]; }

    std::vector<EbnfOperator> operators;
    std::vector<TextRange> ranges;

private:
    /// `S_1` among letters. Among words, `digit_rep` for `digit*`, or after the head if the operand is
    /// longer. The endings read alike in English, Spanish and Portuguese.
    Symbol newName(const EbnfOperator& use, Symbol head) {
        if (!writesWords_)
            return indexed_.next(table_, stemOf(table_.name(head)));
        const Symbols& first = use.alternatives.front();
        const bool isOneName = use.alternatives.size() == 1 && first.size() == 1 &&
                               depthOf(first.front()) == 0 &&
                               isWord(QString::fromStdString(table_.name(first.front())));
        constexpr std::array endings{"_alt", "_opt", "_rep", "_seq"};
        const std::string stem =
            table_.name(isOneName ? first.front() : head) + endings.at(static_cast<std::size_t>(use.kind));
        std::string name = stem;
        for (int& count = counts_[stem]; table_.isTaken(name);)
            name = stem + std::to_string(++count + 1);
        return table_.variable(name);
    }
    static bool isWord(const QString& name) {
        return name.size() > 1 && name.front().isLetter() && wordLength(name) == name.size();
    }

    SymbolTable& table_;
    bool writesWords_;
    IndexedNames indexed_;
    std::map<std::string, int> counts_;
    std::map<std::pair<OperatorKind, std::vector<Symbols>>, Symbol> variables_;
    SymbolMap<int> depths_;
};

/// Parses one right side, with a stack of the open brackets.
class EbnfParser {
public:
    EbnfParser(const Tokens& tokens, OperatorVariables& variables, Report& report)
        : tokens_{tokens}, variables_{variables}, report_{report} {}

    /// Its alternatives. There are none after an error.
    std::vector<Symbols> parse(Symbol head, std::span<const EbnfItem> items) {
        head_ = head;
        rest_ = items;
        open_.assign(1, {});
        isSound_ = true;
        while (!rest_.empty() && isSound_)
            read(takeItem());
        if (isSound_ && open_.size() > 1)
            refuseBracket(*open_.back().bracket);
        return isSound_ ? std::move(open_.front().alternatives) : std::vector<Symbols>{};
    }

private:
    using Kind = EbnfItem::Kind;
    struct Level {
        const EbnfItem* bracket = nullptr;
        std::vector<Symbols> alternatives{Symbols{}};
        /// How often the next operand is repeated.
        int count = 1;
    };

    const EbnfItem& takeItem() { return std::exchange(rest_, rest_.subspan(1)).front(); }
    bool comes(Kind kind) const { return !rest_.empty() && rest_.front().kind == kind; }
    Symbols& current() { return open_.back().alternatives.back(); }

    void refuse(Span span, const QString& message, std::optional<Change> change = {}) {
        if (std::exchange(isSound_, false))
            report_.error(tokens_.range(span), message, std::move(change));
    }
    void refuseBracket(const EbnfItem& bracket) {
        refuse(bracket.span,
               Tr::tr("This %1 has no partner. Add one, or put it in quotes if it is a terminal.")
                   .arg(bracket.sign),
               replacing(tokens_.range(bracket.span), quoted(QString{bracket.sign})));
    }
    void refuseDepth(Span span) {
        refuse(span, Tr::tr("The operators are nested more than %1 levels deep.").arg(depthLimit));
    }

    void read(const EbnfItem& item) {
        switch (item.kind) {
        case Kind::Symbols:
            // A postfix operator takes only the last of them.
            current().insert(current().end(), item.symbols.begin(),
                             item.symbols.end() - (item.symbols.empty() ? 0 : 1));
            append({item.symbols.empty() ? Symbols{} : Symbols{item.symbols.back()}}, item.span);
            break;
        case Kind::Choice:
            readChoice(item);
            break;
        case Kind::Count:
            open_.back().count = item.count;
            break;
        case Kind::Open:
            open_.push_back({&item});
            if (std::ssize(open_) > depthLimit + 1)
                refuseDepth(item.span);
            break;
        case Kind::Close:
            close(item);
            break;
        case Kind::Bar:
            open_.back().alternatives.emplace_back();
            break;
        case Kind::Postfix:
            refuse(item.span, Tr::tr("Nothing stands before this %1.").arg(item.sign));
            break;
        }
    }

    void readChoice(const EbnfItem& item) {
        auto alternatives = mapped(item.symbols, [](Symbol member) { return Symbols{member}; });
        if (alternatives.empty()) // The splitter has said why.
            isSound_ = false;
        else
            append(std::move(alternatives), item.span);
    }

    void close(const EbnfItem& item) {
        const EbnfItem* const bracket = open_.back().bracket;
        if (bracket == nullptr ||
            QStringView{u"([{"}.indexOf(bracket->sign) != QStringView{u")]}"}.indexOf(item.sign)) {
            refuseBracket(item);
            return;
        }
        std::vector<Symbols> alternatives = std::move(open_.back().alternatives);
        open_.pop_back();
        const Span span{bracket->span.begin, item.span.end};
        // {α}+ and {α}* say how often; they do not repeat a repetition.
        const bool onlyGroups =
            item.sign == u')' || (item.sign == u'}' && comes(Kind::Postfix) && rest_.front().sign != u'?');
        if (!onlyGroups) {
            const OperatorKind kind = item.sign == u']' ? OperatorKind::Option : OperatorKind::ZeroOrMore;
            alternatives = {{variableOf({kind, true, std::move(alternatives)}, span)}};
        } else if (alternatives.size() == 1 && !comes(Kind::Postfix) && !quotesTerminals_) {
            report_.remark(tokens_.range(bracket->span),
                           Tr::tr("These parentheses only group. Put them in quotes if they are terminals."),
                           Change{Tr::tr("Put them in quotes"),
                                  {{tokens_.range(bracket->span), quoted(u"(")},
                                   {tokens_.range(item.span), quoted(u")")}}});
        }
        append(std::move(alternatives), span);
    }

    /// Applies the postfix operators that follow an operand, and adds it to the current alternative.
    void append(std::vector<Symbols> operand, Span span) {
        while (comes(Kind::Postfix) && isSound_) {
            const EbnfItem& postfix = takeItem();
            span.end = postfix.span.end;
            const OperatorKind kind = postfix.sign == u'?'   ? OperatorKind::Option
                                      : postfix.sign == u'*' ? OperatorKind::ZeroOrMore
                                                             : OperatorKind::OneOrMore;
            operand = {{variableOf({kind, false, std::move(operand)}, span)}};
        }
        const int count = std::exchange(open_.back().count, 1);
        if (count == 1 && current().empty() && (rest_.empty() || comes(Kind::Bar) || comes(Kind::Close))) {
            open_.back().alternatives.pop_back();
            std::ranges::move(operand, std::back_inserter(open_.back().alternatives));
            return;
        }
        if (operand.size() > 1)
            operand = {{variableOf({OperatorKind::Group, false, std::move(operand)}, span)}};
        copies_ += (count - 1) * std::ssize(operand.front());
        if (copies_ > inputLimit)
            refuse(span, inputTooLargeMessage());
        for (int copy = 0; copy < count && isSound_ && !operand.front().empty(); ++copy)
            current().insert(current().end(), operand.front().begin(), operand.front().end());
    }

    Symbol variableOf(EbnfOperator use, Span span) {
        const Symbol variable = variables_.variableOf(std::move(use), head_, tokens_.range(span));
        if (variables_.depthOf(variable) > depthLimit)
            refuseDepth(span);
        return variable;
    }

    const Tokens& tokens_;
    OperatorVariables& variables_;
    Report& report_;
    bool quotesTerminals_ = tokens_.text().contains(Tokens::quoted);
    qsizetype copies_ = 0;
    Symbol head_;
    std::span<const EbnfItem> rest_;
    std::vector<Level> open_;
    bool isSound_ = true;
};

} // namespace

void foldNamesWithSpaces(Tokens& tokens, std::vector<Statement>& statements) {
    const auto isInName = [](QChar c) { return isNameCharacter(c) || c == u' ' || c == u'-'; };
    QSet<QString> names;
    for (const Statement& statement : statements)
        if (const QStringView left = tokens.text(statement.left);
            left.contains(u' ') && std::ranges::all_of(left, isInName) && isLongName(left))
            names.insert(left.toString().simplified());
    if (names.isEmpty())
        return;
    for (Statement& statement : statements) {
        for (Span run{statement.left.begin, statement.left.begin}; run.begin < statement.end;
             run.begin = ++run.end) {
            run.end = skipWhile(tokens.text().left(statement.end), run.end, isInName);
            if (QString name = tokens.text(run).toString().simplified(); names.contains(name))
                tokens.fold(tokens.trimmed(run), Tokens::angled, std::move(name));
        }
        statement.left = tokens.trimmed(statement.left);
    }
}

std::vector<EbnfOperator> readEbnf(const std::vector<Statement>& statements, RuleReader& rules) {
    const Tokens& tokens = rules.tokens;
    // All of the text's own names come first, so that no new variable takes one.
    const std::vector<EbnfRule> sides = splitEbnf(statements, rules);

    OperatorVariables variables{rules.table, rules.conventions.writesWords};
    EbnfParser parser{tokens, variables, rules.report};
    for (std::size_t at = 0; at < statements.size(); ++at) {
        const auto& [left, items] = sides[at];
        if (left.empty())
            continue;
        const TextRange range = tokens.range(tokens.trimmed({statements[at].arrow, statements[at].end}));
        for (Symbols& body : parser.parse(left.front(), items))
            if (!rules.add({left, std::move(body)}, range))
                return {};
    }
    for (std::size_t at = 0; at < variables.operators.size(); ++at)
        for (Symbols& body : plainBodies(variables.operators[at]))
            rules.add({{variables.operators[at].variable}, std::move(body)}, variables.ranges[at]);
    return std::move(variables.operators);
}

} // namespace gramstep::notation
