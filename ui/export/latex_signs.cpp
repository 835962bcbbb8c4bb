#include "ui/export/latex_signs.h"

#include <algorithm>
#include <array>
#include <span>

namespace gramstep {
namespace {

struct LatexSign {
    char32_t sign;
    const char* command;
};

// clang-format off
constexpr auto mathSigns = std::to_array<LatexSign>({
    {U'α', "\\alpha"}, {U'β', "\\beta"}, {U'γ', "\\gamma"}, {U'δ', "\\delta"}, {U'ε', "\\varepsilon"},
    {U'ϵ', "\\epsilon"}, {U'ζ', "\\zeta"}, {U'η', "\\eta"}, {U'θ', "\\theta"}, {U'ι', "\\iota"},
    {U'κ', "\\kappa"}, {U'λ', "\\lambda"}, {U'μ', "\\mu"}, {U'ν', "\\nu"}, {U'ξ', "\\xi"}, {U'π', "\\pi"},
    {U'ρ', "\\rho"}, {U'σ', "\\sigma"}, {U'ς', "\\varsigma"}, {U'τ', "\\tau"}, {U'υ', "\\upsilon"},
    {U'φ', "\\varphi"}, {U'ϕ', "\\phi"}, {U'χ', "\\chi"}, {U'ψ', "\\psi"}, {U'ω', "\\omega"},
    {U'Γ', "\\Gamma"}, {U'Δ', "\\Delta"}, {U'Θ', "\\Theta"}, {U'Λ', "\\Lambda"}, {U'Ξ', "\\Xi"},
    {U'Π', "\\Pi"}, {U'Σ', "\\Sigma"}, {U'Υ', "\\Upsilon"}, {U'Φ', "\\Phi"}, {U'Ψ', "\\Psi"},
    {U'Ω', "\\Omega"}, {U'→', "\\to"}, {U'←', "\\leftarrow"}, {U'↔', "\\leftrightarrow"},
    {U'⇒', "\\Rightarrow"}, {U'⇐', "\\Leftarrow"}, {U'⇔', "\\Leftrightarrow"}, {U'↦', "\\mapsto"},
    {U'↑', "\\uparrow"}, {U'↓', "\\downarrow"}, {U'∅', "\\emptyset"}, {U'∈', "\\in"}, {U'∉', "\\notin"},
    {U'⊂', "\\subset"}, {U'⊃', "\\supset"}, {U'⊆', "\\subseteq"}, {U'⊇', "\\supseteq"}, {U'∪', "\\cup"},
    {U'∩', "\\cap"}, {U'∖', "\\setminus"}, {U'≤', "\\le"}, {U'≥', "\\ge"}, {U'≠', "\\ne"},
    {U'≈', "\\approx"}, {U'≡', "\\equiv"}, {U'∞', "\\infty"}, {U'∀', "\\forall"}, {U'∃', "\\exists"},
    {U'¬', "\\neg"}, {U'∧', "\\wedge"}, {U'∨', "\\vee"}, {U'⊢', "\\vdash"}, {U'⊥', "\\bot"},
    {U'⊤', "\\top"}, {U'×', "\\times"}, {U'÷', "\\div"}, {U'±', "\\pm"}, {U'∘', "\\circ"}, {U'∗', "\\ast"},
    {U'⋅', "\\cdot"}, {U'⋯', "\\cdots"}, {U'⟨', "\\langle"}, {U'⟩', "\\rangle"}, {U'⌈', "\\lceil"},
    {U'⌉', "\\rceil"}, {U'⌊', "\\lfloor"}, {U'⌋', "\\rfloor"}, {U'∑', "\\Sigma"}, {U'⊕', "\\oplus"},
    {U'⊗', "\\otimes"}, {U'√', "\\surd"}, {U'ℓ', "\\ell"}, {U'♠', "\\spadesuit"}, {U'♣', "\\clubsuit"},
    {U'♥', "\\heartsuit"}, {U'♦', "\\diamondsuit"}, {U'−', "-"}, {U'′', "{}'"}, {U'✓', "\\surd"},
    {U'✗', "\\times"}, {U'·', "\\cdot"}, {U'…', "\\ldots"}, {U'{', "\\{"}, {U'}', "\\}"},
    {U'\\', "\\backslash"}, {U'<', "<"}, {U'>', ">"}, {U'|', "|"}, {U'*', "{\\ast}"},
});

// Besides the special characters, those that would form ligatures or be taken for an argument.
constexpr auto textSigns = std::to_array<LatexSign>({
    {U'#', "\\#"}, {U'$', "\\$"}, {U'%', "\\%"}, {U'&', "\\&"}, {U'_', "\\_"}, {U'{', "\\{"}, {U'}', "\\}"},
    {U'\\', "\\textbackslash{}"}, {U'~', "\\textasciitilde{}"}, {U'^', "\\textasciicircum{}"},
    {U'<', "\\textless{}"}, {U'>', "\\textgreater{}"}, {U'|', "\\textbar{}"}, {U'`', "\\textasciigrave{}"},
    {U'\'', "\\textquotesingle{}"}, {U'"', "\\texttt{\\char34}"}, {U'-', "-{}"}, {U'[', "{[}"},
    {U']', "{]}"}, {U'*', "{*}"}, {U'“', "``{}"}, {U'”', "''{}"}, {U'‘', "`{}"}, {U'’', "'{}"},
    {U'–', "\\textendash{}"}, {U'—', "\\textemdash{}"}, {U'…', "\\dots{}"},
    {U'·', "\\textperiodcentered{}"}, {U'•', "\\textbullet{}"}, {U'¿', "\\textquestiondown{}"},
    {U'¡', "\\textexclamdown{}"}, {U'ß', "\\ss{}"}, {U'æ', "\\ae{}"}, {U'Æ', "\\AE{}"}, {U'œ', "\\oe{}"},
    {U'Œ', "\\OE{}"}, {U'ø', "\\o{}"}, {U'Ø', "\\O{}"}, {U'ł', "\\l{}"}, {U'Ł', "\\L{}"}, {U'§', "\\S{}"},
    {U'£', "\\pounds{}"}, {U'€', "\\texteuro{}"}, {U'°', "\\textdegree{}"},
    {0xa0, "~"}, {0x2009, "\\,"}, {0x202f, "\\,"},
});

constexpr auto latexAccents = std::to_array<LatexSign>({
    {0x300, "\\`"}, {0x301, "\\'"}, {0x302, "\\^"}, {0x303, "\\~"}, {0x304, "\\="}, {0x306, "\\u"},
    {0x307, "\\."}, {0x308, "\\\""}, {0x30a, "\\r"}, {0x30b, "\\H"}, {0x30c, "\\v"}, {0x327, "\\c"},
});
// clang-format on

QString commandIn(std::span<const LatexSign> signs, char32_t sign) {
    const auto found = std::ranges::find(signs, sign, &LatexSign::sign);
    return found == signs.end() ? QString{} : QString::fromLatin1(found->command);
}

/// A sign that needs no taking apart.
QString simpleTextSign(char32_t sign) {
    if (QString command = commandIn(textSigns, sign); !command.isEmpty())
        return command;
    if (sign >= U' ' && sign <= U'~')
        return QString::fromUcs4(&sign, 1);
    const QString command = latexMathSign(sign);
    return command.isEmpty() ? command : "\\ensuremath{" + command + u'}';
}

/// An accented letter, or one that is raised or lowered.
QString composedTextSign(char32_t sign) {
    const QString parts = QChar::decomposition(sign);
    const QString base = parts.isEmpty() ? QString{} : simpleTextSign(parts[0].unicode());
    if (base.isEmpty())
        return {};
    const QChar::Decomposition kind = QChar::decompositionTag(sign);
    if (parts.size() == 1 && (kind == QChar::Super || kind == QChar::Sub))
        return (kind == QChar::Super ? "\\textsuperscript{" : "\\textsubscript{") + base + u'}';
    const QString accent = parts.size() == 2 ? commandIn(latexAccents, parts[1].unicode()) : QString{};
    if (kind != QChar::Canonical || accent.isEmpty() || base.size() > 1)
        return {};
    return accent + u'{' + (base == u"i" ? QStringLiteral("\\i") : base) + u'}';
}

} // namespace

QString latexMathSign(char32_t sign) {
    return commandIn(mathSigns, sign);
}

QString latexTextSign(char32_t sign) {
    if (QString command = simpleTextSign(sign); !command.isEmpty())
        return command;
    if (QString command = composedTextSign(sign); !command.isEmpty())
        return command;
    return "\\fbox{\\tiny U+" +
           QString::number(static_cast<uint>(sign), 16).toUpper().rightJustified(4, u'0') + u'}';
}

} // namespace gramstep
