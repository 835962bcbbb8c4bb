#include "ui/render/text/runs.h"

#include <algorithm>

namespace gramstep {
namespace {

using Level = Run::Level;

bool isSlantedInMath(QChar letter) {
    return letter.isLetter() && (letter.script() == QChar::Script_Latin || letter.isLower()) &&
           letter.decompositionTag() != QChar::Super && letter.decompositionTag() != QChar::Sub;
}

/// Appends the runs of one span.
class SpanSetter {
public:
    SpanSetter(std::vector<Run>& runs, const Span& span) : runs_{runs}, span_{span}, first_{runs.size()} {}

    void add(QStringView text, Face face, Level level = Level::Base) {
        if (runs_.size() == first_ || runs_.back().face != face || runs_.back().level != level)
            runs_.push_back({{}, face, level, span_.mark, span_.kind});
        runs_.back().text += text;
    }

    void addMath(QStringView notation) {
        for (qsizetype at = 0; at < notation.size(); ++at) {
            const bool opensScript =
                (notation[at] == u'_' || notation[at] == u'^') && at + 1 < notation.size();
            if (!opensScript) {
                addSigns(notation.sliced(at, 1), Level::Base);
                continue;
            }
            const Level level = notation[at] == u'_' ? Level::Subscript : Level::Superscript;
            const qsizetype close = notation[at + 1] == u'{' ? notation.indexOf(u'}', at) : -1;
            const QStringView script =
                close < 0 ? notation.sliced(at + 1, 1) : notation.sliced(at + 2, close - at - 2);
            // The font's asterisk is raised already.
            addSigns(script, script == u"*" ? Level::Base : level);
            at = close < 0 ? at + 1 : close;
        }
    }

    /// In `A_1/B'`, each side of the stroke is a name of its own, and so is each part of `[p,X,q]`.
    void addVariable(QStringView name) {
        if (name.startsWith(u'[') && name.endsWith(u']') && name.count(u',') == 2 && !name.contains(u' ')) {
            addTriple(name.sliced(1, name.size() - 2).split(u','));
            return;
        }
        const bool needsBrackets = name.contains(u' ');
        if (needsBrackets)
            add(u"⟨", Face::Serif);
        qsizetype start = 0;
        for (qsizetype at = 1; at + 1 < name.size(); ++at) {
            if (name[at] != u'/' || at == start || name[at - 1] == u'_')
                continue;
            addName(name.sliced(start, at - start));
            add(u"/", Face::Serif);
            start = at + 1;
        }
        addName(name.sliced(start));
        if (needsBrackets)
            add(u"⟩", Face::Serif);
    }

private:
    void addTriple(const QList<QStringView>& parts) {
        add(u"[", Face::Serif);
        for (const QStringView& part : parts) {
            if (!part.isEmpty() && part.front().isLetter())
                addName(part);
            else
                add(part, Face::Serif);
            add(&part == &parts.back() ? u"]" : u"\u2009", Face::Serif);
        }
    }

    void addSigns(QStringView signs, Level level) {
        for (const QChar each : signs) {
            const QChar sign = each == u'\'' ? QChar{u'′'} : each == u'-' ? QChar{u'−'} : each;
            add({&sign, 1}, isSlantedInMath(sign) ? Face::Italic : Face::Serif, level);
        }
    }

    static qsizetype lengthWithoutPrimes(QStringView name) {
        qsizetype length = name.size();
        while (length > 1 && name[length - 1] == u'\'' && name[length - 2] != u'_')
            --length;
        return length;
    }

    /// `X_begin` and `term_2` have an index, but `term_list` is two words.
    static qsizetype indexSignIn(QStringView name) {
        const qsizetype first = name.indexOf(u'_', 1);
        if (first < 0 || first + 1 == name.size())
            return -1;
        if (lengthWithoutPrimes(name.first(first)) == 1)
            return first;
        const qsizetype last = name.lastIndexOf(u'_');
        const QStringView index = name.sliced(last + 1);
        return !index.isEmpty() && std::ranges::none_of(index, [](QChar each) { return each.isLetter(); })
                   ? last
                   : -1;
    }

    void addPrimes(qsizetype count) {
        if (count > 0)
            add(QString{count, u'′'}, Face::Serif);
    }

    void addName(QStringView primed) {
        const QStringView name = primed.first(lengthWithoutPrimes(primed));
        const qsizetype sign = indexSignIn(name);
        const QStringView stem = sign < 0 ? name : name.first(sign);
        const qsizetype letters = lengthWithoutPrimes(stem);
        add(stem.first(letters), Face::Italic);
        addPrimes(stem.size() - letters);
        if (sign >= 0)
            addIndex(name.sliced(sign + 1));
        addPrimes(primed.size() - name.size());
    }

    /// An index is a number or a terminal, both upright, unless it looks like a variable.
    void addIndex(QStringView index) {
        if (index.size() > 1 && index[0] == u'-' && index[1].isDigit()) {
            add(u"−", Face::Serif, Level::Subscript);
            index = index.sliced(1);
        }
        add(index, index.size() == 1 && index[0].isUpper() ? Face::Italic : Face::Serif, Level::Subscript);
    }

    std::vector<Run>& runs_;
    const Span& span_;
    std::size_t first_;
};

} // namespace

std::vector<Run> runsOf(const Text& text) {
    std::vector<Run> runs;
    runs.reserve(text.spans().size());
    for (const Span& span : text.spans()) {
        if (span.text.isEmpty())
            continue;
        SpanSetter setter{runs, span};
        const QString visible = withVisibleControls(span.text, span.kind == Span::Kind::Prose);
        switch (span.kind) {
        case Span::Kind::Prose:
            setter.add(visible, Face::Sans);
            break;
        case Span::Kind::Variable:
            setter.addVariable(visible);
            break;
        case Span::Kind::Terminal:
            setter.add(visible, Face::Serif);
            break;
        case Span::Kind::Math:
            setter.addMath(visible);
            break;
        case Span::Kind::Gap:
            setter.add({}, Face::Serif);
            break;
        }
    }
    return runs;
}

} // namespace gramstep
