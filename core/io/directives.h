#pragma once

#include <QStringList>

namespace gramstep {

/// The text with the line `%name value` in place of any lines of that name. A new line goes below the
/// directives at the top. An empty value removes the lines. `name` is without its `%`.
QString withDirective(const QString& text, const QString& name, const QString& value);
/// The same with one line for each value, as for `%word`.
QString withDirective(const QString& text, const QString& name, const QStringList& values);

/// The text with these `%step` lines. As many of its own as they begin or end with stay untouched, with any
/// comments between them. The first line of a route goes below the rules.
QString withRoute(const QString& text, const QStringList& steps);

/// The names as `%order` lists them.
QString orderDirectiveValue(const QStringList& variables);

} // namespace gramstep
