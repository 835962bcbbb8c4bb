#include "core/io/ebnf/ebnf_items.h"

#include "core/io/ebnf/character_class.h"
#include "core/io/limits.h"
#include "core/io/notation/names.h"
#include "core/io/notation/quotes.h"
#include "core/io/tr.h"

#include <algorithm>

namespace gramstep::notation {
namespace {

/// Tells operators from terminals, by the dialect that the whole text shows.
class EbnfSplitter : RuleContext {
public:
    EbnfSplitter(const std::vector<Statement>& statements, RuleReader& rules)
        : RuleContext{rules}, rules_{rules} {
        if (statements.empty())
            return;
        const QString arrow = tokens.source({statements.front().arrow, statements.front().arrow + 1});
        isIso_ = arrow == u"=";
        const auto uses = [&](QChar sign) { return tokens.text().contains(sign); };
        hasClasses_ = arrow == u"::=" && quotesTerminals_ && !conventions.hasAngledHeads && !uses(u'{') &&
                      (uses(u'*') || uses(u'+') || uses(u'?'));
        for (qsizetype at = 0; at < tokens.size() && !hasClasses_; ++at)
            hasClasses_ = tokens[at] == u'[' && isPlainlyCharacterClass(tokens.source(classContent(at)));
    }

    std::vector<EbnfItem> cut(Span right) {
        end_ = right.end;
        for (from_ = at_ = right.begin; at_ < end_;) {
            if (tokens.isBlank(at_) || isNameCharacter(tokens[at_]) ||
                !(takeClass() || takeRange() || takeIsoConstruct() || takeOperator()))
                ++at_;
        }
        endSymbols();
        return std::exchange(items_, {});
    }

private:
    using Kind = EbnfItem::Kind;

    /// This and the next three take what stands at the position, or return false.
    bool takeClass() {
        if (const qsizetype length = characterCodeLength(tokens.text({at_, end_})); length > 0)
            return takeChoice({at_, at_ + length}, membersOfClass(tokens.text({at_, at_ + length})));
        const Span content = hasClasses_ && tokens[at_] == u'[' ? classContent(at_) : Span{};
        if (content.isEmpty() || content.end >= end_)
            return false;
        const auto marksSymbols = [](QChar c) {
            return c == Tokens::quoted || c == Tokens::angled || c == Tokens::bar;
        };
        const QString typed = tokens.source(content);
        const bool holdsSymbols = std::ranges::any_of(tokens.text(content), marksSymbols) ||
                                  conventions.bareHeads.contains(tokens.text(content));
        return (!holdsSymbols || typed.startsWith(u'^')) &&
               takeChoice({at_, content.end + 1}, membersOfClass(typed));
    }

    /// `'a'..'z'`, or `0 | … | 9`.
    bool takeRange() {
        if (!tokens.text({at_, end_}).startsWith(u".."))
            return false;
        const auto characterAt = [&](qsizetype at, qsizetype outwards) {
            const bool isLone = tokens[at].isLetterOrNumber() && !isNameCharacter(tokens[at + outwards]);
            const QString name = tokens[at] == Tokens::quoted ? tokens.name(at) : QString{tokens[at]};
            return name.size() == 1 && (isLone || tokens[at] == Tokens::quoted) ? name.front().unicode()
                                                                                : u'\0';
        };
        qsizetype low = tokens.lastBefore(at_);
        qsizetype high = tokens.firstVisible({at_ + (tokens[at_ + 2] == u'.' ? 3 : 2), end_});
        const bool isListed = tokens[low] == Tokens::bar && high < end_ && tokens[high] == Tokens::bar;
        if (isListed) {
            low = tokens.lastBefore(low);
            high = tokens.firstVisible({high + 1, end_});
        }
        const char16_t first = characterAt(low, -1);
        const char16_t last = high < end_ ? characterAt(high, 1) : u'\0';
        if (first == 0 || last <= first || (!isListed && low < from_))
            return false;
        return isListed ? takeChoice({at_, high + 1}, membersOfRange(first + 1, last))
                        : takeChoice({low, high + 1}, membersOfRange(first, last));
    }

    bool takeIsoConstruct() {
        const QChar sign = tokens[at_];
        if (sign == u',' && (isIso_ || quotesTerminals_) && followsOperand()) {
            endSymbols();
            report.highlight(tokens.range(at_), Highlight::Role::Punctuation);
            from_ = ++at_;
            return true;
        }
        if (sign == u'-' && isIso_ && tokens[at_ - 1] == u'}')
            return take({Kind::Postfix, {at_, at_ + 1}, {}, u'+'});
        if (sign == u'-' && quotesTerminals_ && tokens.isBlank(at_ - 1) && followsOperand()) {
            report.error(
                tokens.range(at_),
                Tr::tr("An exception with - cannot be written as rules. List what is allowed, or put - in "
                       "quotes if it is a terminal."),
                replacing(tokens.range(at_), quoted(u"-")));
            return false;
        }
        if (!isIso_ || (sign != u'*' && sign != u'?'))
            return false;
        const Span before = tokens.trimmed({from_, at_});
        if (const int count = tokens.text(before).toUShort(); sign == u'*' && count > 0)
            return take({.kind = Kind::Count, .span = {before.begin, at_ + 1}, .count = count});
        const qsizetype close = sign == u'?' && !followsOperand() ? tokens.find(u'?', {at_ + 1, end_}) : end_;
        const QString special = close < end_ ? tokens.source({at_ + 1, close}).simplified() : QString{};
        return !special.isEmpty() && takeChoice({at_, close + 1}, QStringList{special});
    }

    bool takeOperator() {
        const QChar sign = tokens[at_];
        const Span span{at_, at_ + 1};
        if (sign == Tokens::bar)
            return take({Kind::Bar, span, {}, sign});
        if (QStringView{u"([{"}.contains(sign))
            return take({Kind::Open, span, {}, sign});
        if (QStringView{u")]}"}.contains(sign))
            return take({Kind::Close, span, {}, sign});
        if (!QStringView{u"*+?"}.contains(sign) || !followsOperand())
            return false;
        // Books leave their terminals unquoted, as in E → T {+ T} | E * E.
        const qsizetype next = tokens.firstVisible({at_ + 1, end_});
        if (quotesTerminals_ || !tokens.isBlank(at_ - 1) || next == end_ ||
            QStringView{u"|)]}"}.contains(tokens[next]))
            return take({Kind::Postfix, span, {}, sign});
        const Span gap{tokens.lastBefore(at_) + 1, at_ + 1};
        report.remark(tokens.range(at_),
                      Tr::tr("%1 is read as a terminal, because a space stands before it.").arg(sign),
                      Change{Tr::tr("Remove the space"), {{tokens.range(gap), sign}}});
        return false;
    }

    /// Empty unless the bracket is closed with no space and no other bracket between.
    Span classContent(qsizetype open) const {
        qsizetype close = open + 1;
        while (!tokens.isBlank(close) && tokens[close] != u']' && tokens[close] != u'[')
            ++close;
        return tokens[close] == u']' ? Span{open + 1, close} : Span{};
    }

    bool followsOperand() const {
        if (tokens.lastBefore(at_) >= from_)
            return true;
        const bool followsComma = tokens[tokens.lastBefore(at_)] == u',';
        return !items_.empty() && !followsComma && items_.back().kind != Kind::Open &&
               items_.back().kind != Kind::Bar;
    }

    void endSymbols() {
        if (const Span span = tokens.trimmed({from_, at_}); !span.isEmpty())
            items_.push_back({Kind::Symbols, span, rules_.readSide(span)});
        from_ = at_;
    }

    bool take(EbnfItem item) {
        at_ = item.span.begin;
        endSymbols();
        from_ = at_ = item.span.end;
        report.highlight(tokens.range(item.span),
                         item.symbols.empty() ? Highlight::Role::Punctuation : Highlight::Role::Terminal);
        items_.push_back(std::move(item));
        return true;
    }

    bool takeChoice(Span span, const std::optional<QStringList>& members) {
        EbnfItem choice{Kind::Choice, span};
        classMembers_ += members ? members->size() : 0;
        if (!members) {
            report.error(tokens.range(span),
                         Tr::tr("These characters cannot be written out as rules. List the ones "
                                "that are meant, at most %1.")
                             .arg(largestCharacterClass));
        } else if (classMembers_ > inputLimit / 16) {
            report.error(tokens.range(span), inputTooLargeMessage());
        } else {
            for (const QString& member : *members)
                choice.symbols.push_back(table.terminal(member.toStdString()));
        }
        return take(std::move(choice));
    }

    RuleReader& rules_;
    bool quotesTerminals_ = tokens.text().contains(Tokens::quoted);
    bool isIso_ = false;
    /// Square brackets are classes of characters, as in W3C's dialect, unless they hold symbols.
    bool hasClasses_ = false;
    qsizetype classMembers_ = 0;

    std::vector<EbnfItem> items_;
    /// The symbols that are not yet an item begin at `from_`.
    qsizetype from_ = 0;
    qsizetype at_ = 0;
    qsizetype end_ = 0;
};

} // namespace

std::vector<EbnfRule> splitEbnf(const std::vector<Statement>& statements, RuleReader& rules) {
    EbnfSplitter splitter{statements, rules};
    std::vector<EbnfRule> split;
    for (std::size_t at = 0; at < statements.size(); ++at) {
        Symbols left = rules.readLeftSide(statements[at], rules.conventions.heads[at]);
        rules.report.highlight(rules.tokens.range(statements[at].arrow), Highlight::Role::Punctuation);
        split.push_back({std::move(left), splitter.cut(statements[at].right())});
    }
    return split;
}

} // namespace gramstep::notation
