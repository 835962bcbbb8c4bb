#include "core/io/ebnf/ebnf_items.h"

#include "core/io/ebnf/character_class.h"
#include "core/io/limits.h"
#include "core/io/notation/names.h"
#include "core/io/notation/quotes.h"
#include "core/io/tr.h"

#include <algorithm>

namespace gramstep::notation {

EbnfSplitter::EbnfSplitter(const Tokens& tokens, const std::vector<Statement>& statements,
                           const Conventions& conventions, RuleReader& rules, SymbolTable& table,
                           Report& report)
    : tokens_{tokens}, conventions_{conventions}, rules_{rules}, table_{table}, report_{report},
      quotesTerminals_{tokens.text().contains(Tokens::quoted)} {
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

std::vector<EbnfItem> EbnfSplitter::cut(Span right) {
    end_ = right.end;
    for (from_ = at_ = right.begin; at_ < end_;) {
        if (tokens_.isBlank(at_) || isNameCharacter(tokens_[at_]) ||
            !(takeClass() || takeRange() || takeIsoConstruct() || takeOperator()))
            ++at_;
    }
    endSymbols();
    return std::exchange(items_, {});
}

void EbnfSplitter::endSymbols() {
    if (const Span span = tokens_.trimmed({from_, at_}); !span.isEmpty())
        items_.push_back({EbnfItem::Kind::Symbols, span, rules_.readSide(span)});
    from_ = at_;
}

bool EbnfSplitter::take(EbnfItem item) {
    at_ = item.span.begin;
    endSymbols();
    from_ = at_ = item.span.end;
    report_.highlight(tokens_.range(item.span),
                      item.symbols.empty() ? Highlight::Role::Punctuation : Highlight::Role::Terminal);
    items_.push_back(std::move(item));
    return true;
}

bool EbnfSplitter::takeChoice(Span span, const std::optional<QStringList>& members) {
    EbnfItem choice{EbnfItem::Kind::Choice, span};
    classMembers_ += members ? members->size() : 0;
    if (!members) {
        report_.error(tokens_.range(span),
                      Tr::tr("These characters cannot be written out as rules. List the ones "
                             "that are meant, at most %1.")
                          .arg(largestCharacterClass));
    } else if (classMembers_ > inputLimit / 16) {
        report_.error(tokens_.range(span), inputTooLargeMessage());
    } else {
        for (const QString& member : *members)
            choice.symbols.push_back(table_.terminal(member.toStdString()));
    }
    return take(std::move(choice));
}

bool EbnfSplitter::followsOperand() const {
    if (tokens_.lastBefore(at_) >= from_)
        return true;
    using Kind = EbnfItem::Kind;
    const bool followsComma = tokens_[tokens_.lastBefore(at_)] == u',';
    return !items_.empty() && !followsComma && items_.back().kind != Kind::Open &&
           items_.back().kind != Kind::Bar;
}

qsizetype EbnfSplitter::nextVisible(qsizetype from) const {
    while (from < end_ && tokens_.isBlank(from))
        ++from;
    return from;
}

/// Empty unless the bracket is closed with no space and no other bracket between.
Span EbnfSplitter::classContent(qsizetype open) const {
    qsizetype close = open + 1;
    while (!tokens_.isBlank(close) && tokens_[close] != u']' && tokens_[close] != u'[')
        ++close;
    return tokens_[close] == u']' ? Span{open + 1, close} : Span{};
}

bool EbnfSplitter::takeClass() {
    if (const qsizetype length = characterCodeLength(tokens_.text({at_, end_})); length > 0)
        return takeChoice({at_, at_ + length}, membersOfClass(tokens_.text({at_, at_ + length})));
    const Span content = hasClasses_ && tokens_[at_] == u'[' ? classContent(at_) : Span{};
    if (content.isEmpty() || content.end >= end_)
        return false;
    const auto marksSymbols = [](QChar c) {
        return c == Tokens::quoted || c == Tokens::angled || c == Tokens::bar;
    };
    const QString typed = tokens_.source(content);
    const bool holdsSymbols = std::ranges::any_of(tokens_.text(content), marksSymbols) ||
                              conventions_.bareHeads.contains(tokens_.text(content));
    return (!holdsSymbols || typed.startsWith(u'^')) &&
           takeChoice({at_, content.end + 1}, membersOfClass(typed));
}

/// `'a'..'z'`, or `0 | … | 9`.
bool EbnfSplitter::takeRange() {
    if (!tokens_.text({at_, end_}).startsWith(u".."))
        return false;
    const auto characterAt = [&](qsizetype at, qsizetype outwards) {
        const bool isLone = tokens_[at].isLetterOrNumber() && !isNameCharacter(tokens_[at + outwards]);
        const QString name = tokens_[at] == Tokens::quoted ? tokens_.name(at) : QString{tokens_[at]};
        return name.size() == 1 && (isLone || tokens_[at] == Tokens::quoted) ? name.front().unicode() : u'\0';
    };
    qsizetype low = tokens_.lastBefore(at_);
    qsizetype high = nextVisible(at_ + (tokens_[at_ + 2] == u'.' ? 3 : 2));
    const bool isListed = tokens_[low] == Tokens::bar && high < end_ && tokens_[high] == Tokens::bar;
    if (isListed) {
        low = tokens_.lastBefore(low);
        high = nextVisible(high + 1);
    }
    const char16_t first = characterAt(low, -1);
    const char16_t last = high < end_ ? characterAt(high, 1) : u'\0';
    if (first == 0 || last <= first || (!isListed && low < from_))
        return false;
    return isListed ? takeChoice({at_, high + 1}, membersOfRange(first + 1, last))
                    : takeChoice({low, high + 1}, membersOfRange(first, last));
}

bool EbnfSplitter::takeIsoConstruct() {
    const QChar sign = tokens_[at_];
    if (sign == u',' && (isIso_ || quotesTerminals_) && followsOperand()) {
        endSymbols();
        report_.highlight(tokens_.range(at_), Highlight::Role::Punctuation);
        from_ = ++at_;
        return true;
    }
    if (sign == u'-' && isIso_ && tokens_[at_ - 1] == u'}')
        return take({EbnfItem::Kind::Postfix, {at_, at_ + 1}, {}, u'+'});
    if (sign == u'-' && quotesTerminals_ && tokens_.isBlank(at_ - 1) && followsOperand()) {
        report_.error(
            tokens_.range(at_),
            Tr::tr("An exception with - cannot be written as rules. List what is allowed, or put - in "
                   "quotes if it is a terminal."),
            replacing(tokens_.range(at_), quoted(u"-")));
        return false;
    }
    if (!isIso_ || (sign != u'*' && sign != u'?'))
        return false;
    const Span before = tokens_.trimmed({from_, at_});
    if (const int count = tokens_.text(before).toUShort(); sign == u'*' && count > 0)
        return take({.kind = EbnfItem::Kind::Count, .span = {before.begin, at_ + 1}, .count = count});
    const qsizetype close = sign == u'?' && !followsOperand() ? tokens_.find(u'?', {at_ + 1, end_}) : end_;
    const QString special = close < end_ ? tokens_.source({at_ + 1, close}).simplified() : QString{};
    return !special.isEmpty() && takeChoice({at_, close + 1}, QStringList{special});
}

bool EbnfSplitter::takeOperator() {
    using Kind = EbnfItem::Kind;
    const QChar sign = tokens_[at_];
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
    const qsizetype next = nextVisible(at_ + 1);
    if (quotesTerminals_ || !tokens_.isBlank(at_ - 1) || next == end_ ||
        QStringView{u"|)]}"}.contains(tokens_[next]))
        return take({Kind::Postfix, span, {}, sign});
    const Span gap{tokens_.lastBefore(at_) + 1, at_ + 1};
    report_.remark(tokens_.range(at_),
                   Tr::tr("%1 is read as a terminal, because a space stands before it.").arg(sign),
                   Change{Tr::tr("Remove the space"), {{tokens_.range(gap), sign}}});
    return false;
}

} // namespace gramstep::notation
