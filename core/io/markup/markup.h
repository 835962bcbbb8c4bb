#pragma once

#include "core/io/markup/stripped_text.h"

/// Each of these first decides whether the text is written in its markup, and else leaves it alone.
namespace gramstep::notation {

/// Entities and tags. Tags that a grammar of HTML has as terminals stay.
void stripHtml(StrippedText& text);
/// Quotations, tables, emphasis, code spans and line breaks.
void stripMarkdown(StrippedText& text);
/// Alignment, colours, accents and font switches. The commands that spell a sign are the tokenizer's.
void stripLatex(StrippedText& text);

/// Whether the text begins with a tag of HTML, as a piece of a web page does.
bool beginsWithHtml(const QString& text);

} // namespace gramstep::notation
