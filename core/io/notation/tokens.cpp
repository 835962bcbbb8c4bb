#include "core/io/notation/tokens.h"

#include "core/io/find_first.h"

#include <algorithm>
#include <numeric>

namespace gramstep::notation {

Tokens::Tokens(QStringView source) : source_{source} {
    text_.reserve(static_cast<std::size_t>(source.size()) + 1);
    places_.reserve(text_.capacity());
}

void Tokens::add(QChar token, TextRange place) {
    text_.push_back(token.unicode());
    places_.push_back(static_cast<std::uint32_t>(place.offset));
    if (place.length != 1)
        setPlace(size() - 1, {places_.back(), static_cast<std::uint32_t>(place.length)});
}

void Tokens::setPlace(qsizetype at, Place place) {
    places_[static_cast<std::size_t>(at)] = irregular + static_cast<std::uint32_t>(irregularPlaces_.size());
    irregularPlaces_.push_back(place);
}

void Tokens::addAsTyped(TextRange stretch) {
    const qsizetype first = size();
    text_.append(source_.utf16() + stretch.offset, static_cast<std::size_t>(stretch.length));
    places_.resize(text_.size());
    std::iota(places_.begin() + first, places_.end(), static_cast<std::uint32_t>(stretch.offset));
}

void Tokens::addNamed(char16_t mark, QString name, TextRange place) {
    add(mark, place);
    fold({size() - 1, size()}, mark, std::move(name));
}

void Tokens::extendLast(qsizetype end) {
    if (places_.empty())
        return;
    Place last = place(size() - 1);
    last.length = static_cast<std::uint32_t>(end) - last.offset;
    setPlace(size() - 1, last);
}

void Tokens::fold(Span span, char16_t mark, QString name) {
    setPlace(span.begin, {place(span.begin).offset, static_cast<std::uint32_t>(range(span).length),
                          static_cast<std::uint32_t>(names_.size())});
    names_.push_back(std::move(name));
    blank(span);
    set(span.begin, mark);
}

void Tokens::blank(Span span) {
    for (qsizetype at = span.begin; at < span.end; ++at) {
        if (!isBlank(at))
            set(at, u' ');
    }
}

void Tokens::drop(Span span, Highlight::Role role, Report& report) {
    report.highlight(range(span), role);
    blank(span);
}

qsizetype Tokens::firstVisible(Span span) const {
    while (!span.isEmpty() && isBlank(span.begin))
        ++span.begin;
    return span.begin;
}

qsizetype Tokens::lastBefore(qsizetype at) const {
    while (at > 0 && isBlank(at - 1))
        --at;
    return at - 1;
}

QStringView Tokens::sourceView(Span span) const {
    const TextRange typed = range(span);
    return source_.sliced(typed.offset, typed.length);
}

Span Tokens::trimmed(Span span) const {
    while (!span.isEmpty() && isBlank(span.end - 1))
        --span.end;
    return {firstVisible(span), span.end};
}

Span Tokens::firstChunk(Span span) const {
    span.begin = firstVisible(span);
    qsizetype end = span.begin;
    while (end < span.end && !isBlank(end))
        ++end;
    return {span.begin, end};
}

bool Tokens::isOneChunk(Span span) const {
    span = trimmed(span);
    return !span.isEmpty() && firstChunk(span).end == span.end;
}

qsizetype Tokens::find(QChar token, Span span) const {
    return findFirst(std::span{text_}.first(static_cast<std::size_t>(span.end)),
                     std::min(span.begin, span.end), [&](char16_t each) { return each == token.unicode(); });
}

qsizetype Tokens::findUnpaired(QChar bracket, QChar opposite, qsizetype from, qsizetype limit) const {
    for (qsizetype at = from, depth = 0; at != limit; at += from < limit ? 1 : -1) {
        depth += (*this)[at] == opposite ? 1 : 0;
        if ((*this)[at] == bracket && depth-- == 0)
            return at;
    }
    return limit;
}

std::size_t Tokens::count(QChar token) const {
    std::size_t count = 0;
    for (qsizetype at = text().indexOf(token); at >= 0; at = text().indexOf(token, at + 1))
        ++count;
    return count;
}

Span Tokens::nextLine(qsizetype from) const {
    from = firstVisible({from, size()});
    return trimmed({from, find(u'\n', {from, size()})});
}

std::vector<Span> Tokens::lines() const {
    std::vector<Span> lines;
    for (Span line = nextLine(0); !line.isEmpty(); line = nextLine(line.end))
        lines.push_back(line);
    return lines;
}

} // namespace gramstep::notation
