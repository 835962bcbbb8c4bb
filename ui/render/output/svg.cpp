#include "ui/render/output/svg.h"

namespace gramstep {
namespace {

constexpr QStringView svgSans = u"Inter,'Segoe UI','Helvetica Neue',Arial,sans-serif";
constexpr QStringView svgSerif = u"STIXGeneral,'STIX Two Text','Times New Roman',serif";

QString svgAttribute(const char* name, const QString& value) {
    return u' ' + QLatin1String{name} + "=\"" + value + u'"';
}

QString svgAttribute(const char* name, qreal value) {
    return svgAttribute(name, decimalText(value));
}

QString svgPathData(const QPainterPath& path) {
    QString data;
    for (int at = 0; at < path.elementCount(); ++at) {
        const QPainterPath::Element element = path.elementAt(at);
        data += element.isMoveTo() ? u'M' : element.isLineTo() ? u'L' : element.isCurveTo() ? u'C' : u' ';
        data += decimalText(element.x) + u' ' + decimalText(element.y);
    }
    return data;
}

/// With a theme it spells out colours and fonts, which every viewer understands. Without one it names
/// classes.
class SvgWriter {
public:
    explicit SvgWriter(const Theme* theme) : theme_{theme} {}

    QString write(const Drawing& drawing) const {
        QString svg = "<svg xmlns=\"http://www.w3.org/2000/svg\"" + svgAttribute("width", drawing.width()) +
                      svgAttribute("height", drawing.height()) +
                      svgAttribute("viewBox", "0 0 " + decimalText(drawing.width()) + u' ' +
                                                  decimalText(drawing.height())) +
                      " fill=\"none\" stroke-linejoin=\"round\" xml:space=\"preserve\">\n";
        if (theme_ != nullptr)
            svg += shape(boxShape({{}, drawing.size}, 0, Role::Window));
        for (const Shape& each : drawing.shapes)
            svg += shape(each);
        for (const Label& each : drawing.labels)
            svg += label(each);
        return svg + "</svg>\n";
    }

private:
    QString colors(Role fill, Role stroke, QString classes = {}) const {
        QString attributes;
        for (const auto& [role, name] : {std::pair{fill, "fill"}, std::pair{stroke, "stroke"}}) {
            if (role == Role::None)
                continue;
            if (theme_ != nullptr)
                attributes += svgAttribute(name, theme_->color(role).name());
            classes += u' ' + QString{QLatin1Char{*name}} + QString::number(static_cast<int>(role));
        }
        return theme_ != nullptr ? attributes : svgAttribute("class", classes.trimmed());
    }

    QString shape(const Shape& shape) const {
        QString svg = shape.path.isEmpty()
                          ? "<rect" + svgAttribute("x", shape.box.x()) + svgAttribute("y", shape.box.y()) +
                                svgAttribute("width", shape.box.width()) +
                                svgAttribute("height", shape.box.height()) + svgAttribute("rx", shape.radius)
                          : "<path" + svgAttribute("d", svgPathData(shape.path));
        svg += colors(shape.fill, shape.stroke.role);
        if (shape.stroke.role != Role::None)
            svg += svgAttribute("stroke-width", shape.stroke.width);
        QStringList dashes;
        for (const qreal length : patternOf(shape.stroke.dash))
            dashes.push_back(decimalText(length * shape.stroke.width));
        if (!dashes.isEmpty())
            svg += svgAttribute("stroke-dasharray", dashes.join(u' '));
        return svg + "/>\n";
    }

    QString label(const Label& label) const {
        QString svg = "<text" + svgAttribute("x", label.origin.x()) + svgAttribute("y", label.origin.y()) +
                      svgAttribute("font-size", label.size) +
                      colors(label.role, Role::None, label.face == Face::Sans ? "sans" : "serif");
        if (theme_ != nullptr)
            svg += svgAttribute("font-family", (label.face == Face::Sans ? svgSans : svgSerif).toString());
        if (label.face == Face::Italic)
            svg += " font-style=\"italic\"";
        if (label.isBold)
            svg += " font-weight=\"600\"";
        // A reader without our fonts must not see words run into each other.
        if (label.text.size() > 1)
            svg += svgAttribute("textLength", label.width) + " lengthAdjust=\"spacingAndGlyphs\"";
        return svg + u'>' + label.text.toHtmlEscaped() + "</text>\n";
    }

    const Theme* theme_;
};

} // namespace

QByteArray svgOf(const Drawing& drawing, const Theme& theme) {
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + SvgWriter{&theme}.write(drawing).toUtf8();
}

QString svgElementOf(const Drawing& drawing) {
    return SvgWriter{nullptr}.write(drawing);
}

QString svgStyleSheet(const Theme& theme) {
    QString sheet = QStringLiteral(".sans{font-family:%1}.serif{font-family:%2}\n").arg(svgSans, svgSerif);
    for (std::size_t role = 1; role < roleCount; ++role)
        sheet += QStringLiteral(".f%1{fill:%2}.s%1{stroke:%2}")
                     .arg(role)
                     .arg(theme.color(static_cast<Role>(role)).name());
    return sheet + u'\n';
}

} // namespace gramstep
